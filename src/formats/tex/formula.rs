//! Keeps a formula to plain mathematics. KaTeX then checks its grammar, and sets it.
//!
//! `commands.txt` lists what KaTeX and LaTeX both know, less all that reads, writes, defines, links or loops.
//! A command that is a sign has that after `=`.

use std::collections::HashMap;
use std::sync::LazyLock;

const LONGEST: usize = 2000;
/// KaTeX sets some arguments twice, so its work can double with each level.
const DEEPEST: usize = 8;

const ENVIRONMENTS: [&str; 11] = [
    "aligned",
    "array",
    "bmatrix",
    "Bmatrix",
    "cases",
    "gathered",
    "matrix",
    "pmatrix",
    "smallmatrix",
    "vmatrix",
    "Vmatrix",
];
/// The paper's own macros, and what only numbers a display or is KaTeX's under another name.
const ALIASES: [(&str, &str); 14] = [
    ("B", "{\\mathcal B}"),
    ("R", "{\\mathcal R}"),
    ("T", "{\\mathbf T}"),
    ("NN", "{\\mathbb N}"),
    ("kk", "{\\Bbbk}"),
    ("mm", "{\\mathfrak m}"),
    ("bi", "\\operatorname{bi}"),
    ("rank", "\\operatorname{rank}"),
    ("nonumber", ""),
    ("notag", ""),
    ("emph", "\\textit "),
    ("mbox", "\\text "),
    ("hbox", "\\text "),
    ("lefteqn", "\\mathrlap "),
];

/// Each name, with its sign if it has one.
static COMMANDS: LazyLock<HashMap<&str, Option<char>>> = LazyLock::new(|| {
    let entry = |word: &'static str| {
        word.split_once('=').map_or((word, None), |(name, sign)| (name, sign.parse().ok()))
    };
    include_str!("commands.txt").split_whitespace().map(entry).collect()
});

/// The name of the command that sets a sign.
pub fn command_for(sign: char) -> Option<&'static str> {
    COMMANDS.iter().filter(|command| *command.1 == Some(sign)).map(|command| *command.0).min()
}

#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// As it was typed, with its dollar signs.
    pub source: String,
    /// What is to be set, or why it stays text.
    pub tex: Result<String, String>,
    pub is_displayed: bool,
}

/// The letters at the start of `text`, and the rest.
pub(super) fn split_name(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()))
}

/// Writes the command that follows a backslash, and returns what comes after it.
fn take_command<'a>(text: &'a str, tex: &mut String) -> Result<&'a str, String> {
    let (name, rest) = split_name(text);
    let argument = || rest.trim_start().strip_prefix('{').and_then(|inside| inside.split_once('}'));
    match name {
        "" => {
            let sign = text.chars().next().unwrap_or('\\');
            if text.is_empty() || !"\\{}|,;:! \n_#$%&'\"`~.=".contains(sign) {
                return Err(format!("\\{sign} is not a command of plain mathematics"));
            }
            tex.extend(['\\', if sign == '\n' { ' ' } else { sign }]);
            Ok(&text[1..])
        }
        "mathbbm" => {
            // The usual fonts have their one small letter under another name.
            let after_k = argument().filter(|argument| argument.0 == "k").map(|argument| argument.1);
            *tex += if after_k.is_some() { "{\\Bbbk}" } else { "\\mathbb " };
            Ok(after_k.unwrap_or(rest))
        }
        "label" => Ok(argument().ok_or("\\label needs a name in braces")?.1),
        "begin" | "end" => {
            let (environment, rest) = argument().ok_or_else(|| format!("\\{name} needs a name in braces"))?;
            if !ENVIRONMENTS.contains(&environment) {
                return Err(format!(
                    "\\{name}{{{environment}}} is not one of the matrices, arrays and cases that a formula can hold"
                ));
            }
            *tex += &format!("\\{name}{{{environment}}}");
            Ok(rest)
        }
        _ => {
            match ALIASES.iter().find(|alias| alias.0 == name) {
                Some((_, meaning)) => *tex += meaning,
                None if COMMANDS.contains_key(name) => *tex += &format!("\\{name} "),
                None => return Err(format!("\\{name} is not a command of plain mathematics")),
            }
            Ok(rest)
        }
    }
}

fn plain(mut text: &str) -> Result<String, String> {
    if text.len() > LONGEST {
        return Err("a formula may have at most 2,000 characters".into());
    }
    let mut tex = String::new();
    let mut depth: usize = 0;
    while let Some(c) = text.chars().next() {
        text = &text[c.len_utf8()..];
        match c {
            '\\' => text = take_command(text, &mut tex)?,
            '%' | '#' => return Err(format!("{c} must be written \\{c} in a formula")),
            '{' if depth == DEEPEST => return Err(format!("braces may be at most {DEEPEST} deep")),
            _ => {
                depth = (depth + usize::from(c == '{')).saturating_sub((c == '}').into());
                tex.push(if c.is_whitespace() || c.is_control() { ' ' } else { c });
            }
        }
    }
    // TeX would read ^^5c as a backslash. A command that was dropped may have stood between the two.
    if tex.contains("^^") { Err("^^ is not plain mathematics".into()) } else { Ok(tex) }
}

impl Formula {
    pub(super) fn new(source: &str, inside: &str, is_displayed: bool) -> Self {
        Self { source: source.into(), tex: plain(inside), is_displayed }
    }
}
