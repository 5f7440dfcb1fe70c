//! Mathematics and prose set in HTML. It needs no maths font, and a user's label is always a text node.

use crate::algebra::taylor::Term;
use crate::algebra::{Binomial, Minor, Monomial, Walk};
use crate::figure::Tone;
use crate::formats::expression::{Expression, Factor, Group, Piece, shown_factors};
use crate::formats::maths::{self, Atom, Run};
use crate::graph::{Edge, Instance, Name, Vertex};
use crate::lessons::definition;
use yew::prelude::*;

/// A longer product or walk is cut, with dots.
pub const LONGEST: usize = 40;

/// The signs that screen readers pass over or spell as code points.
const SPOKEN: [(char, &str); 3] = [('ℓ', "ell"), ('⌈', "ceiling of"), ('⌉', "end of ceiling")];

/// For what is only ever spoken.
fn aloud(words: &str) -> String {
    SPOKEN.iter().fold(words.to_owned(), |words, (sign, said)| words.replace(*sign, &format!(" {said} ")))
}

/// Words, with what a screen reader is to say for each of those signs.
/// The style sheet adds that, so it is never copied.
fn pronounced(words: &str) -> Html {
    let piece = |piece: &str| match SPOKEN
        .iter()
        .find_map(|&(sign, said)| Some((piece.strip_suffix(sign)?, sign, said)))
    {
        Some((before, sign, said)) => {
            html!(<>{ before }<span data-say={said}><span aria-hidden="true">{ sign }</span></span></>)
        }
        None => piece.into(),
    };
    words.split_inclusive(SPOKEN.map(|spoken| spoken.0)).map(piece).collect()
}

pub fn name(name: Name) -> Html {
    html! { <><i>{ name.base }</i>if !name.subscript.is_empty() { <sub>{ name.subscript }</sub> }</> }
}

pub fn vertex(instance: &Instance, v: Vertex) -> Html {
    html!(<span data-v={v.0.to_string()}>{ name(instance.name(v)) }</span>)
}

/// A vertex of D, which points at both its x and its y.
pub fn drawn_vertex(instance: &Instance, v: Vertex) -> Html {
    let both = format!("{} {}", v.0, v.index() + instance.source.order());
    html!(<span data-v={both}>{ name(Name::of_drawn(&instance.source, v)) }</span>)
}

pub fn variable(edge: Edge) -> Html {
    html!(<span data-e={edge.0.to_string()}>{ name(Name::of_edge(edge)) }</span>)
}

pub fn tone_class(tone: Tone) -> Option<&'static str> {
    match tone {
        Tone::Plus => Some("plus"),
        Tone::Minus => Some("minus"),
        Tone::Plain | Tone::Used => None,
    }
}

/// The dots after a list that was cut.
fn rest(total: usize, noun: &str) -> Option<String> {
    (total > LONGEST).then(|| format!(" ⋯ ({total} {noun})"))
}

/// How the products of an expression are set.
#[derive(Clone, Copy)]
struct Products {
    /// With more factors, dots stand for some of them.
    most_factors: usize,
    /// Whether a line may break between two factors.
    may_break: bool,
}

fn power(factor: &Factor) -> Html {
    match factor {
        Factor::Power(edge, 1) => variable(*edge),
        Factor::Power(edge, exponent) => html!(<>{ variable(*edge) }<sup>{ *exponent }</sup></>),
        Factor::Vertex(v, label) => html!(<span data-v={v.0.to_string()}>{ name(label.clone()) }</span>),
    }
}

fn product(factors: &[Factor], products: Products) -> Html {
    let (leading, last) = shown_factors(factors, products.most_factors);
    let mut shown: Vec<Html> = leading.iter().map(power).collect();
    if let Some(last) = last {
        let title = format!("{} factors in all", factors.len());
        shown.extend([html!(<span {title}>{ "⋯" }</span>), power(last)]);
    }
    html! {
        for (at, factor) in shown.into_iter().enumerate() {
            if at > 0 && products.may_break { <wbr /> }
            { factor }
        }
    }
}

fn group_class(group: Group) -> &'static str {
    match group {
        Group::Term => "term",
        Group::First => "first",
        Group::Second => "second",
        Group::Summand => "summand",
    }
}

fn pieces(expression: &Expression, products: Products) -> Html {
    let set = |piece: &Piece| match piece {
        Piece::Symbol(symbol) => symbol.text().into(),
        Piece::Words(words) => words.as_str().into(),
        Piece::Product(factors) => product(factors, products),
        Piece::Toned(tone, inside) => {
            html!(<span class={tone_class(*tone)}>{ pieces(inside, products) }</span>)
        }
        Piece::Group(group, inside) => {
            html!(<span class={group_class(*group)}>{ pieces(inside, products) }</span>)
        }
        Piece::MoreBinomials { total } => format!(" ⋯ ({total} binomials)").into(),
    };
    expression.pieces().iter().map(set).collect()
}

/// The content of an element of the class `math`. A long product is cut, and a line may break inside one.
pub fn expression(expression: &Expression) -> Html {
    pieces(expression, Products { most_factors: LONGEST, may_break: true })
}

/// Like [`expression`], but each product is whole and on one line. It suits a cell or a list of fixed size.
pub fn unbroken(expression: &Expression) -> Html {
    pieces(expression, Products { most_factors: usize::MAX, may_break: false })
}

fn math(content: Html) -> Html {
    html!(<span class="math">{ content }</span>)
}

pub fn monomial(monomial: &Monomial, tone: Tone) -> Html {
    expression(&Expression::monomial(monomial, tone))
}

/// The determinant with its true sign, factored, after some `opening` words.
pub fn determinant(opening: &str, minor: &Minor, most_factors: usize) -> Html {
    let determinant = Expression::determinant(minor, LONGEST).after_words(opening);
    math(pieces(&determinant, Products { most_factors, may_break: true }))
}

pub fn binomial(binomial: &Binomial) -> Html {
    math(expression(&Expression::binomial(binomial, true)))
}

/// A term of φ, T·φ or B(φ), with its sign if `signed`.
pub fn term(instance: &Instance, term: &Term, signed: bool) -> Html {
    let entry = if signed { Expression::entry } else { Expression::unsigned_entry };
    math(unbroken(&entry(instance, term)))
}

pub fn relation(instance: &Instance, terms: &[Term; 2]) -> Html {
    math(unbroken(&Expression::relation(instance, terms)))
}

/// The stops with `gap` between them; a `closed` route shows its first stop again.
pub fn route(stops: &[Vertex], closed: bool, gap: &'static str, stop: &dyn Fn(Vertex) -> Html) -> Html {
    let closing = if closed { stops.first() } else { None };
    let shown = stops.iter().chain(closing).take(LONGEST + 1);
    html! {
        <span class="math">
            for (at, &v) in shown.enumerate() { { (at > 0).then_some(gap) }{ stop(v) } }
            { rest(stops.len(), "steps") }
        </span>
    }
}

/// For a list, which may put its two parts on two lines, and cut each.
pub fn listed_cycle(instance: &Instance, cycle: &[Vertex]) -> Html {
    const FIRST_PART: usize = 5;
    let stop = |(at, &v): (usize, &Vertex)| {
        html!(
            <>{ (at > 0).then_some("→ ") }{ drawn_vertex(instance, v) }{ " " }</>
        )
    };
    let mut stops = cycle.iter().enumerate().take(LONGEST).map(stop);
    let first: Html = stops.by_ref().take(FIRST_PART).collect();
    html! {
        <span class="math">
            <span class="first">{ first }</span>
            { " " }
            <span class="second">{ stops.collect::<Html>() }{ rest(cycle.len(), "steps") }</span>
        </span>
    }
}

pub fn directed_cycle(instance: &Instance, cycle: &[Vertex]) -> Html {
    route(cycle, true, " → ", &|v| drawn_vertex(instance, v))
}

pub fn walk(instance: &Instance, walk: &Walk) -> Html {
    route(walk.vertices(), true, ", ", &|v| vertex(instance, v))
}

/// A term of art, defined on hover, focus or tap.
pub fn term_of_art(shown: &str, term: &str) -> Html {
    html!(
        <span
            class="defined"
            tabindex="0"
            data-term={term.to_owned()}
            aria-description={definition(term).map(aloud)}
        >
            { shown }
        </span>
    )
}

/// Our own sentences, in which `[term]` or `[words|term]` is a term of art.
pub fn prose(sentences: &str) -> Html {
    let mut parts = sentences.split('[');
    let mut nodes = vec![text(parts.next().unwrap_or_default())];
    for part in parts {
        let (marked, after) = part.split_once(']').unwrap_or((part, ""));
        let (shown, term) = marked.split_once('|').unwrap_or((marked, marked));
        nodes.extend([term_of_art(shown, term), text(after)]);
    }
    nodes.into_iter().collect()
}

/// Any text, with each word such as x3 or T1T4 set as variables.
pub fn text(mut rest: &str) -> Html {
    let starts_variable = |text: &str, at: usize| {
        text[at + 1..].starts_with(|c: char| c.is_ascii_digit()) && !text[..at].ends_with(char::is_alphabetic)
    };
    let mut nodes = Vec::new();
    while let Some((at, letter)) =
        rest.match_indices(['T', 'x', 'y', 'z']).find(|&(at, _)| starts_variable(rest, at))
    {
        let index =
            rest[at + 1..].split(|c: char| !c.is_ascii_digit() && c != '.').next().unwrap_or_default();
        let after = &rest[at + 1 + index.trim_end_matches('.').len()..];
        let variable = Name::new(letter, &rest[at + 1..rest.len() - after.len()]);
        nodes.push(html!(<>{ pronounced(&rest[..at]) }<span class="math">{ name(variable) }</span></>));
        rest = after;
    }
    nodes.push(pronounced(rest));
    nodes.into_iter().collect()
}

fn formula(atoms: &[Atom], is_script: bool) -> Html {
    let set = |(at, atom): (usize, &Atom)| match atom {
        Atom::Operator(name) => html!({ format!("{name}\u{2009}") }),
        Atom::Subscript(inside) => html!(<sub>{ formula(inside, true) }</sub>),
        Atom::Superscript(inside) => html!(<sup>{ formula(inside, true) }</sup>),
        &Atom::Symbol(c) if c.is_alphabetic() => html!(<i>{ pronounced(&c.to_string()) }</i>),
        &Atom::Symbol(c) => {
            let sign = match c {
                '-' => '−',
                '\'' => '′',
                other => other,
            };
            let follows_operand = atoms[..at]
                .last()
                .is_some_and(|before| !matches!(before, Atom::Symbol(c) if "=([,".contains(*c)));
            let is_spaced = "+−±=<>≤≥≠→∈⊆∪∩×".contains(sign) && follows_operand && !is_script;
            let after = if is_spaced || (sign == ',' && !is_script) { " " } else { "" };
            pronounced(&format!("{}{sign}{after}", if is_spaced { "\u{a0}" } else { "" }))
        }
    };
    atoms.iter().enumerate().map(set).collect()
}

/// One of our own sentences, with mathematics between dollar signs.
pub fn line(text: &str) -> Html {
    let set = |run| match run {
        Run::Text(text) => pronounced(&text),
        Run::Formula(atoms) => html!(<span class="math">{ formula(&atoms, false) }</span>),
    };
    maths::runs(text).into_iter().map(set).collect()
}
