//! How the count has changed with the last edit, or the last change of conditions.

use crate::app::findings::Results;
use crate::app::words::brief;
use crate::search::{Conditions, Natural, Query};
use std::cmp::Ordering;

/// The exact count before that change.
#[derive(Clone, Default, PartialEq)]
pub struct Change {
    before: Option<Natural>,
}

impl Change {
    /// Counts compare only if they are of the same drawing, and the same family and lengths.
    pub fn from(before: &Results, query: &Query, is_same_drawing: bool) -> Self {
        let plain = |query: &Query| Query { conditions: Conditions::NONE, ..query.clone() };
        let count = before.count();
        let compares = is_same_drawing && count.complete && plain(before.query()) == plain(query);
        Self { before: if compares { count.digits.parse().ok() } else { None } }
    }

    pub fn in_words(&self, now: &Results) -> Option<String> {
        let (before, count) = (self.before.as_ref()?, now.count());
        if !count.complete {
            return None;
        }
        let after: Natural = count.digits.parse().ok()?;
        let difference = brief(&after.difference(before).to_string());
        match after.cmp(before) {
            Ordering::Greater => Some(format!("{difference} more than before")),
            Ordering::Less => Some(format!("{difference} fewer than before")),
            Ordering::Equal => (!after.is_zero()).then(|| "As many as before".into()),
        }
    }
}
