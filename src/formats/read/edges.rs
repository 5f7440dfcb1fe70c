//! Edge lists as people type them: `1 2`, `1-2, 2-3`, `a -> b -> c`, or a lone vertex.

use super::text::links::{Token, has_link, join, line_tokens};
use super::text::{content_lines, is_weight, marks_direction};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, MAX_ITEMS};

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    builder.directed |= marks_direction(text);
    let mut lines =
        content_lines(text).filter(|(_, line)| !line.chars().all(|c| ",; \t".contains(c))).peekable();
    if let Some((number, title)) = lines.next_if(|&(_, line)| is_title(line, text)) {
        builder.warn(format!("line {number}, {}, was taken as a title", excerpt(title)));
    }
    for (number, line) in lines {
        builder.line = number;
        let mut tokens = line_tokens(line).map_err(|message| builder.error(message))?;
        if tokens.len() > MAX_ITEMS {
            return Err(Error::too_many_items(number));
        }
        while tokens.last() == Some(&Token::Break) {
            tokens.pop();
        }
        // In `1,2` the comma joins; in `1 2, 2 3` it separates.
        if tokens.len() <= 5
            && tokens.split(|token| *token == Token::Break).all(|item| matches!(item, [Token::Name(_)]))
        {
            tokens.retain(|token| *token != Token::Break);
        }
        tokens.split(|token| *token == Token::Break).try_for_each(|item| read_item(item, line, builder))?;
    }
    Ok(())
}

/// A first line of words above lines that are not like it.
fn is_title(line: &str, text: &str) -> bool {
    let wordy = |line: &str| line.starts_with(char::is_alphabetic);
    let words = line.split_whitespace().count();
    let unreadable =
        line.ends_with(':') || words > 3 || (words == 3 && !line.rsplit(' ').next().is_some_and(is_weight));
    let mut others = content_lines(text).skip(1).peekable();
    let above_edges = others.peek().is_some()
        && wordy(line)
        && !has_link(line)
        && !line.contains([',', ';', '{', '#', '"']);
    above_edges
        && (unreadable
            || (words > 1
                && others.all(|(_, line)| !line.contains(char::is_alphabetic))
                && !line.contains(|c: char| c.is_ascii_digit())))
}

fn read_item(item: &[Token], line: &str, builder: &mut Builder) -> Result<(), Error> {
    match item {
        [] => return Ok(()),
        [Token::Name(lone)] => return builder.vertex(lone).map(drop),
        [Token::Name(a), Token::Name(b)] => return builder.edge_between(a, b),
        [Token::Name(a), Token::Name(b), Token::Name(weight)] if is_weight(weight) => {
            builder.warn("the third number on a line was taken as a weight, and ignored".into());
            return builder.edge_between(a, b);
        }
        _ => {}
    }
    let is_link = |at: Option<usize>| matches!(at.and_then(|at| item.get(at)), Some(Token::Link(_)));
    for (at, token) in item.iter().enumerate() {
        match (at.checked_sub(1).map(|before| &item[before]), token, item.get(at + 1)) {
            (Some(Token::Name(a)), &Token::Link(link), Some(Token::Name(b))) => {
                let (a, b) = (builder.vertex(a)?, builder.vertex(b)?);
                join(builder, a, link, b)?;
            }
            (_, Token::Link(_), _) => {
                return Err(builder.error(format!("an edge in {} lacks one of its ends", excerpt(line))));
            }
            _ if is_link(at.checked_sub(1)) || is_link(Some(at + 1)) => {}
            _ => {
                let advice = "write two vertices, as in 1 2 or a -> b, and put a name with spaces in quotes";
                return Err(builder.error(format!("{} is not an edge; {advice}", excerpt(line))));
            }
        }
    }
    Ok(())
}
