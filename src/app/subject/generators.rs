//! What the Rees ideal's two tabs are about. A subject is made at once, so its searches are short, and say if they were cut.

use super::formulas::{self, Formulas};
use crate::algebra::{QUICK, Walk, taylor};
use crate::app::showing::words::{counted, grouped};
use crate::app::study::Study;
use crate::graph::{Instance, Vertex};
use crate::rees::{self, Census, Reason, Report};
use crate::search::{Family, Fuel, walk_of};

const FUEL: Fuel = 3_000_000;

fn summary(report: &Report) -> String {
    let mut facts = vec![format!("Analytic spread {}.", report.analytic_spread)];
    if report.has_all_generators {
        facts.push(format!("Relation type {}.", report.relation_type()));
    }
    facts.extend(
        report
            .linear_equations()
            .map(|count| format!("$J$ needs {} of the entries of $T\\cdot\\varphi$.", grouped(count))),
    );
    facts.extend(
        report.is_normal.map(|is| format!("The Rees algebra is {}normal.", if is { "" } else { "not " })),
    );
    facts.join(" ")
}

fn linear_equations(instance: &Instance, report: &Report, shows_redundant: bool) -> Formulas {
    let graph = &instance.graph;
    let line = |column| formulas::relation(instance, column);
    match report.linear_counts.as_ref().filter(|_| !shows_redundant) {
        Some(counts) => {
            let needed = rees::needed_from(graph, counts, 0).map(line);
            Formulas::new("The needed entries of $T\\cdot\\varphi$", needed, report.linear_equations())
        }
        None => {
            let all = taylor::columns_from(graph, 0).map(line);
            Formulas::new("The entries of $T\\cdot\\varphi$", all, Some(taylor::column_count(graph)))
        }
    }
}

/// The list that is open, the report, and a summary of that.
pub fn of_rees_ideal(study: &Study) -> (Formulas, Report, String) {
    let instance = study.instance();
    let mut census = Census::new(instance.clone());
    let mut found: Vec<Vec<Vertex>> = Vec::new();
    census.work(FUEL, &mut |walk| found.push(walk.to_vec()));
    found.sort_by_key(Vec::len);
    let (report, choices) = (census.report(), study.rees_choices());
    let list = if choices.lists_linear {
        linear_equations(instance, report, choices.shows_redundant)
    } else {
        let selected = study.selected().map(Walk::binomial);
        let binomials = found.iter().map(|walk| walk_of(instance, Family::Generators, walk).binomial());
        let lines =
            binomials.map(|binomial| formulas::binomial(&binomial, Some(&binomial) == selected.as_ref()));
        Formulas::new(
            "Generators of $J$ in the $T$’s",
            lines,
            report.has_all_generators.then(|| report.generators()),
        )
    };
    (list, report.clone(), summary(report))
}

/// The grounds, if they can be shown, and the verdict.
pub fn of_reason(instance: &Instance, walk: &Walk) -> (Option<Formulas>, String) {
    if !walk.is_primitive() {
        return (None, "This walk is not primitive, so it is no generator.".into());
    }
    let reason = Reason::of(&instance.graph, walk, QUICK);
    let verdict = format!("{}.", reason.verdict());
    match &reason {
        Reason::Chord(_, moves) | Reason::Chain(moves) => (Some(Formulas::of_identity(walk, moves)), verdict),
        Reason::Classes(classes) => (Some(Formulas::of_fibre(classes)), verdict),
        Reason::TooManyToDraw(count) => {
            (None, format!("{verdict} Its fibre has {}.", counted(*count as u64, "monomial")))
        }
        Reason::Unsettled => (None, verdict),
    }
}
