use super::dom;
use crate::app::keys::{Stroke, Within};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

const PLACES: [(&str, Within); 5] = [
    ("[role=separator]", Within::Divider),
    ("input, textarea, select", Within::Field),
    ("#canvas", Within::Canvas),
    ("#results", Within::Results),
    ("button, a", Within::Button),
];

/// `None` for the key event with no key, which filling in a form from the browser's memory sends.
pub fn stroke_of(event: &Event) -> Option<Stroke> {
    let event: &KeyboardEvent = event.dyn_ref()?;
    let place = PLACES.iter().find(|(selector, _)| dom::closest(event, selector).is_some());
    Some(Stroke {
        key: event.key(),
        code: event.code(),
        // Safari ends the composition before the key that ends it, and marks that key only by this number.
        composing: event.is_composing() || event.key_code() == 229,
        shift: event.shift_key(),
        command: event.ctrl_key() || event.meta_key(),
        alt: event.alt_key(),
        within: place.map_or(Within::Elsewhere, |&(_, within)| within),
    })
}
