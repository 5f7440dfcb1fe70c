use crate::app::screen::Pointer;
use crate::graph::Point;
use crate::web::platform::dom;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pointer: Option<Pointer>,
}

/// Places are shares of the stage's width and height.
#[derive(Clone, Default, PartialEq)]
struct Marks {
    spot: Option<Point>,
    /// As the path of an SVG.
    ink: String,
    /// The pointer that is writing.
    writing: Option<i32>,
}

enum Gesture {
    Press(i32, Point),
    Move(i32, Point),
    Release,
    Leave,
    Wipe,
}

impl Reducible for Marks {
    type Action = Gesture;

    fn reduce(self: Rc<Self>, gesture: Gesture) -> Rc<Self> {
        let mut marks = Rc::unwrap_or_clone(self);
        match gesture {
            Gesture::Press(id, at) => {
                marks.writing = Some(id);
                marks.ink += &format!("M{:.4} {:.4}h0", at.x, at.y);
            }
            Gesture::Move(id, at) if marks.writing == Some(id) => {
                marks.ink += &format!("L{:.4} {:.4}", at.x, at.y)
            }
            Gesture::Move(_, at) => marks.spot = Some(at),
            Gesture::Release => marks.writing = None,
            Gesture::Leave => (marks.spot, marks.writing) = (None, None),
            Gesture::Wipe => marks.ink.clear(),
        }
        Rc::new(marks)
    }
}

fn place_of(event: &PointerEvent) -> Point {
    let (at, size) = (dom::place_on_target(event), dom::size_of(&event.target_unchecked_into()));
    Point::new(at.x / size.x, at.y / size.y)
}

/// The laser's spot and the pen's ink, over the whole stage. Its key is the slide, so the ink goes with that.
#[component]
pub fn PointerLayer(&Props { pointer }: &Props) -> Html {
    let marks = use_reducer(Marks::default);
    let on = |gesture: fn(&PointerEvent, bool) -> Gesture| {
        let marks = marks.dispatcher();
        move |event: PointerEvent| marks.dispatch(gesture(&event, pointer == Some(Pointer::Pen)))
    };
    let onpointerdown = on(|event, is_pen| {
        let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
        let gesture = if is_pen { Gesture::Press } else { Gesture::Move };
        gesture(event.pointer_id(), place_of(event))
    });
    let wiping = marks.dispatcher();
    html! {
        <div class="pointer-layer">
            <svg class="ink" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
                <path d={marks.ink.clone()} />
            </svg>
            if let (Some(spot), Some(Pointer::Laser)) = (marks.spot, pointer) {
                <div class="laser" style={format!("left:{:.2}%;top:{:.2}%", 100.0 * spot.x, 100.0 * spot.y)} />
            }
            if let Some(pointer) = pointer {
                <div
                    class={classes!("glass", (pointer == Pointer::Pen).then_some("writing"))}
                    {onpointerdown}
                    onpointermove={on(|event, _| Gesture::Move(event.pointer_id(), place_of(event)))}
                    onpointerup={on(|_, _| Gesture::Release)}
                    onpointercancel={on(|_, _| Gesture::Leave)}
                    onpointerleave={on(|_, _| Gesture::Leave)}
                />
            }
            if pointer == Some(Pointer::Pen) && !marks.ink.is_empty() {
                <button type="button" class="wipe" onclick={move |_| wiping.dispatch(Gesture::Wipe)}>
                    { "Wipe the ink" }
                </button>
            }
        </div>
    }
}
