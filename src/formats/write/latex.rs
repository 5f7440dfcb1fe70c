//! Matrices and binomials as LaTeX. They need only `amsmath`.

use crate::algebra::{Binomial, Entry, Minor, Submatrix, Walk};
use crate::graph::{Instance, Name, is_whole_number};

const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau \
    upsilon varphi chi psi omega";
const GREEK_CAPITALS: [(char, &str); 10] = [
    ('Γ', "Gamma"),
    ('Δ', "Delta"),
    ('Θ', "Theta"),
    ('Λ', "Lambda"),
    ('Ξ', "Xi"),
    ('Π', "Pi"),
    ('Σ', "Sigma"),
    ('Φ', "Phi"),
    ('Ψ', "Psi"),
    ('Ω', "Omega"),
];

/// Text that plain pdflatex sets as it is written. A character that it lacks becomes its code point.
fn escape(text: &str) -> String {
    let greek = |c: char| {
        let small = ('α'..='ω').position(|letter| letter == c).and_then(|at| GREEK.split(' ').nth(at));
        small.or(GREEK_CAPITALS.iter().find(|pair| pair.0 == c).map(|pair| pair.1))
    };
    let escaped = |c: char| match (c, greek(c)) {
        ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => format!("\\{c}"),
        ('\\', _) => "\\textbackslash{}".into(),
        ('^', _) => "\\textasciicircum{}".into(),
        ('~', _) => "\\textasciitilde{}".into(),
        ('"', _) => "\\texttt{\\char34}".into(),
        ('<' | '>' | '|', _) => format!("\\ensuremath{{{c}}}"),
        ('-' | '`' | '\'', _) => format!("{{{c}}}"),
        (_, Some("o")) => "o".into(),
        (_, Some(name)) => format!("\\ensuremath{{\\{name}}}"),
        _ if c.is_ascii()
            || (('À'..='ÿ').contains(&c) && !"ÐÞðþ".contains(c))
            || "ČčĆćŁłŒœŘřŚśŠšŽžŐőŰűĞğŞş".contains(c) =>
        {
            c.into()
        }
        _ => format!("[U+{:04X}]", u32::from(c)),
    };
    text.chars().map(escaped).collect()
}

/// A name in math mode.
pub fn name(name: &Name) -> String {
    let part = |text: &str| match is_whole_number(text)
        || (text.len() == 1 && text.chars().all(char::is_alphabetic))
    {
        true => text.to_owned(),
        false => format!("\\textit{{{}}}", escape(text)),
    };
    if name.subscript.is_empty() {
        part(&name.base)
    } else {
        format!("{}_{{{}}}", part(&name.base), part(&name.subscript))
    }
}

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
