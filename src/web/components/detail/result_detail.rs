use super::fitted_submatrix::{FittedSubmatrix, Room};
use super::roles::Roles;
use super::verdicts::Verdicts;
use crate::algebra::{Kind, Monomial, Walk};
use crate::app::study::{Action, Facts, Focus};
use crate::app::words::caption;
use crate::figure::Tone;

use crate::web::components::controls::{Button, Pager};
use crate::web::components::results::ResultPager;
use crate::web::platform::pointing::part_mark;
use crate::web::typeset::{self, prose};
use std::rc::Rc;
use yew::prelude::*;

const THIRD_CONDITION: &str = "This minor passes both conditions of the paper’s theorem. \
    The converse needs a third: no two repeated vertices may [interleave].";
const NOT_UNIQUE: &str =
    "A larger submatrix can repeat its binomial times a monomial, so it is unique only up to such factors.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Rc<Focus>,
    pub room: Room,
    /// Whether it steps through the results itself, where their list is far or out of sight.
    pub has_pager: bool,
    pub playing: bool,
    /// Its place in the list.
    pub place: Option<usize>,
    pub shows_roles: bool,
}

/// One of the two circuits of a decomposable result. Pointing at it shows it alone.
fn part(part: &Monomial) -> Html {
    html!(<span class="part math" tabindex="0" data-part={part_mark(part.factors())}>{typeset::monomial(part, Tone::Plain)}</span>)
}

fn note(walk: &Walk) -> Html {
    match (walk.kind(), walk.parts()) {
        (Kind::Decomposable, Some([first, second])) => html! {
            <div class="callout">
                <p>{"Its two even circuits: "}{part(&first)}{" and "}{part(&second)}</p>
                <p class="muted">{prose(THIRD_CONDITION)}</p>
            </div>
        },
        (Kind::Walk, _) => html!(<p class="muted">{NOT_UNIQUE}</p>),
        _ => Html::default(),
    }
}

#[component]
pub fn ResultDetail(Props { facts, focus, room, has_pager, playing, place, shows_roles }: &Props) -> Html {
    let instance = &facts.instance;
    let Some(walk) = focus.walk() else { return Html::default() };
    let route = match walk.directed_cycle(instance) {
        Some(cycle) => typeset::directed_cycle(instance, &cycle),
        None => typeset::walk(instance, walk),
    };
    let at_least = if focus.has_all_forms { "" } else { "at least " };
    let form = format!("submatrix {} of {at_least}{}", focus.form + 1, focus.forms.len());
    let step = |by| Some(crate::app::Action::Study(Action::StepForm(by)));
    html! {
        <>
            <FittedSubmatrix facts={facts.clone()} focus={focus.clone()} room={*room} title={caption(instance, walk)}>
                if *has_pager {
                    <ResultPager place={*place} />
                }
            </FittedSubmatrix>
            <p class="route">{route}</p>
            if *shows_roles {
                <Roles instance={instance.clone()} walk={walk.clone()} />
            }
            <div class="row actions">
                <Pager label="Forms" noun="submatrix" place={form} back={step(-1)} forward={step(1)} />
                <Button label={if *playing { "Stop the walk" } else { "Play the walk" }} action={Action::ToggleWalk} />
            </div>
            <Verdicts focus={focus.clone()} />
            {note(walk)}
            <Button label="Extend to a maximal minor" class="extend" action={Action::ExtendToMaximal} />
            <dl class="legend">
                <dt class="a-row" /><dd>{"a row"}</dd>
                <dt class="a-mid" /><dd>{prose("the [mid-point] of a column")}</dd>
                <dt class="a-term" /><dd>{"the edges of the two terms"}</dd>
            </dl>
        </>
    }
}
