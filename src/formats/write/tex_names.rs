//! Names as TeX, with every label kept as text.

use crate::graph::{Name, greek_command, is_whole_number};

/// Text that plain pdflatex sets as it is written. A character that it lacks becomes its code point.
pub fn escape(text: &str) -> String {
    let escaped = |c: char| match (c, greek_command(c)) {
        ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => format!("\\{c}"),
        ('\\', _) => "\\textbackslash{}".into(),
        ('^', _) => "\\textasciicircum{}".into(),
        ('~', _) => "\\textasciitilde{}".into(),
        ('"', _) => "\\texttt{\\char34}".into(),
        ('<' | '>' | '|', _) => format!("\\ensuremath{{{c}}}"),
        ('-' | '`' | '\'', _) => format!("{{{c}}}"),
        ('ο', _) => "o".into(),
        ('′', _) => "\\ensuremath{{}'}".into(),
        ('…', _) => "\\dots{}".into(),
        ('–', _) => "--".into(),
        ('—', _) => "---".into(),
        ('‘' | '’' | '“' | '”', _) => c.into(),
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

/// A letter or a number as mathematics, and anything else as text.
fn part(text: &str) -> String {
    let bare = text.trim_end_matches('′');
    let primes = "'".repeat(text.matches('′').count());
    match bare.parse::<char>().map(|letter| (letter, greek_command(letter))) {
        Ok((_, Some(command))) => format!("\\{command}{primes}"),
        Ok((letter, _)) if letter.is_ascii_alphabetic() => format!("{letter}{primes}"),
        _ if is_whole_number(text) => text.to_owned(),
        _ => format!("\\textit{{{}}}", escape(text)),
    }
}

/// A name in math mode.
pub fn name(name: &Name) -> String {
    if name.subscript.is_empty() {
        part(&name.base)
    } else {
        format!("{}_{{{}}}", part(&name.base), part(&name.subscript))
    }
}
