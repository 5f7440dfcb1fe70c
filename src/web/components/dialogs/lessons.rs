use crate::app::scene::Dialog;
use crate::app::words::counted;
use crate::app::{Action, context, screen};
use crate::lessons::{self, Lesson, StepId};
use crate::web::components::controls::{Button, Choice};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// How many exercises of each lesson have been solved.
    pub solved: Vec<usize>,
}

fn choice(number: usize, lesson: &Lesson, solved: usize) -> Html {
    let exercises = lesson.exercise_count();
    let title = format!("{}. {}{}", number + 1, lesson.title, if solved == exercises { " ✓" } else { "" });
    let progress = if solved > 0 { format!("; {solved} solved") } else { String::new() };
    let detail =
        format!("{} steps, with {}{progress}", lesson.steps.len(), counted(exercises as u64, "exercise"));
    html!(
        <Choice
            {title}
            {detail}
            action={Action::Context(context::Action::OpenLesson(StepId { lesson: number, step: 0 }))}
        />
    )
}

#[component]
pub fn Lessons(Props { solved }: &Props) -> Html {
    html! {
        <>
            <p class="muted">
                { "Each takes a few minutes, and builds on those before it. Your own drawing waits for you, \
                    untouched." }
            </p>
            <div class="choices">
                { for lessons::all().iter().enumerate().map(|(at, lesson)| choice(at, lesson, solved[at])) }
            </div>
            if solved.iter().any(|&count| count > 0) {
                <div class="row">
                    <Button label="Hand in your work" action={screen::Action::Show(Dialog::HandIn)} />
                </div>
            }
            <h3>
                { "Your own lecture" }
            </h3>
            <Choice
                title="Slides"
                detail="Capture drawings and exercises, and give them with a clicker"
                action={screen::Action::Show(Dialog::Slides)}
            />
        </>
    }
}
