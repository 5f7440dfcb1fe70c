//! The paper's algorithm, one submatrix at a time, with its tallies.

use super::facts::Facts;
use super::focus::Focus;
use crate::algebra::{Judgement, LiteralAlgorithm};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub tried: u64,
    pub hits: u64,
    pub done: bool,
}

pub struct Stepper {
    algorithm: LiteralAlgorithm,
    current: Option<Rc<Focus>>,
    tally: Tally,
}

impl Stepper {
    pub fn new(facts: &Facts) -> Self {
        let algorithm = LiteralAlgorithm::new(&facts.instance.graph, &facts.dual);
        Self { algorithm, current: None, tally: Tally::default() }
    }

    pub fn current(&self) -> Option<&Rc<Focus>> {
        self.current.as_ref()
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }

    /// Tries one submatrix, then more while `goes_on`. Returns whether it stopped at a hit or the end.
    pub fn advance(&mut self, facts: &Facts, goes_on: &dyn Fn() -> bool) -> bool {
        let instance = &facts.instance;
        while let Some(submatrix) = self.algorithm.next(&instance.graph, &facts.dual) {
            let hit = Judgement::of(instance, &submatrix).is_some_and(|judgement| judgement.qualifies());
            self.tally.tried += 1;
            self.tally.hits += u64::from(hit);
            if hit || !goes_on() {
                self.current = Some(Rc::new(Focus::of_pick(instance, submatrix)));
                return hit;
            }
        }
        self.tally.done = true;
        self.current = None;
        true
    }
}
