//! The search's records against its moves, on logarithmic scales.

use crate::app::findings::{NearMissSearch, Rank};
use crate::app::words::grouped;
use crate::conjecture::{Record, short_cycles_of_circulant};
use crate::figure::{Chart, Ink, Pattern, Stroke};
use crate::graph::{Name, Point};

/// Each is a number of moves, and a value.
type Steps = Vec<[u64; 2]>;

/// What is plotted: the girth until that is ℓ, and then the short cycles.
struct Plot {
    quantity: String,
    /// The circulant's value.
    goal: u64,
    curves: Vec<(Ink, String, Steps)>,
}

fn plot(search: &NearMissSearch) -> Plot {
    let bound = search.bound();
    let records = |place| search.standing(place).into_iter().flat_map(|standing| &standing.records);
    if !records(Rank::Leader).any(|record| record.girth >= bound) {
        let steps = records(Rank::Leader).map(|record| [record.moves, record.girth as u64]).collect();
        return Plot {
            quantity: "girth".into(),
            goal: bound as u64,
            curves: vec![(Ink::Plus, "best so far".into(), steps)],
        };
    }
    let curve = |(place, best): (Rank, Record)| {
        let alike = records(place).filter(|record| record.girth == best.girth);
        let steps = alike.filter_map(|record| Some([record.moves, record.short_cycles?])).collect();
        (if place == Rank::Leader { Ink::Plus } else { Ink::Minus }, format!("girth {}", best.girth), steps)
    };
    Plot {
        quantity: format!("cycles of length at most {bound}"),
        goal: short_cycles_of_circulant(search.order, search.out_degree),
        curves: search.records().into_iter().map(curve).collect(),
    }
}

pub fn key(search: &NearMissSearch) -> Vec<(Ink, Pattern, String)> {
    let curves = plot(search).curves.into_iter().map(|(ink, words, _)| (ink, Pattern::Plain, words));
    curves.chain([(Ink::Faint, Pattern::Plain, "the circulant".into())]).collect()
}

pub fn chart(search: &NearMissSearch, room: Point, scale: f64) -> Chart {
    let Plot { quantity, goal, curves } = plot(search);
    let size = 12.0 * scale;
    let values = || curves.iter().flat_map(|curve| &curve.2).map(|step| step[1]).chain([goal]);
    let [least, most] = [values().min(), values().max()].map(|value| value.unwrap_or(goal));
    let first = curves.iter().filter_map(|curve| curve.2.first()).map(|step| step[0]).min().unwrap_or(1);
    let start = 10u64.pow(first.max(1).ilog10());
    let moves = search.latest.as_ref().map_or(0, |hunted| hunted.moves).max(10 * start);
    let margins = Point::new(size, 1.5 * size);
    let origin = Point::new(size * (1.0 + 0.5 * grouped(most).len() as f64), 1.6 * size);
    let mut chart = Chart::fitted([1, 1], origin, room - margins, room);
    chart.figure.size = chart.figure.size + margins;

    let log = |value: u64| (value.max(1) as f64).ln();
    let (low, high, cell) = (log(least) - 0.3, log(most) + 0.1, chart.cell);
    let place = |[at, value]: [u64; 2]| {
        origin
            + Point::new(
                cell.x * (log(at) - log(start)) / (log(moves) - log(start)),
                cell.y * (high - log(value)) / (high - low),
            )
    };
    let (left, base) = (origin.x, origin.y + cell.y);
    let number = |value: u64| Name::new(&grouped(value), "");
    chart.outline([0, 0], Stroke::solid(Ink::Faded, 1.0));
    chart.label(
        Point::new(left + 0.5 * cell.x, 0.6 * size),
        Name::new(&format!("{quantity}, by moves"), ""),
        size,
        Ink::Line,
    );
    for at in
        std::iter::successors(Some(start), |at| at.checked_mul(if moves / start < 10_000 { 10 } else { 100 }))
            .take_while(|&at| at <= moves)
    {
        let x = place([at, goal]).x;
        chart.line(Point::new(x, base), Point::new(x, base + 3.0), Stroke::solid(Ink::Line, 1.0));
        let inside = x.min(chart.figure.size.x - 0.25 * size * grouped(at).len() as f64);
        chart.label(Point::new(inside, base + 0.9 * size), number(at), size, Ink::Text);
    }
    let mut named: Vec<f64> = Vec::new();
    for value in [goal, most, least]
        .into_iter()
        .chain((1..19).map(|power| 10u64.pow(power)))
        .filter(|value| (least..=most).contains(value))
    {
        let y = place([start, value]).y;
        if named.iter().all(|other| (other - y).abs() >= size) {
            chart.line(Point::new(left - 3.0, y), Point::new(left, y), Stroke::solid(Ink::Line, 1.0));
            chart.label(Point::new(0.45 * left, y), number(value), size, Ink::Text);
            named.push(y);
        }
    }
    chart.line(
        place([start, goal]),
        place([moves, goal]),
        Stroke { ink: Ink::Faint, width: 1.5 * scale, dashed: true },
    );
    for (ink, _, steps) in &curves {
        for (at, &[from, value]) in steps.iter().enumerate() {
            let [to, next] = steps.get(at + 1).copied().unwrap_or([moves, value]);
            for [start, end] in [[[from, value], [to, value]], [[to, value], [to, next]]] {
                chart.line(place(start), place(end), Stroke::solid(*ink, 2.0 * scale));
            }
        }
    }
    chart
}
