//! A study as it goes into a link, a slide or storage, and comes back.

use super::{Panel, Setup, Study};
use crate::algebra::Walk;
use crate::formats::answer::Attempt;
use crate::formats::link::Shared;
use crate::graph::Drawing;

impl Study {
    /// What a link to this study holds.
    pub fn shared(&self) -> Shared {
        Shared { drawing: (**self.editor.drawing()).clone(), ..self.view() }
    }

    /// The same without the drawing.
    pub fn view(&self) -> Shared {
        Shared {
            drawing: Drawing::default(),
            query: self.query.clone(),
            shows_shares: self.shows_shares,
            panel: self.panel.name().to_owned()
                + &if self.panel == Panel::Lab { self.setup.write() } else { String::new() },
            camera: self.editor.camera().chosen_view(),
            walk: self.selected().map_or(Vec::new(), |walk| walk.vertices().to_vec()),
            form: self.result.as_ref().map_or(0, |focus| focus.form),
        }
    }

    /// Opens a panel by its name in links, which for the lab goes on with its setup.
    pub fn open_named(&mut self, words: &str) {
        if let Some(digraph) = &self.instance().clone().digraph {
            *self.setup() = Setup::read(words, digraph);
        }
        self.set_panel(Panel::named(words.split(' ').next().unwrap_or_default()));
    }

    /// Takes the view of a link whose drawing is already showing.
    pub fn adopt_view(&mut self, shared: Shared) {
        self.set_query(shared.query);
        self.shows_shares = shared.shows_shares;
        self.open_named(&shared.panel);
        if let Some(view) = shared.camera {
            self.editor.adopt_view(view);
        }
        let walk = Walk::new(&self.instance().graph, shared.walk);
        if let Some(walk) = walk.filter(|walk| walk.len() > 2 && walk.even_repeat().is_none()) {
            self.select(walk, shared.form);
        }
    }

    /// The answer that it gives to an exercise.
    pub fn attempt(&self) -> Attempt {
        let mut trace = self.trace.vertices().to_vec();
        trace.extend(self.trace.closed_walk().map(|walk| walk[0]));
        Attempt {
            is_solved: false,
            drawing: (**self.editor.drawing()).clone(),
            pick: self.pick.submatrix.clone(),
            trace,
        }
    }

    /// Undo leads back to the drawing that the exercise began with.
    pub fn resume(&mut self, Attempt { drawing, pick, trace, .. }: Attempt) {
        self.edit(|editor| editor.replace_and_fit(drawing));
        let graph = &self.instance().graph;
        let has_vertices = pick.rows.iter().chain(&trace).all(|v| v.index() < graph.order());
        let has_columns =
            pick.columns.iter().all(|column| column.j < column.k && column.k.index() < graph.size());
        if has_vertices && has_columns {
            self.set_pick(pick);
            self.trace_through(&trace);
        }
    }
}
