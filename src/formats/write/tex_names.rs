//! Names as TeX, with every label kept as text.

use crate::formats::conventions::GREEK;
use crate::graph::{Name, is_whole_number};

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
