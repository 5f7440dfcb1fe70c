//! Unicode's normal forms, from a library's tables.

use unicode_normalization::UnicodeNormalization;

pub fn composed(text: &str) -> String {
    text.nfc().collect()
}

pub fn decomposed(text: &str) -> String {
    text.nfd().collect()
}
