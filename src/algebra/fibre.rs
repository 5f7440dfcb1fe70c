//! Which primitive walks belong to the chosen minimal generating set of J.
//!
//! The *fibre* of a walk is the set of monomials in the T's that cover each vertex as often as
//! either term of its binomial does. Binomials of lower degree connect two of them exactly when a
//! chain of monomials, each sharing a variable with the next, does. So a fibre with c such classes
//! needs c − 1 generators. We choose those that join the first monomial of the fibre to the first
//! of each other class. The choice is local: it needs no list of the generators found so far.

use crate::graph::{Graph, Vertex, unordered};

/// A budget of steps that takes a few milliseconds.
#[cfg(feature = "web")]
pub const QUICK: i64 = 300_000;

/// Whether the binomial of the primitive walk `walk` is one of the chosen generators. A fibre can be
/// exponentially large, so the answer is `None` if `budget` steps do not settle it.
pub fn is_generator_within(graph: &Graph, walk: &[Vertex], budget: i64) -> Option<bool> {
    if has_splitting_chord(graph, walk) {
        return Some(false);
    }
    let mut fibre = Fibre::of(graph, walk, budget);
    let answer = fibre.joins_first_monomials();
    (fibre.budget > 0).then_some(answer)
}

/// A chord at an odd distance cuts the walk into two shorter even walks, which generate it.
fn has_splitting_chord(graph: &Graph, walk: &[Vertex]) -> bool {
    let mut places: Vec<(Vertex, usize)> = walk.iter().copied().zip(0..).collect();
    places.sort_unstable();
    let places_of = |v: Vertex| {
        places[places.partition_point(|place| place.0 < v)..]
            .iter()
            .take_while(move |place| place.0 == v)
            .map(|place| place.1)
    };
    let on_walk = |a, b| {
        places_of(a).any(|i| [1, walk.len() - 1].iter().any(|step| walk[(i + step) % walk.len()] == b))
    };
    let splits = |i: usize, w: Vertex| places_of(w).any(|j| (i + j) % 2 == 1) && !on_walk(walk[i], w);
    (0..walk.len()).any(|i| graph.neighbours(walk[i]).any(|w| splits(i, w)))
}

struct Fibre {
    /// The edges among the walk's vertices, in order; a monomial is a sorted list of places here.
    edges: Vec<[usize; 2]>,
    /// How many more times each vertex must be covered.
    demand: Vec<usize>,
    terms: [Vec<usize>; 2],
    chosen: Vec<usize>,
    budget: i64,
}

impl Fibre {
    fn of(graph: &Graph, walk: &[Vertex], budget: i64) -> Self {
        let mut vertices = walk.to_vec();
        vertices.sort_unstable();
        let demand = vertices.chunk_by(|a, b| a == b).map(<[Vertex]>::len).collect();
        vertices.dedup();
        let place = |v: Vertex| vertices.binary_search(&v).ok();
        let mut edges = Vec::new();
        for (a, &v) in vertices.iter().enumerate() {
            edges.extend(graph.neighbours(v).filter(|&w| w > v).filter_map(place).map(|b| [a, b]));
        }
        let mut terms = [Vec::new(), Vec::new()];
        for (i, step) in crate::graph::steps(walk).enumerate() {
            terms[i % 2].extend(edges.binary_search(&unordered(step).map(|v| place(v).unwrap_or(0))));
        }
        terms.iter_mut().for_each(|term| term.sort_unstable());
        terms.sort_unstable();
        Self { edges, demand, terms, chosen: Vec::new(), budget }
    }

    /// Puts the next monomial of the fibre in `chosen`, in lexicographic order.
    fn advance(&mut self) -> bool {
        let mut from = if self.chosen.is_empty() { Some(0) } else { self.retreat() };
        while let Some(first) = from.filter(|_| self.budget > 0) {
            self.budget -= 1;
            let covered = self.chosen.last().map_or(0, |&edge| self.edges[edge][0]);
            let Some(vertex) = (covered..self.demand.len()).find(|&v| self.demand[v] > 0) else {
                return true;
            };
            let start = first.max(self.edges.partition_point(|edge| edge[0] < vertex));
            let mut options = (start..self.edges.len()).take_while(|&e| self.edges[e][0] == vertex);
            from = match options.find(|&e| self.demand[self.edges[e][1]] > 0) {
                Some(edge) => {
                    self.edges[edge].iter().for_each(|&end| self.demand[end] -= 1);
                    self.chosen.push(edge);
                    Some(edge)
                }
                None => self.retreat(),
            };
        }
        false
    }

    fn retreat(&mut self) -> Option<usize> {
        let edge = self.chosen.pop()?;
        self.edges[edge].iter().for_each(|&end| self.demand[end] += 1);
        Some(edge + 1)
    }

    fn joins_first_monomials(&mut self) -> bool {
        if !self.advance() || self.chosen != self.terms[0] {
            return false;
        }
        let mut class: Vec<usize> = (0..self.edges.len()).collect();
        // One variable of each monomial that comes before the second term.
        let mut earlier = Vec::new();
        let mut monomial = self.terms[1].clone();
        loop {
            let merged: Vec<usize> = monomial.iter().map(|&edge| class[edge]).collect();
            class.iter_mut().filter(|name| merged.contains(name)).for_each(|name| *name = merged[0]);
            if monomial < self.terms[1] && earlier.last() != Some(&monomial[0]) {
                earlier.push(monomial[0]);
            }
            if earlier.iter().any(|&edge| class[edge] == class[self.terms[1][0]]) {
                return false;
            }
            self.budget -= (class.len() * merged.len() / 16) as i64;
            if self.chosen.is_empty() || self.budget <= 0 {
                return true;
            }
            monomial.clone_from(&self.chosen);
            self.advance();
        }
    }
}
