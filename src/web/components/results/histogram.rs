use crate::app::study::Action::Lengths;
use crate::app::words::{brief, brief_bound, counted_exactly};
use crate::engine::Histogram;
use crate::search::Query;
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub histogram: Rc<Histogram>,
    pub query: Query,
}

/// With more lengths than this, only some have a bar. The fields reach them all.
const MOST_BARS: usize = 64;
const MOST_LABELS: usize = 9;

/// Near enough to the decimal logarithm for a bar, with 1 still showing.
fn magnitude(digits: &str) -> f64 {
    if digits == "0" {
        return 0.0;
    }
    digits.len() as f64 - 0.6 + f64::from(digits.as_bytes()[0] - b'1') / 9.0
}

/// The arrow keys move along the bars, which are one stop for Tab.
fn on_key(event: KeyboardEvent) {
    let bar: Element = event.target_unchecked_into();
    let next = match event.key().as_str() {
        "ArrowLeft" => bar.previous_element_sibling(),
        "ArrowRight" => bar.next_element_sibling(),
        "Home" => bar.parent_element().and_then(|bars| bars.first_element_child()),
        "End" => bar.parent_element().and_then(|bars| bars.last_element_child()),
        _ => return,
    };
    event.prevent_default();
    let _ = next.map(|next| next.unchecked_into::<HtmlElement>().focus());
}

/// One bar for each length, on a logarithmic scale. A click lists that length; Shift or a drag lists a range.
#[component]
pub fn LengthBars(Props { histogram, query }: &Props) -> Html {
    let dispatch = use_dispatch();
    let pressed_on = use_mut_ref(|| None::<usize>);
    let every = histogram.bars.len().div_ceil(MOST_BARS).max(1);
    let bars: Vec<&(usize, String)> =
        histogram.bars.iter().skip(histogram.bars.len().saturating_sub(1) % every).step_by(every).collect();
    let tallest = bars.iter().map(|bar| magnitude(&bar.1)).fold(1.0, f64::max);
    let labelled_every = bars.len().div_ceil(MOST_LABELS).max(1);
    let is_chosen = |length: usize| query.is_bounded() && query.allows(length);
    let tab_stop = bars.iter().position(|bar| is_chosen(bar.0)).unwrap_or(0);
    let length_at =
        |event: &Event| dom::closest(event, "[value]")?.get_attribute("value")?.parse::<usize>().ok();
    let between = |a: usize, b: usize| Lengths(a.min(b), Some(a.max(b)));

    let pressing = pressed_on.clone();
    let onmousedown = move |event: MouseEvent| *pressing.borrow_mut() = length_at(&event);
    let dragging = dispatch.clone();
    let onmouseup = move |event: MouseEvent| {
        if let Some((from, to)) = pressed_on.take().zip(length_at(&event)).filter(|(from, to)| from != to) {
            dragging.send(between(from, to));
        }
    };
    let (least, most) = (query.min_length, query.max_length);
    let onclick = move |event: MouseEvent| match length_at(&event) {
        Some(length) if event.shift_key() && length < least => {
            dispatch.send(between(length, most.unwrap_or(least)))
        }
        Some(length) if event.shift_key() => dispatch.send(between(least, length)),
        Some(length) if (least, most) == (length, Some(length)) => dispatch.send(Lengths(0, None)),
        Some(length) => dispatch.send(between(length, length)),
        None => {}
    };
    let bar = |(at, (length, digits)): (usize, &(usize, String))| {
        let least = if histogram.complete { "" } else { "at least " };
        let amount = if histogram.complete { brief(digits) } else { brief_bound(digits) };
        html! {
            <button
                type="button"
                key={*length}
                value={length.to_string()}
                tabindex={if at == tab_stop { "0" } else { "-1" }}
                aria-pressed={is_chosen(*length).to_string()}
                title={format!("Length {length}: {least}{amount}")}
                aria-label={format!("Length {length}: {least}{}", counted_exactly(digits, query.family.noun()))}
                style={format!("--height:{:.0}%", 100.0 * magnitude(digits) / tallest)}
            >
                <small class={(at % labelled_every != 0).then_some("crowded")}>{ *length }</small>
            </button>
        }
    };
    let class = classes!(
        "histogram",
        (!histogram.complete).then_some("filling"),
        query.is_bounded().then_some("filtered")
    );
    html! {
        <div
            {class}
            role="toolbar"
            aria-label="Results by length"
            {onmousedown}
            {onmouseup}
            {onclick}
            onkeydown={on_key}
        >
            { bars.iter().copied().enumerate().map(bar).collect::<Html>() }
        </div>
    }
}
