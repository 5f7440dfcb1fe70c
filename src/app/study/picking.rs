//! Picking rows and columns under Any minor, and tracing a walk.

use super::Study;
use crate::algebra::extend_to_maximal;
use crate::app::document::{Panel, Pick, Tab};
use crate::formats::answer::Attempt;
use crate::graph::Vertex;

impl Study {
    pub(super) fn change_pick(&mut self, change: impl FnOnce(&mut Pick)) {
        self.change_view(|view, _| {
            if let Tab::Pick(pick) = &mut view.tab {
                change(pick);
            }
        });
    }

    fn report_trace(&mut self) {
        let trace = self.view.pick().trace;
        let progress = match trace.vertices().last() {
            _ if trace.closed_walk().is_some() => "The walk is closed.".into(),
            Some(&v) => format!("At {}.", self.instance().name(v)),
            None => "No vertex is traced.".into(),
        };
        self.editor.report(Ok(progress));
    }

    pub(super) fn trace_through(&mut self, stops: &[Vertex]) {
        if !self.is_tracing() {
            return;
        }
        let mut traced = self.view.pick();
        let outcome = traced.trace_through(stops, self.instance());
        self.change_pick(|pick| *pick = traced);
        match outcome {
            Ok(()) => self.report_trace(),
            Err(reason) => self.editor.report(Err(reason)),
        }
    }

    pub(super) fn take_back_step(&mut self) {
        self.change_pick(Pick::take_back_step);
        self.report_trace();
    }

    pub(super) fn extend_to_maximal(&mut self) {
        let Some(focus) = self.selected_focus() else { return };
        let submatrix = extend_to_maximal(&self.instance().graph, &focus.submatrix);
        self.change_view(|view, instance| {
            view.set_state(Tab::Pick(Pick { submatrix, ..Pick::default() }));
            view.open(Panel::Pick, instance);
        });
    }

    /// The answer that it gives to an exercise.
    pub fn attempt(&self) -> Attempt {
        let pick = self.view.pick();
        Attempt {
            is_solved: false,
            drawing: (**self.drawing()).clone(),
            pick: pick.submatrix,
            trace: pick.trace.stops(),
        }
    }

    /// Undo leads back to the drawing that the exercise began with.
    pub fn resume(&mut self, Attempt { drawing, pick, trace, .. }: Attempt) {
        self.edit(|editor| editor.replace_and_fit(drawing));
        self.change_view(|view, instance| {
            let is_tracing = view.pick().is_tracing;
            view.set_state(Tab::Pick(Pick { is_tracing, ..Pick::of(pick, &trace, instance) }));
        });
    }
}
