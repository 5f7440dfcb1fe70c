//! A drawing as the page saves it in the browser's storage.
//!
//! Version 1 is `{"version": 1, "name": "", "saved": MILLISECONDS, "file": FILE}`, where `FILE` is
//! our JSON file and an empty name marks a drawing that is only recent. Version 2 adds `view` and `changes`.
//! It has `"aside": true` if the page made the drawing in passing, and may have `"base": MILLISECONDS`.

use super::write::json::{self, string};
use super::{Error, Format, builder::Builder, read};
use crate::graph::Drawing;

const VERSION: u64 = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub name: String,
    /// Milliseconds since 1970.
    pub time: f64,
    pub drawing: Drawing,
    /// The family, selection and view, as the fragment of a link whose drawing is empty.
    pub view: String,
    /// The key of the named drawing that this is a changed copy of.
    pub changes: Option<String>,
    /// The `time` of the version of that drawing which the changes began from, if it is known.
    pub base: Option<f64>,
    /// Whether it was only kept in passing, like a sketch on a slide. The page never starts on such a drawing.
    pub is_aside: bool,
}

impl Saved {
    pub fn is_named(&self) -> bool {
        !self.name.is_empty() && self.changes.is_none()
    }

    pub fn write(&self) -> String {
        let file: String = json::write(&self.drawing).lines().map(str::trim_start).collect();
        format!(
            "{{\"version\": {VERSION}, \"name\": {}, \"saved\": {}, \"view\": {}, \"changes\": {}, \
             {}{}\"file\": {file}}}",
            string(&self.name),
            self.time,
            string(&self.view),
            self.changes.as_deref().map_or("null".into(), string),
            self.base.map_or(String::new(), |base| format!("\"base\": {base}, ")),
            if self.is_aside { "\"aside\": true, " } else { "" },
        )
    }

    /// The time alone, without reading the drawing. Inside a name, quotes are escaped and cannot match.
    pub fn time_of(text: &str) -> Option<u64> {
        let after = text.split_once("\"saved\":")?.1.trim_start();
        after[..after.find(|c: char| !c.is_ascii_digit())?].parse().ok()
    }

    pub fn read(text: &str) -> Result<Self, Error> {
        let root = read::json::versioned(text, "drawing", VERSION)?;
        let text_of = |key: &str| root[key].as_str().map(str::to_owned);
        let (name, time) = text_of("name")
            .zip(root["saved"].as_f64())
            .ok_or_else(|| Error::new("its name or date is missing"))?;
        let mut builder = Builder::new(Format::Json, false);
        read::json::read_value(&root["file"], &mut builder)?;
        let drawing = builder.finish()?.into_exact_drawing();
        Ok(Self {
            name,
            time,
            drawing,
            view: text_of("view").unwrap_or_default(),
            changes: text_of("changes"),
            base: root["base"].as_f64(),
            is_aside: root["aside"] == true,
        })
    }
}
