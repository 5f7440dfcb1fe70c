//! The context before a reload and after it.

use super::lab_visit::{Visit, Waiting};
use super::scratch::Sketch;
use super::{Context, Mode};
use crate::app::document::Document;
use serde::{Deserialize, Serialize};

/// What has been done in a lesson's step, a slide or an exercise. The address says which it is.
#[derive(Serialize, Deserialize)]
pub struct ScratchMemory {
    fragment: String,
    is_hidden: bool,
    steps_played: usize,
    sketch: Option<String>,
    hints_given: usize,
    has_verdict: bool,
}

impl Context {
    pub fn scratch_memory(&self) -> Option<ScratchMemory> {
        let scratch = self.scratch()?;
        Some(ScratchMemory {
            fragment: scratch.study.document().link().fragment(),
            is_hidden: scratch.is_hidden,
            hints_given: self.hints().given,
            has_verdict: self.verdict().is_some(),
            steps_played: if let Mode::Slide(_, run) = &self.mode { run.played } else { 0 },
            sketch: scratch.sketch.as_ref().map(|sketch| sketch.key.clone()),
        })
    }

    /// Goes on in the lesson's step, slide or exercise that has just been opened again.
    pub fn resume_scratch(&mut self, memory: ScratchMemory) {
        for _ in 0..memory.steps_played {
            self.play_step();
        }
        let Some((scratch, document)) = self.mode.scratch_mut().zip(Document::of_fragment(&memory.fragment))
        else {
            return;
        };
        if !document.has_drawing(scratch.study.drawing()) {
            scratch.study.edit(|editor| editor.replace_and_fit((*document.drawing).clone()));
        }
        scratch.study.adopt_view(document);
        scratch.is_hidden = memory.is_hidden;
        if let Some(task) = &mut scratch.task {
            task.hints_given = memory.hints_given;
            if memory.has_verdict {
                task.judge(&scratch.study);
            }
        }
        let (id, drawing) = (scratch.study.id(), scratch.study.drawing().clone());
        scratch.sketch = memory.sketch.map(|key| Sketch { key, id, drawing });
    }

    pub fn resume_welcome(&mut self, is_first_example: bool) {
        self.began_with_example = is_first_example;
    }

    /// Goes on in the lab with a digraph that stands in for the document on the screen.
    pub fn resume_stand_in(&mut self, stand_in: Document) {
        let (id, waiting) = (self.own.id(), self.own.document());
        self.own.open(stand_in);
        self.follow_tab_from(id, waiting);
    }

    /// Goes on in the lab with the document on the screen, which was as `before` when the user came here.
    pub fn resume_visit(&mut self, before: Document) {
        if let Mode::Lab(Visit { waiting, .. }) = &mut self.mode {
            *waiting = Some(Waiting { id: self.own.id(), document: before });
        }
    }
}
