//! A drawing as the page saves it in the browser's storage.
//!
//! Version 1 is `{"version": 1, "name": "", "saved": MILLISECONDS, "file": FILE}`, where `FILE` is
//! our JSON file and an empty name marks a drawing that is only recent.

use super::{Error, Format, builder::Builder, read, write};
use crate::graph::Drawing;

const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub name: String,
    /// Milliseconds since 1970.
    pub time: f64,
    pub drawing: Drawing,
}

impl Saved {
    pub fn write(&self) -> String {
        let file: String = write::json::write(&self.drawing).lines().map(str::trim_start).collect();
        format!(
            "{{\"version\": {VERSION}, \"name\": {}, \"saved\": {}, \"file\": {file}}}",
            write::json::string(&self.name),
            self.time
        )
    }

    /// The time alone, without reading the drawing. Inside a name, quotes are escaped and cannot match.
    pub fn time_of(text: &str) -> Option<u64> {
        let after = text.split_once("\"saved\":")?.1.trim_start();
        after[..after.find(|c: char| !c.is_ascii_digit())?].parse().ok()
    }

    pub fn read(text: &str) -> Result<Self, Error> {
        let root = read::json::parse(text)?;
        match (root["version"].as_u64(), root["name"].as_str(), root["saved"].as_f64()) {
            (Some(version), ..) if version > VERSION => Err(Error::newer("drawing", version)),
            (Some(_), Some(name), Some(time)) => {
                let mut builder = Builder::new(Format::Json, false);
                read::json::read_value(&root["file"], &mut builder)?;
                Ok(Self { name: name.to_owned(), time, drawing: builder.finish()?.into_exact_drawing() })
            }
            _ => Err(Error::new("its version, name or date is missing")),
        }
    }
}
