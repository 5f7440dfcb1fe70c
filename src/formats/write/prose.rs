//! The text of a slide as LaTeX. It needs `amssymb` and `mathtools`.

use super::tex_names::escape;
use crate::formats::tex::{self, Formula, Run, Style, command_for};

fn character(c: char) -> String {
    command_for(c).map_or_else(|| escape(&c.to_string()), |name| format!("\\ensuremath{{\\{name}}}"))
}

fn words(text: &str, style: Style) -> String {
    let written: String = text.chars().map(character).collect();
    let wrapped = |text: String, command, is_on| if is_on { format!("\\{command}{{{text}}}") } else { text };
    wrapped(wrapped(written, "emph", style.is_italic), "textbf", style.is_bold)
}

/// pdflatex takes only ASCII in a formula.
fn formula(tex: &str, is_displayed: bool) -> String {
    let mut written = String::new();
    for c in tex.chars() {
        let set = match character(c) {
            _ if c.is_ascii() => c.to_string(),
            sign if sign.starts_with("\\ensuremath") => sign,
            letter => format!("\\text{{{letter}}}"),
        };
        let is_script = !c.is_ascii() && written.trim_end().ends_with(['^', '_']);
        written += &if is_script { format!("{{{set}}}") } else { set };
    }
    match is_displayed {
        true => format!("\\cmdisplay{{{written}}}"),
        // Two dollar signs together would open a display.
        false if written.is_empty() => String::new(),
        false => format!("${written}$"),
    }
}

/// Text in which nothing is a formula.
pub fn plain(text: &str) -> String {
    words(&text.replace('\n', " "), Style::default())
}

fn written(text: &str, is_one_line: bool, is_accepted: &dyn Fn(&Formula) -> bool) -> String {
    let written = |run: Run| match &run {
        Run::Text(text, style) => words(text, *style),
        Run::LineBreak => if is_one_line { " " } else { "\\par\n" }.into(),
        Run::Formula(read @ Formula { tex: Ok(tex), .. }) if is_accepted(read) => {
            formula(tex, read.is_displayed && !is_one_line)
        }
        Run::Formula(refused) => plain(&refused.source),
    };
    tex::runs(text).into_iter().map(written).collect()
}

/// A formula stays text unless it is plain mathematics and `is_accepted`. A display is left to `\cmdisplay`.
pub fn write(text: &str, is_accepted: &dyn Fn(&Formula) -> bool) -> String {
    written(text, false, is_accepted)
}

/// The same for a title.
pub fn line(text: &str, is_accepted: &dyn Fn(&Formula) -> bool) -> String {
    written(text, true, is_accepted)
}
