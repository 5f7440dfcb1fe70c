//! The count of one piece. The search starts alone, which settles a small piece. Then a method that
//! visits no result runs beside it, and whichever finishes first is right.

use super::frontier::{self, Planner};
use super::inquiry::Visits;
use super::method::{Counted, Method, Outcome, Task};
use super::natural::Natural;
use super::subsets;
use crate::search::kernel::{Fuel, Step};
use crate::search::piece::Piece;
use crate::search::unordered::Search;

/// How long the search runs alone.
const HEAD_START: Fuel = 100_000;
/// How many terms of the method of subsets cost as much as one estimated state of a frontier. The estimate
/// is for a graph in the plane, and others have more states.
const TERMS_A_STATE: f64 = 100.0;
/// A search spends at least this much on a result.
const FUEL_A_RESULT: Fuel = 50;

/// What runs beside the search.
enum Rival {
    NotYet,
    Planning(Box<Planner>),
    Counting(Box<dyn Method>),
    Won(Box<dyn Method>),
    None,
}

pub struct Job {
    pub piece: Piece,
    task: Task,
    search: Search,
    /// What the search has found, by length.
    found: Vec<u64>,
    pub visits: Option<Visits>,
    rival: Rival,
    /// The fuel spent so far on the search, and on its rival.
    searched: Fuel,
    counted: Fuel,
    pub ran_out_of_memory: bool,
}

impl Job {
    /// `search` is of just this piece.
    pub fn new(piece: Piece, search: Search, task: Task, visits: Option<Visits>) -> Self {
        let is_of_cacti = piece.goal.is_of_all_cacti() && !search.sifts();
        let rival = if piece.goal.is_of_all_cycles() || is_of_cacti { Rival::NotYet } else { Rival::None };
        let found = vec![0; piece.longest_result() + 1];
        Self { piece, task, search, found, visits, rival, searched: 0, counted: 0, ran_out_of_memory: false }
    }

    fn subsets_if_cheaper(&self, planner: &Planner) -> Option<Box<dyn Method>> {
        let cost = subsets::cost(&self.piece)?;
        let is_cheaper = planner.best().is_none_or(|order| order.cost * TERMS_A_STATE > cost);
        is_cheaper.then(|| subsets::method(&self.piece, self.task)).flatten()
    }

    fn give_up(&mut self) -> Rival {
        self.ran_out_of_memory = true;
        Rival::None
    }

    fn advance_rival(&mut self, fuel: &mut Fuel) -> Rival {
        match std::mem::replace(&mut self.rival, Rival::None) {
            Rival::NotYet if self.searched <= HEAD_START => Rival::NotYet,
            Rival::NotYet if self.task.memory == 0 => self.give_up(),
            Rival::NotYet => {
                let planner = Planner::new(&self.piece, fuel);
                self.subsets_if_cheaper(&planner)
                    .map_or_else(|| Rival::Planning(Box::new(planner)), Rival::Counting)
            }
            Rival::Planning(mut planner) => {
                if planner.improve(fuel) {
                    return Rival::Planning(planner);
                }
                let method = planner.best().and_then(|order| frontier::method(&self.piece, order, self.task));
                method.map_or_else(|| self.give_up(), Rival::Counting)
            }
            Rival::Counting(mut method) => match method.work(fuel) {
                Outcome::Paused => Rival::Counting(method),
                Outcome::Done => Rival::Won(method),
                Outcome::OutOfMemory => self.give_up(),
            },
            settled => settled,
        }
    }

    fn search_on(&mut self, fuel: &mut Fuel) -> bool {
        loop {
            match self.search.advance(fuel) {
                Step::Found => {
                    self.found[self.search.walk().len()] += 1;
                    if let Some(visits) = &mut self.visits {
                        visits.note(self.search.walk());
                    }
                }
                Step::Paused => return false,
                Step::Done => return true,
            }
        }
    }

    /// Whether the piece has proved slow to count, and no counting method can take over from the search.
    pub fn is_left_to_search(&self) -> bool {
        matches!(self.rival, Rival::None) && self.searched > HEAD_START
    }

    /// The search gets one part in this many of the fuel.
    fn share_of_search(&self) -> Fuel {
        const NEARLY_NONE: Fuel = 48;
        let method = match &self.rival {
            Rival::NotYet | Rival::None => return 1,
            // Under a bound, the search is often the quicker.
            _ if self.task.max_length.is_some() => return 2,
            Rival::Counting(method) if !self.piece.goal.is_of_all_cycles() => method,
            _ => return NEARLY_NONE,
        };
        // A sparse piece may have far fewer results than states, until the method has counted enough to rule that out.
        let known = method.counted().total().saturated();
        if known < (self.counted / FUEL_A_RESULT) as u64 && self.counted > 20 * HEAD_START {
            2
        } else {
            NEARLY_NONE
        }
    }

    /// Returns whether it is finished.
    pub fn work(&mut self, fuel: &mut Fuel) -> bool {
        let allowed = *fuel / self.share_of_search() + 1;
        let mut left = allowed;
        let is_searched = self.search_on(&mut left);
        self.searched = self.searched.saturating_add(allowed - left);
        *fuel -= allowed - left;
        if is_searched {
            self.rival = Rival::None;
            return true;
        }
        let before = *fuel;
        self.rival = self.advance_rival(fuel);
        self.counted = self.counted.saturating_add(before - *fuel);
        self.winner().is_some()
    }

    /// The method, if that has finished first.
    pub fn winner(&self) -> Option<&dyn Method> {
        if let Rival::Won(method) = &self.rival { Some(&**method) } else { None }
    }

    /// Adds the results that are known to exist, by length. Those of a count with no lengths go at place 0.
    pub fn add_to(&self, totals: &mut [Natural]) {
        let counts = match &self.rival {
            Rival::Counting(method) | Rival::Won(method) => match method.counted() {
                Counted::ByLength(counts) => counts,
                Counted::Total(total) if self.winner().is_some() => return totals[0].add(&total),
                Counted::Total(_) => Vec::new(),
            },
            _ => Vec::new(),
        };
        for (length, (total, &found)) in totals.iter_mut().zip(&self.found).enumerate() {
            match counts.get(length).filter(|count| count.saturated() >= found) {
                Some(count) => total.add(count),
                None => total.add_limbs(&[found]),
            }
        }
    }
}
