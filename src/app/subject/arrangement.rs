//! Shares a room among the parts of a subject, so that the least legible is as large as it can be.

use super::Subject;
use crate::app::showing::rect::{Rect, Side};
use crate::graph::Point;
use std::ops::Range;

/// Between two parts, as a share of the room's shorter side.
const GAP: f64 = 0.025;
const CUTS: u32 = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placed {
    pub rect: Rect,
    /// At 1, the part's type is of the usual size.
    pub scale: f64,
}

struct Arranger<'a> {
    subject: &'a Subject,
    gap: f64,
    greatest_scale: f64,
}

/// The smallest part counts most, and the others break ties.
fn merit(places: &[Placed]) -> f64 {
    let scales = || places.iter().map(|placed| placed.scale);
    8.0 * scales().fold(f64::MAX, f64::min) + scales().sum::<f64>()
}

impl Arranger<'_> {
    /// Tries each straight cut. The parts keep their order, from left to right and from top to bottom.
    fn best(&self, parts: Range<usize>, rect: Rect) -> Vec<Placed> {
        if parts.len() < 2 {
            let placed = |at: usize| Placed {
                rect,
                scale: self.subject.parts[at].scale_within(rect.size).min(self.greatest_scale),
            };
            return parts.map(placed).collect();
        }
        let mut best: Option<(f64, Vec<Placed>)> = None;
        for middle in parts.start + 1..parts.end {
            for (side, cut) in
                [Side::Left, Side::Top].into_iter().flat_map(|side| (3..CUTS - 2).map(move |cut| (side, cut)))
            {
                let share = f64::from(cut) / f64::from(CUTS);
                let mut rest = rect;
                let first = rest.cut(side, share * rect.depth(side));
                rest.cut(side, self.gap);
                let places =
                    [self.best(parts.start..middle, first), self.best(middle..parts.end, rest)].concat();
                // Where all is as large as it may be, an even cut looks best.
                let merit = merit(&places) - 0.01 * (share - 0.5).abs();
                if best.as_ref().is_none_or(|best| merit > best.0) {
                    best = Some((merit, places));
                }
            }
        }
        best.map(|best| best.1).unwrap_or_default()
    }
}

/// A place for each part.
pub fn arrange(subject: &Subject, room: Point, greatest_scale: f64) -> Vec<Placed> {
    let arranger = Arranger { subject, gap: GAP * room.x.min(room.y), greatest_scale };
    arranger.best(0..subject.parts.len(), Rect { corner: Point::default(), size: room })
}
