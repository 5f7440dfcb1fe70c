//! What the workers have found out about a document.

mod near_misses;
mod results;
mod shares;

pub use near_misses::{NearMissSearch, Rank};
pub use results::Results;
pub use shares::EdgeShares;

use super::document::{LabView, Panel, Tab};
use super::study::Study;
use crate::engine::{Histogram, Survey, Wanted};
use crate::search::{Family, Query};
use std::rc::Rc;

/// All that a subject needs and the page's own thread must not compute. It may be incomplete, and then says so.
#[derive(Clone, Default, PartialEq)]
pub struct Findings {
    /// Of the chordless cycles, in Three forms.
    pub histogram: Rc<Histogram>,
    pub shares: Option<Rc<EdgeShares>>,
    /// The generators of J with the report on it, in the Rees ideal's tab.
    pub generators: Option<Rc<Results>>,
}

impl Findings {
    pub fn wanted_for(study: &Study) -> Wanted {
        Wanted {
            histogram: matches!(&study.view().tab, Tab::Lab(setup) if setup.view == LabView::Forms),
            shares: study.shows_shares(),
            generators: study.panel() == Panel::Rees,
        }
    }

    pub fn of_survey(study: &Study, survey: Survey) -> Self {
        let instance = study.instance();
        let generators = survey.generators.map(|progress| {
            let mut results = Results::new(instance.clone(), Query::all(Family::Generators), Rc::default());
            results.absorb(progress);
            Rc::new(results)
        });
        Self {
            histogram: Rc::new(survey.histogram.unwrap_or_default()),
            shares: survey
                .shares
                .map(|shares| Rc::new(EdgeShares::new(instance, &study.query().conditions, shares))),
            generators,
        }
    }
}
