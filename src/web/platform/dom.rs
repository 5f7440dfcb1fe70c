//! Small helpers over the browser's own interfaces.

use crate::app::command::Target;
use crate::graph::Point;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventTarget, HtmlElement, HtmlInputElement, MouseEvent};

/// The id of the element that a target stands for.
pub fn id_of(target: Target) -> &'static str {
    match target {
        Target::Canvas => "canvas",
        Target::RenameField => "rename",
        Target::Lesson => "lesson",
        Target::Stage => "stage",
        Target::PresentButton => "present",
        Target::DialogBody => "dialog-body",
    }
}

pub fn focus(target: Target) {
    let Some(element) = document().get_element_by_id(id_of(target)) else { return };
    let _ = element.unchecked_ref::<HtmlElement>().focus();
    // Typing then replaces what the field holds.
    if let Some(field) = element.dyn_ref::<HtmlInputElement>() {
        field.select();
    }
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// The nearest element to the event's target, itself included, that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// The value of the input, text area or select that an event came from.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

pub fn size_of(element: &Element) -> Point {
    let rectangle = element.get_bounding_client_rect();
    Point::new(rectangle.width(), rectangle.height())
}

/// Where an event happened, from the top left corner of its target.
pub fn place_on_target(event: &MouseEvent) -> Point {
    let rectangle =
        event.target().map(|target| target.unchecked_into::<Element>().get_bounding_client_rect());
    let corner = rectangle.map(|rectangle| Point::new(rectangle.left(), rectangle.top()));
    Point::new(event.client_x().into(), event.client_y().into()) - corner.unwrap_or_default()
}

/// A listener that may keep its event from the browser, which Yew's passive ones may not.
pub fn intercept(
    target: &EventTarget,
    name: &'static str,
    handler: impl Fn(&Event) + 'static,
) -> EventListener {
    EventListener::new_with_options(target, name, EventListenerOptions::enable_prevent_default(), handler)
}
