//! The matching's columns, one for each arc: a weighted incidence matrix of D.

use crate::app::study::Exhibit;
use crate::figure::{Chart, Ink, Pattern, Stroke, Tone};
use crate::graph::{Point, Vertex, ranks, steps};

/// The place of each column's arc. Those from one vertex stand together.
pub fn arcs_in_order(exhibit: &Exhibit) -> Vec<usize> {
    let ranks = ranks(exhibit.check.order, &exhibit.sequence());
    let arcs = exhibit.digraph().arcs();
    let mut places: Vec<usize> = (0..arcs.len()).collect();
    places.sort_unstable_by_key(|&at| {
        let [tail, head] = arcs[at].map(|v| ranks[v.index()]);
        (tail, (head + ranks.len() - tail) % ranks.len())
    });
    places
}

pub fn chart(exhibit: &Exhibit, room: Point, scale: f64) -> Chart {
    let (instance, arcs) = (exhibit.instance(), exhibit.digraph().arcs());
    let sequence = exhibit.sequence();
    let order = sequence.len();
    let ranks = ranks(order, &sequence);
    let places = arcs_in_order(exhibit);
    let mut chart = Chart::fitted(
        [places.len(), order],
        Point::new(30.0, 20.0) * scale,
        room,
        Point::new(34.0, 24.0) * scale,
    );

    let mut groups = Vec::new();
    for group in places.chunk_by(|&a, &b| arcs[a][0] == arcs[b][0]) {
        let start = groups.last().map_or(0, |(run, _): &(std::ops::Range<usize>, _)| run.end);
        groups.push((start..start + group.len(), instance.name(arcs[group[0]][0]).shortened()));
    }
    for (run, _) in groups.iter().step_by(2) {
        chart.band(run.clone(), Ink::Tint);
    }
    chart.name_columns(14.0 * scale, groups.into_iter());
    chart
        .name_rows(14.0 * scale, &|row| instance.name(Vertex::at(order + sequence[row].index())).shortened());

    let mut next_on_cycle = vec![None; order];
    for [tail, head] in steps(exhibit.cycle.as_deref().unwrap_or_default()) {
        next_on_cycle[tail.index()] = Some(head);
    }
    let depths = exhibit.layers.as_ref().map(|layers| layers.depths(order, exhibit.setup.depth));
    for (column, &at) in places.iter().enumerate() {
        let [tail, head] = arcs[at];
        if next_on_cycle[tail.index()] == Some(head) {
            chart.band(column..column + 1, Ink::Selection);
        } else if exhibit
            .focus
            .as_ref()
            .is_some_and(|focus| focus.tone(instance.edge_of_drawn(at)) == Tone::Minus)
            || exhibit.setup.picks.contains(&at)
        {
            chart.band(column..column + 1, Ink::Glow);
        }
        let is_reached = depths.as_ref().is_none_or(|depths| depths[tail.index()].is_some());
        for (row, number, ink) in
            [(tail, (order + at + 1) as isize, Ink::Minus), (head, -(tail.index() as isize + 1), Ink::Plus)]
        {
            let cell = [column, ranks[row.index()]];
            chart.fill(cell, if is_reached { ink } else { Ink::Faded }, Pattern::Plain);
            if is_reached {
                chart.number(cell, number, Ink::Paper);
            }
        }
    }

    let mut row = 0;
    for layer in exhibit.layers.iter().flat_map(|layers| &layers.layers).take(exhibit.setup.depth + 1) {
        row += layer.len();
        chart.line(chart.corner([0, row]), chart.corner([places.len(), row]), Stroke::solid(Ink::Faint, 1.0));
    }
    chart
}

pub fn key(exhibit: &Exhibit) -> Vec<(Ink, Pattern, String)> {
    let is_growing = exhibit
        .layers
        .as_ref()
        .is_some_and(|layers| layers.depths(exhibit.check.order, exhibit.setup.depth).contains(&None));
    let has_others = exhibit.setup.picks.len() > exhibit.cycle.as_ref().map_or(0, Vec::len);
    let entries = [
        (Ink::Minus, "the arc’s T", true),
        (Ink::Plus, "minus the T of its tail", true),
        (Ink::Faded, "in no layer", is_growing),
        (Ink::Selection, "on the cycle", exhibit.cycle.is_some()),
        (Ink::Glow, "picked", has_others || (exhibit.cycle.is_none() && exhibit.focus.is_some())),
    ];
    entries
        .into_iter()
        .filter(|entry| entry.2)
        .map(|(ink, words, _)| (ink, Pattern::Plain, words.to_owned()))
        .collect()
}
