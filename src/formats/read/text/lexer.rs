//! A cursor over program text that counts lines and skips comments. DOT and literals share it.

use super::split_quoted;
use crate::formats::Error;
use crate::formats::error::excerpt;

#[derive(Clone)]
pub struct Lexer<'a> {
    pub rest: &'a str,
    pub line: usize,
    line_comments: &'static [&'static str],
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, line_comments: &'static [&'static str]) -> Self {
        let mut lexer = Self { rest: text, line: 1, line_comments };
        lexer.skip(0);
        lexer
    }

    /// Passes `bytes` bytes, then any space and comments. Returns what those bytes held.
    pub fn skip(&mut self, bytes: usize) -> &'a str {
        let (taken, mut rest) = self.rest.split_at(bytes);
        loop {
            rest = rest.trim_start();
            let block = [("/*", "*/"), ("(*", "*)")].into_iter().find(|(open, _)| rest.starts_with(open));
            let end = if self.line_comments.iter().any(|start| rest.starts_with(start)) {
                Some("\n")
            } else {
                block.map(|pair| pair.1)
            };
            let Some(end) = end else { break };
            rest = rest.split_once(end).map_or("", |(_, after)| after);
        }
        self.line += self.rest[..self.rest.len() - rest.len()].bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }

    pub fn skip_to(&mut self, rest: &str) {
        self.skip(self.rest.len() - rest.len());
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.rest.starts_with(text) && !self.skip(text.len()).is_empty()
    }

    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        self.skip(self.rest.find(|c| !test(c)).unwrap_or(self.rest.len()))
    }

    pub fn string(&mut self) -> Result<String, Error> {
        let (text, rest) =
            split_quoted(self.rest).ok_or_else(|| Error::at(self.line, "a quote is not closed"))?;
        self.skip_to(rest);
        Ok(text)
    }

    pub fn expected(&self, what: &str) -> Error {
        // A parser may try and fail at every statement, so this must not read far.
        let start: String = self.rest.chars().take(80).collect();
        match start.lines().next() {
            Some(found) => Error::at(self.line, format!("expected {what}, but found {}", excerpt(found))),
            None => Error::at(self.line, format!("expected {what}, but the text ends")),
        }
    }
}
