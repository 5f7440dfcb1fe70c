//! The paper's algorithm, one submatrix at a time, with its tallies.

use super::facts::Facts;
use super::focus::Focus;
use super::settings::Settings;
use crate::algebra::{Judgement, LiteralAlgorithm};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub tried: u64,
    pub hits: u64,
    pub done: bool,
}

#[derive(Clone)]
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

    pub fn write(&self, settings: &mut Settings) {
        if self.current.is_some() {
            let [rows, columns] = self.algorithm.place();
            settings.put("at-rows", rows);
            settings.put("at-columns", columns);
        }
        let Tally { tried, hits, done } = self.tally;
        settings.put("tally", [tried, hits].into_iter().filter(|_| tried > 0));
        settings.put_if("done", done);
    }

    /// A new one, unless the settings are of this graph.
    pub fn read(settings: &Settings, facts: &Facts) -> Self {
        let [tried, hits] = settings.numbers("tally").try_into().unwrap_or_default();
        let tally = Tally { tried, hits, done: settings.is_on("done") };
        if tally.done {
            return Self { tally, ..Self::new(facts) };
        }
        let resumed =
            Self::new(facts).algorithm.at(settings.numbers("at-rows"), settings.numbers("at-columns"));
        let at_submatrix = |algorithm: LiteralAlgorithm| {
            let submatrix = algorithm.last(&facts.instance.graph, &facts.dual)?;
            Some(Self {
                algorithm,
                current: Some(Rc::new(Focus::of_pick(&facts.instance, submatrix))),
                tally,
            })
        };
        resumed.and_then(at_submatrix).unwrap_or_else(|| Self::new(facts))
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
        while !self.tally.done
            && let Some(submatrix) = self.algorithm.next(&instance.graph, &facts.dual)
        {
            let hit = Judgement::of(instance, &submatrix).is_some_and(|judgement| judgement.qualifies());
            self.tally.tried = self.tally.tried.saturating_add(1);
            self.tally.hits = self.tally.hits.saturating_add(hit.into());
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
