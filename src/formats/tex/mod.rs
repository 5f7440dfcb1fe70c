//! The text of a slide: lines, emphasis and formulas, as LaTeX writes them. Anything else stays text.

mod formula;

use super::unicode::{ACCENTS, composed};
pub use formula::{Formula, command_for};

/// The rest of a text's formulas stay text, so that a link cannot hold up the page.
const MOST_FORMULAS: usize = 200;

/// Each opening, with its closing and whether the formula is displayed.
const DELIMITERS: [(&str, &str, bool); 4] =
    [("$$", "$$", true), ("\\[", "\\]", true), ("$", "$", false), ("\\(", "\\)", false)];
/// LaTeX's displays, each with what makes the same inside a formula.
const DISPLAYS: [(&str, &str, &str); 4] = [
    ("equation", "", ""),
    ("align", "\\begin{aligned}", "\\end{aligned}"),
    ("gather", "\\begin{gathered}", "\\end{gathered}"),
    ("eqnarray", "\\begin{array}{rcl}", "\\end{array}"),
];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Style {
    pub is_italic: bool,
    pub is_bold: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Run {
    Text(String, Style),
    Formula(Formula),
    LineBreak,
}

/// What comes before `closing` outside all braces, and what comes after it.
fn split_at_closing<'a>(text: &'a str, closing: &str) -> Option<(&'a str, &'a str)> {
    let mut depth = 0;
    let mut characters = text.char_indices();
    while let Some((at, c)) = characters.next() {
        match c {
            _ if depth <= 0 && text[at..].starts_with(closing) => {
                return Some((&text[..at], &text[at + closing.len()..]));
            }
            '\\' => drop(characters.next()),
            '{' => depth += 1,
            '}' => depth -= 1,
            _ => {}
        }
    }
    // A brace that is never closed is the formula's fault, and is reported there.
    if depth > 0 { text.split_once(closing) } else { None }
}

/// The formula at the start of `text`, and what follows it.
fn split_formula(text: &str) -> Option<(Formula, &str)> {
    let source = |rest: &str| &text[..text.len() - rest.len()];
    if let Some((opening, closing, is_displayed)) =
        DELIMITERS.into_iter().find(|pair| text.starts_with(pair.0))
    {
        let (inside, rest) = split_at_closing(&text[opening.len()..], closing)?;
        return Some((Formula::new(source(rest), inside, is_displayed), rest));
    }
    let (name, body) = text.strip_prefix("\\begin{")?.split_once('}')?;
    let (_, opening, closing) =
        DISPLAYS.into_iter().find(|display| display.0 == name.trim_end_matches('*'))?;
    let (inside, rest) = body.split_once(&format!("\\end{{{name}}}"))?;
    Some((Formula::new(source(rest), &format!("{opening}{inside}{closing}"), true), rest))
}

/// The style that a command such as `\emph{` opens, and what follows it. Its brace must be closed.
fn split_style(text: &str, outer: Style) -> Option<(Style, &str)> {
    let styles = [
        ("\\emph{", Style { is_italic: !outer.is_italic, ..outer }),
        ("{\\em ", Style { is_italic: !outer.is_italic, ..outer }),
        ("\\textit{", Style { is_italic: true, ..outer }),
        ("{\\it ", Style { is_italic: true, ..outer }),
        ("\\textbf{", Style { is_bold: true, ..outer }),
        ("{\\bf ", Style { is_bold: true, ..outer }),
    ];
    let (style, rest) =
        styles.into_iter().find_map(|(opening, style)| Some((style, text.strip_prefix(opening)?)))?;
    rest.contains('}').then_some((style, rest))
}

/// What follows a command for a paper's spacing, which a slide has no use for.
fn skip_spacing(text: &str) -> Option<&str> {
    const SPACING: [&str; 4] = ["noindent", "smallskip", "medskip", "bigskip"];
    let (name, rest) = formula::split_name(text.strip_prefix('\\')?);
    SPACING.contains(&name).then(|| rest.trim_start_matches(' '))
}

/// A citation as its keys in brackets, since a slide has no bibliography, and what follows it.
fn split_citation(text: &str) -> Option<(String, &str)> {
    let after_name = text.strip_prefix("\\cite")?;
    let (note, keys) = match after_name.strip_prefix('[') {
        Some(noted) => {
            noted.split_once("]{").map(|(note, keys)| (format!(", {}", note.replace('~', " ")), keys))?
        }
        None => (String::new(), after_name.strip_prefix('{')?),
    };
    let (keys, rest) = keys.split_once('}')?;
    Some((format!("[{keys}{note}]"), rest))
}

fn push_text(runs: &mut Vec<Run>, more: &str, style: Style) {
    match runs.last_mut() {
        Some(Run::Text(words, last_style)) if *last_style == style => words.push_str(more),
        _ => runs.push(Run::Text(more.into(), style)),
    }
}

/// A letter with an accent, written as `\"a`, `\"{a}`, `{\"a}` or `\v{e}`, and what follows it.
fn split_accented(text: &str) -> Option<(char, &str)> {
    if let Some(inside) = text.strip_prefix('{').filter(|inside| inside.starts_with('\\')) {
        let (letter, rest) = split_accented(inside)?;
        return Some((letter, rest.strip_prefix('}')?));
    }
    let command = text.strip_prefix('\\')?;
    let (mark, name) = ACCENTS.into_iter().find(|accent| command.starts_with(accent.1))?;
    let (letter, rest) = match command[1..].strip_prefix('{') {
        Some(group) => {
            group.split_at_checked(1).and_then(|(letter, rest)| Some((letter, rest.strip_prefix('}')?)))?
        }
        None if name.is_ascii_alphabetic() => command[1..].strip_prefix(' ')?.split_at_checked(1)?,
        None => command[1..].split_at_checked(1)?,
    };
    Some((composed(&format!("{letter}{mark}")).parse().ok()?, rest))
}

/// The character that the start of `text` stands for, and what follows it.
fn split_character(text: &str) -> Option<(char, &str)> {
    const WRITTEN: [(&str, char); 8] = [
        ("~", '\u{a0}'),
        ("\\ ", ' '),
        ("---", '—'),
        ("--", '–'),
        ("``", '“'),
        ("''", '”'),
        ("\\ldots", '…'),
        ("\\dots", '…'),
    ];
    let written = WRITTEN.into_iter().find_map(|(start, c)| Some((c, text.strip_prefix(start)?)));
    let plain = text.strip_prefix('\\').filter(|rest| rest.starts_with(['$', '%', '&', '#', '_', '{', '}']));
    let mut characters = plain.unwrap_or(text).chars();
    written.or_else(|| split_accented(text)).or_else(|| Some((characters.next()?, characters.as_str())))
}

pub fn runs(mut text: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    // For each open brace, the style outside it if it opened one.
    let mut braces: Vec<Option<Style>> = Vec::new();
    let mut style = Style::default();
    let mut formulas = 0;
    while let Some((c, after_character)) = split_character(text) {
        if let Some((mut formula, rest)) = split_formula(text) {
            formulas += 1;
            if formulas > MOST_FORMULAS {
                formula.tex = Err(format!("a text may have at most {MOST_FORMULAS} formulas"));
            }
            // A display stands on a line of its own anyway.
            runs.pop_if(|last| formula.is_displayed && *last == Run::LineBreak);
            text = if formula.is_displayed { rest.trim_start() } else { rest };
            runs.push(Run::Formula(formula));
        } else if let Some(rest) = skip_spacing(text) {
            text = rest;
        } else if let Some((citation, rest)) = split_citation(text) {
            push_text(&mut runs, &citation, style);
            text = rest;
        } else if let Some((inner, rest)) = split_style(text, style) {
            braces.push(Some(std::mem::replace(&mut style, inner)));
            text = rest;
        } else if let Some(rest) =
            ["\\\\\n", "\\\\", "\n"].iter().find_map(|ending| text.strip_prefix(ending))
        {
            runs.push(Run::LineBreak);
            text = rest;
        } else if let Some(outer) = text.starts_with('}').then(|| braces.pop()).flatten().flatten() {
            style = outer;
            text = after_character;
        } else {
            braces.extend((text.starts_with('{') && c == '{').then_some(None));
            push_text(&mut runs, &c.to_string(), style);
            text = after_character;
        }
    }
    runs
}

pub fn formulas(text: &str) -> impl Iterator<Item = Formula> + use<> {
    runs(text)
        .into_iter()
        .filter_map(|run| if let Run::Formula(formula) = run { Some(formula) } else { None })
}

/// The first command outside a formula, which will be shown as it was typed.
pub fn stray_command(text: &str) -> Option<String> {
    runs(text).into_iter().find_map(|run| {
        let Run::Text(words, _) = run else { return None };
        let names = words.split('\\').skip(1).map(|rest| formula::split_name(rest).0);
        names.into_iter().find(|name| !name.is_empty()).map(|name| format!("\\{name}"))
    })
}

#[cfg(test)]
mod tests;
