//! Takes Macaulay2's comments and timers out of its scripts. In other text, `--` is an edge.

use super::blank;
use crate::formats::read::text::start_of;

const SIGNS: [&str; 12] = [
    "QQ[", "ZZ/", "kk[", "Package", "deal(", "deal (", "deal{", "deal {", "graph{", "graph {", "graph({",
    "graph ({",
];

pub fn is_script(text: &str) -> bool {
    let start = start_of(text, 10_000);
    start
        .lines()
        .any(|line| line.split('"').step_by(2).any(|code| SIGNS.iter().any(|sign| code.contains(sign))))
}

/// Where the comment of a line starts.
fn comment_in(line: &str) -> Option<usize> {
    let mut is_quoted = false;
    let (at, _) = line.char_indices().find(|&(at, c)| {
        is_quoted ^= c == '"';
        !is_quoted && line[at..].starts_with("--")
    })?;
    // After a lone name it could still be an edge.
    let before = line[..at].trim();
    let is_lone_name = !before.is_empty() && before.chars().all(|c| c.is_alphanumeric() || "_\"".contains(c));
    (!is_lone_name).then_some(at)
}

pub fn without_remarks(text: String) -> String {
    if !is_script(&text) {
        return text;
    }
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let code = ["time ", "elapsedTime "].iter().find_map(|timer| line.trim_start().strip_prefix(timer));
        let code = code.unwrap_or(line);
        match comment_in(code) {
            Some(at) => plain.extend([&code[..at], "\n"]),
            None => plain.push_str(code),
        }
    }
    let mut from = 0;
    while let Some(open) = plain[from..].find("-*").map(|at| from + at)
        && let Some(length) = plain[open + 2..].find("*-")
    {
        from = open + length + 4;
        blank(&mut plain, open..from);
    }
    plain
}
