//! Rewrites what only one language has into the common grammar. Lines keep their numbers.

use crate::formats::Error;
use crate::formats::error::excerpt;
use crate::formats::read::text::vocabulary::is_preparation;

/// A line that loads a library or clears the screen.
pub fn is_preamble(line: &str) -> bool {
    let starts = [
        "import ",
        "from ",
        "needsPackage",
        "loadPackage",
        "LIB ",
        "with(GraphTheory)",
        "using ",
        "%matplotlib",
    ];
    let line = line.trim_start();
    let loads = starts.iter().any(|start| line.starts_with(start))
        && (!line.starts_with("from ") || line.contains(" import "));
    loads || line.split_once(';').is_some_and(|(first, _)| is_preparation(first))
}

/// What follows on a line after its statements of preamble.
pub fn after_preamble(mut line: &str) -> &str {
    while is_preamble(line) {
        line = line.split_once(';').map_or("", |(_, rest)| rest);
    }
    line
}

/// Singular's `intmat A[2][2] = 0,1,1,0;` and `ideal I = ab, bc;`, as calls.
fn declaration(statement: &str) -> Option<String> {
    let (head, entries) = statement.split_once('=')?;
    let (kind, name) = head.trim_start().split_once(' ')?;
    let lines = &head[..head.len() - head.trim_start().len()];
    if kind == "ideal" {
        return Some(format!("{lines}{name} = ideal({entries})"));
    }
    let width: usize = name.rsplit_once('[')?.1.trim_end().strip_suffix(']')?.parse().ok()?;
    if !matches!(kind, "intmat" | "matrix") || width == 0 {
        return None;
    }
    let sign = |count: usize| if count.is_multiple_of(width) { ";" } else { "," };
    let rows: String = entries.split(',').zip(1..).flat_map(|(entry, count)| [entry, sign(count)]).collect();
    Some(format!("{lines}{} = matrix([{rows}])", name.split('[').next()?))
}

pub fn plain(text: &str) -> Result<String, Error> {
    let mut code = String::with_capacity(text.len());
    for (number, line) in (1..).zip(text.lines()) {
        // Mathematica's `g // f` looks like a comment, and is a call.
        let postfix = line
            .rsplit_once("//")
            .map(|(before, name)| (before.trim_end(), name.trim().trim_end_matches(';')));
        match postfix {
            _ if is_preamble(line) => code.push_str(after_preamble(line)),
            Some((before, name))
                if before.ends_with([']', '}'])
                    && name.starts_with(char::is_uppercase)
                    && !name.contains(' ') =>
            {
                if !name.ends_with("Form") && name != "Graph" {
                    return Err(Error::at(
                        number,
                        format!("the call {} may change the graph, and is not understood", excerpt(name)),
                    ));
                }
                code.push_str(before);
            }
            _ if line.trim_start().starts_with("//") => {}
            _ => code.push_str(line),
        }
        code.push('\n');
    }
    code.truncate(code.trim_end().len());
    if !["ideal ", "intmat ", "matrix "].iter().any(|kind| code.contains(kind)) {
        return Ok(code);
    }
    Ok(code
        .split(';')
        .map(|statement| declaration(statement).unwrap_or_else(|| statement.to_owned()))
        .collect::<Vec<_>>()
        .join(";"))
}
