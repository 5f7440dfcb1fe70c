//! A study as it goes into a link, a slide, a lesson's step or storage, and comes back.

use super::settings::Settings;
use super::stepper::Stepper;
use super::{Panel, Pictures, Setup, Study, matrix, rees};
use crate::algebra::{Column, Submatrix, Walk};
use crate::editor::{self, Tool};
use crate::formats::answer::Attempt;
use crate::formats::link::DrawingLink;
use crate::graph::{Drawing, Edge, Vertex};

fn has_repeats<T: Ord>(items: &[T]) -> bool {
    items.iter().collect::<std::collections::BTreeSet<_>>().len() < items.len()
}

impl Study {
    /// All that the user has chosen.
    pub fn link(&self) -> DrawingLink {
        DrawingLink { drawing: (**self.editor.drawing()).clone(), ..self.view() }
    }

    /// The same without the drawing.
    pub fn view(&self) -> DrawingLink {
        DrawingLink {
            drawing: Drawing::default(),
            query: self.query.clone(),
            shows_shares: self.shows_shares,
            panel: self.panel.name().to_owned() + &self.settings().write(),
            camera: self.editor.camera().framing(),
            walk: self.selected().map_or(Vec::new(), |walk| walk.vertices().to_vec()),
            form: self.result.as_ref().map_or(0, |focus| focus.form),
        }
    }

    /// The state of the open tab, and what all tabs share.
    fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        match self.panel {
            Panel::Lab => self.setup.write(&mut settings),
            Panel::Algorithm => self.stepper.write(&mut settings),
            Panel::Rees => self.rees.write(&mut settings),
            Panel::Pick => {
                let Submatrix { rows, columns } = &self.pick.submatrix;
                settings.put("rows", rows.iter().map(|v| v.0));
                settings.put("columns", columns.iter().flat_map(|column| [column.j.0, column.k.0]));
                settings.put("trace", self.trace.stops().iter().map(|v| v.0));
                settings.put_if("tracing", self.editor.tool() == Tool::Trace);
            }
            _ => {}
        }
        self.matrix.write(&mut settings);
        settings.put("sheets", self.pictures.map(|pictures| Pictures::ALL[pictures as usize].1));
        settings
    }

    /// Opens a tab by its name in links, which goes on with its settings. What does not fit the graph is left out.
    pub fn open_named(&mut self, words: &str) {
        let settings = Settings::read(words);
        if let Some(digraph) = &self.instance().clone().digraph {
            *self.setup() = Setup::read(&settings, digraph);
        }
        self.set_panel(Panel::named(words.split(' ').next().unwrap_or_default()));
        self.matrix = matrix::Options::read(&settings);
        self.rees = rees::Choices::read(&settings);
        self.pictures = Pictures::ALL
            .iter()
            .find(|pictures| Some(pictures.1) == settings.word("sheets"))
            .map(|pictures| pictures.0);
        self.stepper = Stepper::read(&settings, &self.facts);
        let vertices = |key| settings.numbers(key).into_iter().map(Vertex).collect::<Vec<_>>();
        let edges: Vec<u32> = settings.numbers("columns");
        let columns =
            edges.chunks_exact(2).map(|pair| Column { j: Edge(pair[0]), k: Edge(pair[1]) }).collect();
        self.take_up_pick(Submatrix { rows: vertices("rows"), columns }, &vertices("trace"));
        if self.panel == Panel::Pick && settings.is_on("tracing") {
            self.editor.update(editor::Action::SetTool(Tool::Trace));
        }
    }

    /// Takes the view of a link whose drawing is already showing.
    pub fn adopt_view(&mut self, link: DrawingLink) {
        self.set_query(link.query);
        self.shows_shares = link.shows_shares;
        self.open_named(&link.panel);
        if let Some(view) = link.camera {
            self.editor.adopt_framing(view);
        }
        let walk = Walk::new(&self.instance().graph, link.walk);
        if let Some(walk) = walk.filter(|walk| walk.len() > 2 && walk.even_repeat().is_none()) {
            self.select(walk, link.form);
        }
    }

    fn take_up_pick(&mut self, pick: Submatrix, trace: &[Vertex]) {
        let graph = &self.instance().graph;
        let has_vertices = pick.rows.iter().chain(trace).all(|v| v.index() < graph.order());
        let is_column = |column: &Column| {
            column.j < column.k && column.k.index() < graph.size() && column.mid_point(graph).is_some()
        };
        let is_sound = has_vertices && pick.columns.iter().all(is_column);
        if is_sound && !has_repeats(&pick.rows) && !has_repeats(&pick.columns) {
            self.set_pick(pick);
            self.trace_through(trace);
        }
    }

    /// The answer that it gives to an exercise.
    pub fn attempt(&self) -> Attempt {
        Attempt {
            is_solved: false,
            drawing: (**self.editor.drawing()).clone(),
            pick: self.pick.submatrix.clone(),
            trace: self.trace.stops(),
        }
    }

    /// Undo leads back to the drawing that the exercise began with.
    pub fn resume(&mut self, Attempt { drawing, pick, trace, .. }: Attempt) {
        self.edit(|editor| editor.replace_and_fit(drawing));
        self.take_up_pick(pick, &trace);
    }
}
