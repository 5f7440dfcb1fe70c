//! One layer that takes from typed text what is only its setting, for all readers. Lines keep their numbers.

mod asides;
mod frames;
mod headings;
mod macaulay2;
mod rings;
pub mod session;
mod signs;
mod statements;

use super::text::{Input, ROW_BREAK, content_lines, is_comment};
use crate::formats::{Error, MAX_ITEMS};

pub fn clean(text: &str) -> Result<Input<'static>, Error> {
    let mut input = Input::default();
    let text = signs::plain(text, &mut input);
    if text.matches(ROW_BREAK).nth(MAX_ITEMS).is_some() {
        return Err(Error::too_many_items(1));
    }
    let text = frames::without_bars(text, &mut input);
    let text = frames::without_bullets(text);
    let text = macaulay2::without_remarks(text);
    let text = without_full_stop(text);
    let text = asides::take(text);
    let text = rings::take(text, &mut input);
    input.text = headings::take(text, &mut input)?.into();
    Ok(input)
}

/// Rewrites each line that is not a comment.
fn map_lines(text: &str, mut change: impl FnMut(&str, &mut String)) -> String {
    let mut changed = String::with_capacity(text.len());
    for line in text.lines() {
        if is_comment(line) {
            changed.push_str(line)
        } else {
            change(line, &mut changed)
        }
        changed.push('\n');
    }
    if !text.ends_with('\n') {
        changed.pop();
    }
    changed
}

/// Puts spaces in place of a part of the text, but for its line ends.
fn blank(text: &mut String, part: std::ops::Range<usize>) {
    let spaces: String =
        text[part.clone()].bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
    text.replace_range(part, &spaces);
}

/// The stop stays if it belongs to a name that came before, such as “Inc.”, or to an ellipsis.
fn without_full_stop(mut text: String) -> String {
    let end = text.trim_end().len();
    let before = text[..end].trim_end_matches(|c: char| c.is_alphanumeric() || c == '.');
    let last_word = &text[before.len()..end];
    let is_name = last_word.len() > 1 && before.contains(last_word);
    if last_word.ends_with('.')
        && !last_word.ends_with("..")
        && !is_name
        && content_lines(&text).next().is_some()
    {
        text.truncate(end - 1);
    }
    text
}
