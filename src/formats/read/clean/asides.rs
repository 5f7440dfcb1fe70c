//! Takes out of a program the statements that cannot change its graph, whatever they call.
//!
//! They need not fit the grammar of data, so loops and formatted strings may stand there. What stays is
//! each statement that makes or may change a graph, and each that gives a value to a name that those use.

use super::statements::{Statement, assigned, names, statements};
use super::{blank, macaulay2, rings};
use crate::formats::conventions::VERTEX_HEADINGS;
use crate::formats::read::text::start_of;
use crate::formats::read::text::vocabulary::{
    Meaning, is_preparation, may_change, meaning, speaks_of_editing,
};
use std::collections::HashSet;

/// Calls that go through what they are given, and change nothing.
const PLAIN_CALLS: [&str; 13] = [
    "sum",
    "max",
    "min",
    "any",
    "all",
    "enumerate",
    "range",
    "str",
    "map",
    "dict",
    "join",
    "format",
    "Counter",
];
/// Words that may stand before a bracket, and are no calls.
const KEYWORDS: [&str; 7] = ["in", "if", "for", "and", "or", "not", "else"];
/// Python's modules whose functions leave a graph alone, unless their names say otherwise.
const MODULES: [&str; 5] = ["nx.", "networkx.", "plt.", "linalg.", "math."];
/// Macaulay2's commands that show something or end the session.
const COMMANDS: [&str; 6] = ["<<", "help", "viewHelp", "end", "exit", "quit"];
const LONGEST: usize = 100_000;
/// A program whose names depend on each other in longer chains is left whole.
const MOST_ROUNDS: usize = 30;
const OPENERS: [char; 4] = ['(', '[', '{', '"'];

/// Whether it asks or prints something, and calls nothing else.
fn only_asks(code: &str) -> bool {
    let mut asks = false;
    // What a lone `print` calls is only shown, so it need not be known.
    let only_prints = code.trim_start().starts_with("print(") && !code.trim_end().contains('\n');
    for (name, after) in names(code) {
        let is_called = after.trim_start_matches(' ').starts_with('(') && !KEYWORDS.contains(&name);
        match meaning(name) {
            Some(Meaning::Harmless) => asks |= is_called,
            Some(Meaning::Passes) => {}
            Some(_) => return false,
            None if only_prints && !may_change(name) => {}
            None if name == "del" || (is_called && !PLAIN_CALLS.contains(&name)) => return false,
            None => {}
        }
    }
    asks && !code.contains(['!', '@'])
}

fn prepares(code: &str) -> bool {
    let mut parts = code.split([';', ',']).filter(|part| !part.trim().is_empty()).peekable();
    parts.peek().is_some() && parts.all(is_preparation)
}

/// What a statement assigns, or else all of it.
fn value_of(code: &str) -> &str {
    code.split_once('=').filter(|_| !assigned(code).is_empty()).map_or(code, |(_, value)| value).trim_start()
}

/// Whether it applies a function with such a meaning, to brackets or as in `G = graph A`.
fn applies(code: &str, test: impl Fn(Meaning) -> bool) -> bool {
    names(code).any(|(name, after)| {
        let is_spaced = after.starts_with(' ')
            && after.trim_start().starts_with(|c: char| c.is_alphabetic() || OPENERS.contains(&c));
        let is_in_code = code.contains(['=', '{']) || code.contains('*');
        (after.starts_with(OPENERS) || (is_spaced && is_in_code)) && meaning(name).is_some_and(&test)
    })
}

fn makes_graph(code: &str) -> bool {
    applies(code, |meaning| matches!(meaning, Meaning::Makes { .. }))
}

fn makes_ideal(code: &str) -> bool {
    applies(code, |meaning| meaning == Meaning::Ideal)
}

/// Whether its value starts with a function that computes something, as in `saturate(I, ideal(a))` or
/// `ideal gens gb I`.
fn is_computed(code: &str) -> bool {
    let is_wrapper = |name: &str| matches!(meaning(name), Some(Meaning::Ideal | Meaning::Passes));
    names(value_of(code)).find(|(name, _)| !is_wrapper(name)).is_some_and(|(name, after)| {
        name.chars().filter(|c| c.is_alphabetic()).count() > 2
            && after.starts_with([' ', '('])
            && after.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '(')
    })
}

/// Which statements give the graph: by a constructor, or else as a matrix or a map of monomials.
fn sources(codes: &[&str]) -> Vec<bool> {
    let first = codes.iter().position(|code| makes_graph(code) || makes_ideal(code));
    let is_source = |(at, code): (usize, &&str)| match first {
        Some(first) => at == first || makes_graph(code) || (makes_ideal(code) && !is_computed(code)),
        None => names(code).any(|(name, after)| match name {
            "matrix" | "array" => after.trim_start().starts_with(OPENERS),
            "map" => after.contains('*') && after.contains('{'),
            _ => false,
        }),
    };
    codes.iter().enumerate().map(is_source).collect()
}

struct Program<'a> {
    /// The names that it assigns.
    variables: HashSet<&'a str>,
    makes_graph: bool,
    /// Whether a function may change what it is given, as in Python and not in Macaulay2, MATLAB or Mathematica.
    has_side_effects: bool,
}

impl<'a> Program<'a> {
    fn of(codes: &[&'a str], is_macaulay2: bool) -> Self {
        let all_names = || codes.iter().flat_map(|code| names(code));
        let is_python = all_names().any(|(name, after)| {
            name == "import"
                || name == "nx"
                || (matches!(name, "Graph" | "DiGraph") && after.starts_with('('))
        });
        let has_values = all_names().any(|(name, after)| match name {
            "graph" | "digraph" => after.starts_with('('),
            "matrix" => after.trim_start().starts_with(['{', '"']),
            _ => name == "ideal" || (name.ends_with("Graph") && after.starts_with('[')),
        });
        Self {
            variables: codes.iter().flat_map(|code| assigned(code)).collect(),
            makes_graph: codes.iter().any(|code| makes_graph(code)),
            has_side_effects: is_python || !(is_macaulay2 || has_values),
        }
    }

    /// Whether it is a computation, and not data that may belong to the graph.
    fn computes(&self, code: &str) -> bool {
        let has_call = names(code).any(|(name, after)| name.len() > 2 && after.starts_with(['(', '[']));
        let is_sum = code.contains('+') && !is_computed(code) && !code.trim_start().starts_with("for ");
        let is_variable = |name: &str| {
            name == "oo"
                || self.variables.contains(name.split('_').next().unwrap_or(name))
                || self.variables.contains(name)
        };
        match assigned(code)[..] {
            // With no constructor, the graph is the data that is left over.
            _ if !self.makes_graph
                && is_sum
                && names(value_of(code)).any(|(name, _)| is_variable(name) && !name.contains('_')) =>
            {
                false
            }
            [] => {
                let starts_as_code = code.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '#');
                starts_as_code && !is_sum && (has_call || names(code).any(|(name, _)| is_variable(name)))
            }
            [name, ..] => {
                let lists_vertices = name.eq_ignore_ascii_case("v") || VERTEX_HEADINGS.contains(&name);
                let is_data = lists_vertices || value_of(code).starts_with(['(', '[', '{']);
                self.makes_graph || has_call || !is_data
            }
        }
    }

    fn edits(&self, code: &str) -> bool {
        code.contains('!') && !code.contains("!=")
            || names(code).any(|(name, after)| {
                let is_variable = self.variables.contains(name) && !after.starts_with('(');
                !is_variable && speaks_of_editing(name)
            })
    }

    /// Whether it hands a value that the graph needs to something that may change it, or gives it another name.
    fn exposes(&self, code: &str, needed: &HashSet<&str>) -> bool {
        if !self.has_side_effects
            || !names(code).any(|(name, _)| needed.contains(name) && self.variables.contains(name))
        {
            return false;
        }
        let mut calls =
            names(code).filter(|(name, after)| after.starts_with('(') && !KEYWORDS.contains(name)).peekable();
        let is_safe = |(name, after): (&str, &str)| {
            let before = &code[..code.len() - after.len() - name.len()];
            meaning(name).is_some()
                || PLAIN_CALLS.contains(&name)
                || MODULES.iter().any(|module| before.ends_with(module))
        };
        let is_alias = calls.peek().is_none() && !(self.makes_graph && code.contains(" for "));
        is_alias || !calls.all(is_safe) || code.contains("copy") || code.contains("inplace")
    }
}

/// Whether it gives a value to one of the names, also deep inside a loop or a function.
fn assigns_any(code: &str, needed: &HashSet<&str>, program: &Program) -> bool {
    let is_set = |after: &str| {
        let after = after.trim_start();
        let sign = after.trim_start_matches([':', '+', '-', '*', '|']);
        after.starts_with("<-")
            || (sign.starts_with('=') && !sign.starts_with("==") && !sign.starts_with("=>"))
    };
    // In Python, a name before `=` inside brackets is that of an argument.
    let is_set_inside =
        !program.has_side_effects && names(code).any(|(name, after)| needed.contains(name) && is_set(after));
    is_set_inside || assigned(code).iter().any(|name| needed.contains(name))
}

/// Which of the statements can be left out.
fn asides(codes: &[&str], is_macaulay2: bool) -> Option<Vec<bool>> {
    let program = Program::of(codes, is_macaulay2);
    let sources = sources(codes);
    let last_source = sources.iter().rposition(|&is_source| is_source);
    let first_data = codes.iter().position(|code| code.contains(['=', '(', '{']))?;
    let asks: Vec<bool> =
        codes.iter().enumerate().map(|(at, code)| at > first_data && only_asks(code)).collect();
    // A ring that is declared before the graph gives its vertices, and needs nothing itself.
    let is_ring = |at: usize| rings::is_declaration(codes[at]) && last_source.is_none_or(|last| at < last);
    let has_ring = (0..codes.len()).any(is_ring);
    let is_idle = |at: usize| {
        let code = codes[at];
        let is_command =
            has_ring && code.split_whitespace().next().is_some_and(|word| COMMANDS.contains(&word));
        last_source.is_some()
            && !sources[at]
            && !is_ring(at)
            && (is_command || program.computes(code))
            && !program.edits(code)
    };
    let mut is_aside: Vec<bool> = (0..codes.len()).map(|at| asks[at] || is_idle(at)).collect();
    for _ in 0..MOST_ROUNDS {
        let kept = (0..codes.len()).filter(|&at| !is_aside[at] && !is_ring(at));
        let needed: HashSet<&str> = kept.flat_map(|at| names(codes[at])).map(|(name, _)| name).collect();
        let matters = |&at: &usize| {
            is_aside[at]
                && (assigns_any(codes[at], &needed, &program)
                    || (!asks[at] && program.exposes(codes[at], &needed)))
        };
        let found: Vec<usize> = (0..codes.len()).filter(matters).collect();
        if found.is_empty() {
            return Some(is_aside);
        }
        found.into_iter().for_each(|at| is_aside[at] = false);
    }
    None
}

pub fn take(mut text: String) -> String {
    if text.len() > LONGEST || !start_of(&text, 10_000).contains(['=', '(', '{']) {
        return text;
    }
    let is_macaulay2 = macaulay2::is_script(&text);
    let statements = statements(&text, is_macaulay2);
    let codes: Vec<&str> = statements.iter().map(|statement| statement.code.as_str()).collect();
    let asides = asides(&codes, is_macaulay2).unwrap_or_default();
    for (at, Statement { place, code }) in statements.iter().enumerate() {
        if prepares(code) || asides.get(at) == Some(&true) {
            blank(&mut text, place.clone());
        }
    }
    text
}
