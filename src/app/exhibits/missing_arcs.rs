//! Each missing arc, coloured by the shortest cycle that it would close. Rows are tails, and columns heads.

use crate::app::study::Exhibit;
use crate::figure::{Chart, Ink, Pattern};
use crate::graph::{Name, Point, Vertex};

pub fn chart(exhibit: &Exhibit, room: Point, scale: f64) -> Chart {
    let Some(distances) = exhibit.facts.distances() else { return Chart::default() };
    let digraph = exhibit.digraph();
    let order = digraph.order();
    let mut chart =
        Chart::fitted([order; 2], Point::new(26.0, 18.0) * scale, room, Point::new(30.0, 30.0) * scale);
    for tail in digraph.vertices() {
        for head in digraph.vertices().filter(|&head| head != tail) {
            let cell = [head.index(), tail.index()];
            match distances.closed_by([tail, head]) {
                _ if digraph.successors(tail).contains(&head) => chart.fill(cell, Ink::Line, Pattern::Plain),
                Some(length) => {
                    chart.fill(cell, exhibit.shade(length), Pattern::Plain);
                    chart.number(cell, length as isize, Ink::Text);
                }
                None => chart.fill(cell, Ink::Tint, Pattern::Plain),
            }
        }
    }
    let name = |at: usize| Name::of_drawn(&exhibit.instance().source, Vertex::at(at)).shortened();
    chart.name_rows(13.0 * scale, &name);
    chart.name_columns(13.0 * scale, (0..order).map(|at| (at..at + 1, name(at))));
    chart
}

/// Each colour that a cell or a vertex has, with its lengths.
pub fn key(exhibit: &Exhibit) -> Vec<(Ink, Pattern, String)> {
    let (Some(distances), digraph) = (exhibit.facts.distances(), exhibit.digraph()) else {
        return Vec::new();
    };
    let mut lengths = std::collections::BTreeSet::new();
    for tail in digraph.vertices() {
        let missing =
            digraph.vertices().filter(|&head| head != tail && !digraph.successors(tail).contains(&head));
        lengths.extend(missing.map(|head| distances.closed_by([tail, head])));
    }
    lengths.extend(
        distances.through.iter().filter(|through| exhibit.setup.colours_vertices && through.is_some()),
    );
    let shade = |ink: Ink| {
        let mut lengths = lengths.iter().flatten().filter(|&&length| exhibit.shade(length) == ink);
        let least = lengths.next()?;
        Some((
            ink,
            lengths.next_back().map_or(format!("closes {least}"), |most| format!("closes {least}–{most}")),
        ))
    };
    let arcs = (!digraph.arcs().is_empty()).then(|| (Ink::Line, "an arc".to_owned()));
    let harmless = lengths.contains(&None).then(|| (Ink::Tint, "closes none".to_owned()));
    let entries = arcs.into_iter().chain(Ink::SHADES.into_iter().filter_map(shade)).chain(harmless);
    entries.map(|(ink, words)| (ink, Pattern::Plain, words)).collect()
}
