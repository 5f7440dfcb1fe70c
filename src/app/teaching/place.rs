use crate::algebra::Column;
use crate::app::browser::storage::{ANSWER, StorageCache};
use crate::app::showing::pointing::Pointed;
use crate::formats::answer::Attempt;
use crate::graph::Instance;
use crate::lessons::{self, LessonStep};

/// A lesson and one of its steps, both counted from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepId {
    pub lesson: usize,
    pub step: usize,
}

impl StepId {
    pub fn named(name: &str, step: usize) -> Option<Self> {
        let lesson = lessons::all().iter().position(|lesson| lesson.name == name)?;
        Some(Self { lesson, step: step.min(lessons::all()[lesson].steps.len() - 1) })
    }

    /// The key under which its answer is stored.
    pub fn key(self) -> String {
        format!("{ANSWER}{}:{}", lessons::all()[self.lesson].name, self.step + 1)
    }

    pub fn attempt(self, storage: &StorageCache) -> Option<Attempt> {
        self.content().exercise.as_ref().and(Attempt::read(storage.text(&self.key())?))
    }

    /// How many exercises of a lesson have been solved.
    pub fn solved_in(lesson: usize, storage: &StorageCache) -> usize {
        let attempts =
            (0..lessons::all()[lesson].steps.len()).filter_map(|step| Self { lesson, step }.attempt(storage));
        attempts.filter(|attempt| attempt.is_solved).count()
    }

    pub fn content(self) -> &'static LessonStep {
        &lessons::all()[self.lesson].steps[self.step]
    }

    /// The edge or column that the step speaks of.
    pub fn lit(self, instance: &Instance) -> Option<Pointed> {
        let stops = lessons::vertices(instance, self.content().light.as_ref()?)?;
        let edges: Vec<_> =
            stops.windows(2).filter_map(|step| instance.graph.edge_between(step[0], step[1])).collect();
        Some(match edges[..] {
            [first, second] => Pointed { column: Some(Column::of(first, second)), ..Pointed::default() },
            _ => Pointed { edges, ..Pointed::default() },
        })
    }

    /// Past its last step, a lesson leads on to the next.
    pub fn next(self) -> Option<Self> {
        if self.step + 1 < lessons::all()[self.lesson].steps.len() {
            Some(Self { step: self.step + 1, ..self })
        } else {
            (self.lesson + 1 < lessons::all().len()).then_some(Self { lesson: self.lesson + 1, step: 0 })
        }
    }
}
