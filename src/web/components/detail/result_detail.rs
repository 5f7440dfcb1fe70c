use super::fitted_submatrix::{FittedSubmatrix, Room};
use super::roles::Roles;
use super::verdicts::Verdicts;
use crate::algebra::{Judgement, Kind, Monomial, Walk};
use crate::app::study::{Action, Facts, Focus};
use crate::app::words::caption;
use crate::figure::Tone;
use crate::graph::{Instance, Vertex};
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
    html!(
        <span class="part math" tabindex="0" data-part={part_mark(part.factors())}>
            { typeset::monomial(part, Tone::Plain) }
        </span>
    )
}

fn note(walk: &Walk) -> Html {
    match (walk.kind(), walk.parts()) {
        (Kind::Decomposable, Some([first, second])) => html! {
            <div class="callout">
                <p>{ "Its two even circuits: " }{ part(&first) }{ " and " }{ part(&second) }</p>
                <p class="muted">{ prose(THIRD_CONDITION) }</p>
            </div>
        },
        (Kind::Walk, _) => html!(<p class="muted">{ NOT_UNIQUE }</p>),
        _ => Html::default(),
    }
}

/// How to read the submatrix off the walk, as a key to the drawing.
fn reading(instance: &Instance, focus: &Focus) -> Html {
    const MOST_NAMED: usize = 6;
    let named = |vertices: &[Vertex]| {
        let names = typeset::route(vertices, false, ", ", &|v| typeset::vertex(instance, v));
        (vertices.len() <= MOST_NAMED).then(|| html!(<>{ ": " }{ names }</>))
    };
    let mid_points: Vec<Vertex> =
        focus.submatrix.columns.iter().filter_map(|column| column.mid_point(&instance.graph)).collect();
    let walk = if instance.is_directed() { "the walk in G(D)" } else { "the walk" };
    html! {
        <ul class="legend">
            <li class="a-row">
                <p>
                    { format!("Every other vertex of {walk} is a row") }
                    { named(&focus.submatrix.rows) }
                    { "." }
                </p>
            </li>
            <li class="a-mid">
                <p>
                    { prose("Each column leads from one row to the next by two edges, via a [mid-point]") }
                    { named(&mid_points) }
                    { "." }
                </p>
            </li>
            <li class="a-term">
                <p>
                    { "So one term of the determinant takes each column’s first edge, and the other its second." }
                </p>
            </li>
        </ul>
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
    let qualifies = focus.judgement.as_ref().is_some_and(Judgement::qualifies);
    let is_plain = matches!(walk.kind(), Kind::Cycle | Kind::Circuit);
    html! {
        <>
            <FittedSubmatrix
                facts={facts.clone()}
                focus={focus.clone()}
                room={*room}
                title={caption(instance, walk)}
            >
                if *has_pager { <ResultPager place={*place} /> }
            </FittedSubmatrix>
            <p class="route">{ route }</p>
            if *shows_roles { <Roles instance={instance.clone()} walk={walk.clone()} /> }
            { reading(instance, focus) }
            <div class="row actions">
                <Pager label="Forms" noun="submatrix" place={form} back={step(-1)} forward={step(1)} />
                <Button
                    label={if *playing { "Stop the walk" } else { "Play the walk" }}
                    action={Action::ToggleWalk}
                />
            </div>
            { note(walk) }
            <details class="grounds" open={!is_plain}>
                <summary>{ if qualifies { "Why it qualifies" } else { "Why it does not qualify" } }</summary>
                <Verdicts focus={focus.clone()} />
                <Button label="Extend to a maximal minor" class="extend" action={Action::ExtendToMaximal} />
            </details>
        </>
    }
}
