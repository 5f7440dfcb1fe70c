//! All that the browser stores, as one file.
//!
//! Version 1 is `{"format": "circuit-minors-backup", "version": 1, "entries": [[KEY, TEXT], …]}`.
//! Each text is kept to the letter, so it has its own version.

use super::Error;
use super::read::json::versioned;
use super::write::json::string;
use serde_json::Value;

pub const FORMAT: &str = "circuit-minors-backup";
const VERSION: u64 = 1;

pub fn write<'a>(entries: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    let entries: Vec<String> =
        entries.map(|(key, text)| format!("\n[{},{}]", string(key), string(text))).collect();
    format!("{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\"entries\":[{}]}}\n", entries.join(","))
}

pub fn read(text: &str) -> Result<Vec<(String, String)>, Error> {
    let root = versioned(text, "backup", VERSION)?;
    let entry = |entry: &Value| Some((entry[0].as_str()?.to_owned(), entry[1].as_str()?.to_owned()));
    let entries = root["entries"].as_array().and_then(|entries| entries.iter().map(entry).collect());
    entries.ok_or_else(|| Error::new("the backup's “entries” are damaged"))
}
