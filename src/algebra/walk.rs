//! Even closed walks, and the binomial and submatrices that each one gives.

use super::pairings::{interleaving, twins};
use super::{Binomial, Budget, Column, Monomial, Role, Submatrix};
use crate::graph::{Edge, Graph, Instance, Vertex, steps};

/// A closed walk of even length. `edges[i]` leads from `vertices[i]` to the next vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Walk {
    vertices: Vec<Vertex>,
    edges: Vec<Edge>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Cycle,
    /// An indecomposable circuit that is not a cycle.
    Circuit,
    /// A circuit that is the union of two even circuits.
    Decomposable,
    /// Some edge is used twice.
    Walk,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Cycle => "cycle",
            Self::Circuit => "circuit",
            Self::Decomposable => "decomposable",
            Self::Walk => "walk",
        }
    }
}

/// How many pairings are tried when listing submatrices; a walk through c cycles has 2^(c−1).
const PAIRINGS_TRIED: u64 = 512;

impl Walk {
    /// `None` unless `vertices`, with the first not repeated, is an even closed walk of `graph`.
    pub fn new(graph: &Graph, vertices: Vec<Vertex>) -> Option<Self> {
        let edges = steps(&vertices).map(|[a, b]| graph.edge_between(a, b)).collect::<Option<Vec<_>>>()?;
        (!edges.is_empty() && edges.len().is_multiple_of(2)).then_some(Self { vertices, edges })
    }

    /// The same walk, started along its least edge. In G(D) it starts at a y, so that a directed
    /// cycle runs with its arcs; otherwise it starts at the lesser end.
    pub fn standard(mut self, instance: &Instance) -> Self {
        let least = |walk: &Self| (0..walk.len()).min_by_key(|&i| walk.edges[i]).unwrap_or(0);
        let at = least(&self);
        if (self.vertices[at] > self.vertices[(at + 1) % self.len()]) != instance.is_directed() {
            self.vertices.reverse();
            self.vertices.rotate_right(1);
            self.edges.reverse();
        }
        let at = least(&self);
        self.rotated(at)
    }

    fn rotated(mut self, by: usize) -> Self {
        self.vertices.rotate_left(by);
        self.edges.rotate_left(by);
        self
    }

    pub fn len(&self) -> usize {
        self.edges.len()
    }

    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub fn binomial(&self) -> Binomial {
        let half = |first: usize| Monomial::new(self.edges.iter().skip(first).step_by(2).copied().collect());
        Binomial::up_to_sign(half(0), half(1))
    }

    /// Every other vertex is a row, and the path on to the next row is a column: the cyclic form.
    /// It is a true submatrix only if the rows are distinct.
    pub fn submatrix(&self) -> Submatrix {
        Submatrix {
            rows: self.vertices.iter().step_by(2).copied().collect(),
            columns: self.edges.chunks(2).map(|path| Column::of(path[0], path[1])).collect(),
        }
    }

    /// The first place whose vertex comes again at an even distance.
    pub fn even_repeat(&self) -> Option<usize> {
        let mut visits: Vec<_> = (0..self.len()).map(|i| (self.vertices[i], i % 2, i)).collect();
        visits.sort_unstable();
        visits.windows(2).filter(|w| (w[0].0, w[0].1) == (w[1].0, w[1].1)).map(|w| w[0].2).min()
    }

    /// The same walk, started so that its rows are distinct, if either choice of rows allows that.
    pub fn with_distinct_rows(self) -> Option<Self> {
        [self.clone(), self.rotated(1)].into_iter().find(|walk| {
            let mut rows = walk.submatrix().rows;
            rows.sort_unstable();
            rows.windows(2).all(|pair| pair[0] != pair[1])
        })
    }

    pub fn repeated_edge(&self) -> Option<Edge> {
        Monomial::new(self.edges.clone()).powers().find(|&(_, count)| count > 1).map(|(edge, _)| edge)
    }

    pub fn interleaving(&self) -> Option<[usize; 4]> {
        interleaving(&self.vertices)
    }

    /// The two even closed walks A ∪ C and B ∪ D into which an interleaving cuts the walk.
    pub fn parts(&self) -> Option<[Monomial; 2]> {
        let [i, j, k, l] = self.interleaving()?;
        let first = Monomial::new([&self.edges[i..j], &self.edges[k..l]].concat());
        let second = Monomial::new(self.edges.clone()).without(&first);
        Some([first, second])
    }

    /// The kind of a walk that repeats no vertex at an even distance.
    pub fn kind(&self) -> Kind {
        if twins(&self.vertices).iter().enumerate().all(|(at, &twin)| at == twin) {
            Kind::Cycle
        } else if self.repeated_edge().is_some() {
            Kind::Walk
        } else if self.interleaving().is_some() {
            Kind::Decomposable
        } else {
            Kind::Circuit
        }
    }

    pub fn is_primitive(&self) -> bool {
        self.even_repeat().is_none() && self.interleaving().is_none()
    }

    /// The roles that it is known to have, and whether `budget` settled them all. Only a primitive walk has any.
    pub fn roles(&self, graph: &Graph, budget: Budget) -> (Vec<Role>, bool) {
        if !self.is_primitive() {
            return (Vec::new(), true);
        }
        let answers = Role::ALL.map(|role| role.is_played_by(graph, &self.vertices, budget));
        let played = Role::ALL.into_iter().zip(answers).filter(|&(_, answer)| answer == Some(true));
        (played.map(|(role, _)| role).collect(), !answers.contains(&None))
    }

    /// The directed cycle of D, from its least vertex, if this cycle of G(D) alternates with M_D.
    pub fn directed_cycle(&self, instance: &Instance) -> Option<Vec<Vertex>> {
        let walk = self.clone().standard(instance);
        let alternates = walk.edges.iter().step_by(2).all(|&edge| instance.in_matching(edge));
        (alternates && walk.len() > 2).then(|| walk.vertices.iter().skip(1).step_by(2).copied().collect())
    }

    /// One walk for each submatrix with this binomial, this one first, and whether that is all of them.
    pub fn forms(&self, graph: &Graph) -> (Vec<Self>, bool) {
        let pairings = super::pairings::Pairings::of(&self.vertices);
        let routes = (0..pairings.count().min(PAIRINGS_TRIED)).filter_map(|flips| pairings.route(flips));
        let walks = routes.filter_map(|route| Self::new(graph, route));
        (walks.flat_map(|walk| [walk.clone(), walk.rotated(1)]).collect(), pairings.count() <= PAIRINGS_TRIED)
    }
}
