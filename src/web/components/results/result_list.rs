use crate::app::Action;
use crate::app::results::{Place, Results};
use crate::app::words::{caption, generator_note};
use crate::search::Family;
use crate::web::hooks::{Axis, use_dispatch, use_look, use_viewport};
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

/// The height of an entry with a second line.
const WITH_NOTE: f64 = 46.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub results: Rc<Results>,
    pub selected: Option<usize>,
}

fn entry(results: &Results, index: usize) -> Html {
    let instance = results.instance();
    let family = results.query().family;
    let walk = results.walk(index);
    let (formula, caption) = match walk.directed_cycle(instance) {
        Some(cycle) if family == Family::Directed => (
            typeset::route(&cycle, false, " → ", &|v| typeset::drawn_vertex(instance, v)),
            format!("{}-cycle", cycle.len()),
        ),
        _ => (typeset::binomial(&walk.binomial()), caption(instance, &walk)),
    };
    html! {
        <>
            {formula}{" "}<small>{caption}</small>
            if family == Family::Walks {
                <small class="note">{" "}{generator_note(instance, &walk)}</small>
            }
        </>
    }
}

#[component]
pub fn ResultList(Props { results, selected }: &Props) -> Html {
    let dispatch = use_dispatch();
    let look = use_look();
    let height = match results.query().family {
        Family::Walks => (WITH_NOTE * look.scale).round(),
        _ => look.row_height(),
    };
    let reveal = selected.map(|index| [index as u64; 2]);
    let viewport = use_viewport([
        Axis { count: results.len() as u64, cell: height, header: 0.0, reveal },
        Axis::default(),
    ]);
    let options = html! {
        for index in viewport.rows.clone().map(|index| index as usize) {
            <div key={index} role="option" id={format!("result-{index}")} style={format!("height:{height}px")}
                aria-selected={(*selected == Some(index)).to_string()}
                aria-posinset={(index + 1).to_string()} aria-setsize={results.len().to_string()}
                onclick={dispatch.sending(Action::Choose(Place::At(index)))}>
                {entry(results, index)}
            </div>
        }
    };
    let active = selected
        .filter(|&index| viewport.rows.contains(&(index as u64)))
        .map(|index| format!("result-{index}"));
    html! {
        <div ref={&viewport.node} id="results" class="scroller" role="listbox" aria-label="Results" tabindex="0"
            aria-activedescendant={active} onscroll={&viewport.onscroll}>
            {viewport.around(options)}
        </div>
    }
}
