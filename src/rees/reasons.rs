//! Why a primitive walk is a minimal generator, or why it is not.

use crate::algebra::{Binomial, Budget, Fibre, Monomial, Splitting, Walk};
use crate::graph::{Edge, Graph, Vertex};
use std::collections::VecDeque;

/// A larger fibre is not drawn.
const MOST_DRAWN: usize = 60;
/// A chain of moves is looked for among this many monomials.
const MOST_SEARCHED: usize = 3000;

/// One step from a monomial to another: `cofactor · (plus − minus)` is their difference.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    pub cofactor: Monomial,
    /// With the sign that it has here.
    pub binomial: Binomial,
    pub walk: Walk,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Not minimal: this chord gives two moves from one term to the other.
    Chord(Edge, Vec<Move>),
    /// Not minimal, though no one chord shows it.
    Chain(Vec<Move>),
    /// Minimal. These are the classes of its fibre; each term comes first in one of the first two.
    Classes(Vec<Vec<Monomial>>),
    /// Minimal, with a fibre of this many monomials.
    TooManyToDraw(usize),
    /// The fibre is too large to go through.
    Unsettled,
}

impl Move {
    /// The move along `walk` that starts from `monomial`, and gives up the term that divides `spare`.
    fn along(walk: Walk, monomial: &Monomial, spare: &Monomial) -> Option<Self> {
        let Binomial { plus, minus } = walk.binomial();
        let either_sign =
            [Binomial { plus: plus.clone(), minus: minus.clone() }, Binomial { plus: minus, minus: plus }];
        let binomial = either_sign.into_iter().find(|binomial| binomial.plus.without(spare).is_one())?;
        Some(Self { cofactor: monomial.without(&binomial.plus), binomial, walk })
    }

    pub fn result(&self) -> Monomial {
        self.cofactor.times(&self.binomial.minus)
    }
}

fn by_chord(graph: &Graph, splitting: &Splitting, plus: &Monomial) -> Option<Reason> {
    let [first, second] = splitting.parts().map(|part| Walk::new(graph, part));
    let (first, second) = (first?, second?);
    let chord = splitting.chord(graph)?;
    [[first.clone(), second.clone()], [second, first]].into_iter().find_map(|[one, other]| {
        let one = Move::along(one, plus, plus)?;
        let other = Move::along(other, &one.result(), &plus.times(&Monomial::new(vec![chord])))?;
        Some(Reason::Chord(chord, vec![one, other]))
    })
}

/// A closed walk that takes edges of `from` and of `to` in turn. They must be coprime, and in one fibre.
fn alternating_walk(graph: &Graph, from: &Monomial, to: &Monomial) -> Option<Walk> {
    let mut unused = [from, to].map(|monomial| monomial.factors().to_vec());
    let mut route: Vec<Vertex> = vec![graph.ends(*unused[0].first()?)[0]];
    loop {
        let place = route.len();
        let here = route[place - 1];
        let edges = &mut unused[(place - 1) % 2];
        let edge = edges.swap_remove(edges.iter().position(|&edge| graph.ends(edge).contains(&here))?);
        let next = graph.other_end(edge, here);
        if let Some(start) = (place % 2..place).step_by(2).find(|&at| route[at] == next) {
            return Walk::new(graph, route.split_off(start));
        }
        route.push(next);
    }
}

/// The shortest chain from `start` to `end` in which each monomial shares a variable with the next.
fn chain<'a>(
    graph: &Graph,
    monomials: &[&'a Monomial],
    [start, end]: [usize; 2],
) -> Option<Vec<&'a Monomial>> {
    let mut holders = vec![Vec::new(); graph.size()];
    for (at, monomial) in monomials.iter().enumerate() {
        for edge in monomial.factors() {
            holders[edge.index()].push(at);
        }
    }
    let mut towards_end = vec![None; monomials.len()];
    let mut queue = VecDeque::from([end]);
    while let Some(at) = queue.pop_front() {
        for other in
            monomials[at].factors().iter().flat_map(|edge| std::mem::take(&mut holders[edge.index()]))
        {
            if other != end && towards_end[other].is_none() {
                towards_end[other] = Some(at);
                queue.push_back(other);
            }
        }
    }
    towards_end[start]?;
    Some(std::iter::successors(Some(start), |&at| towards_end[at]).map(|at| monomials[at]).collect())
}

fn by_chain(graph: &Graph, fibre: &[(usize, Monomial)], terms: &Binomial) -> Option<Reason> {
    let mut monomials = vec![&terms.plus, &terms.minus];
    monomials.extend(fibre.iter().map(|(_, monomial)| monomial));
    let mut moves = Vec::new();
    let mut reached = terms.plus.clone();
    for stop in chain(graph, &monomials, [0, 1])? {
        while reached != *stop {
            let (from, to) = (reached.without(stop), stop.without(&reached));
            let next = Move::along(alternating_walk(graph, &from, &to)?, &reached, &from)?;
            reached = next.result();
            moves.push(next);
        }
    }
    Some(Reason::Chain(moves))
}

fn classes(mut fibre: Vec<(usize, Monomial)>, terms: &Binomial) -> Vec<Vec<Monomial>> {
    for (place, term) in [&terms.plus, &terms.minus].into_iter().enumerate() {
        let at = fibre.iter().position(|(_, monomial)| monomial == term).unwrap_or(place);
        fibre.swap(place, at);
    }
    let mut classes: Vec<(usize, Vec<Monomial>)> = Vec::new();
    for (class, monomial) in fibre {
        match classes.iter_mut().find(|(known, _)| *known == class) {
            Some((_, members)) => members.push(monomial),
            None => classes.push((class, vec![monomial])),
        }
    }
    classes.into_iter().map(|(_, members)| members).collect()
}

impl Reason {
    /// `walk` must be primitive.
    pub fn of(graph: &Graph, walk: &Walk, budget: Budget) -> Self {
        let terms = walk.binomial();
        let splitting = Splitting::of(graph, walk.vertices());
        if let Some(reason) = splitting.and_then(|splitting| by_chord(graph, &splitting, &terms.plus)) {
            return reason;
        }
        let (fibre, is_whole) = Fibre::of(graph, walk.vertices(), budget).monomials(MOST_SEARCHED);
        match by_chain(graph, &fibre, &terms) {
            Some(reason) => reason,
            None if !is_whole => Self::Unsettled,
            None if fibre.len() > MOST_DRAWN => Self::TooManyToDraw(fibre.len()),
            None => Self::Classes(classes(fibre, &terms)),
        }
    }
}

impl Reason {
    pub fn verdict(&self) -> &'static str {
        match self {
            Self::Chord(..) | Self::Chain(_) => "Not minimal",
            Self::Classes(classes) if classes.concat().len() == 2 => "Indispensable",
            Self::Classes(_) | Self::TooManyToDraw(_) => "Minimal, but not indispensable",
            Self::Unsettled => "Not settled",
        }
    }
}
