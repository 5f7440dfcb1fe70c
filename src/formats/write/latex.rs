//! Matrices and binomials as LaTeX. They need only `amsmath` and `graphicx`.

use super::expression::{self, Style};
use super::tex_names::name;
use crate::algebra::taylor::Term;
use crate::algebra::{Entry, Submatrix, Walk};
use crate::formats::expression::Expression;
use crate::graph::{Instance, Vertex};

fn tex(expression: &Expression) -> String {
    expression::write(expression, Style::Article)
}

fn names(instance: &Instance, vertices: impl Iterator<Item = Vertex>, gap: &str) -> String {
    vertices.map(|v| name(&instance.name(v).shortened())).collect::<Vec<_>>().join(gap)
}

/// The entries with their row labels, as a formula.
fn array(instance: &Instance, submatrix: &Submatrix) -> String {
    let graph = &instance.graph;
    let entry = |Entry { negative, edge }| {
        tex(&Expression::entry(instance, &Term { negative, vertices: Vec::new(), edge: Some(edge) }))
    };
    let row = |&v| {
        submatrix
            .columns
            .iter()
            .map(|column| column.entry(graph, v).map_or("0".into(), entry))
            .collect::<Vec<_>>()
            .join(" & ")
    };
    format!(
        "$\\begin{{array}}{{c}} {} \\end{{array}}\n\\left[\\begin{{array}}{{*{{{}}}{{r}}}}\n{}\n\\end{{array}}\\right]$",
        names(instance, submatrix.rows.iter().copied(), " \\\\ "),
        submatrix.columns.len().max(1),
        submatrix.rows.iter().map(row).collect::<Vec<_>>().join(" \\\\\n"),
    )
}

fn determinant_line(instance: &Instance, submatrix: &Submatrix) -> String {
    let Some(minor) = submatrix.minor(&instance.graph) else { return String::new() };
    format!("\\par\\medskip\n$\\det = {}$", tex(&Expression::determinant(&minor, usize::MAX)))
}

/// The submatrix with its row labels and mid-points, and its determinant if `with_determinant`.
pub fn matrix(instance: &Instance, submatrix: &Submatrix, with_determinant: bool) -> String {
    format!(
        "% Mid-points of the columns: {}\n\\begin{{center}}\n{}{}\n\\end{{center}}\n",
        names(
            instance,
            submatrix.columns.iter().filter_map(|column| column.mid_point(&instance.graph)),
            ", "
        ),
        fitted(&array(instance, submatrix), 0.7),
        if with_determinant { determinant_line(instance, submatrix) } else { String::new() },
    )
}

/// Shrinks a box that is wider than the line, or taller than a `share` of the page.
fn fitted(content: &str, share: f64) -> String {
    format!(
        "\\sbox0{{{content}}}%\n\
         \\ifdim\\wd0>\\linewidth \\sbox0{{\\resizebox{{\\linewidth}}{{!}}{{\\usebox0}}}}\\fi\n\
         \\ifdim\\dimexpr\\ht0+\\dp0>{share}\\textheight \\sbox0{{\\resizebox*{{!}}{{{share}\\textheight}}{{\\usebox0}}}}\\fi\n\
         \\leavevmode\\usebox0"
    )
}

/// One to a paragraph, so that TeX can break between pages and inside a long one.
/// A list that is not `complete` says so.
pub fn binomials(walks: &[Walk], complete: bool) -> String {
    let mut lines: Vec<String> = walks
        .iter()
        .map(|walk| format!("${}$", tex(&Expression::binomial(&walk.binomial(), false))))
        .collect();
    if !complete {
        lines.push(format!("$\\vdots$ \\quad (only the first {})", walks.len()));
    }
    if lines.is_empty() {
        lines.push("none".into());
    }
    format!("\\begin{{center}}\n{}\n\\end{{center}}\n", lines.join("\\par\n"))
}
