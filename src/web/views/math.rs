//! Mathematics set in HTML. It needs no maths font, and a user's label is always a text node.

use super::widgets::{tag, text};
use crate::algebra::taylor::Term;
use crate::algebra::{Binomial, Minor, Monomial, Walk};
use crate::editor::Focus;
use crate::figure::Tone;
use crate::graph::{Edge, Instance, Name, Vertex};
use yew::prelude::*;

/// A longer product or walk is cut, with dots and its full length.
const LONGEST: usize = 40;

pub fn name(name: Name) -> Html {
    html!(<><i>{name.base}</i>if !name.subscript.is_empty() { <sub>{name.subscript}</sub> }</>)
}

pub fn vertex(instance: &Instance, v: Vertex) -> Html {
    html!(<span data-v={v.0.to_string()}>{name(instance.name(v))}</span>)
}

/// A vertex of D, which points at both its x and its y.
pub fn drawn_vertex(instance: &Instance, v: Vertex) -> Html {
    html!(<span data-v={format!("{} {}", v.0, v.index() + instance.source.order())}>{name(Name::of_drawn(&instance.source, v))}</span>)
}

pub fn variable(edge: Edge) -> Html {
    html!(<span data-e={edge.0.to_string()}>{name(Name::of_edge(edge))}</span>)
}

pub fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plus => "plus",
        Tone::Minus => "minus",
        Tone::Plain | Tone::Used => "",
    }
}

fn cut(mut items: Vec<Html>, total: usize, noun: &str) -> Vec<Html> {
    items.extend((total > LONGEST).then(|| text(format!(" ⋯ ({total} {noun})"))));
    items
}

pub fn monomial(monomial: &Monomial, class: &'static str) -> Html {
    let power = |(edge, exponent): (Edge, usize)| html!(<>{variable(edge)}if exponent > 1 { <sup>{exponent}</sup> }<wbr/></>);
    tag(
        "span",
        class,
        cut(monomial.powers().take(LONGEST).map(power).collect(), monomial.powers().count(), "factors"),
    )
}

fn difference(first: Html, second: Html) -> Html {
    tag("span", "math", vec![first, text(" − "), second])
}

pub fn binomial(binomial: &Binomial) -> Html {
    difference(monomial(&binomial.plus, "plus"), monomial(&binomial.minus, "minus"))
}

/// The determinant with its true sign, factored.
pub fn determinant(minor: &Minor) -> Html {
    let factor = |b: &Binomial| tag("span", "factor", vec![text("("), binomial(b), text(")")]);
    let sign = text(if minor.negative { "−" } else { "" });
    match &minor.binomials[..] {
        _ if minor.zero.is_some() => tag("span", "math", vec![text("0")]),
        [only] if minor.monomial.is_one() && !minor.negative => binomial(only),
        all => tag(
            "span",
            "math",
            [sign, monomial(&minor.monomial, "")]
                .into_iter()
                .chain(cut(all.iter().take(LONGEST).map(factor).collect(), all.len(), "binomials"))
                .collect(),
        ),
    }
}

/// A term of φ, T·φ or B(φ), with its sign if `signed`.
pub fn term(instance: &Instance, term: &Term, signed: bool) -> Html {
    let sign = text(if signed && term.negative { "−" } else { "" });
    tag(
        "span",
        "math",
        std::iter::once(sign)
            .chain(term.vertices.iter().map(|&v| vertex(instance, v)))
            .chain(term.edge.map(variable))
            .collect(),
    )
}

pub fn relation(instance: &Instance, [first, second]: &[Term; 2]) -> Html {
    difference(term(instance, first, false), term(instance, second, false))
}

/// The stops with `gap` between them; a `closed` route shows its first stop again.
pub fn route(stops: &[Vertex], closed: bool, gap: &'static str, stop: &dyn Fn(Vertex) -> Html) -> Html {
    let shown = stops.iter().chain(stops.first().filter(|_| closed)).take(LONGEST + 1);
    let items = shown.enumerate().flat_map(|(at, &v)| [text(if at > 0 { gap } else { "" }), stop(v)]);
    tag("span", "math", cut(items.collect(), stops.len(), "steps"))
}

pub fn directed_cycle(instance: &Instance, cycle: &[Vertex]) -> Html {
    route(cycle, true, " → ", &|v| drawn_vertex(instance, v))
}

pub fn walk(instance: &Instance, walk: &Walk) -> Html {
    route(walk.vertices(), true, ", ", &|v| vertex(instance, v))
}

pub fn determinant_line(focus: &Focus) -> Html {
    let line = |judgement: &crate::algebra::Judgement| {
        tag(
            "p",
            "determinant",
            vec![tag("span", "math", vec![text("det = ")]), determinant(&judgement.minor)],
        )
    };
    focus.judgement.as_ref().map(line).unwrap_or_default()
}

/// A term of art, defined on hover, focus or tap.
pub fn term_of_art(shown: &str, term: &str) -> Html {
    html!(<dfn tabindex="0" data-term={term.to_owned()} aria-description={crate::lessons::definition(term)}>{shown}</dfn>)
}

/// Our own sentences, in which `[term]` or `[words|term]` is a term of art.
pub fn prose(sentences: &str) -> Html {
    let mut parts = sentences.split('[');
    let first = typeset(parts.next().unwrap_or_default());
    let rest = parts.flat_map(|part| {
        let (marked, after) = part.split_once(']').unwrap_or((part, ""));
        let (shown, term) = marked.split_once('|').unwrap_or((marked, marked));
        [term_of_art(shown, term), typeset(after)]
    });
    std::iter::once(first).chain(rest).collect()
}

pub fn paragraph(class: &'static str, sentences: &str) -> Html {
    tag("p", class, vec![prose(sentences)])
}

/// Any text, with each word such as x3 or T1T4 set as variables.
pub fn typeset(mut rest: &str) -> Html {
    let starts_variable = |text: &str, at: usize| {
        text[at + 1..].starts_with(|c: char| c.is_ascii_digit()) && !text[..at].ends_with(char::is_alphabetic)
    };
    let mut nodes = Vec::new();
    while let Some((at, letter)) =
        rest.match_indices(['T', 'x', 'y', 'z']).find(|&(at, _)| starts_variable(rest, at))
    {
        let after = rest[at + 1..].trim_start_matches(|c: char| c.is_ascii_digit());
        nodes.extend([
            text(&rest[..at]),
            tag("span", "math", vec![name(Name::new(letter, &rest[at + 1..rest.len() - after.len()]))]),
        ]);
        rest = after;
    }
    nodes.into_iter().chain([text(rest)]).collect()
}
