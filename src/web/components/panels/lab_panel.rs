use super::panel_body::PanelBody;
use crate::app::Action::Lab;
use crate::app::lab::{Action, Bench};
use crate::app::study::Facts;
use crate::app::words::counted;
use crate::conjecture::{Check, missing_hypothesis};
use crate::graph::Digraph;
use crate::web::components::controls::{OptionalNumber, Toggle};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const BENCHES: [(&str, Bench); 4] = [
    ("Check", Bench::Check),
    ("Build", Bench::Build),
    ("Challenge", Bench::Challenge),
    ("Search", Bench::Search),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub bench: Bench,
    /// The user's own ℓ.
    pub length: Option<usize>,
    pub children: Html,
}

fn verdict(check: &Check, digraph: &Digraph, chosen: Option<usize>) -> String {
    let Some(length) = chosen.or(check.bound()) else {
        return "The hypothesis is not met: some vertex has no arc out, so the conjecture claims nothing."
            .into();
    };
    match (missing_hypothesis(digraph, length).len() as u64, check.girth()) {
        (0, Some(girth)) if girth == length => {
            format!("The conjecture holds here, and is tight: the girth equals ℓ = {length}.")
        }
        (0, Some(girth)) if girth < length => {
            format!("The conjecture holds here: the girth {girth} is less than ℓ = {length}.")
        }
        (0, _) if check.order == 0 => "Draw a digraph, or choose a tight example.".into(),
        (0, _) => format!(
            "The hypothesis is met, yet no cycle has length at most {length}. Please check this digraph by other means."
        ),
        (missing, _) => format!(
            "The hypothesis is not met for ℓ = {length}: out-degree {} is needed, and is missed by {}.",
            check.order.div_ceil(length),
            counted(missing, "vertex")
        ),
    }
}

/// The Caccetta–Häggkvist lab: the figures of the present digraph, beside one bench.
#[component]
pub fn LabPanel(Props { facts, bench, length, children }: &Props) -> Html {
    let choose_length = use_dispatch().on(|length| Lab(Action::ChooseLength(length)));
    let Some((digraph, check)) = facts.instance.digraph.as_ref().zip(facts.check()) else {
        return Html::default();
    };
    let shown = |number: Option<usize>| number.map_or("none".into(), |number| number.to_string());
    let figures = [
        ("n", Some(check.order)),
        ("[r|out-degree]", Some(check.min_out_degree)),
        ("ℓ = ⌈n/r⌉", check.bound()),
        ("[girth]", check.girth()),
    ];
    let chosen = length.filter(|_| *bench == Bench::Check);
    let side = html! {
        <>
            <div class="segments" role="group" aria-label="Lab">
                for (label, other) in BENCHES {
                    <Toggle {label} pressed={other == *bench} action={Lab(Action::Show(other))} />
                }
            </div>
            <dl class="figures">
                for (label, value) in figures {
                    <div><dt>{prose(label)}</dt><dd>{shown(value)}</dd></div>
                }
            </dl>
            <p class="outcome">{verdict(check, digraph, chosen)}</p>
            if *bench == Bench::Check {
                <OptionalNumber label="Choose ℓ" value={chosen} placeholder={shown(check.bound())} onchange={choose_length} />
            }
        </>
    };
    html!(<PanelBody {side}><div class="bench" tabindex="0">{children.clone()}</div></PanelBody>)
}
