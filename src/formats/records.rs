//! Results and facts as other programs receive them: JSON keys, Rust fields and CSV columns.

use crate::algebra::{self, Budget, Kind, ReducedDual, Role, Walk};
use crate::conjecture::{Check, KNOWN, covering_results};
use crate::graph::{Instance, Vertex};
use crate::rees::Report;
use crate::search::{Answers, Tally};
use serde::Serialize;

/// One result of a search. Edge numbers count from 1: the k-th edge of the input is T_k.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Found {
    /// The labels along the closed walk, with the first not repeated.
    pub walk: Vec<String>,
    /// The edges of the term with the least edge, with multiplicity.
    pub plus: Vec<u32>,
    /// The edges of the other term.
    pub minus: Vec<u32>,
    /// The rows of one submatrix whose determinant is ± this binomial.
    pub rows: Vec<String>,
    /// Its columns, each a pair of edges that share a vertex.
    pub columns: Vec<[u32; 2]>,
    /// The shared vertex of each column.
    pub mid_points: Vec<String>,
    /// `cycle`, `circuit`, `decomposable` or `walk`.
    pub kind: &'static str,
    /// The edges of the two even circuits of a decomposable result.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parts: Option<[Vec<u32>; 2]>,
    /// The labels along the directed cycle of D, if the result is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cycle: Option<Vec<String>>,
    /// Any of `toric_circuit`, `groebner`, `minimal` and `indispensable`, if roles were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub roles: Option<Vec<&'static str>>,
}

fn drawn_labels(instance: &Instance, vertices: &[Vertex]) -> Vec<String> {
    vertices.iter().map(|&v| instance.source.label(v).to_owned()).collect()
}

impl Found {
    pub(crate) fn new(instance: &Instance, walk: &Walk) -> Self {
        let labels: Vec<String> = walk.vertices().iter().map(|&v| instance.label(v)).collect();
        let (binomial, kind) = (walk.binomial(), walk.kind());
        Self {
            plus: binomial.plus.numbers(),
            minus: binomial.minus.numbers(),
            rows: labels.iter().step_by(2).cloned().collect(),
            columns: walk.submatrix().columns.iter().map(|column| column.numbers()).collect(),
            mid_points: labels.iter().skip(1).step_by(2).cloned().collect(),
            walk: labels,
            kind: kind.name(),
            parts: (kind == Kind::Decomposable)
                .then(|| walk.parts())
                .flatten()
                .map(|parts| parts.map(|part| part.numbers())),
            cycle: walk.directed_cycle(instance).map(|cycle| drawn_labels(instance, &cycle)),
            roles: None,
        }
    }

    pub(crate) fn with_roles(instance: &Instance, walk: &Walk) -> Self {
        let (roles, _) = walk.roles(&instance.graph, Budget::MAX);
        Self { roles: Some(roles.into_iter().map(Role::name).collect()), ..Self::new(instance, walk) }
    }
}

/// The size and rank of a graph's reduced Jacobian dual; for a digraph D, that of G(D).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Info {
    /// Whether the input is a digraph.
    pub directed: bool,
    /// The labels of the input, in vertex order.
    pub vertices: Vec<String>,
    /// The edges or arcs of the input, in order.
    pub edges: Vec<[String; 2]>,
    /// How many columns are nonzero.
    pub columns: u64,
    /// The rank over the field of fractions.
    pub rank: usize,
}

impl Info {
    pub(crate) fn new(instance: &Instance) -> Self {
        Self {
            directed: instance.is_directed(),
            vertices: instance.source.labels.clone(),
            edges: instance.source.edge_labels().map(|ends| ends.map(str::to_owned)).collect(),
            columns: ReducedDual::new(&instance.graph).column_count(),
            rank: algebra::rank(&instance.graph),
        }
    }
}

/// Exact counts, in decimal, since they may pass any fixed size.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Counts {
    /// How many results there are.
    pub total: String,
    /// Each length that has results, least first, with their number.
    pub by_length: Vec<(usize, String)>,
}

impl Counts {
    pub(crate) fn new(tally: &Tally) -> Self {
        let by_length =
            tally.by_length().into_iter().map(|(length, count)| (length, count.to_string())).collect();
        Self { total: tally.total().to_string(), by_length }
    }
}

/// How many results use each edge, in decimal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct EdgeCounts {
    /// How many results there are.
    pub total: String,
    /// For T_1, T_2, …; for a digraph, those of G(D). A walk that goes over an edge twice counts once.
    pub by_edge: Vec<String>,
}

impl EdgeCounts {
    pub(crate) fn new(answers: &Answers) -> Self {
        Self {
            total: answers.total.to_string(),
            by_edge: answers.by_edge.iter().map(ToString::to_string).collect(),
        }
    }
}

/// A minimal generating set of the Rees ideal J, counted, and what follows from it.
/// For a digraph D, it is that of G(D).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Rees {
    /// How many entries of T·φ are needed.
    pub linear_equations: u64,
    /// Each degree that has generators in the T's alone, least first, with their number.
    #[serde(serialize_with = "as_object")]
    pub generator_degrees: Vec<(usize, u64)>,
    /// The greatest of those degrees, or 1 if there is none.
    pub relation_type: usize,
    /// The rank of the incidence matrix.
    pub analytic_spread: usize,
    /// Whether the toric ideal is a complete intersection.
    pub complete_intersection: bool,
    /// Whether the Rees algebra is normal.
    pub normal: bool,
    /// How many minimal generating sets of binomials the toric ideal has, up to sign, in decimal.
    pub markov_bases: String,
}

fn as_object<S: serde::Serializer>(pairs: &[(usize, u64)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(key, value)| (key.to_string(), value)))
}

impl Rees {
    /// `report` must be complete.
    pub(crate) fn new(report: &Report) -> Self {
        Self {
            linear_equations: report.linear_equations().unwrap_or(0),
            generator_degrees: report.degrees.clone(),
            relation_type: report.relation_type(),
            analytic_spread: report.analytic_spread,
            complete_intersection: report.is_complete_intersection() == Some(true),
            normal: report.is_normal == Some(true),
            markov_bases: report.markov_bases().to_string(),
        }
    }
}

/// The Caccetta–Häggkvist conjecture, checked on one digraph.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Conjecture {
    /// n.
    pub vertices: usize,
    /// r.
    pub min_out_degree: usize,
    /// ⌈n/r⌉, unless r is 0.
    pub bound: Option<usize>,
    /// The length of a shortest directed cycle.
    pub girth: Option<usize>,
    /// The labels along one such cycle.
    pub cycle: Option<Vec<String>>,
    /// It is true also when r is 0, since nothing is then claimed.
    pub holds: bool,
    /// The names of the cited results that settle this n and r.
    pub covered_by: Vec<&'static str>,
}

impl Conjecture {
    /// `None` for an undirected graph.
    pub(crate) fn new(instance: &Instance) -> Option<Self> {
        let check = Check::of(instance.digraph.as_ref()?);
        Some(Self {
            vertices: check.order,
            min_out_degree: check.min_out_degree,
            bound: check.bound(),
            girth: check.girth(),
            cycle: check.cycle.as_ref().map(|cycle| drawn_labels(instance, cycle)),
            holds: check.holds(),
            covered_by: covering_results(check.order, check.min_out_degree)
                .into_iter()
                .map(|cover| KNOWN[cover.known].name)
                .collect(),
        })
    }
}
