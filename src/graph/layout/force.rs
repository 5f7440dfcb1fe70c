//! A layout in which distance on the page follows distance in the graph.

use super::SPACING;
use crate::graph::{Digraph, LabelledGraph, Point, Random, Vertex, bounds};

/// Larger graphs are placed against this many vertices only, which keeps the work linear.
const PIVOTS: usize = 120;

/// Springs whose rest lengths are graph distances, relaxed one at a time with a falling step.
pub fn force(graph: &LabelledGraph) -> Vec<Point> {
    let mut random = Random::seeded(1);
    let mut springs = springs(graph, &mut random);
    let longest = springs.iter().map(|spring| spring.2).fold(1.0, f64::max);
    let (tries, rounds) = if graph.order() <= 30 { (8, 60) } else { (1, 30) };
    let mut best = (f64::INFINITY, Vec::new());
    for _ in 0..tries {
        let mut coordinate = || random.below(1000) as f64 / 1000.0;
        let mut at: Vec<Point> = (0..graph.order()).map(|_| Point::new(coordinate(), coordinate())).collect();
        let mut step = longest * longest;
        let cooling = (0.02 / step).powf(1.0 / f64::from(rounds));
        for _ in 0..rounds {
            springs = random.sample(springs, usize::MAX);
            for &(a, b, rest) in &springs {
                let gap = at[a] - at[b];
                let pull = gap.unit() * ((gap.length() - rest) / 2.0 * (step / (rest * rest)).min(1.0));
                (at[a], at[b]) = (at[a] - pull, at[b] + pull);
            }
            step *= cooling;
        }
        let stress =
            springs.iter().map(|&(a, b, rest)| ((at[a] - at[b]).length() / rest - 1.0).powi(2)).sum();
        if stress < best.0 {
            best = (stress, at);
        }
    }
    lying_flat(&best.1)
}

fn springs(graph: &LabelledGraph, random: &mut Random) -> Vec<(usize, usize, f64)> {
    let order = graph.order();
    let both_ways = Digraph::new(order, graph.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).collect());
    let mut springs = Vec::new();
    let apart = (order as f64).sqrt() + 0.5;
    for pivot in random.sample((0..order).collect(), PIVOTS) {
        let distances = both_ways.distances_to(Vertex::at(pivot));
        let others = (0..order).filter(|&v| v != pivot);
        springs.extend(others.map(|v| (pivot, v, distances[v].map_or(apart, |steps| steps as f64))));
    }
    if order > PIVOTS {
        springs.extend(graph.edges.iter().map(|[a, b]| (a.index(), b.index(), 1.0)));
    }
    springs
}

/// Turns the points so that they fill the least box, wider than it is tall, with the first at the top left.
fn lying_flat(points: &[Point]) -> Vec<Point> {
    let turned = |degrees: u32| -> Vec<Point> {
        let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
        let axis = Point::new(cos, sin) * SPACING;
        points.iter().map(|p| Point::new(p.dot(axis), p.dot(axis.perpendicular())).rounded()).collect()
    };
    let cost = |&degrees: &u32| {
        let (low, high) = bounds(&turned(degrees));
        (high.x - low.x + 1.5 * (high.y - low.y)) as u64
    };
    let flat = turned((0..180).min_by_key(cost).unwrap_or(0));
    let ((low, high), first) = (bounds(&flat), flat.first().copied().unwrap_or_default());
    let mirror = |value: f64, first: f64, sum: f64| if 2.0 * first > sum { sum - value } else { value };
    flat.iter()
        .map(|p| Point::new(mirror(p.x, first.x, low.x + high.x), mirror(p.y, first.y, low.y + high.y)))
        .collect()
}
