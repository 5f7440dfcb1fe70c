//! Quick orders. Each grows from a seed, always by the vertex with the lightest prospect.

use super::estimate::{Order, Terrain};
use std::collections::VecDeque;

/// The most work to spend on greedy orders, in steps along an edge.
const MOST_WORK: usize = 600_000;
const LONGEST_SEED: usize = 22;

struct Greedy<'a> {
    terrain: &'a Terrain,
    work: usize,
    best: Option<Order>,
}

impl Greedy<'_> {
    /// Keeps the order that starts with `seed`, if it is the best so far.
    fn grow(&mut self, seed: &[usize]) {
        let terrain = self.terrain;
        let mut prefix = terrain.start();
        // The longest waiting comes first, and wins a tie.
        let mut waiting: Vec<usize> = Vec::new();
        let mut vertices = Vec::new();
        self.work += terrain.order();
        while vertices.len() < terrain.order() {
            let choices = seed.get(vertices.len()).map_or(&waiting[..], std::slice::from_ref);
            self.work += choices.iter().map(|&v| terrain.neighbours[v].len()).sum::<usize>();
            let Some(&v) = choices.iter().min_by_key(|&&v| terrain.prospect(&prefix, v)) else { return };
            waiting.retain(|&other| other != v);
            let untouched = terrain.neighbours[v]
                .iter()
                .filter(|&&w| !prefix.is_taken[w] && !terrain.is_waiting(&prefix, w));
            waiting.extend(untouched);
            vertices.push(v);
            if !terrain.take(&mut prefix, v)
                || self.best.as_ref().is_some_and(|best| best.cost <= prefix.cost)
            {
                return;
            }
        }
        self.best = Some(Order { vertices, cost: prefix.cost });
    }

    /// The path from `start` that never turns the corner of a square. In a torus it is a ring.
    fn straight_from(&self, start: usize, second: usize) -> Vec<usize> {
        let mut path = vec![start, second];
        while let [.., before, last] = path[..]
            && path.len() <= LONGEST_SEED
        {
            let is_straight = |next: usize| {
                self.terrain.neighbours[next]
                    .iter()
                    .all(|&w| w == last || !self.terrain.neighbours[before].contains(&w))
            };
            let Some(&next) = self.terrain.neighbours[last]
                .iter()
                .find(|&&next| !path.contains(&next) && is_straight(next))
            else {
                break;
            };
            path.push(next);
        }
        path
    }

    /// Shortest paths from `start` to the nearest vertices of no greater degree. In a grid they are its sides.
    fn sides_from(&self, start: usize) -> Vec<Vec<usize>> {
        let mut parent = vec![usize::MAX; self.terrain.neighbours.len()];
        parent[start] = start;
        let mut queue = VecDeque::from([start]);
        let mut sides = Vec::new();
        while sides.len() < 2
            && let Some(v) = queue.pop_front()
        {
            if v != start && self.terrain.neighbours[v].len() <= self.terrain.neighbours[start].len() {
                sides.push(std::iter::successors(Some(v), |&w| (w != start).then(|| parent[w])).collect());
            }
            for &w in &self.terrain.neighbours[v] {
                if parent[w] == usize::MAX {
                    parent[w] = v;
                    queue.push_back(w);
                }
            }
        }
        sides
    }
}

/// The best of them, and the work that it took. `None` if no frontier fits. The piece must be connected.
pub fn best(terrain: &Terrain) -> (Option<Order>, usize) {
    let mut starts: Vec<usize> = (0..terrain.order()).collect();
    starts.sort_by_key(|&v| terrain.neighbours[v].len());
    let mut greedy = Greedy { terrain, work: 0, best: None };
    for (rank, start) in starts.into_iter().enumerate() {
        greedy.grow(&[start]);
        if rank < 2 {
            let lines =
                terrain.neighbours[start].iter().take(4).map(|&second| greedy.straight_from(start, second));
            for seed in lines.chain(greedy.sides_from(start)).collect::<Vec<_>>() {
                greedy.grow(&seed);
            }
        }
        if greedy.work > MOST_WORK || greedy.best.as_ref().is_some_and(|best| best.cost < greedy.work as f64)
        {
            break;
        }
    }
    (greedy.best, greedy.work)
}
