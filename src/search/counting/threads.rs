//! Shares out among threads a piece that only the search can count.

use super::tally::{SLICE, Tally};
use crate::search::kernel::{Share, Step};
use crate::search::piece::Piece;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

impl Tally {
    fn search_in_parallel(&mut self, piece: &Piece, threads: usize, report: &mut dyn FnMut(&Self, u64)) {
        let visited = AtomicU64::new(0);
        let longest = self.longest();
        let recipe = self.rest.recipe();
        let count_share = |index: usize| {
            let mut search =
                recipe.search(piece.clone(), Share { index: index as u64, count: threads as u64 });
            let mut found = vec![0_u64; longest + 1];
            let mut fuel = SLICE;
            let mut unreported = 0;
            loop {
                match search.advance(&mut fuel) {
                    Step::Found => {
                        found[search.walk().len()] += 1;
                        unreported += 1;
                    }
                    Step::Paused => {
                        visited.fetch_add(std::mem::take(&mut unreported), Ordering::Relaxed);
                        fuel = SLICE;
                    }
                    Step::Done => return found,
                }
            }
        };
        let shares: Vec<Vec<u64>> = std::thread::scope(|scope| {
            let shares: Vec<_> = (0..threads).map(|index| scope.spawn(move || count_share(index))).collect();
            while !shares.iter().all(|share| share.is_finished()) {
                report(self, visited.load(Ordering::Relaxed));
                std::thread::sleep(Duration::from_millis(1));
            }
            shares.into_iter().map(|share| share.join().expect("a search does not panic")).collect()
        });
        for (length, found) in shares.iter().flat_map(|found| found.iter().enumerate()) {
            self.by_length[length].add_limbs(&[*found]);
        }
    }

    /// Counts to the end. `report` is called often, with how many results the threads have beyond the tally's own.
    pub fn finish(&mut self, threads: usize, report: &mut dyn FnMut(&Self, u64)) {
        while !self.is_complete() {
            let is_shared = threads > 1 && self.is_left_to_search();
            if let Some(job) = self.job.take_if(|job| is_shared && job.visits.is_none()) {
                self.search_in_parallel(&job.piece, threads, report);
            }
            self.work(SLICE);
            report(self, 0);
        }
    }
}
