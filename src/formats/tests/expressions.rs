//! The TeX of an expression is read back by a parser of its own, and multiplied out.

use super::*;
use crate::algebra::{Minor, Monomial, QUICK, Submatrix, extend_to_maximal, taylor};
use crate::formats::expression::Expression;
use crate::formats::write::expression::{Style, breakable_parts, write};
use crate::graph::Edge;
use crate::oracle::Polynomial;
use crate::rees::Reason;

fn constant(value: i64) -> Polynomial {
    Polynomial::from([(Monomial::default(), value)])
}

fn times(left: &Polynomial, right: &Polynomial) -> Polynomial {
    let mut product = Polynomial::new();
    for ((a, m), (b, n)) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
        *product.entry(a.times(b)).or_default() += m * n;
    }
    product
}

/// The TeX that is still to be read.
struct Parser<'a>(&'a str);

impl Parser<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    /// As in TeX, a script is one digit unless it has braces.
    fn script(&mut self) -> usize {
        let (digits, rest) =
            if self.take("{") { self.0.split_once('}').unwrap() } else { self.0.split_at(1) };
        self.0 = rest;
        digits.parse().unwrap()
    }

    fn factor(&mut self) -> Option<Polynomial> {
        for (open, close) in [("(", ")"), ("\\cmplus{", "}"), ("\\cmminus{", "}")] {
            if self.take(open) {
                let inside = self.sum();
                assert!(self.take(close), "no {close} before {}", self.0);
                return Some(inside);
            }
        }
        if self.take("T_") {
            let edge = Edge::at(self.script() - 1);
            let exponent = if self.take("^") { self.script() } else { 1 };
            return Some(Polynomial::from([(Monomial::new(vec![edge; exponent]), 1)]));
        }
        self.take("0").then(|| constant(0))
    }

    fn sum(&mut self) -> Polynomial {
        let mut sum = Polynomial::new();
        loop {
            let sign = constant(if self.take("-") { -1 } else { 1 });
            let term = std::iter::from_fn(|| self.factor()).fold(sign, |term, factor| times(&term, &factor));
            for (monomial, coefficient) in term {
                *sum.entry(monomial).or_default() += coefficient;
            }
            if !self.take("+") && !self.0.starts_with('-') {
                sum.retain(|_, coefficient| *coefficient != 0);
                return sum;
            }
        }
    }
}

fn value_of(tex: &str) -> Polynomial {
    let tex = tex.replace("\\allowbreak", "").replace("{}", "").replace(' ', "");
    let mut parser = Parser(&tex);
    let value = parser.sum();
    assert_eq!(parser.0, "", "in {tex}");
    value
}

/// Checks each way of writing the determinant against the sum over permutations.
fn check_determinant(instance: &Instance, submatrix: &Submatrix) -> Minor {
    let minor = submatrix.minor(&instance.graph).unwrap();
    let expected = oracle::determinant(&instance.graph, submatrix);
    let expression = Expression::determinant(&minor, usize::MAX);
    let exported = write::latex::matrix(instance, submatrix, true);
    let in_article = exported.split_once("$\\det = ").unwrap().1.split_once('$').unwrap().0;
    let on_slide = breakable_parts(&expression, Style::Beamer).concat();
    for tex in [in_article, &on_slide] {
        assert_eq!(value_of(tex), expected, "{tex}");
    }
    if minor.zero.is_none() {
        assert_eq!(on_slide.matches("\\cmplus").count(), minor.binomials.len(), "{on_slide}");
    }
    minor
}

#[test]
fn the_tex_of_a_minor_has_its_true_sign_and_factors() {
    let mut random = Random::seeded(5);
    let mut minors = Vec::new();
    for instance in oracle::random_graphs(80, 9, 14) {
        let graph = &instance.graph;
        let is_nonzero = |column: &crate::algebra::Column| column.mid_point(graph).is_some();
        let columns: Vec<_> = taylor::columns_from(graph, 0).filter(is_nonzero).collect();
        let mut submatrices = Vec::new();
        for size in 1..=graph.order().min(columns.len()) {
            let rows = random.sample(graph.vertices().collect(), size);
            submatrices.push(Submatrix { rows, columns: random.sample(columns.clone(), size) });
        }
        for walk in oracle::found_walks(&instance, Family::Circuits).iter().take(6) {
            let of_walk = walk.submatrix();
            submatrices.extend([extend_to_maximal(graph, &of_walk), of_walk]);
        }
        for Submatrix { rows, columns } in submatrices {
            // Shuffling the rows gives both signs.
            let rows = random.sample(rows, columns.len());
            minors.push(check_determinant(&instance, &Submatrix { rows, columns }));
        }
    }
    let (zeros, others): (Vec<_>, Vec<_>) = minors.iter().partition(|minor| minor.zero.is_some());
    let shapes: std::collections::HashSet<_> =
        others.iter().map(|minor| (minor.negative, minor.monomial.is_one(), minor.binomials.len())).collect();
    assert!(!zeros.is_empty());
    for negative in [false, true] {
        for (is_one, binomials) in [(false, 0), (true, 1), (false, 1), (false, 2)] {
            assert!(shapes.contains(&(negative, is_one, binomials)), "{negative} {is_one} {binomials}");
        }
    }
}

#[test]
fn an_exponent_of_two_digits_is_raised_whole() {
    let star = oracle::instance(LabelledGraph::numbered(false, 13, (1..13).map(|leaf| (0, leaf))));
    let rows = (2..13).map(Vertex::at).collect();
    let columns = taylor::columns_from(&star.graph, 0).take(11).collect();
    let minor = check_determinant(&star, &Submatrix { rows, columns });
    assert_eq!(Vec::from_iter(minor.monomial.powers()), [(Edge::at(0), 11)]);
}

#[test]
fn the_two_sides_of_an_identity_are_equal() {
    let mut checked = 0;
    for instance in oracle::random_graphs(30, 8, 12) {
        for walk in oracle::found_walks(&instance, Family::Walks) {
            let (Reason::Chord(_, moves) | Reason::Chain(moves)) = Reason::of(&instance.graph, &walk, QUICK)
            else {
                continue;
            };
            let whole = write(&Expression::identity(&walk, &moves), Style::Beamer);
            let (left, right) = whole.split_once('=').unwrap();
            assert_eq!(value_of(left), value_of(right), "{whole}");
            let lines = Expression::identity_lines(&walk, &moves);
            assert_eq!(Vec::from_iter(lines.iter().map(|line| write(line, Style::Beamer))).join(" "), whole);
            checked += 1;
        }
    }
    assert!(checked > 20, "{checked}");
}
