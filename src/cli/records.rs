use crate::conjecture::Check;
use crate::formats::records::drawn_labels;
use crate::graph::Instance;
use serde::Serialize;

/// What `conjecture --json` prints.
#[derive(Serialize)]
pub struct ConjectureRecord {
    pub vertices: usize,
    pub min_out_degree: usize,
    pub bound: Option<usize>,
    pub girth: Option<usize>,
    pub cycle: Option<Vec<String>>,
    pub holds: bool,
}

impl ConjectureRecord {
    pub fn new(instance: &Instance, check: &Check) -> Self {
        Self {
            vertices: check.order,
            min_out_degree: check.min_out_degree,
            bound: check.bound(),
            girth: check.girth(),
            cycle: check.cycle.as_ref().map(|cycle| drawn_labels(instance, cycle)),
            holds: check.holds(),
        }
    }
}
