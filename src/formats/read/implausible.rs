//! Reports a reading that is unlikely to be what was meant, whichever reader made it.

use super::text::{QUOTES, is_weight};
use crate::formats::Format;
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;

/// What a name seems to hold besides a vertex.
fn oddity(name: &str, builder: &Builder) -> Option<&'static str> {
    let is_vertex = |part: &str| builder.find(part).is_some();
    let is_quoted = name.len() > 2 && name.starts_with(QUOTES) && name.ends_with(['"', '\'', '”', '’']);
    let has_stray_quote = name.starts_with('"') != name.ends_with('"') && name.matches('"').count() == 1;
    let has_weight = name
        .trim_end_matches([')', ']'])
        .rsplit_once([' ', ':', ';', ',', '=', '(', '['])
        .is_some_and(|(stem, number)| {
            let stem = stem.trim_end_matches([' ', ':', ';', ',', '=']);
            is_weight(number) && (is_vertex(stem) || (number.contains('.') && !number.ends_with('.')))
        });
    let parts: Vec<&str> = name.split([',', ';', '|']).collect();
    let is_edge =
        name.split_once('-').is_some_and(|(a, b)| [a, b].iter().all(|end| is_weight(end) && is_vertex(end)));
    if is_quoted || has_stray_quote {
        Some("quotes")
    } else if name.contains(" # ") {
        Some("a comment")
    } else if is_edge || (parts.len() > 1 && parts.iter().all(|part| is_vertex(part))) {
        Some("several vertices")
    } else {
        has_weight.then_some("a weight")
    }
}

pub fn report(builder: &mut Builder) {
    // What the user named, or we stored ourselves, is taken at its word.
    if builder.is_chosen || builder.keeps_order || builder.format == Format::Name {
        return;
    }
    if !builder.has_edges() {
        builder.warn("no edges were found".into());
    }
    // Other formats mark where each name ends.
    if matches!(builder.format, Format::Edges | Format::Csv | Format::Adjacency)
        && let Some((name, oddity)) =
            builder.labels().iter().find_map(|name| Some((name, oddity(name, builder)?)))
    {
        builder.doubt(format!("{} was read as one name, but seems to hold {oddity}", excerpt(name)), None);
    }
}
