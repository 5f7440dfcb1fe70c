//! The browser's storage: `localStorage` for drawings and settings, and `sessionStorage` for one tab.

use crate::app::command::Write;
use crate::app::library::Outcome;
use gloo::utils::window;
use std::collections::BTreeMap;
use std::rc::Rc;
use web_sys::Storage;

/// Other apps may share the origin.
const OURS: &str = "circuit-minors:";
/// The keys of what a tab remembers.
pub const CURRENT: &str = "circuit-minors:current";
pub const SESSION: &str = "circuit-minors:session";

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

fn session() -> Option<Storage> {
    window().session_storage().ok()?
}

/// `None` if storage is blocked.
pub fn everything() -> Option<BTreeMap<String, Rc<str>>> {
    let storage = local()?;
    let keys = (0..storage.length().ok()?).filter_map(|at| storage.key(at).ok()?);
    let with_text = |key: String| {
        let text = storage.get_item(&key).ok()??;
        Some((key, text.into()))
    };
    Some(keys.filter(|key| key.starts_with(OURS)).filter_map(with_text).collect())
}

pub fn get(key: &str) -> Option<Rc<str>> {
    local()?.get_item(key).ok()?.map(Into::into)
}

pub fn write(write: &Write) -> Outcome {
    let Some(storage) = local() else { return Outcome::Blocked };
    let found = get(&write.key);
    if found != write.expected {
        Outcome::Conflict(found)
    } else if storage.set_item(&write.key, &write.text).is_ok() {
        Outcome::Done
    } else {
        Outcome::Full
    }
}

pub fn set(key: &str, text: &str) {
    local().and_then(|storage| storage.set_item(key, text).ok());
}

pub fn remove(key: &str, expected: &str) {
    let holds_it = |storage: &Storage| storage.get_item(key).ok().flatten().as_deref() == Some(expected);
    local().filter(holds_it).and_then(|storage| storage.remove_item(key).ok());
}

pub fn remembered(key: &str) -> String {
    session().and_then(|storage| storage.get_item(key).ok()?).unwrap_or_default()
}

pub fn remember(key: &str, text: &str) {
    session().and_then(|storage| storage.set_item(key, text).ok());
}
