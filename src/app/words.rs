//! The page's sentences about numbers and results.

use crate::algebra::{Kind, QUICK, Role, Walk};
use crate::engine::Count;
use crate::graph::{Instance, Name};
use crate::search::Query;

/// 1234567 as 1,234,567.
pub fn grouped(number: impl ToString) -> String {
    in_threes(&number.to_string())
}

fn in_threes(digits: &str) -> String {
    match digits.len() {
        ..=3 => digits.to_owned(),
        length => format!("{},{}", in_threes(&digits[..length - 3]), &digits[length - 3..]),
    }
}

/// A count past this many digits is hard to take in.
pub const LONG_COUNT: usize = 9;

/// `tenths` is from 10 to 99.
fn scientific(tenths: u32, exponent: usize) -> String {
    let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
    let exponent: String = exponent.to_string().bytes().filter_map(raised).collect();
    format!("{}.{} × 10{exponent}", tenths / 10, tenths % 10)
}

fn first_three(digits: &str) -> u32 {
    digits[..3].parse().unwrap_or(100)
}

/// A long count as ≈ 2.7 × 10¹⁹.
pub fn brief(digits: &str) -> String {
    if digits.len() <= LONG_COUNT {
        return in_threes(digits);
    }
    match (first_three(digits) + 5) / 10 {
        100 => format!("≈ {}", scientific(10, digits.len())),
        tenths => format!("≈ {}", scientific(tenths, digits.len() - 1)),
    }
}

/// The same, rounded down so that "at least" stays true.
pub fn brief_bound(digits: &str) -> String {
    if digits.len() <= LONG_COUNT {
        in_threes(digits)
    } else {
        scientific(first_three(digits) / 10, digits.len() - 1)
    }
}

/// With ≥ before it, unless it is complete.
pub fn brief_count(count: &Count) -> String {
    if count.complete { brief(&count.digits) } else { format!("≥ {}", brief_bound(&count.digits)) }
}

pub fn counted_exactly(digits: &str, noun: &str) -> String {
    format!("{} {noun}{}", in_threes(digits), if digits == "1" { "" } else { "s" })
}

pub fn counted(number: u64, noun: &str) -> String {
    match (number, noun) {
        (1, _) => format!("1 {noun}"),
        (_, "vertex" | "submatrix") => format!("{} {}ices", grouped(number), &noun[..noun.len() - 2]),
        _ => format!("{} {noun}s", grouped(number)),
    }
}

/// What an exercise asks for, with its filters.
pub fn task(query: &Query, instance: &Instance) -> String {
    format!("Find the {}s{}.", query.family.noun(), query.filters_in_words(instance))
}

/// What to call a result, such as "6-cycle".
pub fn caption(instance: &Instance, walk: &Walk) -> String {
    match (walk.directed_cycle(instance), walk.kind()) {
        (Some(cycle), _) => format!("directed {}-cycle", cycle.len()),
        (None, Kind::Cycle) if instance.is_directed() => "not directed".into(),
        (None, Kind::Decomposable) => "decomposable".into(),
        (None, kind) => format!("{}-{}", walk.len(), kind.name()),
    }
}

/// A primitive walk's roles, as briefly as a list needs them. One that implies another stands for both.
pub fn roles_note(instance: &Instance, walk: &Walk) -> String {
    let (roles, is_settled) = walk.roles(&instance.graph, QUICK / 10);
    let first_of = |choices: [(Role, &'static str); 2], otherwise| {
        choices.into_iter().find(|(role, _)| roles.contains(role)).map_or(otherwise, |(_, words)| words)
    };
    let unsettled = if is_settled { "not minimal" } else { "not settled" };
    let generating =
        first_of([(Role::Indispensable, "indispensable"), (Role::Minimal, "minimal")], unsettled);
    let basis = first_of([(Role::ToricCircuit, "toric circuit"), (Role::Groebner, "Gröbner")], "not Gröbner");
    format!("{generating} · {basis}")
}

/// Replaces whole words only.
fn swap_words(text: &str, swaps: &[(&str, &str)]) -> String {
    let swap = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        let new = swaps.iter().find(|(old, _)| *old == word).map_or(word, |(_, new)| new);
        format!("{new}{}", &piece[word.len()..])
    };
    text.split_inclusive(|c: char| !c.is_alphanumeric()).map(swap).collect()
}

/// One of our own sentences, in the words of the device: a finger taps.
pub fn for_pointer(sentences: &str, touched: bool) -> String {
    const TAPS: [(&str, &str); 5] = [
        ("Click", "Tap"),
        ("click", "tap"),
        ("clicks", "taps"),
        ("clicked", "tapped"),
        ("clicking", "tapping"),
    ];
    swap_words(sentences, if touched { &TAPS } else { &[] })
}

/// One of our own sentences, without the brackets that mark the words of the glossary.
pub fn without_terms(sentence: &str) -> String {
    let unmarked = |piece: &str| match piece.split_once(']') {
        Some((marked, after)) => format!("{}{after}", marked.split('|').next().unwrap_or(marked)),
        None => piece.to_owned(),
    };
    sentence.split('[').map(unmarked).collect()
}

/// The names of some keys, as the device's keyboard has them.
pub fn for_keyboard(keys: &str, apple: bool) -> String {
    swap_words(keys, if apple { &[("Ctrl", "Cmd"), ("Enter", "Return")] } else { &[] })
}

/// A screen reader is told of this many rows or steps.
const MOST_SPOKEN: usize = 24;

pub fn spoken_list(items: Vec<String>) -> String {
    let rest = items.len().saturating_sub(MOST_SPOKEN);
    items[..items.len() - rest].join(", ")
        + &if rest > 0 { format!(", and {rest} more") } else { String::new() }
}

pub fn route(instance: &Instance, walk: &Walk) -> String {
    let stops = walk.vertices();
    let step = |(at, &edge)| {
        format!("by {} to {}", Name::of_edge(edge), instance.name(stops[(at + 1) % stops.len()]))
    };
    format!(
        "The walk goes from {} {}.",
        instance.name(stops[0]),
        spoken_list(walk.edges().iter().enumerate().map(step).collect())
    )
}
