//! Parts a copy of a session into what was typed and what was printed, and flattens Macaulay2's printing.

use crate::formats::read::text::start_of;
use std::borrow::Cow;

const PROMPTS: [&str; 7] = [">>> ", "sage: ", "julia> ", ">> ", "> ", "... ", "....: "];
/// Output with one of these in it shows a graph, an ideal or a matrix, and not some answer about one.
const SHOWS_GRAPH: [&str; 7] = ["raph{", "raph[", "deal", "EdgeView(", "| ", "[1]=", "<->"];

pub struct Session<'a> {
    /// What the user typed. If the text has no prompt, this is its last output, or else all of it.
    pub typed: Cow<'a, str>,
    pub has_input: bool,
    /// The last output and its line, if that shows a graph.
    pub printed: Option<(usize, String)>,
}

enum Label {
    Input,
    Output,
    /// Macaulay2's `o3 : Graph`.
    Type,
}

/// The text after `start`, a number, and `end`.
fn after_numbered<'a>(line: &'a str, start: &str, end: &str) -> Option<&'a str> {
    let rest = line.strip_prefix(start)?;
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
    let has_number = after.len() < rest.len();
    if has_number { after.strip_prefix(end) } else { None }
}

fn label_of(line: &str) -> Option<(Label, &str)> {
    let line = line.trim_start();
    let numbered =
        |forms: &[(&str, &str)]| forms.iter().find_map(|(start, end)| after_numbered(line, start, end));
    let input = || {
        numbered(&[("i", " :"), ("In[", "]:="), ("In [", "]:")])
            .or_else(|| PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt)))
    };
    let output = || {
        let form = || Some(numbered(&[("Out[", "]//")])?.split_once('=')?.1);
        numbered(&[("o", " ="), ("Out[", "]="), ("Out[", "]:")]).or_else(form)
    };
    let input = input()
        .or_else(|| PROMPTS.iter().any(|prompt| prompt.trim() == line && *prompt != "... ").then_some(""));
    input
        .map(|rest| (Label::Input, rest))
        .or_else(|| Some((Label::Output, output()?)))
        .or_else(|| Some((Label::Type, numbered(&[("o", " :")])?)))
}

/// Puts the subscripts of the line below into the line above: `x x` over `1 2` is `x_1x_2`.
fn with_subscripts(line: &str, below: &str) -> Option<String> {
    if below.trim().is_empty() || !below.chars().all(|c| c.is_ascii_digit() || " ,".contains(c)) {
        return None;
    }
    let mut subscripts = below.split_whitespace();
    let mut merged = String::new();
    let mut chars = line.chars().peekable();
    let mut before = ' ';
    while let Some(c) = chars.next() {
        merged.push(c);
        if c.is_alphabetic() && !before.is_alphanumeric() && chars.peek() == Some(&' ') {
            merged += &format!("_{{{}}}", subscripts.next()?);
            while chars.next_if_eq(&' ').is_some() {}
            before = ' ';
        } else {
            before = c;
        }
    }
    subscripts.next().is_none().then_some(merged)
}

/// Rewrites what Macaulay2 and Sage print as it would be typed. The number of lines stays.
fn flatten(text: &str) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    for at in 0..lines.len() {
        if let Some(merged) = lines.get(at + 1).and_then(|below| with_subscripts(&lines[at], below)) {
            lines[at] = merged;
            lines[at + 1].clear();
        }
        // A row of dashes parts the pieces of a line that was too long.
        if lines[at].trim().len() > 20 && lines[at].trim().chars().all(|c| c == '-') {
            lines[at].clear();
        }
        if let Some(tail) = lines[at].find(") of Multivariate Polynomial Ring") {
            lines[at].truncate(tail + 1);
        }
    }
    // A hash table closes its brace on its first line, and has one entry a line below that.
    if let Some(first) = lines
        .iter()
        .position(|line| line.contains("raph{") && line.contains("=>") && line.trim_end().ends_with('}'))
    {
        let is_entry = |line: &&String| line.trim().is_empty() || line.contains("=>");
        let last = first + lines[first + 1..].iter().take_while(is_entry).count();
        let brace = lines[first].trim_end().len() - 1;
        lines[first].truncate(brace);
        for line in lines[first..=last].iter_mut().filter(|line| !line.trim().is_empty()) {
            line.push(',');
        }
        lines[last].push('}');
    }
    lines.join("\n")
}

fn flatten_if_printed(text: Cow<str>) -> Cow<str> {
    let start = start_of(&text, 10_000);
    // A space before the comma leaves room for a subscript.
    let is_list = start.trim_start().starts_with('{') && start.contains(" , ");
    if is_list || start.contains("deal (") || start.contains("raph{") { flatten(&text).into() } else { text }
}

pub fn split(text: &str) -> Session<'_> {
    if !text.lines().take(200).any(|line| label_of(line).is_some()) {
        return Session { typed: flatten_if_printed(text.into()), has_input: false, printed: None };
    }
    let mut typed = String::new();
    let mut printed: Option<(usize, String)> = None;
    let mut has_input = false;
    let mut depth = 0;
    // Lines before the first label may be input whose prompt was not copied.
    let mut is_typing = true;
    let mut is_printing = false;
    for (number, line) in (1..).zip(text.lines()) {
        let (label, rest) = label_of(line).map_or((None, line), |(label, rest)| (Some(label), rest));
        match label {
            Some(Label::Input) => {
                has_input = true;
                is_typing = true;
                is_printing = false;
            }
            Some(Label::Type) => {
                // Macaulay2 writes the exponents of a type on the line above it.
                if is_printing
                    && let Some((_, output)) = &mut printed
                    && let Some(gap) = output.rfind("\n\n")
                    && output[gap..].chars().all(|c| c.is_ascii_digit() || c.is_whitespace())
                {
                    output.truncate(gap);
                }
                is_typing = false;
                is_printing = false;
            }
            None if is_typing && (depth > 0 || !has_input) => {}
            None if !is_typing || line.trim().is_empty() => {}
            Some(Label::Output) | None => {
                is_typing = false;
                is_printing = true;
                printed = Some((number, String::new()));
            }
        }
        if is_typing {
            depth +=
                rest.matches(['(', '[', '{']).count() as i64 - rest.matches([')', ']', '}']).count() as i64;
            typed.push_str(rest);
        } else if is_printing && let Some((_, output)) = &mut printed {
            output.push_str(rest);
            output.push('\n');
        }
        typed.push('\n');
    }
    let printed =
        printed.map(|(line, output)| (line, "\n".repeat(line - 1) + &flatten_if_printed(output.into())));
    match printed {
        Some((_, output)) if typed.trim().is_empty() => {
            Session { typed: output.into(), has_input: false, printed: None }
        }
        printed => {
            let last_command = typed.trim_end().rsplit('\n').next().unwrap_or_default();
            let asks_for_edges = last_command
                .split([' ', '.', '('])
                .any(|word| word == "edges" || word == "entries" || word.ends_with("_*"));
            let shows_graph =
                |output: &str| asks_for_edges || SHOWS_GRAPH.iter().any(|sign| output.contains(sign));
            let asks_for_code =
                ["graph6_string", "sparse6_string"].iter().any(|call| last_command.contains(call));
            let printed = match printed {
                Some((line, code)) if asks_for_code => Some((line, format!("Graph({code})"))),
                printed => printed.filter(|(_, output)| shows_graph(output)),
            };
            Session { typed: typed.into(), has_input, printed }
        }
    }
}
