//! Unicode's normal forms. The browser has the tables, which would be a tenth of the page.

#[cfg(all(target_arch = "wasm32", feature = "web"))]
mod forms {
    pub fn composed(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFC").into()
    }

    pub fn decomposed(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFD").into()
    }
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
mod forms {
    use unicode_normalization::UnicodeNormalization;

    pub fn composed(text: &str) -> String {
        text.nfc().collect()
    }

    pub fn decomposed(text: &str) -> String {
        text.nfd().collect()
    }
}

pub use forms::{composed, decomposed};
