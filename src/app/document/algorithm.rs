//! How far the paper's algorithm has come, one submatrix at a time.

use super::words::Words;
use crate::algebra::{Judgement, LiteralAlgorithm, ReducedDual, Submatrix};
use crate::graph::Instance;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub tried: u64,
    pub hits: u64,
    pub done: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Run {
    /// The rows of the submatrix that was last tried, and the places of its columns.
    place: Option<[Vec<u64>; 2]>,
    pub tally: Tally,
}

impl Run {
    fn resumed(&self, instance: &Instance, dual: &ReducedDual) -> Option<LiteralAlgorithm> {
        let [rows, columns] = self.place.clone()?;
        LiteralAlgorithm::new(&instance.graph, dual).at(rows, columns)
    }

    /// The submatrix that was last tried.
    pub fn current(&self, instance: &Instance, dual: &ReducedDual) -> Option<Submatrix> {
        self.resumed(instance, dual)?.last(&instance.graph, dual)
    }

    /// Tries one submatrix, then more while `goes_on`. Returns whether it stopped at a hit or the end.
    pub fn advance(
        &mut self,
        instance: &Instance,
        dual: &ReducedDual,
        goes_on: &mut dyn FnMut() -> bool,
    ) -> bool {
        let mut algorithm =
            self.resumed(instance, dual).unwrap_or_else(|| LiteralAlgorithm::new(&instance.graph, dual));
        while !self.tally.done
            && let Some(submatrix) = algorithm.next(&instance.graph, dual)
        {
            let is_hit = Judgement::of(instance, &submatrix).is_some_and(|judgement| judgement.qualifies());
            self.tally.tried = self.tally.tried.saturating_add(1);
            self.tally.hits = self.tally.hits.saturating_add(is_hit.into());
            if is_hit || !goes_on() {
                self.place = Some(algorithm.place().map(<[u64]>::to_vec));
                return is_hit;
            }
        }
        self.tally.done = true;
        self.place = None;
        true
    }

    pub(super) fn write(&self, words: &mut Words) {
        if let Some([rows, columns]) = &self.place {
            words.put("at-rows", rows);
            words.put("at-columns", columns);
        }
        if self.tally.tried > 0 {
            words.put("tally", [self.tally.tried, self.tally.hits]);
        }
        words.put_if("done", self.tally.done);
    }

    /// A new run, unless the words are of this graph.
    pub(super) fn read(words: &Words, instance: &Instance) -> Self {
        let [tried, hits] = words.numbers("tally").try_into().unwrap_or_default();
        let tally = Tally { tried, hits, done: words.is_on("done") };
        if tally.done {
            return Self { place: None, tally };
        }
        let run = Self { place: Some([words.numbers("at-rows"), words.numbers("at-columns")]), tally };
        let is_under_way = words.word("at-rows").is_some()
            && run.current(instance, &ReducedDual::new(&instance.graph)).is_some();
        if is_under_way { run } else { Self::default() }
    }
}
