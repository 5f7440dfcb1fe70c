use crate::graph::{Graph, Vertex, blocks};
use crate::search::Natural;
use serde::{Deserialize, Serialize};

/// What is known of J so far.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub analytic_spread: usize,
    /// The height of the toric ideal: the number of edges, less the analytic spread.
    pub height: usize,
    /// For each edge, how many needed entries of T·φ begin with it.
    pub linear_counts: Option<Vec<u32>>,
    /// How many generators in the T's have each degree, the least first.
    pub degrees: Vec<(usize, u64)>,
    pub has_all_generators: bool,
    /// The walk of a generator of the greatest degree.
    pub longest: Option<Vec<Vertex>>,
    /// The walk of a generator that another could replace.
    pub replaceable: Option<Vec<Vertex>>,
    /// The number of minimal generating sets, as bases with their exponents.
    pub choices: Vec<(u64, u64)>,
    pub is_normal: Option<bool>,
    /// Why it is not normal.
    pub odd_cycles: Option<[Vec<Vertex>; 2]>,
}

/// Adds to the number that a sorted list keeps under `key`.
pub fn add_under<K: Ord + Copy>(list: &mut Vec<(K, u64)>, key: K) {
    match list.binary_search_by_key(&key, |entry| entry.0) {
        Ok(at) => list[at].1 += 1,
        Err(at) => list.insert(at, (key, 1)),
    }
}

impl Report {
    /// With what takes only linear time.
    pub fn begin(graph: &Graph) -> Self {
        let rank = |component: &blocks::Component| component.order - usize::from(!component.has_odd_cycle);
        let analytic_spread = blocks::components(graph).iter().map(rank).sum();
        Self { analytic_spread, height: graph.size() - analytic_spread, ..Self::default() }
    }

    pub fn is_complete(&self) -> bool {
        self.has_all_generators && self.linear_counts.is_some() && self.is_normal.is_some()
    }

    pub fn linear_equations(&self) -> Option<u64> {
        self.linear_counts.as_ref().map(|counts| counts.iter().copied().map(u64::from).sum())
    }

    pub fn generators(&self) -> u64 {
        self.degrees.iter().map(|(_, count)| count).sum()
    }

    /// A lower bound, until all generators are known.
    pub fn relation_type(&self) -> usize {
        self.degrees.last().map_or(1, |&(degree, _)| degree)
    }

    pub fn is_complete_intersection(&self) -> Option<bool> {
        let has_few = self.generators() <= self.height as u64;
        (self.has_all_generators || !has_few).then_some(has_few)
    }

    pub fn markov_bases(&self) -> Natural {
        let mut product = Natural::default();
        product.add_limbs(&[1]);
        let mut pending: u64 = 1;
        for &(base, exponent) in &self.choices {
            for _ in 0..exponent {
                pending = pending.checked_mul(base).unwrap_or_else(|| {
                    product.multiply(pending);
                    base
                });
            }
        }
        product.multiply(pending);
        product
    }
}

/// As many edges as the analytic spread, with no relation among them: a spanning forest, and in each
/// component one edge that closes an odd cycle, if any does.
pub fn independent_edges(graph: &Graph) -> Vec<crate::graph::Edge> {
    let forest = blocks::BlockForest::of(graph);
    let mut has_odd_cycle = vec![false; graph.order()];
    let is_independent = |&edge: &crate::graph::Edge| {
        let [a, b] = graph.ends(edge).map(Vertex::index);
        let closes_odd_cycle = (forest.depth[a] + forest.depth[b]).is_multiple_of(2);
        let is_in_forest = forest.parent[a] == b || forest.parent[b] == a;
        is_in_forest || (closes_odd_cycle && !std::mem::replace(&mut has_odd_cycle[forest.root[a]], true))
    };
    graph.edges().filter(is_independent).collect()
}
