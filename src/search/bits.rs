//! Sets of vertices as bits. Everything is inlined, since the page is otherwise built for size.

use super::kernel::Fuel;
use std::ops::{BitAnd, BitOr, Sub};

/// A set of numbers below 64 × `W`. As an iterator it gives up its members, least first.
#[derive(Clone, Copy, Debug)]
pub struct Bits<const W: usize>([u64; W]);

impl<const W: usize> Bits<W> {
    pub const EMPTY: Self = Self([0; W]);

    #[inline(always)]
    pub fn has(&self, v: usize) -> bool {
        (self.0[v / 64 % W] >> (v % 64)) & 1 == 1
    }

    #[inline(always)]
    pub fn insert(&mut self, v: usize) {
        self.0[v / 64 % W] |= 1 << (v % 64);
    }

    #[inline(always)]
    pub fn remove(&mut self, v: usize) {
        self.0[v / 64 % W] &= !(1 << (v % 64));
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        let (mut any, mut i) = (0, 0);
        while i < W {
            any |= self.0[i];
            i += 1;
        }
        any == 0
    }

    #[inline(always)]
    pub fn has_several(mut self) -> bool {
        self.next();
        !self.is_empty()
    }

    #[inline(always)]
    fn combine(mut self, other: Self, word: impl Fn(u64, u64) -> u64) -> Self {
        let mut i = 0;
        while i < W {
            self.0[i] = word(self.0[i], other.0[i]);
            i += 1;
        }
        self
    }

    /// The union of `neighbours[v]` over the members v, paid for with `fuel`.
    #[inline(always)]
    pub fn expand(self, neighbours: &[Self], fuel: &mut Fuel) -> Self {
        let mut union = Self::EMPTY;
        for v in self {
            union = union | neighbours[v];
            *fuel -= W as Fuel;
        }
        union
    }
}

impl<const W: usize> Iterator for Bits<W> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let mut i = 0;
        while i < W {
            let word = self.0[i];
            if word != 0 {
                self.0[i] = word & (word - 1);
                return Some(64 * i + word.trailing_zeros() as usize);
            }
            i += 1;
        }
        None
    }
}

impl<const W: usize> FromIterator<usize> for Bits<W> {
    fn from_iter<I: IntoIterator<Item = usize>>(members: I) -> Self {
        let mut set = Self::EMPTY;
        members.into_iter().for_each(|v| set.insert(v));
        set
    }
}

impl<const W: usize> BitAnd for Bits<W> {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        self.combine(other, |a, b| a & b)
    }
}

impl<const W: usize> BitOr for Bits<W> {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        self.combine(other, |a, b| a | b)
    }
}

impl<const W: usize> Sub for Bits<W> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.combine(other, |a, b| a & !b)
    }
}
