//! The layouts that the user can choose.

use super::{circle, force::force, two_rows};
use crate::graph::blocks::BlockForest;
use crate::graph::{Graph, LabelledGraph, Point};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Layout {
    Circle,
    Force,
    Bipartite,
}

impl Layout {
    pub fn positions(self, graph: &LabelledGraph) -> Result<Vec<Point>, String> {
        match self {
            Self::Circle => Ok(circle(graph.order())),
            Self::Force => Ok(force(graph)),
            Self::Bipartite => {
                let forest = BlockForest::of(&Graph::new(graph.order(), graph.underlying().edges));
                if !forest.is_bipartite() {
                    return Err("This graph has an odd cycle, so it has no bipartite layout.".into());
                }
                Ok(two_rows(&forest.depth.iter().map(|depth| depth % 2).collect::<Vec<_>>()))
            }
        }
    }
}
