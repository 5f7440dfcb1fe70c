//! Matrices for Beamer, in the page's colours and strokes. The macros are in `preamble.tex`.

use super::expression::{self, Style};
use super::tex_names::name;
use crate::formats::expression::Expression;
use crate::graph::Name;

pub struct Cell {
    /// `None` for a zero.
    pub entry: Option<Expression>,
    pub is_shaded: bool,
}

pub struct Array {
    /// For each column; empty if they are not shown.
    pub edges: Vec<[u32; 2]>,
    pub mid_points: Vec<Option<Name>>,
    pub rows: Vec<(Name, Vec<Cell>)>,
    /// Whether it has the last column.
    pub is_closed: bool,
}

impl Cell {
    fn written(&self) -> String {
        let entry =
            self.entry.as_ref().map_or("\\cmzero".into(), |entry| expression::write(entry, Style::Beamer));
        if self.is_shaded { format!("\\cmshade{{{entry}}}") } else { entry }
    }
}

impl Array {
    pub fn written(&self) -> String {
        let line = |first: String, cells: Vec<String>| format!("{first} & {} \\\\\n", cells.join(" & "));
        let mut tex = format!(
            "$\\begin{{array}}{{r|*{{{}}}{{c}}{}}}\n",
            self.mid_points.len().max(1),
            if self.is_closed { "|" } else { "" }
        );
        let heading = |words: &str| format!("\\multicolumn{{1}}{{r}}{{\\cmsmall{{{words}}}}}");
        let unruled = |cell: String| format!("\\multicolumn{{1}}{{c}}{{{cell}}}");
        if !self.edges.is_empty() {
            tex += &line(
                heading("edges"),
                self.edges
                    .iter()
                    .map(|[j, k]| unruled(format!("\\cmsmall{{$T_{{{j}}},\\!T_{{{k}}}$}}")))
                    .collect(),
            );
        }
        let mid_point = |v: &Option<Name>| {
            unruled(v.as_ref().map_or("\\cmsmall{none}".into(), |v| name(&v.clone().shortened())))
        };
        tex += &line(heading("via"), self.mid_points.iter().map(mid_point).collect());
        let serifs = format!(
            "\\cmserifs{{{}}}{{{}}}\n",
            self.mid_points.len().max(1),
            if self.is_closed { "3pt" } else { "0pt" }
        );
        tex += &serifs;
        for (row, cells) in &self.rows {
            tex += &line(name(&row.clone().shortened()), cells.iter().map(Cell::written).collect());
        }
        tex + &serifs + "\\end{array}$"
    }
}
