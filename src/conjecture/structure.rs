//! The order in which a digraph of large girth goes round.

use crate::graph::{Digraph, Point, Random, Vertex};
use std::f64::consts::TAU;

/// An order in which each vertex has arcs to just the next r, if the digraph is that circulant.
///
/// In the circulant, the next vertex is the successor with arcs to all the other successors. Only in
/// the complete digraph is there a choice, and there any will do.
pub fn circulant_order(digraph: &Digraph) -> Option<Vec<Vertex>> {
    let order = digraph.order();
    let r = digraph.arcs().len().checked_div(order).filter(|&r| r > 0)?;
    let mut sequence = vec![Vertex(0)];
    let mut place = vec![None; order];
    place[0] = Some(0);
    while sequence.len() < order {
        let successors = digraph.successors(sequence[sequence.len() - 1]);
        let leads = |&&v: &&Vertex| successors.iter().all(|w| *w == v || digraph.successors(v).contains(w));
        let &next = successors.iter().filter(|v| place[v.index()].is_none()).find(leads)?;
        place[next.index()] = Some(sequence.len());
        sequence.push(next);
    }
    let step =
        |[tail, head]: &[Vertex; 2]| Some((place[head.index()]? + order - place[tail.index()]?) % order);
    digraph.arcs().iter().all(|arc| step(arc).is_some_and(|step| step <= r)).then_some(sequence)
}

/// An order round a circle in which arcs point a little way ahead. Each vertex needs a successor.
///
/// Each vertex has a phase, and is drawn towards a little before its successors' mean. The phases
/// settle on the slowest wave that travels along the arcs.
pub fn cyclic_order(digraph: &Digraph, girth: usize) -> Vec<Vertex> {
    const ROUNDS: usize = 400;
    if let Some(sequence) = circulant_order(digraph) {
        return sequence;
    }
    let mean = |points: &mut dyn Iterator<Item = Point>, count: usize| {
        points.fold(Point::default(), |sum, p| sum + p) * (1.0 / count as f64)
    };
    let mut random = Random::seeded(1);
    let mut phases: Vec<Point> =
        digraph.vertices().map(|_| Point::new(1.0, 0.0).turned(random.below(628) as f64 / 100.0)).collect();
    for _ in 0..ROUNDS {
        let drawn = |v: Vertex| {
            let successors = digraph.successors(v);
            let ahead = mean(&mut successors.iter().map(|w| phases[w.index()]), successors.len());
            phases[v.index()] + ahead.turned(-TAU / girth as f64)
        };
        let moved: Vec<Point> = digraph.vertices().map(drawn).collect();
        let centre = mean(&mut moved.iter().copied(), moved.len());
        let reach = moved.iter().map(|&p| (p - centre).length()).fold(f64::MIN_POSITIVE, f64::max);
        phases = moved.into_iter().map(|p| (p - centre) * (1.0 / reach)).collect();
    }
    let angles: Vec<f64> = phases.iter().map(|p| p.y.atan2(p.x)).collect();
    let mut sequence: Vec<Vertex> = digraph.vertices().collect();
    sequence.sort_unstable_by(|a, b| angles[a.index()].total_cmp(&angles[b.index()]));
    sequence
}

/// Whether two vertices differ in how many successors they share with each of their own successors. No
/// circulant has such a pair, since a rotation takes any vertex to any other.
pub fn has_unlike_vertices(digraph: &Digraph) -> bool {
    let profile = |v: Vertex| {
        let own = digraph.successors(v);
        let shared = |&w: &Vertex| digraph.successors(w).iter().filter(|next| own.contains(next)).count();
        let mut counts: Vec<usize> = own.iter().map(shared).collect();
        counts.sort_unstable();
        counts
    };
    let mut profiles = digraph.vertices().map(profile);
    profiles.next().is_some_and(|first| profiles.any(|other| other != first))
}
