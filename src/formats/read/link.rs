//! A link of ours, alone or inside one of our figures.

use super::Reader;
use super::text::Input;
use crate::formats::builder::Builder;
use crate::formats::link::{Fragment, find_in};
use crate::formats::{Error, Format, lesson};

pub const READER: Reader = Reader { formats: &[Format::Link], recognises, read };

fn recognises(input: &Input) -> Option<Format> {
    find_in(&input.text).map(|_| Format::Link)
}

/// A link that holds text has been unwrapped before any reader is chosen.
fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let drawing = match Fragment::parse(&find_in(&input.text).unwrap_or_default())? {
        Fragment::Drawing { link, .. } => link.drawing,
        Fragment::Lesson { name, step } => lesson::drawing_of(&name, step)
            .ok_or_else(|| builder.error("this link names a lesson that is not here"))?,
        Fragment::Slides { .. } => {
            return Err(builder.error("this link holds a set of slides, and not one graph"));
        }
        Fragment::Text(_) | Fragment::Work(_) | Fragment::Lab | Fragment::Nothing => {
            return Err(builder.error("this is not a link to a drawing"));
        }
    };
    builder.keeps_order = true;
    builder.add_drawing(&drawing)
}
