use gloo::utils::window;
use wasm_bindgen::JsValue;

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
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&(base() + fragment)));
    }
}
