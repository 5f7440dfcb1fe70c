//! What the lab says. Mathematics stands between dollar signs.

use crate::app::document::LabView;
use crate::app::study::Exhibit;
use crate::app::words::{counted, grouped};
use crate::conjecture::{
    KNOWN, Layers, Route, covering_results, missing_hypothesis, short_cycles_of_circulant,
};
use crate::graph::{Edge, Name, Vertex};
use std::cmp::Ordering;

pub const CONJECTURE: &str = "if each of $n$ vertices has at least $r\\ge1$ arcs out, some directed cycle \
    has at most $\\lceil n/r\\rceil$ arcs.";

/// What the conjecture promises if every vertex has at least n/ℓ arcs out, in its three forms.
/// Brackets mark words of the glossary.
pub const FORMS: [&str; 3] = [
    "D has a [directed cycle] of length at most ℓ.",
    "The [reduced Jacobian dual] of [G(D)] has a binomial [minor] of size at most ℓ, with a term in the [matching].",
    "The [Rees ideal] J of G(D) has a binomial [generator] of degree at most ℓ, with a term in the matching.",
];

pub const NOTHING: &str = "Draw a digraph, or choose one under Build and search.";

/// An unmet hypothesis is never called a counterexample.
pub fn verdict(exhibit: &Exhibit) -> String {
    let check = &exhibit.check;
    if check.order == 0 {
        return NOTHING.into();
    }
    let Some(length) = exhibit.length() else {
        return "The hypothesis is not met: some vertex has no arc out, so the conjecture claims nothing."
            .into();
    };
    match (missing_hypothesis(exhibit.digraph(), length).len() as u64, check.girth()) {
        (0, Some(girth)) if girth == length => {
            format!("The conjecture holds here, and is tight: the girth equals $\\ell={length}$.")
        }
        (0, Some(girth)) if girth < length => {
            format!("The conjecture holds here: the girth {girth} is less than $\\ell={length}$.")
        }
        (0, _) => format!(
            "The hypothesis is met, yet no cycle has length at most {length}. Please check this digraph by other means."
        ),
        (missing, _) => format!(
            "The hypothesis is not met for $\\ell={length}$: out-degree {} is needed, and is missed by {}.",
            check.order.div_ceil(length),
            counted(missing, "vertex")
        ),
    }
}

/// `r` must be at least 1.
pub fn coverage(order: usize, r: usize) -> String {
    let case = format!("$n={order}$, $r={r}$, $\\ell={}$", order.div_ceil(r));
    let Some(&cover) = covering_results(order, r).first() else {
        return format!("{case} is not covered by the results listed here.");
    };
    let verdict = if cover.known == 0 {
        "elementary".into()
    } else {
        format!("settled by {}", KNOWN[cover.known].name)
    };
    match cover.route {
        Route::Direct => format!("{case} is {verdict}."),
        Route::SmallerDegree(smaller) => format!("{case} is {verdict}, through $r={smaller}$."),
        Route::Power => format!(
            "{case} is {verdict}, through a power of the digraph, whose ratio nears ${r}/{}$.",
            order - 1
        ),
    }
}

/// The case of the digraph that is shown, unless the user asks about another ℓ than its own.
pub fn own_coverage(exhibit: &Exhibit) -> Option<String> {
    let check = &exhibit.check;
    (check.bound().is_some() && exhibit.length() == check.bound())
        .then(|| coverage(check.order, check.min_out_degree))
}

pub fn on_layers(exhibit: &Exhibit) -> String {
    let (check, idea) = (&exhibit.check, "Each layer holds the vertices that are one arc further away.");
    let Some(length) = check.bound() else { return idea.into() };
    let (order, r) = (check.order, check.min_out_degree);
    format!("{idea} There is no room for $\\ell$ layers of $r$ each: $1+{length}\\cdot{r}>{order}$.")
}

/// What the column of the arc at this place holds. Names such as T3 and y1 are typeset as variables.
pub fn on_column(exhibit: &Exhibit, arc: usize) -> String {
    let instance = exhibit.instance();
    let ends = exhibit.digraph().arcs()[arc];
    let [tail, head] = ends.map(|v| Name::of_drawn(&instance.source, v).shortened());
    let [first_row, second_row] =
        ends.map(|v| instance.name(Vertex::at(exhibit.check.order + v.index())).shortened());
    let [own, matching] = [instance.edge_of_drawn(arc), Edge::at(ends[0].index())].map(Name::of_edge);
    format!("The column of {tail} → {head} has {own} in row {first_row} and −{matching} in row {second_row}.")
}

/// How near the digraph comes to beating the conjecture, beside the circulant with the same n and r.
pub fn nearness(exhibit: &Exhibit) -> Option<String> {
    let (check, count) = (&exhibit.check, exhibit.facts.short_cycles()?);
    let (length, r) = (check.bound()?, check.min_out_degree);
    let own = format!("{} of length at most {length}", counted(count, "cycle"));
    Some(if exhibit.facts.is_tight_circulant() {
        format!("Up to its labels, it is the circulant with steps 1 to {r}, and has {own}.")
    } else {
        let circulant = grouped(short_cycles_of_circulant(check.order, r));
        match exhibit.facts.is_surely_no_circulant() {
            true => format!(
                "It is no circulant, and has {own}. The circulant with steps 1 to {r} has {circulant}."
            ),
            false => {
                format!("It has {own}. The circulant with steps 1 to {r}, which it is not, has {circulant}.")
            }
        }
    })
}

/// What a missing arc would do. Names such as z3 are typeset as variables.
pub fn consequence(exhibit: &Exhibit, arc: [Vertex; 2]) -> String {
    let [tail, head] = arc.map(|v| Name::of_drawn(&exhibit.instance().source, v).shortened());
    match exhibit.digraph().cycle_closed_by(arc) {
        Some(cycle) => format!("{tail} → {head} would close a cycle of length {}.", cycle.len()),
        None => format!("{tail} → {head} would close no cycle."),
    }
}

/// Where picking columns has led.
pub fn on_picks(exhibit: &Exhibit) -> String {
    let name = |v| Name::of_drawn(&exhibit.instance().source, v).shortened();
    match (&exhibit.cycle, exhibit.end_of_picks()) {
        (Some(cycle), _) => format!("The corner entry closes a cycle of length {}.", cycle.len()),
        (None, Some(v)) if exhibit.digraph().successors(v).is_empty() => {
            format!("No arc leaves {}.", name(v))
        }
        (None, Some(v)) => format!("Pick a column at {}, or any in the chart.", name(v)),
        (None, None) => NOTHING.into(),
    }
}

/// The sizes of the layers so far, and what happens next.
pub fn growth(exhibit: &Exhibit, layers: &Layers) -> String {
    const MOST_TERMS: usize = 10;
    let sizes: Vec<usize> = layers.layers.iter().take(exhibit.setup.depth + 1).map(Vec::len).collect();
    let mut terms: Vec<String> = sizes.iter().map(usize::to_string).collect();
    if terms.len() > MOST_TERMS {
        terms.splice(MOST_TERMS - 3..terms.len() - 1, ["⋯".to_owned()]);
    }
    let total: usize = sizes.iter().sum();
    let sum = if sizes.len() > 1 { format!("{} = {total}", terms.join(" + ")) } else { "1".into() };
    let ending = match &exhibit.cycle {
        Some(cycle) => format!(" An arc returns, and closes a cycle of length {}.", cycle.len()),
        None if exhibit.setup.depth >= layers.steps() => " No arc leads further, and none returns.".into(),
        None if total == exhibit.check.order => " They have run out.".into(),
        None => String::new(),
    };
    format!("{sum} of {}.{ending}", counted(exhibit.check.order as u64, "vertex"))
}

/// The greatest least out-degree that the conjecture allows with no cycle of `length` or less.
pub fn conjectured_limit(order: usize, length: usize) -> usize {
    order.div_ceil(length).saturating_sub(1)
}

pub fn score(exhibit: &Exhibit) -> String {
    if let Some(cycle) = &exhibit.cycle {
        return format!(
            "The lit cycle has length {}, which is too short. Undo, or erase one of its arcs.",
            cycle.len()
        );
    }
    let check = &exhibit.check;
    if check.order == 0 {
        return "Draw some vertices, and join them.".into();
    }
    let most = conjectured_limit(check.order, exhibit.length().unwrap_or(1));
    let ending = match check.min_out_degree.cmp(&most) {
        Ordering::Less => format!(". On {} you can reach {most}.", counted(check.order as u64, "vertex")),
        Ordering::Equal => ": the most that the conjecture allows.".into(),
        Ordering::Greater => {
            ", beyond what the conjecture allows. Please check this digraph by other means.".into()
        }
    };
    format!("No short cycle, and the least out-degree is {}{ending}", check.min_out_degree)
}

/// The one sentence that goes with the view's picture.
pub fn caption(exhibit: &Exhibit) -> String {
    match (exhibit.setup.view, &exhibit.layers) {
        (_, Some(layers)) => growth(exhibit, layers),
        (LabView::Layers, _) => match &exhibit.cycle {
            Some(_) => on_picks(exhibit),
            None => format!("No cycle yet, with {}.", counted(exhibit.setup.picks.len() as u64, "column")),
        },
        (LabView::WhatIf, _) if exhibit.setup.limit.is_some() => score(exhibit),
        (LabView::Build, _) => format!("{} {}", verdict(exhibit), nearness(exhibit).unwrap_or_default()),
        (LabView::Atlas, _) if exhibit.check.min_out_degree > 0 => {
            coverage(exhibit.check.order, exhibit.check.min_out_degree)
        }
        _ => verdict(exhibit),
    }
}
