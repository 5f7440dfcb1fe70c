//! A document as it goes into a link, a slide, a lesson's step or storage, and comes back.

use super::words::Words;
use super::{Document, Panel, Pictures, Step, Tab, View, matrix};
use crate::algebra::Walk;
use crate::formats::link::DrawingLink;
use crate::formats::saved::Saved;
use crate::graph::{Drawing, Instance};
use std::rc::Rc;
use strum::VariantArray;

impl Panel {
    /// The tab that a link names, without the cost of reading its graph.
    pub fn of_link(link: &DrawingLink) -> Self {
        let words = Words::read(&link.panel);
        let is_named = |panel: &Self| match panel {
            Self::Steps => Step::named(words.name()).is_some(),
            _ => panel.fresh().name() == words.name(),
        };
        Self::VARIANTS.iter().copied().find(is_named).unwrap_or(Self::Matrix)
    }
}

impl View {
    /// The open tab's name, and then the state of each tab.
    fn words(&self) -> String {
        let mut words = Words::named(self.tab.name());
        for tab in std::iter::once(&self.tab).chain(self.parked.values()) {
            tab.write(&mut words);
        }
        self.matrix.write(&mut words);
        words.put("sheets", self.pictures.map(Pictures::name));
        words.write()
    }

    /// What does not fit the graph is left out.
    pub fn of_words(text: &str, instance: &Instance) -> Self {
        let words = Words::read(text);
        let mut view = Self::plain(instance.is_directed());
        view.matrix = matrix::Options::read(&words);
        view.pictures = words.word("sheets").and_then(Pictures::named);
        for &panel in Panel::VARIANTS {
            let tab = Tab::read(panel, &words, instance);
            let is_open = tab.name() == words.name();
            view.set_state(tab);
            if is_open {
                view.open(panel, instance);
            }
        }
        view
    }
}

impl Document {
    fn link_with(&self, drawing: Drawing) -> DrawingLink {
        let selected = self.view.selected.as_ref();
        DrawingLink {
            drawing,
            query: self.view.query.clone(),
            shows_shares: self.view.shows_shares,
            panel: self.view.words(),
            camera: self.framing,
            walk: selected.map_or(Vec::new(), |selected| selected.walk.vertices().to_vec()),
            form: selected.map_or(0, |selected| selected.form),
        }
    }

    pub fn link(&self) -> DrawingLink {
        self.link_with((*self.drawing).clone())
    }

    /// What does not fit the graph is left out.
    pub fn of_link(link: DrawingLink) -> Self {
        let instance = Instance::new(link.drawing.graph.clone());
        let mut view = View::of_words(&link.panel, &instance);
        view.set_query(link.query, &instance);
        view.shows_shares = link.shows_shares;
        let walk = Walk::new(&instance.graph, link.walk);
        if let Some(walk) = walk.filter(|walk| walk.len() > 2 && walk.even_repeat().is_none()) {
            view.select(walk, link.form, &instance);
        }
        Self { drawing: Rc::new(link.drawing), view, framing: link.camera }
    }

    /// The fragment of a link that opens it with the results hidden.
    pub fn exercise_fragment(&self) -> String {
        self.question().link().fragment() + "&exercise"
    }

    pub fn of_fragment(fragment: &str) -> Option<Self> {
        DrawingLink::of_fragment(fragment).map(Self::of_link)
    }

    /// With no name.
    pub fn saved(&self, time: f64) -> Saved {
        Saved {
            name: String::new(),
            time,
            drawing: (*self.drawing).clone(),
            view: self.link_with(Drawing::default()).fragment(),
            changes: None,
            base: None,
            is_aside: false,
        }
    }

    pub fn of_saved(saved: &Saved) -> Self {
        let drawing = saved.drawing.clone();
        match DrawingLink::of_fragment(&saved.view) {
            Some(link) => Self::of_link(DrawingLink { drawing, ..link }),
            None => Self::plain(drawing),
        }
    }
}
