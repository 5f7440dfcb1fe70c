//! What a screen reader is told of changes. It all goes through one live region, as plain sentences: Orca reads
//! marked-up text there in fragments and out of order, and reads every live region again when a dialog closes.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

pub const REGION: &str = "announcement";

/// It stays in the live region for as long as it is kept.
pub struct Utterance(Element);

impl Drop for Utterance {
    fn drop(&mut self) {
        self.0.remove();
    }
}

pub fn say(words: &str) -> Option<Utterance> {
    let line = document().create_element("p").ok()?;
    line.set_text_content(Some(words));
    document().get_element_by_id(REGION)?.append_child(&line).ok()?;
    Some(Utterance(line))
}

pub fn forget_all() {
    if let Some(region) = document().get_element_by_id(REGION) {
        region.set_text_content(None);
    }
}

/// The words of typeset text, with the spoken forms that the style sheet gives it.
/// What is marked `data-unsaid` is left out.
pub fn words_of(node: &Node) -> String {
    let Some(element) = node.dyn_ref::<Element>() else { return node.text_content().unwrap_or_default() };
    if let Some(said) = element.get_attribute("data-say") {
        return format!(" {said} ");
    }
    if element.has_attribute("data-unsaid") {
        return String::new();
    }
    let inside: String =
        std::iter::successors(node.first_child(), Node::next_sibling).map(|child| words_of(&child)).collect();
    match element.local_name().as_str() {
        "sup" => format!(" to the power {inside}, "),
        "sub" => format!("{inside} "),
        "small" => format!(", {inside}"),
        "p" | "h2" if !inside.trim_end().ends_with(['.', ',', '?']) && !inside.is_empty() => {
            format!("{inside}. ")
        }
        "p" | "h2" => format!("{inside} "),
        _ => inside,
    }
}
