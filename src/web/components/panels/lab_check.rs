use super::card::Card;
use crate::app::study::{self, Facts, Panel};
use crate::app::{Action, table};
use crate::conjecture::{Check, SOURCES, covering_results};
use crate::graph::{Digraph, Instance, Vertex};
use crate::search::{Family, walk_of};
use crate::web::components::controls::Button;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

const MOST_DEGREES: usize = 150;
const ON_READING: &str = "The paper words the second form with the ideal of minors. It is read here as asking for a \
    minor that is itself a binomial, since that ideal also holds differences of monomial minors.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub length: Option<usize>,
}

fn out_degrees(instance: &Instance, digraph: &Digraph, check: &Check, length: Option<usize>) -> Html {
    let needed = length.map_or(1, |length| check.order.div_ceil(length));
    let item = |v: Vertex| {
        let degree = digraph.successors(v).len();
        let class =
            if degree < needed { Some("fails") } else { (degree == check.min_out_degree).then_some("least") };
        html! {
            <li {class}>
                <span class="math">{typeset::drawn_vertex(instance, v)}</span>
                {format!(" {degree}")}{(degree < needed).then_some(" ✗")}
            </li>
        }
    };
    html! {
        <ul class="degrees">
            {for digraph.vertices().take(MOST_DEGREES).map(item)}
            if check.order > MOST_DEGREES {
                <li>{format!("and {} more", check.order - MOST_DEGREES)}</li>
            }
        </ul>
    }
}

/// A shortest cycle has no chord, so its binomial is in every generating set of J.
fn three_forms(instance: &Instance, cycle: &[Vertex]) -> Html {
    let q = cycle.len();
    let walk = walk_of(instance, Family::Directed, cycle);
    let show_in = |panel| {
        Action::All(vec![study::Action::OpenPanel(panel).into(), study::Action::Select(walk.clone()).into()])
    };
    html! {
        <>
            <Card title={format!("A [directed cycle] of length {q}")}>
                <p>{typeset::directed_cycle(instance, cycle)}</p>
                <Button label="Light the cycle" action={show_in(Panel::Lab)} />
            </Card>
            <Card title={format!("A {q} × {q} [minor], one term in the [matching]")}>
                <p>{walk.submatrix().minor(&instance.graph).map(|minor| typeset::determinant("", &minor, typeset::LONGEST))}</p>
                <Button label="Show in the matrix" action={show_in(Panel::Matrix)} />
            </Card>
            <Card title={format!("A [generator] of J of degree {q}")}>
                <p>{typeset::binomial(&walk.binomial())}</p>
                <Button label="Show in J" action={show_in(Panel::Rees)} />
            </Card>
        </>
    }
}

fn coverage(check: &Check) -> String {
    let known = if check.min_out_degree > 0 {
        covering_results(check.order, check.min_out_degree)
    } else {
        Vec::new()
    };
    if known.is_empty() {
        "This n and r are not covered by the results listed here.".into()
    } else {
        format!("Proved for this n and r. {}", known.join(" "))
    }
}

/// The check of the present digraph.
#[component]
pub fn LabCheck(Props { facts, length }: &Props) -> Html {
    let instance = &facts.instance;
    let Some((digraph, check)) = instance.digraph.as_ref().zip(facts.check()) else { return Html::default() };
    let light_columns = Action::All(vec![
        Action::Matrix(table::Action::MatchingColumns(true)),
        study::Action::OpenPanel(Panel::Matrix).into(),
    ]);
    html! {
        <>
            <div class="cards">
                if let Some(cycle) = &check.cycle {
                    {three_forms(instance, cycle)}
                } else {
                    <Card title="No witness"><p>{"With no directed cycle, there is no such minor or generator either."}</p></Card>
                }
            </div>
            <div class="cards">
                <Card title="[Out-degrees|out-degree]">
                    {out_degrees(instance, digraph, check, *length)}
                    <Button label="Light the matching’s columns" action={light_columns} />
                </Card>
                <Card title="Published results">
                    <p>{coverage(check)}</p>
                    <p class="muted">{SOURCES}</p>
                </Card>
            </div>
            <p class="muted">{ON_READING}</p>
        </>
    }
}
