use crate::algebra::{Condition, Verdict};
use crate::app::study::Focus;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub focus: Rc<Focus>,
}

fn verdict(verdict: &Verdict) -> Html {
    let name = verdict.condition.name();
    // A circuit need not be a cycle, so that is not shown as a fault.
    let (class, mark, word) = match (verdict.holds, verdict.condition) {
        (true, _) => ("holds", "✓", "holds: "),
        (false, Condition::Cycle) => ("aside", "–", "is no "),
        (false, _) => ("fails", "✗", "fails: "),
    };
    html! {
        <li {class}>
            <b aria-hidden="true">{ mark }</b>
            <span class="unseen">{ word }</span>
            { typeset::term_of_art(name, name) }
            if !verdict.holds { <span class="reason">{ " " }{ typeset::text(&verdict.reason) }</span> }
        </li>
    }
}

/// The theorem's conditions, each with its reason if it fails.
#[component]
pub fn Verdicts(Props { focus }: &Props) -> Html {
    html! {
        if let Some(judgement) = &focus.judgement {
            <ul class="verdicts">{ for judgement.verdicts.iter().map(verdict) }</ul>
        }
    }
}
