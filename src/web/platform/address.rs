//! The page's address, and its entries in the browser's history.

use gloo::utils::window;
use wasm_bindgen::JsValue;

thread_local! {
    /// Tells this visit's entries from those made before a reload.
    static VISIT: String = format!("{}:", js_sys::Math::random());
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's address without its fragment.
pub fn base() -> String {
    let whole = window().location().href().unwrap_or_default();
    whole.split('#').next().unwrap_or_default().to_owned()
}

/// Changes the fragment without a step in the browser's history.
pub fn set_fragment(fragment: &str) {
    if let Ok(history) = window().history() {
        // A sandboxed frame may refuse; the address is then merely out of date.
        let _ = history.replace_state_with_url(
            &history.state().unwrap_or(JsValue::NULL),
            "",
            Some(&(base() + fragment)),
        );
    }
}

/// Gives the present entry its place in our history, or adds one for that place.
pub fn mark(place: usize, is_new_entry: bool) {
    let state = VISIT.with(|visit| JsValue::from(format!("{visit}{place}")));
    if let Ok(history) = window().history() {
        let _ = if is_new_entry { history.push_state(&state, "") } else { history.replace_state(&state, "") };
    }
}

/// The place of the present entry, if this visit marked it.
pub fn place() -> Option<usize> {
    let state = window().history().ok()?.state().ok()?.as_string()?;
    VISIT.with(|visit| state.strip_prefix(visit)?.parse().ok())
}

pub fn go_back() {
    let _ = window().history().and_then(|history| history.back());
}
