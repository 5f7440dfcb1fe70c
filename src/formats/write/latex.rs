//! Matrices and binomials as LaTeX. They need only `amsmath`.

use super::tex_names::name;
use crate::algebra::{Binomial, Entry, Minor, Submatrix, Walk};
use crate::graph::Instance;

fn variable(k: u32) -> String {
    format!("T_{{{k}}}")
}

fn binomial(binomial: &Binomial) -> String {
    binomial.written(&variable, "")
}

fn determinant(minor: &Minor) -> String {
    if minor.zero.is_some() {
        return "0".into();
    }
    let monomial =
        if minor.monomial.is_one() { String::new() } else { minor.monomial.written(&variable, "") };
    let bare = !minor.negative && minor.monomial.is_one() && minor.binomials.len() == 1;
    let factors: String = minor
        .binomials
        .iter()
        .map(|b| if bare { binomial(b) } else { format!("({})", binomial(b)) })
        .collect();
    format!("{}{monomial}{factors}", if minor.negative { "-" } else { "" })
}

/// The submatrix with its row labels and mid-points, and its determinant if `with_determinant`.
pub fn matrix(instance: &Instance, submatrix: &Submatrix, with_determinant: bool) -> String {
    let graph = &instance.graph;
    let entry =
        |entry: Entry| format!("{}{}", if entry.negative { "-" } else { "" }, variable(entry.edge.number()));
    let row = |&v| {
        submatrix
            .columns
            .iter()
            .map(|column| column.entry(graph, v).map_or("0".into(), entry))
            .collect::<Vec<_>>()
            .join(" & ")
    };
    let names = |vertices: Vec<_>, gap| {
        vertices.into_iter().map(|v| name(&instance.name(v))).collect::<Vec<_>>().join(gap)
    };
    let minor = submatrix.minor(graph).filter(|_| with_determinant);
    format!(
        "% Mid-points of the columns: {}\n\\[\n\\begin{{array}}{{c}} {} \\end{{array}}\n\\left[\\begin{{array}}{{*{{{}}}{{r}}}}\n{}\n\\end{{array}}\\right]{}\n\\]\n",
        names(submatrix.columns.iter().filter_map(|column| column.mid_point(graph)).collect(), ", "),
        names(submatrix.rows.clone(), " \\\\ "),
        submatrix.columns.len().max(1),
        submatrix.rows.iter().map(row).collect::<Vec<_>>().join(" \\\\\n"),
        minor.map_or(String::new(), |minor| format!(",\n\\qquad \\det = {}", determinant(&minor))),
    )
}

/// A list that is not `complete` ends in dots and says so.
pub fn binomials(walks: &[Walk], complete: bool) -> String {
    let mut lines: Vec<String> = walks.iter().map(|walk| binomial(&walk.binomial())).collect();
    if !complete {
        lines.push(format!("\\vdots \\quad \\text{{(only the first {})}}", walks.len()));
    }
    if lines.is_empty() {
        lines.push("\\text{none}".into());
    }
    format!("\\begin{{gather*}}\n{}\n\\end{{gather*}}\n", lines.join(" \\\\\n"))
}
