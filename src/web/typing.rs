//! The text pane, which shows the edge list and stays in step with the canvas.

use super::app::App;
use crate::engine::{Opened, Request};
use crate::formats::{self, Error, Format, ReadOptions};
use crate::graph::LabelledGraph;
use std::rc::Rc;

pub struct TextPane {
    pub text: String,
    pub fault: Option<String>,
    /// The graph that the text stands for.
    graph: Option<Rc<LabelledGraph>>,
}

impl App {
    pub fn toggle_text_pane(&mut self) {
        if self.opening.pane.take().is_none() {
            self.opening.pane = Some(TextPane { text: String::new(), fault: None, graph: None });
        }
    }

    /// Rewrites the text when the graph has changed by any other means.
    pub fn keep_text_in_step(&mut self) {
        let graph = &self.study.instance().source;
        if let Some(pane) = self.opening.pane.as_mut().filter(|pane| pane.graph.as_ref() != Some(graph)) {
            *pane =
                TextPane { text: formats::write::edge_list(graph), fault: None, graph: Some(graph.clone()) };
        }
    }

    pub fn type_text(&mut self, text: String) {
        let drawing = self.study.editor.drawing().clone();
        let options = ReadOptions {
            format: Some(Format::Edges),
            directed: drawing.graph.directed && !text.contains("--"),
        };
        self.opening.typing = true;
        // The comment makes an emptied pane an empty graph, and not an error.
        self.chores.ask(&Request::Import {
            bytes: Rc::new(format!("{text}\n#").into_bytes()),
            options,
            index: 0,
            around: Some(drawing),
        });
        self.opening.pane.iter_mut().for_each(|pane| pane.text.clone_from(&text));
    }

    pub fn on_typed(&mut self, opened: Result<Opened, Error>) {
        let Some(pane) = &mut self.opening.pane else { return };
        match opened {
            Ok(Opened { drawing, warnings, .. }) => {
                (pane.fault, pane.graph) = (warnings.first().cloned(), Some(drawing.graph.clone()));
                self.study.editor.replace(drawing);
                self.study.editor.fit();
            }
            Err(error) => pane.fault = Some(error.to_string()),
        }
    }
}
