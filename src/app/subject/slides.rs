//! The subjects of a slide, for paper.

use super::{Source, Subject};
use crate::app::context::Scratch;
use crate::app::document::lab;
use crate::app::findings::Findings;
use crate::app::study;
use crate::formats::slides::Slide;

const MOST_STEPS: usize = 12;

fn subject(scratch: &Scratch, findings: &Findings) -> Subject {
    let study = &scratch.study;
    let findings = if scratch.is_hidden { Findings::default() } else { findings.clone() };
    Subject::on_paper(&Source {
        study,
        pictures: study.view().pictures,
        is_question: scratch.is_hidden,
        findings,
    })
}

impl Subject {
    /// The slide as it begins, and after each of its steps. The findings are those of the view that it holds.
    pub fn of_steps(slide: &Slide, findings: &Findings) -> Vec<Self> {
        let mut scratch = Scratch::of_slide(slide);
        // They are not of the blank canvas of an exercise that asks for a drawing.
        let of_start = if scratch.study.drawing().graph == slide.link.drawing.graph {
            findings
        } else {
            &Findings::default()
        };
        let mut subjects = vec![subject(&scratch, of_start)];
        while subjects.len() <= MOST_STEPS && scratch.step_on(slide, subjects.len() - 1) {
            subjects.push(subject(&scratch, findings));
        }
        subjects
    }

    /// The slide as it begins, except that layers are fully grown.
    pub fn of_handout(slide: &Slide, findings: &Findings) -> Self {
        let mut scratch = Scratch::of_slide(slide);
        scratch.study.update(study::Action::Lab(lab::Action::Grow(usize::MAX)));
        subject(&scratch, findings)
    }
}
