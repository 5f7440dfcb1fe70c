//! A whole matrix of a subject, set close, and in strips if that makes it much larger.

use super::formulas::width_of;
use super::{TITLE, scale_within};
use crate::app::showing::fitting::{MINUS, name_width};
use crate::app::showing::table::{Metrics, Table};
use crate::app::study::Focus;
use crate::app::words::grouped;
use crate::formats::expression::Expression;
use crate::graph::Point;
use std::ops::Range;
use std::rc::Rc;

const TYPE: f64 = 16.0;
const BRACKET: f64 = 8.0;
const MOST_ROWS: u64 = 24;
const MOST_COLUMNS: u64 = 48;
/// A matrix is broken into strips only for this much larger type.
const WORTH_A_STRIP: f64 = 1.3;
const FEWEST_IN_STRIP: u64 = 8;

#[derive(PartialEq)]
pub struct Grid {
    /// With mathematics between dollar signs. It says if only a part is shown.
    pub title: String,
    pub table: Table,
    /// The submatrix that is shaded in it.
    pub focus: Option<Rc<Focus>>,
    /// Whether the viewer is to pick from it.
    pub is_pickable: bool,
    pub rows: u64,
    columns: u64,
    /// The widths of the widest entry and the widest row's name, in ems.
    widths: [f64; 2],
}

impl Grid {
    pub(super) fn new(name: &str, whole: Table, focus: Option<Rc<Focus>>, is_pickable: bool) -> Self {
        let all = [whole.rows.len() as u64, whole.column_count()];
        let chosen = focus.as_ref().filter(|focus| !focus.submatrix.columns.is_empty());
        let must_fold = all[1] > MOST_COLUMNS && !is_pickable;
        let folded = if must_fold { chosen } else { None };
        let table = folded.iter().fold(whole, |table, focus| table.folded_to(&focus.submatrix, false));
        let (rows, columns) = (all[0].min(MOST_ROWS), table.column_count().min(MOST_COLUMNS));
        let which = if folded.is_some() && columns == table.column_count() { "chosen" } else { "first" };
        let mut title = name.to_owned();
        for (shown, all, which, noun) in
            [(rows, all[0], "first", "rows"), (columns, all[1], which, "columns")]
        {
            if shown < all {
                title += &format!(", the {which} {shown} of {} {noun}", grouped(all));
            }
        }
        let instance = table.instance();
        let terms = table.columns_at(0..columns).into_iter().flat_map(|column| table.nonzero(column));
        let entry = terms
            .map(|(_, term)| width_of(&Expression::unsigned_entry(instance, &term).with_short_names()))
            .fold(1.0, f64::max);
        let name = (0..rows).map(|place| name_width(&table.row_name(place))).fold(1.0, f64::max);
        let mid_point = instance.graph.vertices().map(|v| name_width(&instance.name(v))).fold(1.0, f64::max);
        let widths = [(MINUS + entry).max(mid_point + 0.6), name];
        Self { title, table, focus, is_pickable, rows, columns, widths }
    }

    pub fn is_whole(&self) -> bool {
        [self.rows, self.columns] == [self.table.rows.len() as u64, self.table.column_count()]
    }

    pub fn metrics(&self, scale: f64) -> Metrics {
        let type_size = TYPE * scale;
        Metrics {
            type_size,
            row: 1.35 * type_size,
            head: 2.3 * type_size,
            column: (self.widths[0] + 0.2) * type_size,
            side: (self.widths[1].max(1.3) + 1.0) * type_size,
            has_zeros: true,
        }
    }

    /// The columns of each strip, and the scale at which they fit.
    pub fn strips_within(&self, room: Point) -> (Vec<Range<u64>>, f64) {
        let Metrics { row, head, column, side, .. } = self.metrics(1.0);
        let scale = |strips: u64| {
            let across = self.columns.div_ceil(strips) as f64;
            let height = (head + row * self.rows as f64 + 6.0) * strips as f64;
            scale_within(room, Point::new(side + column * across + BRACKET, TITLE + height))
        };
        let strips = (2..=3).fold(1, |best, more| {
            if self.columns > FEWEST_IN_STRIP * more && scale(more) > WORTH_A_STRIP * scale(best) {
                more
            } else {
                best
            }
        });
        let across = self.columns.div_ceil(strips).max(1);
        let strip = |first: u64| first..self.columns.min(first + across);
        ((0..self.columns.max(1)).step_by(across as usize).map(strip).collect(), scale(strips))
    }
}
