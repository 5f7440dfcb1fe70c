//! How a label is typeset. A small subset of TeX is understood, and any other label is plain text.

use super::{Edge, LabelledGraph, Vertex, is_whole_number};
use std::fmt;

/// TeX's names for the letters from α to ω and from Α to Ω. A dash stands for one that looks Latin.
const SMALL_GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi \
    rho varsigma sigma tau \
    upsilon varphi chi psi omega";
const CAPITAL_GREEK: &str =
    "- - Gamma Delta - - - Theta - - Lambda - - Xi - Pi - - Sigma - - Phi - Psi Omega";

fn greek() -> impl Iterator<Item = (char, &'static str)> {
    let letters = ('α'..='ω').zip(SMALL_GREEK.split(' ')).chain(('Α'..='Ω').zip(CAPITAL_GREEK.split(' ')));
    letters.chain([('ε', "epsilon"), ('φ', "phi")]).filter(|&(_, command)| command != "-")
}

pub fn greek_letter(command: &str) -> Option<char> {
    greek().find(|&(_, known)| known == command).map(|(letter, _)| letter)
}

pub fn greek_command(letter: char) -> Option<&'static str> {
    greek().find(|&(known, _)| known == letter).map(|(_, command)| command)
}

/// A typeset name such as x₃. A label that is a word has no subscript.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    pub base: String,
    pub subscript: String,
}

/// A subscript digit as the usual one. Any other character stays.
pub fn plain_digit(c: char) -> char {
    ('₀'..='₉').position(|digit| digit == c).map_or(c, |value| char::from(b'0' + value as u8))
}

/// The letter, digit or Greek command at the start of `text`, and what follows it.
fn split_symbol(text: &str) -> Option<(char, &str)> {
    let Some(command) = text.strip_prefix('\\') else {
        let first = text.chars().next().filter(|&c| c.is_alphanumeric() || ",+-".contains(c))?;
        return Some((plain_digit(first), &text[first.len_utf8()..]));
    };
    let rest = command.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    Some((greek_letter(&command[..command.len() - rest.len()])?, rest.trim_start()))
}

fn symbols(mut text: &str) -> Option<String> {
    let mut symbols = String::new();
    while !text.is_empty() {
        let (symbol, rest) = split_symbol(text)?;
        symbols.push(symbol);
        text = rest;
    }
    Some(symbols)
}

/// One letter, then an index, with primes before or after that.
fn as_mathematics(label: &str) -> Option<Name> {
    const PRIMES: [char; 3] = ['\'', '′', '’'];
    let label = label.strip_prefix('$').and_then(|inside| inside.strip_suffix('$')).unwrap_or(label);
    let (letter, rest) = split_symbol(label).filter(|(letter, _)| letter.is_alphabetic())?;
    let index = rest.trim_matches(PRIMES);
    let primes = rest.chars().count() - index.chars().count();
    let subscript = match index.strip_prefix('_') {
        Some(group) if group.starts_with('{') => symbols(group[1..].strip_suffix('}')?)?,
        Some(bare) => symbols(bare).filter(|index| index.chars().count() == 1 || is_whole_number(index))?,
        None => symbols(index).filter(|index| index.is_empty() || is_whole_number(index))?,
    };
    (subscript.is_empty() == index.is_empty())
        .then(|| Name { base: format!("{letter}{}", "′".repeat(primes)), subscript })
}

impl Name {
    pub fn new(base: &str, subscript: &str) -> Self {
        Self { base: base.to_owned(), subscript: subscript.to_owned() }
    }

    /// The CSS font style of the base: a number is upright.
    pub fn slant(&self) -> &'static str {
        if self.is_quantity() { "normal" } else { "italic" }
    }

    /// Whether the base is a number, such as 12, −3 or ≥1,024.
    pub fn is_quantity(&self) -> bool {
        let digits = self.base.trim_start_matches(['+', '−', '≥']);
        is_whole_number(digits)
            || (digits.starts_with(|c: char| c.is_ascii_digit())
                && digits.split(',').skip(1).all(|group| group.len() == 3)
                && is_whole_number(&digits.replace(',', "")))
    }

    pub fn of_edge(edge: Edge) -> Self {
        Self::new("T", &edge.number().to_string())
    }

    pub fn of_label(label: &str) -> Self {
        as_mathematics(label).unwrap_or_else(|| Self::new(label, ""))
    }

    /// The name of a vertex with this label: 3 is x₃ in a graph, and z₃ in a digraph.
    pub fn of_vertex(label: &str, directed: bool) -> Self {
        if is_whole_number(label) {
            Self::new(if directed { "z" } else { "x" }, label)
        } else {
            Self::of_label(label)
        }
    }

    pub fn of_drawn(graph: &LabelledGraph, v: Vertex) -> Self {
        Self::of_vertex(graph.label(v), graph.directed)
    }

    /// For a figure. Long names often differ only at their ends, so it is the middle that goes.
    pub fn shortened(self) -> Self {
        const LONGEST: usize = 14;
        let shorten = |text: String| match text.chars().count() {
            ..=LONGEST => text,
            length => text.chars().take(8).chain(['…']).chain(text.chars().skip(length - 4)).collect(),
        };
        Self { base: shorten(self.base), subscript: shorten(self.subscript) }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}", self.base, self.subscript)
    }
}

/// A key that sorts numbers first, and then names by the alphabet, with v2 before v10.
pub fn reading_order(label: &str) -> String {
    let name = Name::of_label(label);
    let stem = name.base.trim_end_matches(|c: char| c.is_ascii_digit());
    format!("{} {:0>20} {:0>20}", stem.to_lowercase(), &name.base[stem.len()..], name.subscript)
}

#[cfg(test)]
mod tests {
    use super::Name;

    #[test]
    fn a_subset_of_tex_is_typeset_and_the_rest_is_text() {
        for (label, base, subscript) in [
            ("v_1", "v", "1"),
            ("v1", "v", "1"),
            ("v₁₂", "v", "12"),
            ("x_{10}", "x", "10"),
            ("a_{i,j}", "a", "i,j"),
            ("\\alpha", "α", ""),
            ("$\\Omega_\\beta$", "Ω", "β"),
            ("u'", "u′", ""),
            ("u_2''", "u′′", "2"),
        ] {
            assert_eq!(Name::of_label(label), Name::new(base, subscript));
        }
        for text in [
            "\\input{x}",
            "x_{\\input}",
            "x_",
            "x_{}",
            "x_{1",
            "node12",
            "a_long_name",
            "it's",
            "\\alphabet",
            "$",
        ] {
            assert_eq!(Name::of_label(text), Name::new(text, ""));
        }
    }
}
