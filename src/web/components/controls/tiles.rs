use crate::web::hooks::{Axis, use_look, use_resize, use_viewport};
use std::ops::Range;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// Each name keeps its own scroll position.
    pub name: &'static str,
    pub count: u64,
    /// The least width of an item, in pixels.
    pub width: f64,
    /// Renders the items at some places.
    pub items: Callback<Range<u64>, Vec<Html>>,
}

/// A virtual list with as many items to a line as fit.
#[component]
pub fn Tiles(Props { label, name, count, width, items }: &Props) -> Html {
    let look = use_look();
    let room = use_state_eq(|| 0.0);
    let across = ((*room / (width * look.scale)) as u64).max(1);
    let lines = Axis { count: count.div_ceil(across), cell: look.row_height(), ..Axis::default() };
    let viewport = use_viewport(name, [lines, Axis::default()]);
    use_resize(&viewport.node, Callback::from(move |size: crate::graph::Point| room.set(size.x)));
    let shown = viewport.rows.start * across..(viewport.rows.end * across).min(*count);
    let style = format!(
        "grid-template-columns:repeat({across},minmax(0,1fr));grid-auto-rows:{}px",
        lines.cell as u32
    );
    // Keys keep the keyboard's focus on the same item as the list scrolls.
    let tiles = html! {
        <div class="tiles" {style}>
            for (place, item) in shown.clone().zip(items.emit(shown)) { <key={place}>{ item }</> }
        </div>
    };
    html! {
        <div
            ref={&viewport.node}
            class="scroller"
            role="group"
            aria-label={*label}
            tabindex="0"
            onscroll={&viewport.onscroll}
        >
            { viewport.around(tiles) }
        </div>
    }
}
