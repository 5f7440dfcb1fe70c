use crate::algebra::Walk;
use crate::app::Action;
use crate::app::showing::words::{LONG_COUNT, grouped};
use crate::app::study::rees::{self, Witness};
use crate::app::study::{self, Facts, Panel};
use crate::graph::Vertex;
use crate::rees::Report;
use crate::web::components::announced::Announced;
use crate::web::components::controls::{Button, Toggle};
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const UNSETTLED: &str = "not settled yet";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub report: Rc<Report>,
    pub lit: Option<Witness>,
}

fn degrees(report: &Report) -> String {
    let parts: Vec<String> = report
        .degrees
        .iter()
        .map(|(degree, count)| format!("{} of degree {degree}", grouped(count)))
        .collect();
    match (parts.is_empty(), report.has_all_generators) {
        (true, true) => "none".into(),
        (true, false) => UNSETTLED.into(),
        (false, true) => parts.join(", "),
        (false, false) => format!("so far {}", parts.join(", ")),
    }
}

/// A long number is left as a product of powers.
fn generating_sets(report: &Report) -> Html {
    let digits: f64 =
        report.choices.iter().map(|&(base, exponent)| exponent as f64 * (base as f64).log10()).sum();
    html! {
        if !report.has_all_generators {
            {UNSETTLED}
        } else if digits < LONG_COUNT as f64 {
            {grouped(report.markov_bases())}
        } else {
            for (at, &(base, exponent)) in report.choices.iter().enumerate() {
                {(at > 0).then_some(" · ")}{base}<sup>{(exponent > 1).then_some(exponent)}</sup>
            }
        }
    }
}

fn yes_or_no(answer: Option<bool>) -> &'static str {
    answer.map_or(UNSETTLED, |answer| if answer { "yes" } else { "no" })
}

fn on_witness(witness: Witness, report: &Report) -> Option<&'static str> {
    match witness {
        Witness::OddCycles => report
            .odd_cycles
            .as_ref()
            .map(|_| "The two lit odd cycles share no vertex, and no edge joins them."),
        Witness::IndependentEdges => (report.analytic_spread > 0)
            .then_some("The lit edges have no relation in the T’s alone. No larger set is like that."),
    }
}

/// Each line has a name, a value, and perhaps a button that shows a witness.
fn lines(lines: Vec<(&str, Html, Option<Html>)>) -> Html {
    html! {
        <ul>
            for (name, value, witness) in lines {
                <li><p>{prose(name)}{" "}<b>{value}</b></p>{witness}</li>
            }
        </ul>
    }
}

/// What J says of the graph. Each line has its definition, and a witness if there is one.
#[component]
pub fn ReesReport(Props { facts, report, lit }: &Props) -> Html {
    let selecting = |label: &'static str, route: &Option<Vec<Vertex>>, panel| {
        let walk = Walk::new(&facts.instance.graph, route.clone()?)?;
        let actions = vec![
            Action::from(rees::Action::Light(None)),
            study::Action::OpenPanel(panel).into(),
            study::Action::Select(walk).into(),
        ];
        Some(html!(<Button {label} action={Action::All(actions)} />))
    };
    let lighting = |label: &'static str, witness| {
        let pressed = *lit == Some(witness);
        html!(<Toggle {label} {pressed} action={Action::from(rees::Action::Light((!pressed).then_some(witness)))} />)
    };
    let relation_type = match report.has_all_generators {
        _ if facts.existence.is_linear_type() => "1: of [linear type]".to_owned(),
        true => format!("{}: not of [linear type]", report.relation_type()),
        false => format!("at least {}, {UNSETTLED}: not of [linear type]", report.relation_type().max(2)),
    };
    let of_rees_ideal = vec![
        ("[Relation type]", prose(&relation_type), selecting("Longest", &report.longest, Panel::Rees)),
        (
            "[Analytic spread]",
            html!({ report.analytic_spread }),
            (report.analytic_spread > 0).then(|| lighting("Free edges", Witness::IndependentEdges)),
        ),
        (
            "[Normal] Rees algebra",
            html!({ yes_or_no(report.is_normal) }),
            report.odd_cycles.as_ref().map(|_| lighting("Odd cycles", Witness::OddCycles)),
        ),
    ];
    let of_toric_ideal = vec![
        ("[Complete intersection]", html!({ yes_or_no(report.is_complete_intersection()) }), None),
        (
            "[Minimal generating sets]",
            generating_sets(report),
            selecting("A choice", &report.replaceable, Panel::Why),
        ),
    ];
    html! {
        <div class="report" aria-busy={(!report.is_complete()).to_string()}>
            <section aria-label="The Rees ideal J">
                <h2>{prose("The [Rees ideal] J")}</h2>
                {lines(of_rees_ideal)}
                <Announced class="muted">{lit.and_then(|witness| on_witness(witness, report))}</Announced>
            </section>
            <section aria-label="The toric ideal">
                <h2>{prose("The [toric ideal]")}{" "}<small>{"generators: "}{degrees(report)}</small></h2>
                {lines(of_toric_ideal)}
            </section>
        </div>
    }
}
