//! Counts of any size.

use crate::graph::Random;
use num_bigint::BigUint;
use std::fmt;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Natural(BigUint);

impl Natural {
    /// From base 2⁶⁴, the least digit first.
    pub fn of_limbs(limbs: &[u64]) -> Self {
        Self(BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect()))
    }

    pub fn add_limbs(&mut self, limbs: &[u64]) {
        match limbs {
            [only] => self.0 += *only,
            _ => self.add(&Self::of_limbs(limbs)),
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.0 += &other.0;
    }

    /// The distance between the two.
    pub fn difference(&self, other: &Self) -> Self {
        Self(if self.0 > other.0 { &self.0 - &other.0 } else { &other.0 - &self.0 })
    }

    pub fn multiply(&mut self, factor: u64) {
        self.0 *= factor;
    }

    pub fn is_zero(&self) -> bool {
        self.0.bits() == 0
    }

    /// How many digits it has in base 2⁶⁴.
    pub fn limbs(&self) -> usize {
        self.0.bits().div_ceil(64) as usize
    }

    /// `u64::MAX` stands for itself and anything greater.
    pub fn saturated(&self) -> u64 {
        u64::try_from(&self.0).unwrap_or(u64::MAX)
    }

    /// A uniform choice among the numbers below it. It must not be zero.
    pub fn random_below(&self, random: &mut Random) -> Self {
        let spare_bits = 64 * self.limbs() as u64 - self.0.bits();
        loop {
            let limbs: Vec<u64> = (0..self.limbs()).map(|_| random.bits()).collect();
            let candidate = Self::of_limbs(&limbs).0 >> spare_bits;
            if candidate < self.0 {
                return Self(candidate);
            }
        }
    }
}

impl From<u128> for Natural {
    fn from(number: u128) -> Self {
        Self(number.into())
    }
}

impl std::str::FromStr for Natural {
    type Err = num_bigint::ParseBigIntError;

    fn from_str(digits: &str) -> Result<Self, Self::Err> {
        digits.parse().map(Self)
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}
