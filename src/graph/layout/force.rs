//! A layout in which distance on the page follows distance in the graph.

use super::SPACING;
use super::spreading::spread;
use crate::graph::{Digraph, LabelledGraph, Point, Random, Vertex, bounds};

/// Larger graphs are placed against this many vertices only, which keeps the work linear.
const PIVOTS: usize = 120;

/// It rests at the distance in the graph between its ends.
struct Spring {
    ends: [usize; 2],
    rest: f64,
}

/// The best of a few tries, fitted to a canvas that is `aspect` times as wide as it is tall.
pub fn force(graph: &LabelledGraph, aspect: f64) -> Vec<Point> {
    let mut random = Random::seeded(1);
    let mut springs = springs(graph, &mut random);
    let (tries, rounds) = if graph.order() <= 60 { (8, 60) } else { (1, 30) };
    let mut best = (f64::INFINITY, Vec::new());
    for _ in 0..tries {
        let points = relax(graph.order(), &mut springs, rounds, &mut random);
        let strain =
            |&Spring { ends: [a, b], rest }: &Spring| ((points[a] - points[b]).length() / rest - 1.0).powi(2);
        let stress = springs.iter().map(strain).sum();
        if stress < best.0 {
            best = (stress, points);
        }
    }
    spread(graph, lying_flat(&best.1), aspect)
}

/// Starts at random, and relaxes the springs one at a time with a falling step.
fn relax(order: usize, springs: &mut Vec<Spring>, rounds: u32, random: &mut Random) -> Vec<Point> {
    let mut coordinate = || random.below(1000) as f64 / 1000.0;
    let mut points: Vec<Point> = (0..order).map(|_| Point::new(coordinate(), coordinate())).collect();
    let longest = springs.iter().map(|spring| spring.rest).fold(1.0, f64::max);
    let mut step = longest * longest;
    let cooling = (0.02 / step).powf(1.0 / f64::from(rounds));
    for _ in 0..rounds {
        *springs = random.sample(std::mem::take(springs), usize::MAX);
        for &Spring { ends: [a, b], rest } in springs.iter() {
            let gap = points[a] - points[b];
            let pull = gap.unit() * ((gap.length() - rest) / 2.0 * (step / (rest * rest)).min(1.0));
            points[a] = points[a] - pull;
            points[b] = points[b] + pull;
        }
        step *= cooling;
    }
    points
}

fn springs(graph: &LabelledGraph, random: &mut Random) -> Vec<Spring> {
    let order = graph.order();
    let both_ways = Digraph::new(order, graph.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).collect());
    let mut springs = Vec::new();
    for pivot in random.sample((0..order).collect(), PIVOTS) {
        let distances = both_ways.distances_to(Vertex::at(pivot));
        // Another component lies just beyond this one, and wastes no room.
        let farthest = distances.iter().flatten().max().map_or(0.0, |&steps| steps as f64);
        let apart = (0.75 * farthest + 1.0).max(0.6 * (order as f64).sqrt());
        for v in (0..order).filter(|&v| v != pivot) {
            springs.push(Spring { ends: [pivot, v], rest: distances[v].map_or(apart, |steps| steps as f64) });
        }
    }
    if order > PIVOTS {
        springs.extend(graph.edges.iter().map(|ends| Spring { ends: ends.map(Vertex::index), rest: 1.0 }));
    }
    springs
}

/// Turns the points so that they fill the least box, wider than it is tall, with the first at the top left.
fn lying_flat(points: &[Point]) -> Vec<Point> {
    let turned = |degrees: u32| -> Vec<Point> {
        points.iter().map(|p| p.turned(f64::from(degrees).to_radians()) * SPACING).collect()
    };
    let cost = |&degrees: &u32| {
        let (low, high) = bounds(&turned(degrees));
        (high.x - low.x + 1.5 * (high.y - low.y)) as u64
    };
    let flat = turned((0..180).min_by_key(cost).unwrap_or(0));
    let (low, high) = bounds(&flat);
    let first = flat.first().copied().unwrap_or_default();
    let mirror = |value: f64, first: f64, sum: f64| if 2.0 * first > sum { sum - value } else { value };
    let mirrored =
        |p: &Point| Point::new(mirror(p.x, first.x, low.x + high.x), mirror(p.y, first.y, low.y + high.y));
    flat.iter().map(mirrored).collect()
}
