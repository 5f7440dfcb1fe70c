use crate::app::Action;
use crate::app::teaching::{self, Place};
use crate::app::words::counted;
use crate::lessons::{self, Lesson};
use crate::web::components::controls::Choice;
use yew::prelude::*;

fn choice((number, lesson): (usize, &Lesson)) -> Html {
    let exercises = lesson.steps.iter().filter(|step| step.exercise.is_some()).count() as u64;
    let title = format!("{}. {}", number + 1, lesson.title);
    let detail = format!("{} steps, with {}", lesson.steps.len(), counted(exercises, "exercise"));
    html!(<Choice {title} {detail} action={Action::Teach(teaching::Action::Open(Place { lesson: number, step: 0 }))} />)
}

#[component]
pub fn Lessons() -> Html {
    html! {
        <>
            <p class="muted">{"Each takes a few minutes. Your own drawing waits for you, untouched."}</p>
            <div class="choices">{for lessons::all().iter().enumerate().map(choice)}</div>
        </>
    }
}
