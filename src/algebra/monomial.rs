use crate::graph::Edge;
use std::fmt;

/// A product of variables T_k, kept sorted, with repeats for powers.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial(Vec<Edge>);

impl Monomial {
    pub fn new(mut factors: Vec<Edge>) -> Self {
        factors.sort_unstable();
        Self(factors)
    }

    pub fn factors(&self) -> &[Edge] {
        &self.0
    }

    pub fn degree(&self) -> usize {
        self.0.len()
    }

    pub fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    /// Each variable once, with its exponent.
    pub fn powers(&self) -> impl Iterator<Item = (Edge, usize)> + '_ {
        self.0.chunk_by(|a, b| a == b).map(|run| (run[0], run.len()))
    }

    pub fn numbers(&self) -> Vec<u32> {
        self.0.iter().map(|edge| edge.number()).collect()
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::new([self.factors(), other.factors()].concat())
    }

    /// This monomial divided by its greatest common divisor with `other`.
    pub fn without(&self, other: &Self) -> Self {
        let mut rest = other.0.iter().peekable();
        let survives = |edge: &Edge| {
            while rest.next_if(|&next| next < edge).is_some() {}
            rest.next_if_eq(&edge).is_none()
        };
        Self(self.0.iter().copied().filter(survives).collect())
    }

    /// Writes the powers with `variable` for each T_k and `join` between them.
    pub fn written(&self, variable: &dyn Fn(u32) -> String, join: &str) -> String {
        let power = |(edge, exponent): (Edge, usize)| match exponent {
            1 => variable(edge.number()),
            _ => format!("{}^{exponent}", variable(edge.number())),
        };
        if self.is_one() { "1".into() } else { self.powers().map(power).collect::<Vec<_>>().join(join) }
    }
}

/// The difference `plus − minus`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Binomial {
    pub plus: Monomial,
    pub minus: Monomial,
}

impl Binomial {
    /// The one of ±(a − b) in which the monomial with the least variable comes first.
    pub fn up_to_sign(a: Monomial, b: Monomial) -> Self {
        if a <= b { Self { plus: a, minus: b } } else { Self { plus: b, minus: a } }
    }

    pub fn written(&self, variable: &dyn Fn(u32) -> String, join: &str) -> String {
        format!("{} - {}", self.plus.written(variable, join), self.minus.written(variable, join))
    }
}

impl fmt::Display for Binomial {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.written(&|k| format!("T{k}"), "*"))
    }
}
