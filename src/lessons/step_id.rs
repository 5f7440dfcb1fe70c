use super::text::{LessonStep, all};

/// A lesson and one of its steps, both counted from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepId {
    pub lesson: usize,
    pub step: usize,
}

impl StepId {
    /// Past the end of the lesson, it is the last step.
    pub fn named(name: &str, step: usize) -> Option<Self> {
        let lesson = all().iter().position(|lesson| lesson.name == name)?;
        Some(Self { lesson, step: step.min(all()[lesson].steps.len() - 1) })
    }

    pub fn fragment(self) -> String {
        format!("#lesson={}&step={}", all()[self.lesson].name, self.step + 1)
    }

    pub fn content(self) -> &'static LessonStep {
        &all()[self.lesson].steps[self.step]
    }

    /// Past its last step, a lesson leads on to the next.
    pub fn next(self) -> Option<Self> {
        if self.step + 1 < all()[self.lesson].steps.len() {
            Some(Self { step: self.step + 1, ..self })
        } else {
            (self.lesson + 1 < all().len()).then_some(Self { lesson: self.lesson + 1, step: 0 })
        }
    }
}
