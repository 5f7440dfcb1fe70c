//! Handing in answers, and reading those that were handed in. Reading them stores nothing, and checks each afresh.

use super::browser::storage::StorageCache;
use super::context::{self, Context, Scratch, Verdict};
use super::document::Pick;
use super::effect::{Effect, Effects, download, problem};
use super::scene::Dialog;
use super::study::{Focus, Study};
use crate::figure::{self, Figure};
use crate::formats::answer::Attempt;
use crate::formats::link;
use crate::formats::slides::Deck;
use crate::formats::work::{Item, Task, Work};
use crate::graph::{Name, Point, Vertex};
use crate::lessons::{self, Exercise, StepId};
use std::rc::Rc;

const PICTURE: Point = Point::new(290.0, 170.0);

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    TypeName(String),
    Download,
}

/// One exercise, with its answer checked.
#[derive(PartialEq)]
pub struct Marked {
    pub title: String,
    pub question: String,
    /// Whether those two are a slide's own words, in LaTeX.
    pub is_of_slide: bool,
    /// The graph, with what was picked or traced lit in it, and that in words.
    pub figure: Figure,
    pub given: String,
    /// `None` if there is no answer.
    pub verdict: Option<Verdict>,
}

#[derive(Default)]
pub struct Submissions {
    own: Work,
    /// The file that was last handed in to this user.
    received: String,
    /// The name that came with the answers that are shown, and those.
    shown: (String, Rc<[Marked]>),
}

fn in_words(study: &Study) -> String {
    let (instance, Pick { submatrix: pick, trace, .. }) = (study.instance(), study.view().pick());
    let names =
        |vertices: &[Vertex]| vertices.iter().map(|&v| instance.name(v).to_string()).collect::<Vec<_>>();
    let columns = pick
        .columns
        .iter()
        .map(|column| format!("({}, {})", Name::of_edge(column.j), Name::of_edge(column.k)))
        .collect();
    let parts = match trace.stops() {
        stops if stops.is_empty() => vec![("Rows", names(&pick.rows)), ("Columns", columns)],
        stops => vec![("Walk", names(&stops))],
    };
    parts
        .into_iter()
        .filter(|part| !part.1.is_empty())
        .map(|(kind, items)| format!("{kind}: {}. ", items.join(", ")))
        .collect()
}

/// An answer counts only on the exercise's own graph, unless it is the graph that was asked for.
fn check(exercise: &Exercise, study: &mut Study, attempt: Attempt) -> Verdict {
    let is_same_graph = attempt.drawing.graph == study.drawing().graph;
    study.resume(attempt);
    if is_same_graph || exercise.asks_for_drawing() {
        context::judge(exercise, study)
    } else {
        Err("It is about another graph than the exercise’s.".into())
    }
}

fn mark(Item { task, answer }: &Item) -> Option<Marked> {
    let (title, question, exercise, mut study) = match task {
        Task::Step { lesson, step } => {
            let place =
                StepId::named(lesson, step.checked_sub(1)?).filter(|place| place.step + 1 == *step)?;
            let (title, content) = (format!("Lesson {}, step {step}", place.lesson + 1), place.content());
            (title, content.text.clone(), content.exercise.clone()?, Scratch::of_step(place)?.study)
        }
        Task::Slide(slide) => {
            let exercise = context::exercise_of(slide).ok()??;
            let study = Scratch::of_slide(slide).study;
            (slide.title.clone(), slide.text.clone(), exercise, study)
        }
    };
    let verdict = answer.clone().map(|attempt| check(&exercise, &mut study, attempt));
    let marks =
        Focus::of_pick(study.instance(), study.view().pick().submatrix).marks(&study.instance().graph);
    Some(Marked {
        title,
        question,
        is_of_slide: matches!(task, Task::Slide(_)),
        figure: figure::of_drawn_alone(study.instance(), study.drawing(), &marks, PICTURE),
        given: in_words(&study),
        verdict,
    })
}

fn of_slides(deck: &Deck, storage: &StorageCache) -> Vec<Item> {
    let exercises = deck.slides.iter().filter(|slide| slide.mode.is_exercise());
    let answer = |slide| Attempt::read(storage.text(&context::key_of_answer(slide))?);
    exercises
        .map(|slide| Item { task: Task::Slide(Box::new(slide.clone())), answer: answer(slide) })
        .collect()
}

/// Each lesson that has an answer, and the one that is `open`.
fn of_lessons(open: Option<usize>, storage: &StorageCache) -> Vec<Item> {
    let mut all = Vec::new();
    for (lesson, content) in lessons::all().iter().enumerate() {
        let places = (0..content.steps.len())
            .map(|step| StepId { lesson, step })
            .filter(|place| place.content().exercise.is_some());
        let item = |place: StepId| Item {
            task: Task::Step { lesson: content.name.clone(), step: place.step + 1 },
            answer: context::attempt_at(place, storage),
        };
        let items: Vec<Item> = places.map(item).collect();
        if open == Some(lesson) || items.iter().any(|item| item.answer.is_some()) {
            all.extend(items);
        }
    }
    all
}

impl Submissions {
    pub fn own_name(&self) -> &str {
        &self.own.name
    }

    pub fn shown(&self) -> &(String, Rc<[Marked]>) {
        &self.shown
    }

    pub fn received(&self) -> &str {
        &self.received
    }

    pub fn fragment(&self) -> String {
        link::of_work(&self.own.write())
    }

    /// The slides if one is showing, and else the lessons.
    pub fn gather(&mut self, context: &Context, deck: &Deck, storage: &StorageCache) {
        self.own.items = match context.slide() {
            Some(_) => of_slides(deck, storage),
            None => of_lessons(context.lesson().map(|step| step.lesson), storage),
        };
        self.shown = (String::new(), self.own.items.iter().filter_map(mark).collect());
    }

    pub fn receive(&mut self, file: String) -> Effects {
        let marked = Work::read(&file).map_err(|error| error.to_string()).and_then(|work| {
            let marked = (1..).zip(&work.items).map(|(number, item)| {
                mark(item).ok_or(format!("answer {number} is to an exercise that is not here"))
            });
            Ok((work.name.clone(), marked.collect::<Result<_, _>>()?))
        });
        match marked {
            Ok(shown) => {
                (self.shown, self.received) = (shown, file);
                vec![Effect::ShowDialog(Dialog::Received)]
            }
            Err(fault) => vec![problem(format!("Nothing was opened: {fault}."))],
        }
    }

    pub fn update(&mut self, action: Action) -> Effects {
        match action {
            Action::TypeName(name) => {
                self.own.name = name;
                Vec::new()
            }
            Action::Download => {
                let words = self
                    .own
                    .name
                    .split(|c: char| !c.is_alphanumeric())
                    .filter(|word| !word.is_empty())
                    .take(5);
                let name = std::iter::once("work").chain(words).collect::<Vec<_>>().join("-") + ".json";
                download(&name, self.own.write())
            }
        }
    }
}
