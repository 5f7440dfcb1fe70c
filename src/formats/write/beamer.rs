//! Slides as a whole Beamer document.

use super::tex_names::escape;
use super::{latex, tikz};
use crate::algebra::Submatrix;
use crate::figure::Figure;
use crate::formats::maths::{self, Atom, Run, SIGNS};
use crate::graph::{Instance, greek_command};
use std::rc::Rc;

/// A larger submatrix would be illegible on a slide.
const MOST_ROWS: usize = 24;

pub struct Frame {
    pub title: String,
    pub text: String,
    pub figure: Option<Figure>,
    /// The fragment that reopens the figure's drawing.
    pub link: String,
    pub submatrix: Option<(Rc<Instance>, Submatrix)>,
}

fn formula(atoms: &[Atom]) -> String {
    let written = |(at, atom): (usize, &Atom)| {
        // TeX refuses a second script of one kind, unless it has something of its own to hang on.
        let is_script =
            |atom: &&Atom| matches!(atom, Atom::Subscript(_) | Atom::Superscript(_) | Atom::Symbol('\''));
        let is_first = atoms[..at]
            .iter()
            .rev()
            .take_while(is_script)
            .all(|other| matches!(other, Atom::Subscript(_)) != matches!(atom, Atom::Subscript(_)));
        let anchor = if is_first { "" } else { "{}" };
        match atom {
            Atom::Operator(name) => format!("\\{name} "),
            Atom::Subscript(inside) => format!("{anchor}_{{{}}}", formula(inside)),
            Atom::Superscript(inside) => format!("{anchor}^{{{}}}", formula(inside)),
            Atom::Symbol('\'') => format!("{anchor}'"),
            &Atom::Symbol(c) => {
                match greek_command(c).or(SIGNS.iter().find(|sign| sign.1 == c).map(|sign| sign.0)) {
                    Some(command) => format!("\\{command} "),
                    None if c.is_ascii_alphanumeric() || "+-=<>()[]|/,.;:!*".contains(c) => c.to_string(),
                    None if c == '−' => "-".into(),
                    None => format!("\\text{{{}}}", escape(&c.to_string())),
                }
            }
        }
    };
    atoms.iter().enumerate().map(written).collect()
}

fn line(text: &str) -> String {
    let sign = |c: char| match SIGNS.iter().find(|sign| sign.1 == c) {
        Some((command, _)) => format!("$\\{command}$"),
        None => escape(&c.to_string()),
    };
    let written = |run: Run| match run {
        Run::Text(text) => text.chars().map(sign).collect(),
        Run::Formula(atoms) => format!("${}$", formula(&atoms)),
    };
    maths::runs(text).into_iter().map(written).collect()
}

fn frame(Frame { title, text, figure, link, submatrix }: &Frame) -> String {
    const HEIGHT: f64 = 0.5;
    let column = |share: f64, content: String| {
        format!("\\begin{{column}}{{{share}\\textwidth}}\\centering\n{content}\n\\end{{column}}\n")
    };
    let picture = figure
        .as_ref()
        .map(|figure| latex::fitted(&format!("%\n{}", tikz::write(figure, link).trim_end()), HEIGHT));
    let matrix = submatrix.as_ref().map(|(instance, submatrix)| match submatrix.rows.len() {
        ..=MOST_ROWS => format!("\\small {}", latex::beside_figure(instance, submatrix, HEIGHT - 0.1)),
        rows => format!("The submatrix has {rows} rows, too many to show."),
    });
    let columns = match (picture, matrix) {
        (Some(picture), Some(matrix)) => column(0.52, picture) + &column(0.44, matrix),
        (picture, _) => column(0.96, picture.unwrap_or_default()),
    };
    format!(
        "\\begin{{frame}}\n\\frametitle{{{}}}\n{{}}{}\\par\\medskip\n\\begin{{columns}}[onlytextwidth]\n{columns}\\end{{columns}}\n\\end{{frame}}\n\n",
        line(title),
        line(text)
    )
}

pub fn write(title: &str, frames: &[Frame]) -> String {
    let title_page = if title.is_empty() { "" } else { "\\frame{\\titlepage}\n\n" };
    format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{amsmath,tikz}}\n\\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\title{{{}}}\n\\date{{}}\n\\begin{{document}}\n\n{title_page}{}\\end{{document}}\n",
        line(title),
        frames.iter().map(frame).collect::<String>()
    )
}
