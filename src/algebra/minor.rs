//! Exact determinants of submatrices, factored without expanding.

use super::{Binomial, Column, Entry, Monomial, Submatrix, Walk};
use crate::graph::{Graph, Vertex};

/// A determinant: ± `monomial` × the product of `binomials`, or zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Minor {
    pub zero: Option<Zero>,
    pub negative: bool,
    pub monomial: Monomial,
    /// One for each cyclic block, with coprime terms.
    pub binomials: Vec<Binomial>,
    /// The closed walk of each cyclic block.
    pub walks: Vec<Walk>,
    /// The submatrix with the peeled rows and columns first, then the cyclic blocks.
    pub block_form: Submatrix,
    /// How many rows were peeled: the size of the block X, whose determinant is a monomial.
    pub peeled: usize,
}

/// Why a determinant is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zero {
    EmptyRow(Vertex),
    EmptyColumn(Column),
    /// The two terms of a cyclic block are equal.
    Cancels,
}

/// Rows are lines `0..size` and columns are lines `size..2 * size`. An entry links two lines.
struct Lines {
    size: usize,
    links: Vec<Vec<(usize, Entry)>>,
    live: Vec<bool>,
    /// The lines taken so far, as (row, column), down the diagonal of the block form.
    diagonal: Vec<(usize, usize)>,
}

impl Lines {
    fn of(graph: &Graph, submatrix: &Submatrix) -> Self {
        let size = submatrix.rows.len();
        let mut place = vec![None; graph.order()];
        submatrix.rows.iter().enumerate().for_each(|(row, v)| place[v.index()] = Some(row));
        let mut links = vec![Vec::new(); 2 * size];
        for (at, column) in submatrix.columns.iter().enumerate() {
            for (v, entry) in column.entries(graph).into_iter().flatten() {
                if let Some(row) = place[v.index()] {
                    links[row].push((size + at, entry));
                    links[size + at].push((row, entry));
                }
            }
        }
        Self { size, links, live: vec![true; 2 * size], diagonal: Vec::new() }
    }

    fn entries(&self, line: usize) -> impl Iterator<Item = (usize, Entry)> + '_ {
        self.links[line].iter().copied().filter(|&(other, _)| self.live[other])
    }

    fn take(&mut self, a: usize, b: usize) {
        (self.live[a], self.live[b]) = (false, false);
        self.diagonal.push((a.min(b), a.max(b) - self.size));
    }

    /// Expands along lines with one entry until none is left. Fails with a line that has no entry.
    fn peel(&mut self) -> Result<Vec<Entry>, usize> {
        if let Some(empty) = self.links.iter().rposition(Vec::is_empty) {
            return Err(empty);
        }
        let mut pivots = Vec::new();
        let mut pending: Vec<usize> = (0..2 * self.size).rev().collect();
        while let Some(line) = pending.pop() {
            if !self.live[line] || self.entries(line).nth(1).is_some() {
                continue;
            }
            let (other, entry) = self.entries(line).next().ok_or(line)?;
            self.take(line, other);
            pivots.push(entry);
            pending.extend(self.entries(other).map(|(next, _)| next));
        }
        Ok(pivots)
    }

    /// Takes the cyclic block through `start`, and returns the entries on and below its diagonal.
    /// After peeling, every line has exactly two entries.
    fn take_cycle(&mut self, start: usize) -> [Vec<Entry>; 2] {
        let (mut on, mut below) = (Vec::new(), Vec::new());
        let mut row = start;
        loop {
            let Some((column, entry)) = self.entries(row).next() else { return [on, below] };
            self.take(row, column);
            let (next, under) = self.links[column][usize::from(self.links[column][0].0 == row)];
            on.push(entry);
            below.push(under);
            row = next;
        }
    }
}

fn product(entries: &[Entry]) -> (bool, Monomial) {
    let negative = entries.iter().fold(false, |sign, entry| sign ^ entry.negative);
    (negative, Monomial::new(entries.iter().map(|entry| entry.edge).collect()))
}

fn is_odd_permutation(mut images: Vec<usize>) -> bool {
    let mut odd = false;
    for i in 0..images.len() {
        while images[i] != i {
            let target = images[i];
            images.swap(i, target);
            odd = !odd;
        }
    }
    odd
}

impl Submatrix {
    /// The determinant, from the entries alone. `None` if the submatrix is empty or not square.
    pub fn minor(&self, graph: &Graph) -> Option<Minor> {
        let size = self.rows.len();
        if size == 0 || size != self.columns.len() {
            return None;
        }
        let mut minor = Minor {
            zero: None,
            negative: false,
            monomial: Monomial::default(),
            binomials: Vec::new(),
            walks: Vec::new(),
            block_form: self.clone(),
            peeled: 0,
        };
        let mut lines = Lines::of(graph, self);
        match lines.peel() {
            Ok(pivots) => (minor.negative, minor.monomial) = product(&pivots),
            Err(row) if row < size => {
                return Some(Minor { zero: Some(Zero::EmptyRow(self.rows[row])), ..minor });
            }
            Err(line) => {
                return Some(Minor { zero: Some(Zero::EmptyColumn(self.columns[line - size])), ..minor });
            }
        }
        minor.peeled = lines.diagonal.len();
        for start in 0..size {
            if lines.live[start] {
                let first = lines.diagonal.len();
                let [on, below] = lines.take_cycle(start);
                minor.multiply_by_block(&on, &below);
                let stops = lines.diagonal[first..].iter();
                let stops = stops.flat_map(|&(r, c)| [Some(self.rows[r]), self.columns[c].mid_point(graph)]);
                minor.walks.extend(Walk::new(graph, stops.flatten().collect()));
            }
        }
        let (rows, columns): (Vec<usize>, Vec<usize>) = lines.diagonal.into_iter().unzip();
        minor.block_form.rows = rows.iter().map(|&row| self.rows[row]).collect();
        minor.block_form.columns = columns.iter().map(|&column| self.columns[column]).collect();
        minor.negative ^= is_odd_permutation(rows) ^ is_odd_permutation(columns);
        Some(minor)
    }
}

impl Minor {
    /// The two entries of a column differ in sign, so a cyclic block is always a difference.
    fn multiply_by_block(&mut self, on: &[Entry], below: &[Entry]) {
        let ((negative, first), (_, second)) = (product(on), product(below));
        let (plus, minus) = (first.without(&second), second.without(&first));
        if plus.is_one() {
            self.zero = Some(Zero::Cancels);
        }
        self.monomial = self.monomial.times(&first.without(&plus));
        self.negative ^= negative ^ (plus > minus);
        self.binomials.push(Binomial::up_to_sign(plus, minus));
    }

    /// The determinant multiplied out, up to sign, if it has exactly two terms.
    pub fn as_binomial(&self) -> Option<Binomial> {
        let ([only], None) = (self.binomials.as_slice(), self.zero) else { return None };
        Some(Binomial::up_to_sign(only.plus.times(&self.monomial), only.minus.times(&self.monomial)))
    }

    /// What kind of polynomial this is, to finish "The determinant …".
    pub fn description(&self) -> &'static str {
        match (self.zero, self.binomials.len()) {
            (Some(Zero::Cancels), _) => "is 0: the two terms of a cyclic block cancel",
            (Some(Zero::EmptyRow(_)), _) => "is 0: the expansion leaves a row with no entry",
            (Some(Zero::EmptyColumn(_)), _) => "is 0: the expansion leaves a column with no entry",
            (None, 0) => "is a monomial",
            (None, 1) => "has two terms",
            (None, _) => "is a product of several binomials, so it has more than two terms",
        }
    }
}
