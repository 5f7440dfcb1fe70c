//! The little TeX in the page's own sentences, which must not wait for a library. A user's text is read by `tex/`.

use crate::graph::greek_letter;

/// Commands and their signs. Where two have one sign, the first is written back to TeX.
pub const SIGNS: [(&str, char); 24] = [
    ("to", '→'),
    ("rightarrow", '→'),
    ("le", '≤'),
    ("leq", '≤'),
    ("ge", '≥'),
    ("geq", '≥'),
    ("ne", '≠'),
    ("neq", '≠'),
    ("in", '∈'),
    ("subseteq", '⊆'),
    ("cup", '∪'),
    ("cap", '∩'),
    ("times", '×'),
    ("cdot", '⋅'),
    ("pm", '±'),
    ("ldots", '…'),
    ("dots", '…'),
    ("cdots", '⋯'),
    ("lceil", '⌈'),
    ("rceil", '⌉'),
    ("lfloor", '⌊'),
    ("rfloor", '⌋'),
    ("ell", 'ℓ'),
    ("infty", '∞'),
];
pub const OPERATORS: [&str; 6] = ["det", "deg", "dim", "ker", "min", "max"];

#[derive(Clone, Debug, PartialEq)]
pub enum Atom {
    Symbol(char),
    Operator(&'static str),
    Subscript(Vec<Atom>),
    Superscript(Vec<Atom>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Run {
    Text(String),
    Formula(Vec<Atom>),
}

/// The symbol or operator at the start of `text`, and what follows it.
fn split_atom(text: &str) -> Option<(Atom, &str)> {
    let Some(command) = text.strip_prefix('\\') else {
        let first = text.chars().next().filter(|&c| !"{}_^#%&~".contains(c))?;
        return Some((Atom::Symbol(first), &text[first.len_utf8()..]));
    };
    if let Some(rest) = command.strip_prefix(['{', '}']) {
        return Some((Atom::Symbol(command.chars().next()?), rest));
    }
    let rest = command.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &command[..command.len() - rest.len()];
    let sign = greek_letter(name).or_else(|| SIGNS.iter().find(|sign| sign.0 == name).map(|sign| sign.1));
    Some((
        sign.map(Atom::Symbol)
            .or_else(|| OPERATORS.into_iter().find(|&known| known == name).map(Atom::Operator))?,
        rest,
    ))
}

/// Scripts do not nest.
fn formula(mut text: &str, is_script: bool) -> Option<Vec<Atom>> {
    let mut atoms = Vec::new();
    loop {
        text = text.trim_start();
        let script = if is_script { None } else { text.strip_prefix(['_', '^']) };
        let Some(script) = script else {
            if text.is_empty() {
                return Some(atoms);
            }
            let (atom, rest) = split_atom(text)?;
            atoms.push(atom);
            text = rest;
            continue;
        };
        let (inside, rest) = match script.strip_prefix('{') {
            Some(group) => {
                group.split_once('}').and_then(|(inside, rest)| Some((formula(inside, true)?, rest)))?
            }
            None => split_atom(script).map(|(atom, rest)| (vec![atom], rest))?,
        };
        atoms.push(if text.starts_with('_') { Atom::Subscript(inside) } else { Atom::Superscript(inside) });
        text = rest;
    }
}

pub fn runs(mut line: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    while let Some((before, rest)) = line.split_once('$')
        && let Some((inside, after)) = rest.split_once('$')
    {
        runs.push(Run::Text(before.to_owned()));
        // A space before the closing dollar sign, as in “$5 or $6”, shows that this is no formula.
        let atoms = formula(inside, false).filter(|atoms| !atoms.is_empty() && !inside.ends_with(' '));
        runs.push(atoms.map_or_else(|| Run::Text(format!("${inside}$")), Run::Formula));
        line = after;
    }
    runs.push(Run::Text(line.to_owned()));
    runs
}
