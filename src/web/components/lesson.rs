use super::controls::{Button, Icon, IconButton};
use crate::app::command::Target;
use crate::app::context::{self, Hints, Verdict};
use crate::app::scene::Dialog;
use crate::app::{Action, screen, words};
use crate::lessons;
use crate::lessons::StepId;
use crate::web::components::announced::Announced;
use crate::web::hooks::use_look;
use crate::web::platform::dom;
use crate::web::typeset;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: StepId,
    pub verdict: Option<Verdict>,
    pub is_solved: bool,
    pub hints: Hints,
}

/// The verdict, or else the hint that was last asked for.
pub fn feedback(verdict: Option<&Verdict>, hints: &Hints, touched: bool) -> Html {
    html!(<Announced tag="div" class="feedback">{ feedback_line(verdict, hints, touched) }</Announced>)
}

fn feedback_line(verdict: Option<&Verdict>, hints: &Hints, touched: bool) -> Html {
    match verdict {
        Some(Ok(praise)) => html!(<p class="holds"><b>{ "✓ Right. " }</b>{ typeset::text(praise) }</p>),
        Some(Err(reason)) => {
            html!(
                <p class="fails">
                    <b>{ "✗ Not yet. " }</b>
                    { typeset::text(&words::for_pointer(reason, touched)) }
                </p>
            )
        }
        None => html! {
            if let Some(hint) = hints.shown {
                <p>
                    <b>{ format!("Hint {} of {}. ", hints.given, hints.total) }</b>
                    { typeset::prose(&words::for_pointer(hint, touched)) }
                </p>
            }
        },
    }
}

pub fn exercise_buttons(has_hints: bool) -> Html {
    html! {
        <>
            if has_hints { <Button label="Hint" action={Action::Context(context::Action::Hint)} /> }
            <Button
                label="Check"
                class="primary check-answer"
                action={Action::Context(context::Action::Check)}
            />
        </>
    }
}

pub fn hand_in_button() -> Html {
    html!(<Button label="Hand in" action={screen::Action::Show(Dialog::HandIn)} />)
}

#[component]
pub fn Lesson(Props { place, verdict, is_solved, hints }: &Props) -> Html {
    let look = use_look();
    let lesson = &lessons::all()[place.lesson];
    let is_exercise = place.content().exercise.is_some();
    let unsolved = is_exercise && !is_solved;
    let step = if is_exercise { "Exercise, step" } else { "Step" };
    let next = match place.next() {
        Some(next) if next.lesson == place.lesson => "Next".to_owned(),
        Some(next) if look.coarse => format!("Lesson {}", next.lesson + 1),
        Some(_) => "Next lesson".to_owned(),
        None => "Finish".to_owned(),
    };
    html! {
        <section id={dom::id_of(Target::Lesson)} class="lesson" aria-label="Lesson" tabindex="-1">
            <div>
                <Announced tag="div">
                    <h2>
                        { format!("{}. {}", place.lesson + 1, lesson.title) }
                        <small>{ format!(" {step} {} of {}", place.step + 1, lesson.steps.len()) }</small>
                        if *is_solved { <small class="holds" data-unsaid="">{ " ✓ Solved" }</small> }
                    </h2>
                    <p>{ look.prose(&place.content().text) }</p>
                    for line in &place.content().symbols {
                        <p class="symbols">{ typeset::text(line) }</p>
                    }
                    if is_exercise {
                        <p class="unseen">{ "Control Enter checks your answer." }</p>
                    }
                </Announced>
                { feedback(verdict.as_ref(), hints, look.touched) }
            </div>
            <div class="row">
                <Button
                    label="Back"
                    enabled={place.step > 0}
                    action={Action::Context(context::Action::Back)}
                />
                if is_exercise { { exercise_buttons(hints.total > 0) } }
                if place.step + 1 == lesson.steps.len() { { hand_in_button() } }
                <Button
                    label={next}
                    class={(!unsolved).then_some("primary")}
                    action={Action::Context(context::Action::Next)}
                />
                <IconButton
                    label="Leave the lesson"
                    icon={Icon::Close}
                    action={Action::Context(context::Action::Leave)}
                />
            </div>
        </section>
    }
}
