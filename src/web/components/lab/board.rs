use crate::app::exhibits::Diagram;
use crate::app::{Action, pointer};
use crate::figure::{Cell, Chart, Figure, Shape};
use crate::graph::Point;
use crate::web::components::controls::Sketch;
use crate::web::hooks::{use_dispatch, use_look, use_size};
use crate::web::platform::{dom, paint};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub diagram: Diagram,
    /// The cell that the pointer or the keyboard is on.
    #[prop_or_default]
    pub cursor: Option<Cell>,
    /// The cell that was chosen, which keeps its frame.
    #[prop_or_default]
    pub chosen: Option<Cell>,
    /// In a smaller box, the chart keeps this size and scrolls.
    #[prop_or_default]
    pub least: Point,
    pub label: &'static str,
    /// What a click or Enter does on a cell. Without it, the chart is only looked at.
    #[prop_or_default]
    pub choose: Option<Callback<Cell, Action>>,
    /// Where the keyboard's cursor starts.
    #[prop_or_default]
    pub start: Cell,
    /// Whether the cursor is a whole column.
    #[prop_or_default]
    pub by_columns: bool,
}

/// Page Up and Page Down go ten columns.
fn moved(chart: &Chart, [column, row]: Cell, key: &str) -> Option<Cell> {
    let [right, down] = match key {
        "ArrowLeft" => [-1, 0],
        "ArrowRight" => [1, 0],
        "ArrowUp" => [0, -1],
        "ArrowDown" => [0, 1],
        "PageUp" => [-10, 0],
        "PageDown" => [10, 0],
        _ => return None,
    };
    let step =
        |from: usize, by: isize, count: usize| from.saturating_add_signed(by).min(count.saturating_sub(1));
    Some([step(column, right, chart.counts[0]), step(row, down, chart.counts[1])])
}

/// The names of the rows, to stay in view while the rest scrolls.
fn row_names(chart: &Chart) -> Figure {
    let is_name = |shape: &&Shape| matches!(shape, Shape::Label { centre, .. } if centre.x < chart.origin.x);
    Figure {
        size: Point::new(chart.origin.x, chart.figure.size.y),
        shapes: chart.figure.shapes.iter().filter(is_name).cloned().collect(),
    }
}

/// The view's chart, fitted to its box, with a cursor for the pointer and the arrow keys.
/// Its roles are those of the canvas.
#[component]
pub fn Board(Props { diagram, cursor, chosen, least, label, choose, start, by_columns }: &Props) -> Html {
    let dispatch = use_dispatch();
    let look = use_look();
    let (frame, node) = (use_node_ref(), use_node_ref());
    let room = use_size(&frame).unwrap_or_default();
    let scrolls = least.x > room.x && room.x > 0.0;
    let room = if scrolls { *least } else { room };
    let chart = use_memo((diagram.clone(), room, look.scale), |(diagram, room, scale)| {
        if room.x > 0.0 { diagram.chart(*room, *scale) } else { Chart::default() }
    });
    let cursor = cursor.filter(|cell| cell[0] < chart.counts[0] && cell[1] < chart.counts[1]);
    let (scroller, left) = (frame.clone(), chart.corner(cursor.unwrap_or(*start)).x);
    use_effect_with((scrolls, left, chart.origin.x, chart.cell.x), move |&(scrolls, left, margin, width)| {
        if scrolls && let Some(frame) = scroller.cast::<web_sys::Element>() {
            let least = (left + width) as i32 - frame.client_width();
            frame.set_scroll_left(frame.scroll_left().min((left - margin) as i32).max(least));
        }
    });
    let canvas = node.clone();
    let painted = chart.clone();
    use_effect_with((Rc::as_ptr(&chart), look), move |(_, look)| {
        if painted.figure.size.x > 0.0
            && let Some(canvas) = canvas.cast()
        {
            paint::on_screen(&canvas, &painted.figure, &look.palette);
        }
        // Holding the chart keeps its address from being used again.
        move || drop(painted)
    });

    let sized = |size: Point| format!("width:{:.1}px;height:{:.1}px", size.x, size.y);
    let Some(choose) = choose else {
        return html!(
            <div ref={frame} class="board">
                <canvas ref={node} role="img" aria-label={*label} style={sized(chart.figure.size)} />
            </div>
        );
    };
    let point = |cell| Action::from(pointer::Action::PointAtCell(cell));
    let onpointermove = {
        let (chart, dispatch) = (chart.clone(), dispatch.clone());
        move |event: PointerEvent| {
            let cell = chart.cell_at(dom::place_on_target(&event));
            if cell != cursor {
                dispatch.send(point(cell));
            }
        }
    };
    let onclick = {
        let (chart, choose) = (chart.clone(), choose.clone());
        dispatch.on(move |event: MouseEvent| {
            let cell = chart.cell_at(dom::place_on_target(&event));
            Action::All(cell.map(|cell| choose.emit(cell)).into_iter().collect())
        })
    };
    let onkeydown = {
        let (chart, choose, dispatch) = (chart.clone(), choose.clone(), dispatch.clone());
        let start = chosen.unwrap_or(*start);
        move |event: KeyboardEvent| {
            let here = cursor.unwrap_or(start);
            match (event.key().as_str(), moved(&chart, here, &event.key())) {
                ("Enter" | " ", _) => dispatch.send(choose.emit(here)),
                (_, Some(next)) => dispatch.send(point(Some(if cursor.is_some() { next } else { here }))),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let frame_of = |[column, row]: Cell, class: &'static str| {
        let (corner, size) = match by_columns {
            true => {
                (chart.corner([column, 0]), Point::new(chart.cell.x, chart.cell.y * chart.counts[1] as f64))
            }
            false => (chart.corner([column, row]), chart.cell),
        };
        html!(<div {class} style={format!("left:{:.1}px;top:{:.1}px;{}", corner.x, corner.y, sized(size))} />)
    };
    html! {
        <div ref={frame} class={classes!("board", scrolls.then_some("scrolling"))} role="application">
            if scrolls {
                <div
                    class="row-names"
                    aria-hidden="true"
                    style={format!("width:{:.0}px", chart.figure.size.x)}
                >
                    <Sketch label="" figure={row_names(&chart)} />
                </div>
            }
            <canvas
                ref={node}
                role="toolbar"
                aria-roledescription="chart"
                tabindex="0"
                aria-label={*label}
                aria-description="Arrow keys move a cursor, and Enter chooses."
                style={sized(chart.figure.size)}
                {onpointermove}
                {onclick}
                {onkeydown}
                onpointerleave={dispatch.sending(point(None))}
                onblur={dispatch.sending(point(None))}
            />
            if let Some(cell) = *chosen { { frame_of(cell, "chosen") } }
            if let Some(cell) = cursor { { frame_of(cell, "cursor") } }
        </div>
    }
}
