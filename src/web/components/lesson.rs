use super::controls::{Button, Icon, IconButton};
use crate::app::effect::Target;
use crate::app::teaching::{self, Place, Verdict};
use crate::app::{Action, words};
use crate::lessons;
use crate::web::hooks::use_look;
use crate::web::platform::dom;
use crate::web::typeset;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Place,
    pub verdict: Option<Verdict>,
    pub is_solved: bool,
}

pub fn verdict_line(verdict: Option<&Verdict>, touched: bool) -> Html {
    match verdict {
        Some(Ok(praise)) => html!(<p class="holds"><b>{"✓ Right. "}</b>{typeset::text(praise)}</p>),
        Some(Err(reason)) => {
            html!(<p class="fails"><b>{"✗ Not yet. "}</b>{typeset::text(&words::for_pointer(reason, touched))}</p>)
        }
        None => Html::default(),
    }
}

#[component]
pub fn Lesson(Props { place, verdict, is_solved }: &Props) -> Html {
    let look = use_look();
    let lesson = &lessons::all()[place.lesson];
    let is_exercise = place.content().exercise.is_some();
    let unsolved = is_exercise && !is_solved;
    let step = if is_exercise { "Exercise, step" } else { "Step" };
    let next = match place.next() {
        Some(next) if next.lesson == place.lesson => "Next",
        Some(_) => "Next lesson",
        None => "Finish",
    };
    html! {
        <section id={dom::id_of(Target::Lesson)} class="lesson" aria-label="Lesson" tabindex="-1">
            <div aria-live="polite">
                <h2>
                    {format!("{}. {}", place.lesson + 1, lesson.title)}
                    <small>{format!(" {step} {} of {}", place.step + 1, lesson.steps.len())}</small>
                    if *is_solved {
                        <small class="holds">{" ✓ Solved"}</small>
                    }
                </h2>
                <p>{look.prose(&place.content().text)}</p>
                {verdict_line(verdict.as_ref(), look.touched)}
            </div>
            <div class="row">
                <Button label="Back" enabled={place.step > 0} action={Action::Teach(teaching::Action::Back)} />
                if is_exercise {
                    <Button label="Check" class="primary" action={Action::Teach(teaching::Action::Check)} />
                }
                <Button label={next} class={(!unsolved).then_some("primary")} action={Action::Teach(teaching::Action::Next)} />
                <IconButton label="Leave the lesson" icon={Icon::Close} action={Action::Teach(teaching::Action::Leave)} />
            </div>
        </section>
    }
}
