//! One model for the formulas that the app computes. `write/expression.rs` sets it in TeX, and `web/typeset.rs`
//! in HTML. What a user types between dollar signs is a [`Formula`](super::tex::Formula) instead.

use crate::algebra::taylor::Term;
use crate::algebra::{Binomial, Minor, Monomial, Walk};
use crate::figure::Tone;
use crate::graph::{Edge, Instance, Name, Vertex, unordered};
use crate::rees::Move;

/// A formula as a row of pieces. Its signs, brackets and order are settled here, and never by a writer.
#[derive(Clone, Debug, PartialEq)]
pub struct Expression(Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Symbol(Symbol),
    /// Our own words, set upright.
    Words(String),
    Product(Vec<Factor>),
    /// A part that has the colour and stroke of one term of a binomial.
    Toned(Tone, Expression),
    /// A part that stays on one line if it can.
    Group(Group, Expression),
    /// Dots for the binomials that a determinant leaves out. `total` counts those shown too.
    MoreBinomials {
        total: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Zero,
    One,
    /// The sign of a negative value, as opposed to the `Minus` between two terms.
    Negative,
    Minus,
    Plus,
    Equals,
    MapsTo,
    Comma,
    Open,
    Close,
    /// A place where a line may break.
    Space,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Factor {
    /// The variable T of an edge, and its exponent.
    Power(Edge, usize),
    Vertex(Vertex, Name),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    /// A monomial of a determinant, with the signs and brackets next to it.
    Term,
    /// The first term of a binomial.
    First,
    /// The second term of a binomial, with its minus sign.
    Second,
    /// One cofactor·(binomial) of an identity.
    Summand,
}

impl Symbol {
    /// As plain text, with the space that follows it.
    pub fn text(self) -> &'static str {
        match self {
            Self::Zero => "0",
            Self::One => "1",
            Self::Negative => "−",
            Self::Minus => "− ",
            Self::Plus => "+ ",
            Self::Equals => "= ",
            Self::MapsTo => "↦ ",
            Self::Comma => ", ",
            Self::Open => "(",
            Self::Close => ")",
            Self::Space => " ",
        }
    }
}

impl Factor {
    fn of_vertex(instance: &Instance, v: Vertex) -> Self {
        Self::Vertex(v, instance.name(v))
    }

    pub fn name(&self) -> Name {
        match self {
            Self::Power(edge, _) => Name::of_edge(*edge),
            Self::Vertex(_, name) => name.clone(),
        }
    }

    pub fn exponent(&self) -> usize {
        match self {
            Self::Power(_, exponent) => *exponent,
            Self::Vertex(..) => 1,
        }
    }
}

/// The `most` factors to show of a product: those that lead, and the last one if dots must come before it.
pub fn shown_factors(factors: &[Factor], most: usize) -> (&[Factor], Option<&Factor>) {
    if factors.len() > most { (&factors[..most - 1], factors.last()) } else { (factors, None) }
}

impl From<Symbol> for Expression {
    fn from(symbol: Symbol) -> Self {
        Self(vec![Piece::Symbol(symbol)])
    }
}

impl Expression {
    const EMPTY: Self = Self(Vec::new());

    pub fn pieces(&self) -> &[Piece] {
        &self.0
    }

    fn then(mut self, next: impl Into<Self>) -> Self {
        self.0.extend(next.into().0);
        self
    }

    fn grouped(self, group: Group) -> Self {
        Self(vec![Piece::Group(group, self)])
    }

    fn product(factors: impl IntoIterator<Item = Factor>) -> Self {
        let factors = Vec::from_iter(factors);
        if factors.is_empty() { Symbol::One.into() } else { Self(vec![Piece::Product(factors)]) }
    }

    fn sign(is_negative: bool) -> Self {
        if is_negative { Symbol::Negative.into() } else { Self::EMPTY }
    }

    pub fn in_tone(self, tone: Tone) -> Self {
        match tone {
            Tone::Plus | Tone::Minus => Self(vec![Piece::Toned(tone, self)]),
            Tone::Plain | Tone::Used => self,
        }
    }

    /// Puts `words` first. They join the first group, so that no line breaks between the two.
    pub fn after_words(mut self, words: &str) -> Self {
        let row = match self.0.first_mut() {
            Some(Piece::Group(_, first)) => &mut first.0,
            _ => &mut self.0,
        };
        row.insert(0, Piece::Words(words.to_owned()));
        self
    }

    /// Cuts the middle out of each long name of a vertex.
    pub fn with_short_names(self) -> Self {
        let short_factor = |factor| match factor {
            Factor::Vertex(v, name) => Factor::Vertex(v, name.shortened()),
            Factor::Power(..) => factor,
        };
        let short_piece = |piece| match piece {
            Piece::Product(factors) => Piece::Product(factors.into_iter().map(short_factor).collect()),
            Piece::Toned(tone, inside) => Piece::Toned(tone, inside.with_short_names()),
            Piece::Group(group, inside) => Piece::Group(group, inside.with_short_names()),
            Piece::Symbol(_) | Piece::Words(_) | Piece::MoreBinomials { .. } => piece,
        };
        Self(self.0.into_iter().map(short_piece).collect())
    }

    pub fn monomial(monomial: &Monomial, tone: Tone) -> Self {
        Self::product(monomial.powers().map(|(edge, exponent)| Factor::Power(edge, exponent))).in_tone(tone)
    }

    /// The monomials with commas between them.
    pub fn monomials(monomials: &[Monomial]) -> Self {
        let members = monomials.iter().map(|monomial| Self::monomial(monomial, Tone::Plain));
        members.reduce(|list, next| list.then(Symbol::Comma).then(next)).unwrap_or(Self::EMPTY)
    }

    /// `plus` and `− minus`, each in its own colour if `is_lit`.
    fn terms(Binomial { plus, minus }: &Binomial, is_lit: bool) -> [Self; 2] {
        let [first, second] = if is_lit { [Tone::Plus, Tone::Minus] } else { [Tone::Plain; 2] };
        [Self::monomial(plus, first), Self::from(Symbol::Minus).then(Self::monomial(minus, second))]
    }

    /// Each term has its own colour if `is_lit`.
    pub fn binomial(binomial: &Binomial, is_lit: bool) -> Self {
        let [first, second] = Self::terms(binomial, is_lit);
        first.grouped(Group::First).then(Symbol::Space).then(second.grouped(Group::Second))
    }

    /// The value of a minor, factored and with its true sign. Dots stand for the binomials after `most_binomials`.
    pub fn determinant(minor: &Minor, most_binomials: usize) -> Self {
        if minor.zero.is_some() {
            return Symbol::Zero.into();
        }
        let total = minor.binomials.len();
        let needs_brackets = total > 1 || minor.negative || !minor.monomial.is_one();
        let bracket = |symbol: Symbol| if needs_brackets { symbol.into() } else { Self::EMPTY };
        // The sign joins whichever term comes first, and is empty from then on.
        let mut sign = Self::sign(minor.negative);
        let mut term = |term: Self| std::mem::replace(&mut sign, Self::EMPTY).then(term).grouped(Group::Term);
        let mut whole = Self::EMPTY;
        if !minor.monomial.is_one() {
            whole = term(Self::monomial(&minor.monomial, Tone::Plain));
        }
        for binomial in minor.binomials.iter().take(most_binomials) {
            let [first, second] = Self::terms(binomial, true);
            let first = term(bracket(Symbol::Open).then(first));
            let second = term(second.then(bracket(Symbol::Close)));
            whole = whole.then(first).then(Symbol::Space).then(second);
        }
        if total > most_binomials {
            whole.0.push(Piece::MoreBinomials { total });
        }
        whole
    }

    /// A nonzero entry of φ, B(φ) or the reduced dual, with its sign.
    pub fn entry(instance: &Instance, term: &Term) -> Self {
        Self::sign(term.negative).then(Self::unsigned_entry(instance, term))
    }

    pub fn unsigned_entry(instance: &Instance, term: &Term) -> Self {
        let vertices = term.vertices.iter().map(|&v| Factor::of_vertex(instance, v));
        Self::product(vertices.chain(term.edge.map(|edge| Factor::Power(edge, 1))))
    }

    /// An entry of T·φ, from its two terms with the positive one first.
    pub fn relation(instance: &Instance, terms: &[Term; 2]) -> Self {
        let [first, second] = terms.each_ref().map(|term| Self::unsigned_entry(instance, term));
        first.then(Symbol::Space).then(Symbol::Minus).then(second)
    }

    /// A generator of the edge ideal, such as T₁ ↦ x₁x₂.
    pub fn edge_generator(instance: &Instance, edge: Edge) -> Self {
        let ends = unordered(instance.graph.ends(edge)).map(|v| Factor::of_vertex(instance, v));
        let variable = Self::product([Factor::Power(edge, 1)]);
        variable.then(Symbol::Space).then(Symbol::MapsTo).then(Self::product(ends))
    }

    /// `= cofactor(binomial)` for the first move, and `+ cofactor(binomial)` for each other.
    fn summands(moves: &[Move]) -> impl Iterator<Item = Self> {
        moves.iter().enumerate().map(|(at, step)| {
            Self::from(if at == 0 { Symbol::Equals } else { Symbol::Plus })
                .then(Self::monomial(&step.cofactor, Tone::Plain))
                .then(Symbol::Open)
                .then(Self::binomial(&step.binomial, false))
                .then(Symbol::Close)
        })
    }

    /// The binomial of `walk` as a sum of multiples of the binomials of shorter walks.
    pub fn identity(walk: &Walk, moves: &[Move]) -> Self {
        let add = |sum: Self, summand: Self| sum.then(Symbol::Space).then(summand.grouped(Group::Summand));
        Self::summands(moves).fold(Self::binomial(&walk.binomial(), true), add)
    }

    /// The same identity, with the binomial on the first line and then a summand a line.
    pub fn identity_lines(walk: &Walk, moves: &[Move]) -> Vec<Self> {
        std::iter::once(Self::binomial(&walk.binomial(), true)).chain(Self::summands(moves)).collect()
    }
}
