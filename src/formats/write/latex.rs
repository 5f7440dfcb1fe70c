//! Matrices and binomials as LaTeX. They need only `amsmath` and `graphicx`.

use super::tex_names::name;
use crate::algebra::{Binomial, Entry, Minor, Submatrix, Walk};
use crate::graph::Instance;

fn variable(k: u32) -> String {
    format!("T_{{{k}}}")
}

/// What stands between the factors of a monomial, so that a long one can break.
fn gap(degree: usize) -> &'static str {
    if degree > 10 { "\\allowbreak " } else { "" }
}

fn binomial(binomial: &Binomial) -> String {
    binomial.written(&variable, gap(binomial.plus.degree()))
}

fn determinant(minor: &Minor) -> String {
    if minor.zero.is_some() {
        return "0".into();
    }
    let monomial = if minor.monomial.is_one() {
        String::new()
    } else {
        minor.monomial.written(&variable, gap(minor.monomial.degree()))
    };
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
    let array = format!(
        "\\begin{{array}}{{c}} {} \\end{{array}}\n\\left[\\begin{{array}}{{*{{{}}}{{r}}}}\n{}\n\\end{{array}}\\right]",
        names(submatrix.rows.clone(), " \\\\ "),
        submatrix.columns.len().max(1),
        submatrix.rows.iter().map(row).collect::<Vec<_>>().join(" \\\\\n"),
    );
    format!(
        "% Mid-points of the columns: {}\n\\begin{{center}}\n{}{}\n\\end{{center}}\n",
        names(submatrix.columns.iter().filter_map(|column| column.mid_point(graph)).collect(), ", "),
        fitted(&format!("${array}$")),
        minor.map_or(String::new(), |minor| format!("\\par\\medskip\n$\\det = {}$", determinant(&minor))),
    )
}

/// Shrinks a box that is too wide for the line, or too tall for the page.
fn fitted(content: &str) -> String {
    format!(
        "\\sbox0{{{content}}}%\n\
         \\ifdim\\wd0>\\linewidth \\sbox0{{\\resizebox{{\\linewidth}}{{!}}{{\\usebox0}}}}\\fi\n\
         \\ifdim\\dimexpr\\ht0+\\dp0>0.7\\textheight \\sbox0{{\\resizebox*{{!}}{{0.7\\textheight}}{{\\usebox0}}}}\\fi\n\
         \\leavevmode\\usebox0"
    )
}

/// One to a paragraph, so that TeX can break between pages and inside a long one. A list that is not `complete` says so.
pub fn binomials(walks: &[Walk], complete: bool) -> String {
    let mut lines: Vec<String> =
        walks.iter().map(|walk| format!("${}$", binomial(&walk.binomial()))).collect();
    if !complete {
        lines.push(format!("$\\vdots$ \\quad (only the first {})", walks.len()));
    }
    if lines.is_empty() {
        lines.push("none".into());
    }
    format!("\\begin{{center}}\n{}\n\\end{{center}}\n", lines.join("\\par\n"))
}
