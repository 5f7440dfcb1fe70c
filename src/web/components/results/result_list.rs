use crate::app::Action;
use crate::app::findings::Results;
use crate::app::results::ListPlace;
use crate::app::words::{caption, roles_note};
use crate::search::Family;
use crate::web::hooks::{Axis, use_dispatch, use_look, use_viewport};
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

/// The height of each further line of an entry.
const LINE: f64 = 16.0;
/// From this many edges on, results get two lines each, or their beginnings would all look alike.
const LONG: usize = 10;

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
        Some(cycle) if family == Family::Directed => {
            (typeset::listed_cycle(instance, &cycle), format!("{}-cycle", cycle.len()))
        }
        _ => (typeset::binomial(&walk.binomial()), caption(instance, &walk)),
    };
    html! {
        <>
            { formula }
            { " " }
            <small>{ caption }</small>
            if family == Family::Walks { <small class="note">{ " " }{ roles_note(instance, &walk) }</small> }
        </>
    }
}

#[component]
pub fn ResultList(Props { results, selected }: &Props) -> Html {
    let dispatch = use_dispatch();
    let look = use_look();
    let is_long = results.len().checked_sub(1).is_some_and(|last| results.walk(last).len() >= LONG);
    let more_lines = u8::from(is_long) + u8::from(results.query().family == Family::Walks);
    let height = look.row_height().max(((30.0 + LINE * f64::from(more_lines)) * look.scale).round());
    let reveal = selected.map(|index| [index as u64; 2]);
    let viewport = use_viewport(
        "results",
        [Axis { count: results.len() as u64, cell: height, header: 0.0, reveal }, Axis::default()],
    );
    let options = html! {
        for index in viewport.rows.clone().map(|index| index as usize) {
            <div
                key={index}
                role="option"
                id={format!("result-{index}")}
                style={format!("height:{height}px")}
                aria-selected={(*selected == Some(index)).to_string()}
                aria-posinset={(index + 1).to_string()}
                aria-setsize={results.len().to_string()}
                onclick={dispatch.sending(Action::from(ListPlace::At(index)))}
            >
                { entry(results, index) }
            </div>
        }
    };
    let active = selected
        .filter(|&index| viewport.rows.contains(&(index as u64)))
        .map(|index| format!("result-{index}"));
    let is_at_end = viewport.rows.end >= results.len() as u64;
    let class = classes!("scroller", is_long.then_some("long"), is_at_end.then_some("at-end"));
    html! {
        <div
            ref={&viewport.node}
            id="results"
            {class}
            role="listbox"
            aria-label="Results"
            tabindex="0"
            aria-activedescendant={active}
            onscroll={&viewport.onscroll}
        >
            { viewport.around(options) }
        </div>
    }
}
