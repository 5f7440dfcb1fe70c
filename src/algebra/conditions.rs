//! The conditions of the main theorem and its relatives, each with a verdict and a reason.

use super::{Binomial, Column, Minor, Monomial, Submatrix, minor::Zero};
use crate::graph::{Edge, Instance, Name, Vertex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Binomial,
    SquareFree,
    Coprime,
    CentreDistinct,
    /// The condition that the converse of the theorem needs.
    NoInterleaving,
    /// Rows and mid-points are all distinct, so the circuit is a cycle.
    Cycle,
    /// One term is a product of edges of M_D.
    Matching,
}

impl Condition {
    pub fn name(self) -> &'static str {
        match self {
            Self::Binomial => "binomial",
            Self::SquareFree => "square-free",
            Self::Coprime => "coprime",
            Self::CentreDistinct => "centre-distinct",
            Self::NoInterleaving => "indecomposable",
            Self::Cycle => "cycle",
            Self::Matching => "alternating",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub condition: Condition,
    pub holds: bool,
    /// A sentence that says why it fails; empty if it holds.
    pub reason: String,
    /// The variables, rows and columns at fault.
    pub edges: Vec<Edge>,
    pub rows: Vec<Vertex>,
    pub columns: Vec<Column>,
}

impl Verdict {
    fn new(condition: Condition, failure: Option<String>) -> Self {
        let (holds, reason) = (failure.is_none(), failure.unwrap_or_default());
        Self { condition, holds, reason, edges: Vec::new(), rows: Vec::new(), columns: Vec::new() }
    }

    fn blaming(condition: Condition, edges: Vec<Edge>, complaint: &str) -> Self {
        let failure = edges.first().map(|&edge| format!("{} {complaint}.", Name::of_edge(edge)));
        Self { edges, ..Self::new(condition, failure) }
    }
}

/// A square submatrix's determinant, and the verdict on each condition that applies to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judgement {
    pub minor: Minor,
    pub verdicts: Vec<Verdict>,
}

impl Judgement {
    pub fn of(instance: &Instance, submatrix: &Submatrix) -> Option<Self> {
        let minor = submatrix.minor(&instance.graph)?;
        let binomial = minor.as_binomial();
        let mut verdicts = vec![two_terms(&minor)];
        if let Some(Binomial { plus, minus }) = &binomial {
            let squares =
                plus.powers().chain(minus.powers()).filter(|power| power.1 > 1).map(|power| power.0);
            verdicts.push(Verdict::blaming(
                Condition::SquareFree,
                squares.collect(),
                "appears twice in one term",
            ));
            verdicts.push(Verdict::blaming(
                Condition::Coprime,
                minor.monomial.factors().to_vec(),
                "divides both terms",
            ));
        }
        verdicts.push(centre_distinct(instance, submatrix));
        let mut judgement = Self { minor, verdicts };
        if let Some(binomial) = binomial
            && judgement.qualifies()
        {
            judgement.verdicts.extend(match instance.is_directed() {
                true => vec![matching(instance, &binomial)],
                false => vec![no_interleaving(instance, &judgement.minor), cycle(instance, submatrix)],
            });
        }
        Some(judgement)
    }

    /// The first of the paper's conditions that fails.
    pub fn rejection(&self) -> Option<&Verdict> {
        use Condition::{Binomial, CentreDistinct, Coprime, SquareFree};
        let mut failed = self.verdicts.iter().filter(|verdict| !verdict.holds);
        failed.find(|verdict| matches!(verdict.condition, Binomial | SquareFree | Coprime | CentreDistinct))
    }

    pub fn qualifies(&self) -> bool {
        self.rejection().is_none()
    }
}

fn two_terms(minor: &Minor) -> Verdict {
    let failure = minor.as_binomial().is_none().then(|| format!("The determinant {}.", minor.description()));
    let mut verdict = Verdict::new(Condition::Binomial, failure);
    match minor.zero {
        Some(Zero::EmptyRow(row)) => verdict.rows.push(row),
        Some(Zero::EmptyColumn(column)) => verdict.columns.push(column),
        _ => {}
    }
    verdict
}

fn centre_distinct(instance: &Instance, submatrix: &Submatrix) -> Verdict {
    let graph = &instance.graph;
    let mut uses = vec![0; graph.order()];
    submatrix.columns.iter().filter_map(|column| column.mid_point(graph)).for_each(|v| uses[v.index()] += 1);
    let shared = |column: &Column| column.mid_point(graph).filter(|v| uses[v.index()] > 1);
    let failure = submatrix.columns.iter().find_map(shared);
    let failure =
        failure.map(|v| format!("{} columns have the mid-point {}.", uses[v.index()], instance.name(v)));
    let columns = submatrix.columns.iter().copied().filter(|column| shared(column).is_some()).collect();
    Verdict { columns, ..Verdict::new(Condition::CentreDistinct, failure) }
}

fn no_interleaving(instance: &Instance, minor: &Minor) -> Verdict {
    let failure = minor.walks.first().and_then(|walk| {
        let [u, v, ..] = walk.interleaving()?.map(|place| instance.name(walk.vertices()[place]));
        Some(format!("The walk meets {u}, {v}, {u}, {v} in that order, so it splits in two."))
    });
    Verdict::new(Condition::NoInterleaving, failure)
}

fn cycle(instance: &Instance, submatrix: &Submatrix) -> Verdict {
    let mut mid_points = submatrix.columns.iter().filter_map(|column| column.mid_point(&instance.graph));
    let both = mid_points.find(|v| submatrix.rows.contains(v));
    Verdict::new(
        Condition::Cycle,
        both.map(|v| format!("{} is both a row and a mid-point.", instance.name(v))),
    )
}

fn matching(instance: &Instance, binomial: &Binomial) -> Verdict {
    let arc = |term: &Monomial| term.factors().iter().copied().find(|&edge| !instance.in_matching(edge));
    let failure = arc(&binomial.plus).zip(arc(&binomial.minus)).map(|(first, second)| {
        let (first, second) = (Name::of_edge(first), Name::of_edge(second));
        format!("Not a directed cycle: each term has an edge outside the matching ({first} and {second}).")
    });
    Verdict::new(Condition::Matching, failure)
}
