//! Runs a lesson in a study of its own, while the user's waits untouched.

use super::effect::{Command, Effect, Effects, Target, problem};
use super::study::{self, Focus, Panel, Study};
use crate::editor::{self, Tool};
use crate::lessons::{self, Answer, Exercise, LessonStep, walk_through};
use std::rc::Rc;

/// A lesson and one of its steps, both counted from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub lesson: usize,
    pub step: usize,
}

impl Place {
    pub fn content(self) -> &'static LessonStep {
        &lessons::all()[self.lesson].steps[self.step]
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

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Open(Place),
    OpenNamed { name: String, step: usize },
    Back,
    Next,
    Check,
    Leave,
}

/// Praise for a right answer, or the reason why it is wrong.
pub type Verdict = Result<String, String>;

#[derive(Default)]
pub struct Teaching {
    /// Where the lesson is, and the user's own study.
    running: Option<(Place, Study)>,
    /// The last verdict, with the pick that it was about. Every edit makes a new pick.
    judged: Option<(Verdict, Rc<Focus>)>,
}

impl Teaching {
    pub fn place(&self) -> Option<Place> {
        self.running.as_ref().map(|(place, _)| *place)
    }

    pub fn fragment(&self) -> Option<String> {
        self.place()
            .map(|place| format!("#lesson={}&step={}", lessons::all()[place.lesson].name, place.step + 1))
    }

    /// A step that only explains selects what it speaks of, and nothing else.
    pub fn selects_first_result(&self) -> bool {
        self.place().is_none_or(|place| place.content().exercise.is_some())
    }

    /// The verdict on the answer, as long as that has not changed.
    pub fn verdict(&self, study: &Study) -> Option<&Verdict> {
        self.judged.as_ref().filter(|(_, pick)| Rc::ptr_eq(pick, study.pick())).map(|(verdict, _)| verdict)
    }

    fn open(&mut self, place: Place, study: &mut Study) -> Effects {
        let Some(lesson_study) = study_for(place.content()) else { return Vec::new() };
        let left = study.swap_for(lesson_study);
        let mut effects = vec![Effect::StartAfresh];
        match &mut self.running {
            Some((current, _)) => *current = place,
            None => {
                self.running = Some((place, left));
                effects.push(Command::Focus(Target::Lesson).into());
            }
        }
        effects
    }

    fn check(&mut self, place: Place, study: &Study) {
        let answer = Answer {
            instance: study.instance(),
            pick: &study.pick().submatrix,
            traced: study.trace().closed_walk(),
        };
        let verdict = place.content().exercise.as_ref().map(|exercise| exercise.check(&answer));
        self.judged = verdict.map(|verdict| (verdict, study.pick().clone()));
    }

    pub fn update(&mut self, action: Action, study: &mut Study) -> Effects {
        match (action, self.place()) {
            (Action::Open(place), _) => self.open(place, study),
            (Action::OpenNamed { name, step }, _) => {
                let Some(lesson) = lessons::all().iter().position(|lesson| lesson.name == name) else {
                    return vec![problem(
                        "This link names a lesson that is not here. Choose one under Lessons.",
                    )];
                };
                let step = step.min(lessons::all()[lesson].steps.len() - 1);
                self.open(Place { lesson, step }, study)
            }
            (Action::Back, Some(place)) => {
                self.open(Place { step: place.step.saturating_sub(1), ..place }, study)
            }
            (Action::Next, Some(place)) => match place.next() {
                Some(next) => self.open(next, study),
                None => vec![Effect::LeaveLesson],
            },
            (Action::Check, Some(place)) => {
                self.check(place, study);
                Vec::new()
            }
            (Action::Leave, _) | (_, None) => {
                if let Some((_, own)) = self.running.take() {
                    study.swap_for(own);
                }
                Vec::new()
            }
        }
    }
}

fn study_for(step: &LessonStep) -> Option<Study> {
    let mut study = Study::new(step.drawing()?);
    let mut actions = Vec::from_iter(step.family.map(study::Action::ChooseFamily));
    actions.push(study::Action::OpenPanel(Panel::named(&step.panel)));
    let walk = step.select.as_ref().and_then(|labels| walk_through(study.instance(), labels));
    actions.extend(walk.map(study::Action::Select));
    let tool = match step.exercise {
        Some(Exercise::Column(_) | Exercise::Pick(_)) => Some(Tool::Move),
        Some(Exercise::Trace(_)) => Some(Tool::Trace),
        _ => None,
    };
    if let Some(tool) = tool {
        actions.push(study::Action::OpenPanel(Panel::Pick));
        actions.push(study::Action::HideResults(true));
        actions.push(study::Action::Edit(editor::Action::SetTool(tool)));
    }
    for action in actions {
        study.update(action);
    }
    Some(study)
}
