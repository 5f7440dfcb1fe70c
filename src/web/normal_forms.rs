//! Unicode's normal forms, from the browser. A library's tables would be a tenth of the page.

pub fn composed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

pub fn decomposed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFD").into()
}
