//! What the rules for cacti remember of one vertex of the frontier, in two bytes.

use super::rules::State;

/// How many cells a state has.
pub const PLACES: usize = 10;

/// One end of an open path.
#[derive(Clone, Copy, PartialEq)]
pub struct End {
    /// The place of the path's other end.
    pub mate: usize,
    /// Whether the path has an odd number of plain vertices.
    pub is_odd: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// It has no edge yet, or takes no more.
    Idle,
    /// It has one edge, and may turn out plain or a cut vertex.
    Undecided,
    /// It has one or two ends, each of which is only to be joined.
    Open,
    /// One block passes it, and it is owed a second.
    Owed,
}

/// From the lowest bit: two ends of five bits each, the greater first; four bits for the part; and the kind.
#[derive(Clone, Copy, PartialEq)]
pub struct Cell(u16);

#[inline(always)]
fn packed(end: Option<End>) -> u16 {
    match end {
        Some(End { mate, is_odd }) => 2 * (mate as u16 + 1) + u16::from(is_odd),
        None => 0,
    }
}

impl Cell {
    pub const SPENT: Self = Self(0);
    pub const EMPTY: Self = Self(1);

    /// A connected part of what has been chosen is named by the least of its places.
    #[inline(always)]
    pub fn new(kind: Kind, part: usize, ends: [Option<End>; 2]) -> Self {
        let (first, second) = (packed(ends[0]), packed(ends[1]));
        let ends = if first > second { first | second << 5 } else { second | first << 5 };
        Self(ends | (part as u16) << 10 | (kind as u16) << 14)
    }

    #[inline(always)]
    pub fn at(state: &State, place: usize) -> Self {
        Self(u16::from_le_bytes([state[2 * place], state[2 * place + 1]]))
    }

    #[inline(always)]
    pub fn put(self, state: &mut State, place: usize) {
        [state[2 * place], state[2 * place + 1]] = self.0.to_le_bytes();
    }

    #[inline(always)]
    pub fn kind(self) -> Kind {
        match self.0 >> 14 {
            0 => Kind::Idle,
            1 => Kind::Undecided,
            2 => Kind::Open,
            _ => Kind::Owed,
        }
    }

    #[inline(always)]
    pub fn part(self) -> usize {
        usize::from(self.0 >> 10 & 15)
    }

    #[inline(always)]
    pub fn in_part(self, part: usize) -> Self {
        Self(self.0 & !(15 << 10) | (part as u16) << 10)
    }

    /// One of its open ends, counted from 0. If it has only one, that is end 0.
    #[inline(always)]
    pub fn end(self, which: usize) -> Option<End> {
        let bits = usize::from(self.0 >> (5 * which) & 31);
        if bits < 2 { None } else { Some(End { mate: bits / 2 - 1, is_odd: bits % 2 == 1 }) }
    }

    /// This cell, with `new` in place of the end whose mate is `mate`.
    #[inline(always)]
    pub fn redirected(self, mate: usize, new: End) -> Self {
        let is_first = matches!(self.end(0), Some(end) if end.mate == mate);
        Self::new(self.kind(), self.part(), [Some(new), self.end(usize::from(is_first))])
    }
}
