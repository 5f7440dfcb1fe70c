//! Chooses the order in which the frontier method takes the vertices, which decides its cost.
//!
//! The frontier is the vertices taken that still have a neighbour to come. Each order grows greedily from
//! a seed, keeping the frontier light, and the cheapest by an estimate wins.

use crate::graph::{Graph, Vertex};
use std::collections::VecDeque;

/// A state has room for this many vertices.
pub const WIDEST: usize = 22;
/// Ten times the binary logarithm of the states that a vertex adds, by how many neighbours it has to come.
const WEIGHT: [i32; 4] = [0, 15, 21, 24];
/// In steps along an edge.
const MOST_WORK: usize = 600_000;

pub struct Order {
    pub vertices: Vec<usize>,
    /// Roughly how many states the count will visit.
    pub cost: f64,
}

struct Planner {
    neighbours: Vec<Vec<usize>>,
    work: usize,
    best: Option<Order>,
}

#[inline(always)]
fn weight(to_come: usize) -> i32 {
    WEIGHT[if to_come < 3 { to_come } else { 3 }]
}

impl Planner {
    /// How much heavier the frontier gets by taking `v`.
    fn growth(&mut self, v: usize, taken: &[bool], to_come: &[usize]) -> i32 {
        self.work += self.neighbours[v].len();
        let mut growth = weight(to_come[v]);
        for &w in &self.neighbours[v] {
            if taken[w] {
                growth += weight(to_come[w] - 1) - weight(to_come[w]);
            }
        }
        growth
    }

    /// Keeps the order that starts with `seed`, if it is the best so far.
    fn grow(&mut self, seed: &[usize]) {
        let mut to_come: Vec<usize> = self.neighbours.iter().map(Vec::len).collect();
        let mut taken = vec![false; to_come.len()];
        // The longest waiting comes first, and wins a tie.
        let mut waiting: Vec<usize> = Vec::new();
        let mut order = Order { vertices: Vec::new(), cost: 0.0 };
        let mut heaviness = 0;
        let mut width = 0;
        self.work += to_come.len();
        while order.vertices.len() < to_come.len() {
            let choices = seed.get(order.vertices.len()).map_or(&waiting[..], std::slice::from_ref);
            let mut choice = (i32::MAX, 0);
            for &v in choices {
                let growth = self.growth(v, &taken, &to_come);
                if growth < choice.0 {
                    choice = (growth, v);
                }
            }
            let (growth, v) = choice;
            waiting.retain(|&other| other != v);
            taken[v] = true;
            width += usize::from(to_come[v] > 0);
            for &w in &self.neighbours[v] {
                if !taken[w] && to_come[w] == self.neighbours[w].len() {
                    waiting.push(w);
                }
                to_come[w] -= 1;
                width -= usize::from(taken[w] && to_come[w] == 0);
            }
            heaviness += growth;
            order.vertices.push(v);
            order.cost +=
                (1_u64 << (heaviness / 10).min(60)) as f64 * (1.0 + f64::from(heaviness % 10) / 10.0);
            if width > WIDEST || self.best.as_ref().is_some_and(|best| best.cost <= order.cost) {
                return;
            }
        }
        self.best = Some(order);
    }

    /// The path from `start` that never turns the corner of a square. In a torus it is a ring.
    fn straight_from(&self, start: usize, second: usize) -> Vec<usize> {
        let mut path = vec![start, second];
        while let [.., before, last] = path[..]
            && path.len() <= WIDEST
        {
            let is_straight = |next: usize| {
                self.neighbours[next].iter().all(|&w| w == last || !self.neighbours[before].contains(&w))
            };
            let Some(&next) =
                self.neighbours[last].iter().find(|&&next| !path.contains(&next) && is_straight(next))
            else {
                break;
            };
            path.push(next);
        }
        path
    }

    /// Shortest paths from `start` to the nearest vertices of no greater degree. In a grid they are its sides.
    fn sides_from(&self, start: usize) -> Vec<Vec<usize>> {
        let mut parent = vec![usize::MAX; self.neighbours.len()];
        parent[start] = start;
        let mut queue = VecDeque::from([start]);
        let mut sides = Vec::new();
        while let Some(v) = queue.pop_front().filter(|_| sides.len() < 2) {
            if v != start && self.neighbours[v].len() <= self.neighbours[start].len() {
                sides.push(std::iter::successors(Some(v), |&w| (w != start).then(|| parent[w])).collect());
            }
            for &w in &self.neighbours[v] {
                if parent[w] == usize::MAX {
                    parent[w] = v;
                    queue.push_back(w);
                }
            }
        }
        sides
    }
}

/// `None` if no order was found whose frontier fits. The graph must be connected.
pub fn choose(graph: &Graph) -> Option<Order> {
    let neighbours: Vec<Vec<usize>> =
        graph.vertices().map(|v| graph.neighbours(v).map(Vertex::index).collect()).collect();
    let mut starts: Vec<usize> =
        neighbours.iter().enumerate().map(|(v, list)| (list.len() << 16) | v).collect();
    starts.sort_unstable();
    let mut planner = Planner { neighbours, work: 0, best: None };
    for (rank, start) in starts.into_iter().map(|key| key & 0xffff).enumerate() {
        planner.grow(&[start]);
        if rank < 2 {
            let lines =
                planner.neighbours[start].iter().take(4).map(|&second| planner.straight_from(start, second));
            for seed in lines.chain(planner.sides_from(start)).collect::<Vec<_>>() {
                planner.grow(&seed);
            }
        }
        if planner.work > MOST_WORK
            || planner.best.as_ref().is_some_and(|best| best.cost < planner.work as f64)
        {
            break;
        }
    }
    planner.best
}
