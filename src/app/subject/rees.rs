//! What the Rees ideal's tab says. Its report on the screen and its caption elsewhere are the same statements.

use super::Source;
use super::formulas::{self, Formulas};
use crate::algebra::{Walk, taylor};
use crate::app::document::Panel;
use crate::app::document::rees::{Choices, Witness};
use crate::app::findings::Results;
use crate::app::study::Facts;
use crate::app::words::{LONG_COUNT, grouped, without_terms};
use crate::graph::{Instance, Vertex};
use crate::rees::{self, Report};

const UNSETTLED: &str = "not settled yet";

/// What shows that a statement is true.
pub enum Evidence {
    /// A walk to select, and the tab that explains it.
    Walk(Walk, Panel),
    Lit(Witness),
}

pub enum Value {
    /// Brackets mark the words of the glossary.
    Words(String),
    /// Between dollar signs.
    Mathematics(String),
}

pub struct Statement {
    /// Brackets mark the words of the glossary.
    pub name: &'static str,
    pub value: Value,
    /// With the label of its button.
    pub evidence: Option<(&'static str, Evidence)>,
}

pub struct Statements {
    pub of_rees_ideal: Vec<Statement>,
    pub of_toric_ideal: Vec<Statement>,
    /// The generators of the toric ideal, by degree.
    pub degrees: String,
}

fn yes_or_no(answer: Option<bool>) -> Value {
    Value::Words(answer.map_or(UNSETTLED, |answer| if answer { "yes" } else { "no" }).into())
}

fn degrees(report: &Report) -> String {
    let parts: Vec<String> = report
        .degrees
        .iter()
        .map(|(degree, count)| format!("{} of degree {degree}", grouped(count)))
        .collect();
    match (parts.is_empty(), report.has_all_generators) {
        (true, true) => "none".into(),
        (true, false) => UNSETTLED.into(),
        (false, true) => parts.join(", "),
        (false, false) => format!("so far {}", parts.join(", ")),
    }
}

fn relation_type(facts: &Facts, report: &Report) -> Value {
    Value::Words(match report.has_all_generators {
        _ if facts.existence.is_linear_type() => "1: of [linear type]".into(),
        true => format!("{}: not of [linear type]", report.relation_type()),
        false => format!("at least {}, {UNSETTLED}: not of [linear type]", report.relation_type().max(2)),
    })
}

/// A long number is left as a product of powers.
fn generating_sets(report: &Report) -> Value {
    let digits: f64 =
        report.choices.iter().map(|&(base, exponent)| exponent as f64 * (base as f64).log10()).sum();
    let power = |&(base, exponent): &(u64, u64)| {
        if exponent > 1 { format!("{base}^{{{exponent}}}") } else { base.to_string() }
    };
    if !report.has_all_generators {
        Value::Words(UNSETTLED.into())
    } else if digits < LONG_COUNT as f64 {
        Value::Words(grouped(report.markov_bases()))
    } else {
        Value::Mathematics(format!(
            "${}$",
            report.choices.iter().map(power).collect::<Vec<_>>().join("\\cdot")
        ))
    }
}

impl Statements {
    /// `report` is `None` until the worker has begun on it.
    pub fn on(facts: &Facts, report: Option<&Report>) -> Self {
        let graph = &facts.instance.graph;
        let begun = Report::begin(graph);
        let report = report.unwrap_or(&begun);
        let walk = |label, route: &Option<Vec<Vertex>>, panel| {
            Some((label, Evidence::Walk(Walk::new(graph, route.clone()?)?, panel)))
        };
        let lit = |label, witness, exists: bool| exists.then_some((label, Evidence::Lit(witness)));
        let statement = |name, value, evidence| Statement { name, value, evidence };
        let spread = report.analytic_spread;
        Self {
            of_rees_ideal: vec![
                statement(
                    "[Relation type]",
                    relation_type(facts, report),
                    walk("Longest", &report.longest, Panel::Rees),
                ),
                statement(
                    "[Analytic spread]",
                    Value::Words(spread.to_string()),
                    lit("Free edges", Witness::IndependentEdges, spread > 0),
                ),
                statement(
                    "[Normal] Rees algebra",
                    yes_or_no(report.is_normal),
                    lit("Odd cycles", Witness::OddCycles, report.odd_cycles.is_some()),
                ),
            ],
            of_toric_ideal: vec![
                statement("[Complete intersection]", yes_or_no(report.is_complete_intersection()), None),
                statement(
                    "[Minimal generating sets]",
                    generating_sets(report),
                    walk("A choice", &report.replaceable, Panel::Why),
                ),
            ],
            degrees: degrees(report),
        }
    }

    /// What a witness shows, if the graph has it.
    pub fn on_witness(&self, witness: Witness) -> Option<&'static str> {
        let is_its = |statement: &Statement| match statement.evidence {
            Some((_, Evidence::Lit(own))) => own == witness,
            _ => false,
        };
        self.of_rees_ideal.iter().any(is_its).then_some(match witness {
            Witness::OddCycles => "The two lit odd cycles share no vertex, and no edge joins them.",
            Witness::IndependentEdges => {
                "The lit edges have no relation in the T’s alone. No larger set is like that."
            }
        })
    }

    fn in_one_line(&self) -> String {
        let clause = |Statement { name, value, .. }: &Statement| {
            let (Value::Words(value) | Value::Mathematics(value)) = value;
            without_terms(&format!("{name}: {}", value.replace(':', ",")))
        };
        let of_rees_ideal: Vec<String> = self.of_rees_ideal.iter().map(clause).collect();
        let of_toric_ideal: Vec<String> = self.of_toric_ideal.iter().map(clause).collect();
        format!(
            "{}. For the toric ideal, {}.",
            of_rees_ideal.join(". "),
            of_toric_ideal.join("; ").to_lowercase()
        )
    }
}

fn linear_equations(instance: &Instance, report: Option<&Report>, shows_redundant: bool) -> Formulas {
    let graph = &instance.graph;
    let line = |column| formulas::relation(instance, column);
    match report.and_then(|report| Some((report.linear_counts.as_ref()?, report.linear_equations()))) {
        Some((counts, needed)) if !shows_redundant => Formulas::new(
            "The needed entries of $T\\cdot\\varphi$",
            rees::needed_from(graph, counts, 0).map(line),
            needed,
        ),
        _ => {
            let all = taylor::columns_from(graph, 0).map(line);
            Formulas::new("The entries of $T\\cdot\\varphi$", all, Some(taylor::column_count(graph)))
        }
    }
}

fn generators(results: Option<&Results>, selected: Option<&Walk>) -> Formulas {
    let selected = selected.map(Walk::binomial);
    let binomials =
        results.into_iter().flat_map(|results| (0..results.len()).map(|at| results.walk(at).binomial()));
    let lines = binomials.map(|binomial| formulas::binomial(&binomial, Some(&binomial) == selected.as_ref()));
    let total = results.map(Results::count).filter(|count| count.complete).map(|count| count.found());
    Formulas::new("Generators of $J$ in the $T$’s", lines, total)
}

/// The list that is open, and the report in one line.
pub(super) fn list_and_caption(source: &Source, choices: Choices) -> (Formulas, String) {
    let results = source.findings.generators.as_deref();
    let report = results.and_then(Results::report).map(|report| &**report);
    let statements = Statements::on(source.study.facts(), report);
    let mut caption = vec![statements.in_one_line()];
    caption.extend(choices.witness.and_then(|witness| statements.on_witness(witness)).map(str::to_owned));
    let list = if choices.lists_linear {
        linear_equations(source.study.instance(), report, choices.shows_redundant)
    } else {
        generators(results, source.study.selected())
    };
    (list, caption.join(" "))
}
