//! The layouts that the user can choose.

use super::{force::force, oval, two_rows};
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
    /// `aspect` is the width of the canvas over its height.
    pub fn positions(self, graph: &LabelledGraph, aspect: f64) -> Result<Vec<Point>, String> {
        match self {
            Self::Circle => Ok(oval(graph.order(), aspect)),
            Self::Force => Ok(force(graph, aspect)),
            Self::Bipartite => {
                let forest = BlockForest::of(&Graph::new(graph.order(), graph.underlying().edges));
                if !forest.is_bipartite() {
                    return Err("This graph has an odd cycle, so it has no bipartite layout.".into());
                }
                let rows = two_rows(&forest.depth.iter().map(|depth| depth % 2).collect::<Vec<_>>());
                // On an upright canvas the rows stand as columns.
                Ok(rows.into_iter().map(|p| if aspect < 0.9 { Point::new(p.y, p.x) } else { p }).collect())
            }
        }
    }
}
