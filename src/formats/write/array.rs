//! Matrices and formulas for Beamer, in the page's colours and strokes. The macros are in `preamble.tex`.

use super::tex_names::name;
use crate::algebra::taylor::Term;
use crate::algebra::{Minor, Monomial};
use crate::figure::Tone;
use crate::graph::{Instance, Name};

/// A longer product has dots in place of some factors.
const MOST_FACTORS: usize = 24;
const MOST_BINOMIALS: usize = 6;

/// Some factors with their powers, after a sign or a bracket.
#[derive(Clone, PartialEq)]
pub struct Product {
    pub before: &'static str,
    pub factors: Vec<(Name, usize)>,
    pub tone: Tone,
}

pub struct Cell {
    /// `None` for a zero.
    entry: Option<Product>,
    is_shaded: bool,
}

pub struct Array {
    /// For each column; empty if they are not shown.
    pub edges: Vec<[u32; 2]>,
    pub mid_points: Vec<Option<Name>>,
    pub rows: Vec<(Name, Vec<Cell>)>,
    /// Whether it has the last column.
    pub is_closed: bool,
}

pub fn term_names(instance: &Instance, term: &Term) -> Vec<Name> {
    term.vertices.iter().map(|&v| instance.name(v).shortened()).chain(term.edge.map(Name::of_edge)).collect()
}

impl Cell {
    pub fn new(instance: &Instance, term: Option<&Term>, tone: Tone, is_shaded: bool) -> Self {
        let product = |term: &Term| Product {
            before: if term.negative { "−" } else { "" },
            factors: term_names(instance, term).into_iter().map(|name| (name, 1)).collect(),
            tone,
        };
        Self { entry: term.map(product), is_shaded }
    }

    fn written(&self) -> String {
        let entry = self.entry.as_ref().map_or("\\cmzero".into(), |entry| {
            in_tone(entry.tone, &Product { tone: Tone::Plain, ..entry.clone() }.written())
        });
        if self.is_shaded { format!("\\cmshade{{{entry}}}") } else { entry }
    }
}

fn in_tone(tone: Tone, tex: &str) -> String {
    match tone {
        Tone::Plus => format!("\\cmplus{{{tex}}}"),
        Tone::Minus => format!("\\cmminus{{{tex}}}"),
        Tone::Plain | Tone::Used => tex.to_owned(),
    }
}

impl Product {
    pub fn written(&self) -> String {
        let power = |(base, exponent): &(Name, usize)| match exponent {
            1 => name(base) + " ",
            _ => format!("{}^{{{exponent}}}", name(base)),
        };
        let mut factors: Vec<String> = self.factors.iter().map(power).collect();
        if factors.len() > MOST_FACTORS {
            factors.splice(MOST_FACTORS - 2..factors.len() - 1, ["\\cdots ".to_owned()]);
        }
        self.before.replace('−', "-").replace('↦', "\\mapsto")
            + &in_tone(self.tone, factors.concat().trim_end())
    }
}

impl Array {
    pub fn written(&self) -> String {
        let line = |first: String, cells: Vec<String>| format!("{first} & {} \\\\\n", cells.join(" & "));
        let mut tex = format!(
            "$\\begin{{array}}{{r|*{{{}}}{{c}}{}}}\n",
            self.mid_points.len().max(1),
            if self.is_closed { "|" } else { "" }
        );
        let heading = |words: &str| format!("\\multicolumn{{1}}{{r}}{{\\cmsmall{{{words}}}}}");
        let unruled = |cell: String| format!("\\multicolumn{{1}}{{c}}{{{cell}}}");
        if !self.edges.is_empty() {
            tex += &line(
                heading("edges"),
                self.edges
                    .iter()
                    .map(|[j, k]| unruled(format!("\\cmsmall{{$T_{{{j}}},\\!T_{{{k}}}$}}")))
                    .collect(),
            );
        }
        let mid_point = |v: &Option<Name>| {
            unruled(v.as_ref().map_or("\\cmsmall{none}".into(), |v| name(&v.clone().shortened())))
        };
        tex += &line(heading("via"), self.mid_points.iter().map(mid_point).collect());
        let serifs = format!(
            "\\cmserifs{{{}}}{{{}}}\n",
            self.mid_points.len().max(1),
            if self.is_closed { "3pt" } else { "0pt" }
        );
        tex += &serifs;
        for (row, cells) in &self.rows {
            tex += &line(name(&row.clone().shortened()), cells.iter().map(Cell::written).collect());
        }
        tex + &serifs + "\\end{array}$"
    }
}

/// The pieces between which it may break. The first has `det =` and a term.
pub fn determinant(minor: &Minor) -> Vec<String> {
    if minor.zero.is_some() {
        return vec!["\\det = 0".into()];
    }
    let product = |before, monomial: &Monomial, tone| {
        let factors = monomial.powers().map(|(edge, power)| (Name::of_edge(edge), power)).collect();
        Product { before, factors, tone }.written()
    };
    let is_bare = !minor.negative && minor.monomial.is_one() && minor.binomials.len() == 1;
    let (open, close) = if is_bare { ("", "") } else { ("(", ")") };
    let mut pieces =
        Vec::from_iter((!minor.monomial.is_one()).then(|| product("", &minor.monomial, Tone::Plain)));
    for binomial in minor.binomials.iter().take(MOST_BINOMIALS) {
        pieces.extend([
            product(open, &binomial.plus, Tone::Plus),
            product("{}− ", &binomial.minus, Tone::Minus) + close,
        ]);
    }
    pieces.extend((minor.binomials.len() > MOST_BINOMIALS).then(|| "\\cdots".to_owned()));
    if let Some(first) = pieces.first_mut() {
        first.insert_str(0, if minor.negative { "\\det = -" } else { "\\det = " });
    }
    pieces
}
