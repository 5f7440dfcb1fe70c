//! Cells that hold a list of neighbours, and not one name. Quotes are no help: spreadsheets add them to both.

use super::layout::Layout;
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::read::text::cells::rows;
use crate::formats::read::text::plain::is_wordy;
use crate::formats::{Error, Format, Reading};
use crate::graph::{MAX_EDGES, MAX_VERTICES};
use std::collections::HashSet;

/// The cells in the two columns of the ends.
pub struct Names {
    /// Each distinct cell, with the line on which it first stands.
    cells: Vec<(usize, String)>,
    tails: HashSet<String>,
    heads: HashSet<String>,
    has_row_each: bool,
}

/// The items of a list, parted by the strongest sign that it has.
fn parts(cell: &str) -> Vec<&str> {
    let sign = [',', ';', '|'].into_iter().find(|&sign| cell.contains(sign)).unwrap_or(' ');
    let items = cell.trim_matches(['{', '}', '[', ']']).split(sign).take(MAX_VERTICES + 1);
    items.map(|item| item.trim().trim_matches(['\'', '"'])).filter(|item| !item.is_empty()).collect()
}

impl Names {
    pub fn of(text: &str, layout: &Layout) -> Self {
        let mut names =
            Self { cells: Vec::new(), tails: HashSet::new(), heads: HashSet::new(), has_row_each: true };
        for (line, cells) in rows(text).skip(layout.skipped).take(2 * MAX_EDGES) {
            let [tail, head] = layout.ends.map(|at| cells.get(at).filter(|cell| !cell.is_empty()));
            names.has_row_each &= tail.is_none_or(|tail| !names.tails.contains(tail));
            for cell in [tail, head].into_iter().flatten() {
                if !names.has(cell) {
                    names.cells.push((line, cell.clone()));
                }
            }
            names.tails.extend(tail.cloned());
            names.heads.extend(head.cloned());
        }
        names
    }

    fn has(&self, name: &str) -> bool {
        self.tails.contains(name) || self.heads.contains(name)
    }

    /// A cell that is at both ends of edges is a name.
    fn is_at_both_ends(&self, cell: &str) -> bool {
        self.tails.contains(cell) && self.heads.contains(cell)
    }

    /// The neighbours in a cell that is known to list them.
    pub fn items<'a>(&self, cell: &'a str) -> Vec<&'a str> {
        if self.tails.contains(cell) { vec![cell] } else { parts(cell) }
    }

    /// Whether the second column lists neighbours. A list that cannot surely be read so is refused.
    pub fn find_lists(&self, has_named_ends: bool, builder: &mut Builder) -> Result<bool, Error> {
        let has_long_names =
            self.cells.iter().any(|(_, cell)| self.is_at_both_ends(cell) && parts(cell).len() > 1);
        let is_of_vertices = |cell: &str| parts(cell).iter().all(|part| self.has(part));
        let is_of_symbols = |cell: &str| {
            parts(cell).iter().all(|part| part.chars().all(char::is_alphanumeric) && !is_wordy(part))
        };
        let is_list = |cell: &str| {
            let parts = parts(cell);
            let is_word = |part: &&str| part.chars().all(|c| c.is_alphanumeric() || " -_.".contains(c));
            let has_vertex = cell.contains([',', ';', '|'])
                && parts.iter().all(is_word)
                && parts.iter().any(|part| self.has(part));
            let is_likely = !has_long_names && (has_vertex || (!has_named_ends && is_of_symbols(cell)));
            parts.len() > 1 && !self.is_at_both_ends(cell) && (is_of_vertices(cell) || is_likely)
        };
        let lists: Vec<&(usize, String)> = self.cells.iter().filter(|(_, cell)| is_list(cell)).collect();
        let Some((line, first)) = lists.first() else { return Ok(false) };
        let is_readable = |(_, cell): &&(usize, String)| self.heads.contains(cell) && is_of_vertices(cell);
        if !has_named_ends && self.has_row_each && lists.iter().all(is_readable) {
            builder.warn(format!("cells such as {} were read as lists of neighbours", excerpt(first)));
            return Ok(true);
        }
        let message = format!(
            "the cell {} holds a list, and not one vertex; give each edge a row, or head the columns “vertex” and “neighbours”",
            excerpt(first)
        );
        let may_be_name = lists.len() == 1 && !is_of_vertices(first) && !is_of_symbols(first);
        Err(Error::at(*line, message).offering(may_be_name.then_some(Reading::As(Format::Csv))))
    }
}
