use super::placed_at;
use crate::app::Action;
use crate::app::workspace::{self, Divider, LEAST_DEPTH};
use crate::graph::Point;
use crate::web::hooks::{use_dispatch, use_look};
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// How far an arrow key moves a divider, in pixels.
const STEP: f64 = 32.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub divider: Divider,
}

fn place_of(event: &PointerEvent) -> Point {
    Point::new(event.client_x().into(), event.client_y().into())
}

/// `least` is the depth of the smallest open pane.
fn on_key(event: &KeyboardEvent, divider: Divider, least: f64) -> Option<Action> {
    let Divider { pane, side, depth, folded, .. } = divider;
    let direction = match event.key().as_str() {
        "Enter" if event.shift_key() => return Some(workspace::Action::Maximise(Some(pane)).into()),
        "Enter" => return Some(workspace::Action::Fold(pane, !folded).into()),
        "ArrowLeft" => Point::new(-1.0, 0.0),
        "ArrowRight" => Point::new(1.0, 0.0),
        "ArrowUp" => Point::new(0.0, -1.0),
        "ArrowDown" => Point::new(0.0, 1.0),
        _ => return None,
    };
    let growth = STEP * direction.dot(side.inwards());
    let resize = workspace::Action::Resize(pane, (depth + growth).max(least));
    (growth > 0.0 || (growth < 0.0 && !folded))
        .then(|| Action::All(vec![resize.into(), workspace::Action::Resized.into()]))
}

/// Dragging it resizes its pane, and a double click folds or unfolds that.
#[component]
pub fn DividerLine(&Props { divider }: &Props) -> Html {
    let dispatch = use_dispatch();
    let least = LEAST_DEPTH * use_look().scale;
    let Divider { pane, side, line, depth, greatest, folded } = divider;
    // Where the drag began, and the pane's depth then.
    let grip = use_state_eq(|| None::<(Point, f64)>);
    let held = *grip;

    let set_grip = grip.setter();
    let onpointerdown = move |event: PointerEvent| {
        let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
        set_grip.set(Some((place_of(&event), depth)));
    };
    let resizing = dispatch.clone();
    let onpointermove = move |event: PointerEvent| {
        if let Some((origin, depth)) = held {
            resizing.send(workspace::Action::Resize(
                pane,
                depth + (place_of(&event) - origin).dot(side.inwards()),
            ));
        }
    };
    let onlostpointercapture = dispatch.on(move |_| {
        grip.set(None);
        workspace::Action::Resized
    });
    let ondblclick = dispatch.sending(workspace::Action::Fold(pane, !folded));
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(action) = on_key(&event, divider, least) {
            dispatch.send(action);
        }
    };
    // WebKit would select text across the panes, whatever `user-select` says.
    let onmousedown = |event: MouseEvent| {
        event.prevent_default();
        let _ = event.target_unchecked_into::<HtmlElement>().focus();
    };
    let orientation = if side.is_beside() { "vertical" } else { "horizontal" };
    html! {
        <div
            class="divider"
            role="separator"
            tabindex="0"
            style={placed_at(line)}
            aria-label={format!("Size of the {}", pane.name())}
            title="Drag to resize; double-click to fold"
            aria-orientation={orientation}
            aria-valuenow={format!("{:.0}", (100.0 * depth / greatest).min(100.0))}
            {onmousedown}
            {onpointerdown}
            {onpointermove}
            {onlostpointercapture}
            {ondblclick}
            {onkeydown}
        />
    }
}
