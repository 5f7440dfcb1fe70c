//! The command `count`, and the count behind `list --sample`.

use super::Output;
use super::progress::Progress;
use crate::formats::records::EdgeCounts;
use crate::graph::Instance;
use crate::search::{Answers, CountOptions, Inquiry, Query, Tally};

/// What a count may use, and where it says how it is going.
pub struct Means<'a> {
    pub out: &'a mut dyn Output,
    pub progress: &'a mut Progress,
    pub threads: usize,
    /// The most bytes that the count may use.
    pub memory: usize,
}

impl Means<'_> {
    fn finish(&mut self, mut tally: Tally) -> Tally {
        let mut has_said = false;
        tally.finish(self.threads, &mut |tally, more| {
            if tally.ran_out_of_memory() && !std::mem::replace(&mut has_said, true) {
                self.progress.clear();
                self.out.note(
                    "this count does not fit in --memory, so each result is being visited, which \
                 may take very long"
                        .into(),
                );
            }
            self.progress.show(|| {
                let mut total = tally.total();
                total.add_limbs(&[more]);
                format!("at least {total}")
            });
        });
        self.progress.clear();
        tally
    }

    pub fn inquire(&mut self, instance: &Instance, query: &Query, inquiry: Inquiry) -> Answers {
        self.finish(Tally::inquiring(instance, query, self.memory, inquiry)).answers()
    }

    pub fn count(
        &mut self,
        instance: &Instance,
        query: &Query,
        by_length: bool,
        by_edge: bool,
    ) -> std::io::Result<()> {
        let mut total = String::new();
        let mut details = String::new();
        if by_length || !by_edge {
            let tally =
                self.finish(Tally::new(instance, query, CountOptions { by_length, memory: self.memory }));
            total = tally.total().to_string();
            if by_length {
                let lengths: Vec<String> = tally
                    .by_length()
                    .iter()
                    .map(|(length, count)| format!("\"{length}\":\"{count}\""))
                    .collect();
                details += &format!(",\"by_length\":{{{}}}", lengths.join(","));
            }
        }
        if by_edge {
            let counts =
                EdgeCounts::new(&self.inquire(instance, query, Inquiry { by_edge, ..Inquiry::default() }));
            total = counts.total;
            details += &format!(",\"by_edge\":{}", serde_json::json!(counts.by_edge));
        }
        if details.is_empty() {
            writeln!(self.out, "{total}")
        } else {
            writeln!(self.out, "{{\"total\":\"{total}\"{details}}}")
        }
    }
}
