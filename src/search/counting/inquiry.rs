//! The questions that go beyond a count: how many results use each edge, and results drawn at random.

use super::method::Method;
use super::natural::Natural;
use crate::graph::{Edge, Graph, Instance, Random, Vertex, blocks::BlockForest, steps};
use crate::search::piece::Piece;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Inquiry {
    pub by_edge: bool,
    /// How many independent, uniform draws to make.
    pub draws: usize,
    pub seed: u64,
}

impl Inquiry {
    /// The draws are all held in memory, so other programs may ask for at most this many.
    pub const MOST_DRAWS: usize = 1_000_000;
}

/// What an inquiry has found out about a set of results.
#[derive(Clone, Default)]
pub struct Answers {
    pub total: Natural,
    /// By edge of G or G(D). A result that walks an edge twice counts once.
    pub by_edge: Vec<Natural>,
    /// The results drawn at random, as lists of vertices. There are none if the total is 0.
    pub draws: Vec<Rc<[Vertex]>>,
}

impl Answers {
    /// Takes in the answers about other results. Each draw stays uniform, by being replaced in proportion.
    pub fn merge(&mut self, other: Self, random: &mut Random) {
        self.total.add(&other.total);
        for (total, count) in self.by_edge.iter_mut().zip(&other.by_edge) {
            total.add(count);
        }
        for (at, draw) in other.draws.into_iter().enumerate() {
            if at == self.draws.len() {
                self.draws.push(draw);
            } else if self.total.random_below(random) < other.total {
                self.draws[at] = draw;
            }
        }
    }
}

/// Finds the edges of G or G(D) that a step of a result stands for.
#[derive(Clone)]
pub struct Host {
    graph: Rc<Graph>,
    /// The order of D, if the results are its directed cycles.
    digraph_order: Option<usize>,
}

impl Host {
    pub fn new(instance: &Instance, is_of_directed_cycles: bool) -> Self {
        Self {
            graph: Rc::new(instance.graph.clone()),
            digraph_order: is_of_directed_cycles.then(|| instance.source.order()),
        }
    }

    pub fn size(&self) -> usize {
        self.graph.size()
    }

    /// An arc comes with its tail's edge of the matching.
    fn edges(&self, [from, to]: [Vertex; 2]) -> impl Iterator<Item = Edge> {
        let edge = self.graph.edge_between(from, Vertex::at(to.index() + self.digraph_order.unwrap_or(0)));
        edge.into_iter().chain(self.digraph_order.map(|_| Edge(from.0)))
    }

    /// The answers about one piece, from a counting method that has finished it.
    pub fn answers(
        &self,
        method: &dyn Method,
        piece: &Piece,
        inquiry: Inquiry,
        random: &mut Random,
    ) -> Answers {
        let total = method.counted().total();
        let mut by_edge = vec![Natural::default(); if inquiry.by_edge { self.size() } else { 0 }];
        if inquiry.by_edge {
            for (ends, count) in piece.edges.iter().zip(method.by_edge()) {
                for edge in self.edges(ends.map(|v| piece.names[v.index()])) {
                    by_edge[edge.index()].add(&count);
                }
            }
        }
        let count = if total.is_zero() { 0 } else { inquiry.draws };
        let draws = (0..count).map(|_| tour(piece, method.draw(random)).into()).collect();
        Answers { total, by_edge, draws }
    }
}

/// A closed walk over these edges of a piece, from its least vertex, with each bridge there and back.
fn tour(piece: &Piece, mut edges: Vec<usize>) -> Vec<Vertex> {
    edges.sort_unstable();
    edges.dedup();
    let mut steps: Vec<[Vertex; 2]> = edges.iter().map(|&edge| piece.edges[edge]).collect();
    if !piece.is_directed() {
        let chosen = Graph::new(piece.order(), steps.clone());
        let forest = BlockForest::of(&chosen);
        let blocks: Vec<usize> = chosen.edges().map(|edge| forest.block_of(&chosen, edge)).collect();
        let bridges = chosen
            .edges()
            .filter(|edge| blocks.iter().filter(|&&block| block == blocks[edge.index()]).count() == 1);
        steps.extend(bridges.map(|edge| chosen.ends(edge)));
    }
    // Hierholzer's algorithm, which gives the walk backwards.
    let mut trail: Vec<Vertex> = steps.iter().flatten().min().into_iter().copied().collect();
    let mut walk = Vec::new();
    while let Some(&here) = trail.last() {
        match steps.iter().position(|&[from, to]| from == here || (to == here && !piece.is_directed())) {
            Some(at) => trail.extend(steps.swap_remove(at).into_iter().find(|&end| end != here)),
            None => walk.extend(trail.pop()),
        }
    }
    walk[1..].iter().rev().map(|v| piece.names[v.index()]).collect()
}

/// The answers about the results that a search has visited.
pub struct Visits {
    host: Host,
    total: u64,
    /// For each edge, how many results use it, and the last one that did.
    by_edge: Vec<(u64, u64)>,
    draws: Vec<Rc<[Vertex]>>,
    /// For each draw, the result that will next take its place, and that place.
    due: BinaryHeap<Reverse<(u64, usize)>>,
    random: Random,
}

impl Visits {
    pub fn new(host: Host, inquiry: Inquiry, seed: u64) -> Self {
        Self {
            by_edge: vec![(0, 0); if inquiry.by_edge { host.size() } else { 0 }],
            host,
            total: 0,
            draws: vec![Rc::from([]); inquiry.draws],
            due: (0..inquiry.draws).map(|place| Reverse((1, place))).collect(),
            random: Random::seeded(seed),
        }
    }

    pub fn note(&mut self, walk: &[Vertex]) {
        self.total += 1;
        if !self.by_edge.is_empty() {
            for edge in steps(walk).flat_map(|step| self.host.edges(step)) {
                let (count, last) = &mut self.by_edge[edge.index()];
                *count += u64::from(std::mem::replace(last, self.total) != self.total);
            }
        }
        // The i-th result stays until past the j-th with probability i/j, which keeps a draw uniform.
        let mut shared: Option<Rc<[Vertex]>> = None;
        while let Some(mut next) = self.due.peek_mut().filter(|next| next.0.0 == self.total) {
            let place = next.0.1;
            self.draws[place] = shared.get_or_insert_with(|| walk.into()).clone();
            let last_kept = (u128::from(self.total) << 64) / (u128::from(self.random.bits()) + 1);
            *next = Reverse((u64::try_from(last_kept + 1).unwrap_or(u64::MAX), place));
        }
    }

    pub fn answers(&self) -> Answers {
        Answers {
            total: u128::from(self.total).into(),
            by_edge: self.by_edge.iter().map(|&(count, _)| u128::from(count).into()).collect(),
            draws: if self.total == 0 { Vec::new() } else { self.draws.clone() },
        }
    }
}
