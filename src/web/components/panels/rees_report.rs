use crate::app::Action;
use crate::app::document::rees::{self, Witness};
use crate::app::study::{self, Facts};
use crate::app::subject::rees::{Evidence, Statement, Statements, Value};
use crate::rees::Report;
use crate::web::components::announced::Announced;
use crate::web::components::controls::{Button, Toggle};
use crate::web::typeset::{line, prose};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub report: Option<Rc<Report>>,
    pub lit: Option<Witness>,
}

fn button(label: &'static str, evidence: &Evidence, lit: Option<Witness>) -> Html {
    match evidence {
        Evidence::Walk(walk, panel) => {
            let actions = [study::Action::Select(walk.clone()), study::Action::OpenPanel(*panel)];
            html!(<Button {label} action={Action::All(actions.map(Action::from).into())} />)
        }
        &Evidence::Lit(witness) => {
            let pressed = lit == Some(witness);
            html!(
                <Toggle
                    {label}
                    {pressed}
                    action={Action::from(rees::Action::Light((!pressed).then_some(witness)))}
                />
            )
        }
    }
}

fn lines(statements: &[Statement], lit: Option<Witness>) -> Html {
    let set = |value: &Value| match value {
        Value::Words(words) => prose(words),
        Value::Mathematics(formula) => line(formula),
    };
    html! {
        <ul>
            for Statement { name, value, evidence } in statements {
                <li>
                    <p>{ prose(name) }{ " " }<b>{ set(value) }</b></p>
                    { evidence.as_ref().map(|(label, evidence)| button(label, evidence, lit)) }
                </li>
            }
        </ul>
    }
}

/// What J says of the graph. Each line has its definition, and a witness if there is one.
#[component]
pub fn ReesReport(Props { facts, report, lit }: &Props) -> Html {
    let statements = Statements::on(facts, report.as_deref());
    let is_complete = report.as_ref().is_some_and(|report| report.is_complete());
    html! {
        <div class="report" aria-busy={(!is_complete).to_string()}>
            <section aria-label="The Rees ideal J">
                <h2>{ prose("The [Rees ideal] J") }</h2>
                { lines(&statements.of_rees_ideal, *lit) }
                <Announced class="muted">
                    { lit.and_then(|witness| statements.on_witness(witness)) }
                </Announced>
            </section>
            <section aria-label="The toric ideal">
                <h2>
                    { prose("The [toric ideal]") }
                    { " " }
                    <small>{ "generators: " }{ &statements.degrees }</small>
                </h2>
                { lines(&statements.of_toric_ideal, *lit) }
            </section>
        </div>
    }
}
