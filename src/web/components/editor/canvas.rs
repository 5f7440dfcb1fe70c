use crate::app::command::Target;
use crate::editor::{Action, Camera, Press};
use crate::figure::{self, Figure, Geometry, Marks, Picture, Shape};
use crate::graph::{Drawing, Instance};
use crate::web::components::controls::Button;
use crate::web::hooks::{use_dispatch, use_look, use_size};
use crate::web::platform::{Dispatch, dom, paint};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, WheelEvent};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
    pub drawing: Rc<Drawing>,
    pub camera: Camera,
    pub marks: Rc<Marks>,
    pub overlay: Vec<Shape>,
    pub cursor: &'static str,
    /// Whether the view has been moved off the whole drawing.
    pub out_of_sight: bool,
    /// What may cover the canvas.
    pub children: Html,
}

impl Props {
    fn figure(&self, geometry: &Geometry) -> Figure {
        let picture = Picture::of_drawn(&self.instance, geometry.clone(), &self.marks);
        let mut shapes = figure::shapes(&picture);
        shapes.extend(self.overlay.iter().cloned());
        Figure { size: self.camera.size(), shapes }
    }
}

/// A wheel zooms, as does a pinch on a touchpad, which comes as a wheel with Control held.
fn on_wheel(event: &WheelEvent, dispatch: &Dispatch) {
    // In someone else's page, the wheel belongs to that page.
    if !event.ctrl_key() && dom::closest(event, ".embedded").is_some() {
        return;
    }
    event.prevent_default();
    let rate = match (event.delta_mode(), event.ctrl_key()) {
        (WheelEvent::DOM_DELTA_PIXEL, false) => 0.0015,
        (WheelEvent::DOM_DELTA_PIXEL, true) => 0.01,
        _ => 0.05,
    };
    let factor = (-event.delta_y() * rate).clamp(-0.5, 0.5).exp();
    dispatch.send(Action::Zoom { factor, fixed: dom::place_on_target(event) });
}

fn press(event: PointerEvent) -> Action {
    let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    Action::Press(Press {
        id: event.pointer_id(),
        at: dom::place_on_target(&event),
        first: event.is_primary(),
        coarse: event.pointer_type() != "mouse",
        shift: event.shift_key(),
        pans: event.button() != 0,
    })
}

/// The user's drawing, which takes the pointer and the keyboard. Orca says nothing of an application and keeps the
/// arrow keys for itself there, so inside that the canvas has the role of a widget that takes them.
#[component]
pub fn Canvas(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let look = use_look();
    let node = use_node_ref();

    let size = use_size(&node).filter(|size| size.x > 0.0 && size.y > 0.0);
    let resizing = dispatch.clone();
    use_effect_with((size, look.scale), move |&(size, magnification)| {
        if let Some(size) = size {
            resizing.send(Action::Resize { size, magnification });
        }
    });

    let zooming = dispatch.clone();
    use_effect_with(node.clone(), move |node| {
        let listeners = node.cast::<Element>().map(|canvas| {
            [
                // Otherwise a quick stroke counts as a fling, and the browser swallows the next tap to stop it.
                dom::intercept(&canvas, "touchmove", Event::prevent_default),
                dom::intercept(&canvas, "wheel", move |event| on_wheel(event.unchecked_ref(), &zooming)),
            ]
        });
        move || drop(listeners)
    });

    let geometry =
        use_memo((props.camera, props.drawing.clone()), |(camera, drawing)| camera.geometry(drawing));
    let canvas = node.clone();
    use_effect_with((props.clone(), look), move |(props, look)| {
        if let Some(canvas) = canvas.cast() {
            paint::on_screen(&canvas, &props.figure(&geometry), &look.palette);
        }
    });

    let drag = |event: PointerEvent| {
        let drag = Action::Drag { id: event.pointer_id(), at: dom::place_on_target(&event) };
        crate::app::Action::All(vec![Action::MoveFreely(event.alt_key()).into(), drag.into()])
    };
    let release =
        |event: PointerEvent| Action::Release { id: event.pointer_id(), at: dom::place_on_target(&event) };
    html! {
        <div class="sheet" role="application">
            <canvas
                ref={node}
                id={dom::id_of(Target::Canvas)}
                role="toolbar"
                aria-roledescription="canvas"
                aria-label="Graph"
                aria-describedby="canvas-keys"
                tabindex="0"
                style={format!("cursor:{}", props.cursor)}
                onpointerdown={dispatch.on(press)}
                onpointermove={dispatch.on(drag)}
                onpointerup={dispatch.on(release)}
                ondblclick={dispatch.on(|event: MouseEvent| Action::DoubleClick(dom::place_on_target(&event)))}
                onpointercancel={dispatch.sending(Action::LosePointers)}
                onpointerleave={dispatch.sending(Action::Leave)}
                onblur={dispatch.sending(Action::Blur)}
                oncontextmenu={|event: MouseEvent| event.prevent_default()}
            />
            { props.children.clone() }
            if props.out_of_sight {
                <Button label="Show the drawing" class="primary way-back" action={Action::Fit} />
            }
        </div>
    }
}
