//! The events of the window and the document. These listeners last as long as the page.

use super::dispatch::Dispatch;
use super::{address, dom, files, keyboard, pointing, storage};
use crate::app::keys::Stroke;
use crate::app::screen::{self, Device};
use crate::app::{Action, library, notices, pointer};
use crate::graph::Point;
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document, window};
use std::cell::Cell;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CustomEvent, Event, EventTarget, MouseEvent, PointerEvent, StorageEvent};

const DARK: &str = "(prefers-color-scheme: dark)";

pub fn device() -> Device {
    let pixels = |value: Result<JsValue, JsValue>| value.ok().and_then(|value| value.as_f64()).unwrap_or(0.0);
    let platform = window().navigator().platform().unwrap_or_default();
    Device {
        window: Point::new(pixels(window().inner_width()), pixels(window().inner_height())),
        coarse: dom::matches_media("(pointer: coarse)"),
        prefers_dark: dom::matches_media(DARK),
        apple: ["Mac", "iP"].iter().any(|start| platform.starts_with(start)),
    }
}

/// The event's own value may be older than one that this tab has seen since.
fn on_storage(event: &Event) -> Option<Action> {
    let key = event.unchecked_ref::<StorageEvent>().key()?;
    Some(Action::Library(library::Action::Changed { text: storage::get(&key), key }))
}

/// The first click of two may change a dialog, so that the second falls on a button which was not aimed at.
fn stop_stray_second_clicks() {
    let last = Cell::new(None);
    let on_click = move |event: &Event| {
        let button = dom::closest(event, "dialog button");
        let is_repeated = event.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() > 1);
        let before = last.replace(button.clone());
        if is_repeated && button.is_some() && button != before {
            event.stop_propagation();
            event.prevent_default();
        }
    };
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(&window(), "click", options, on_click).forget();
}

/// The browser asks the user whether to leave if `would_lose_work`.
pub fn guard_leaving(would_lose_work: impl Fn() -> bool + 'static) {
    let on_leaving = move |event: &Event| {
        if would_lose_work() {
            event.prevent_default();
        }
    };
    dom::intercept(&window(), "beforeunload", on_leaving).forget();
}

pub fn listen(dispatch: &Dispatch, action_for: impl Fn(&Stroke) -> Option<Action> + 'static) {
    let on = |target: &EventTarget, name, read: fn(&Event) -> Option<Action>| {
        let dispatch = dispatch.clone();
        let handler = move |event: &Event| {
            if let Some(action) = read(event) {
                dispatch.send(action);
            }
        };
        dom::intercept(target, name, handler).forget();
    };
    let device_changed = |_: &Event| Some(screen::Action::DeviceChanged(device()).into());
    let point = |event: &Event| Some(pointer::Action::Point(pointing::read(event)).into());

    on(&window(), "popstate", |_| {
        Some(address::place().map_or_else(
            || Action::Navigate(address::fragment()),
            |place| Action::Travel(place, address::fragment()),
        ))
    });
    on(&window(), "storage", on_storage);
    on(&window(), "pagehide", |_| Some(Action::Hidden(true)));
    on(&window(), "pageshow", |_| Some(Action::Hidden(document().hidden())));
    on(&window(), "resize", device_changed);
    on(&window(), "beforeprint", |_| Some(screen::Action::Printing(true).into()));
    on(&window(), "afterprint", |_| Some(screen::Action::Printing(false).into()));
    on(&window(), "problem", |event| {
        let sentence = event.dyn_ref::<CustomEvent>()?.detail().as_string()?;
        Some(Action::Notice(notices::Action::FromHost(sentence)))
    });
    on(&document(), "visibilitychange", |_| Some(Action::Hidden(document().hidden())));
    on(&document(), "pointerover", point);
    on(&document(), "focusin", point);
    on(&document(), "pointerdown", |event| {
        let touched = event.dyn_ref::<PointerEvent>()?.pointer_type() != "mouse";
        Some(screen::Action::Touched(touched).into())
    });
    on(&document(), "fullscreenchange", |_| {
        document().fullscreen_element().is_none().then(|| screen::Action::LeftFullscreen.into())
    });
    if let Ok(Some(list)) = window().match_media("print") {
        on(&list, "change", |_| Some(screen::Action::Printing(dom::matches_media("print")).into()));
    }
    if let Ok(Some(list)) = window().match_media(DARK) {
        on(&list, "change", device_changed);
    }

    for (name, handler) in [("paste", files::on_paste as fn(&Event, &Dispatch)), ("drop", files::on_drop)] {
        let dispatch = dispatch.clone();
        dom::intercept(&document(), name, move |event| handler(event, &dispatch)).forget();
    }
    for name in ["pointerdown", "pointerup"] {
        dom::intercept(&document(), name, files::note_button).forget();
    }
    dom::intercept(&document(), "dragover", Event::prevent_default).forget();
    stop_stray_second_clicks();

    let dispatch = dispatch.clone();
    let on_key = move |event: &Event| {
        if let Some(action) = keyboard::stroke_of(event).and_then(|stroke| action_for(&stroke)) {
            event.prevent_default();
            dispatch.send(action);
        }
    };
    dom::intercept(&document(), "keydown", on_key).forget();
}
