//! One loose grammar for the data and calls of Python, MATLAB, Sage, Mathematica, Maple, Singular and Macaulay2.

use crate::formats::error::excerpt;
use crate::formats::read::text::entries::{is_bit, value};
use crate::formats::read::text::lexer::Lexer;
use crate::formats::read::text::links::{Link, split_link};
use crate::formats::read::text::variables::TIMES;
use crate::formats::read::text::{ELLIPSIS, INSTEAD_OF_CODE, QUOTES, start_of};
use crate::formats::{Error, MAX_DEPTH, MAX_ITEMS};
use std::borrow::Cow;

#[derive(Clone, Debug)]
pub struct Node<'a> {
    pub line: usize,
    pub value: Value<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

#[derive(Clone, Debug)]
pub enum Value<'a> {
    /// A name, a number, or a product such as `x_1*x_2`.
    Word(Cow<'a, str>),
    Text(String),
    /// Rows ended by `;` or a line break become lists of their own.
    List(Bracket, Vec<Node<'a>>),
    /// A long list of 0s and 1s, packed, so that the largest matrix takes little memory.
    Bits(Box<[bool]>),
    /// A function's name, what it is a method of, and its arguments.
    Call(&'a str, Option<Box<Node<'a>>>, Vec<Node<'a>>),
    /// `a -> b` or `a <-> b`.
    Link(Link, Box<[Node<'a>; 2]>),
    /// `key: value`, `key => value` or `name = value`.
    Entry(Box<[Node<'a>; 2]>),
    Sum(Vec<Node<'a>>),
    /// These three come only from evaluating: an ideal's generators, a ring's variables, and the graph.
    Ideal(Vec<Node<'a>>),
    Ring(&'a [String]),
    Graph,
    /// What a call returns that says nothing of the graph.
    Other,
}

const KEYWORDS: [&str; 8] = ["for", "while", "if", "def", "lambda", "return", "del", "function"];
const LINE_COMMENTS: [&str; 3] = ["#", "%", "// "];

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || "_.$".contains(c)
}

pub struct Parser<'a> {
    lexer: Lexer<'a>,
    /// The line on which the last word or bracket ended.
    ended_on: usize,
    /// How many nodes the tree holds.
    nodes: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { lexer: Lexer::new(text, &LINE_COMMENTS), ended_on: 1, nodes: 0 }
    }

    fn is_on_same_line(&self) -> bool {
        self.lexer.line == self.ended_on
    }

    /// Passes a comment of Macaulay2's. Returns whether there was one.
    fn skip_remark(&mut self) -> bool {
        if !self.lexer.rest.starts_with("--") {
            return false;
        }
        let is_remark = !self.lexer.rest[2..].trim_start_matches(' ').starts_with(['(', '[', '{', '>']);
        if is_remark {
            self.lexer.skip(self.lexer.rest.find('\n').unwrap_or(self.lexer.rest.len()));
        }
        is_remark
    }

    fn unexpected(&self) -> Error {
        match self.lexer.peek() {
            _ if self.lexer.rest.starts_with("..") || self.lexer.rest.starts_with('…') => {
                Error::at(self.lexer.line, ELLIPSIS)
            }
            Some(c) if !"([{}]),;".contains(c) => {
                let line = start_of(self.lexer.rest, 200).lines().next().unwrap_or_default();
                Error::at(
                    self.lexer.line,
                    format!(
                        "the operator “{c}” in {} is not understood; if this is code, {INSTEAD_OF_CODE}",
                        excerpt(line)
                    ),
                )
            }
            _ => self.lexer.expected("a vertex, a number or a bracket"),
        }
    }

    fn primary(&mut self, depth: usize, within: Option<Bracket>) -> Result<Node<'a>, Error> {
        let line = self.lexer.line;
        self.nodes += 1;
        if depth > MAX_DEPTH {
            return Err(Error::too_deep(line));
        } else if self.nodes > MAX_ITEMS {
            return Err(Error::too_many_items(line));
        }
        self.ended_on = line;
        let rest = self.lexer.rest;
        let value = match self.lexer.peek() {
            Some(c) if QUOTES.contains(&c) => Value::Text(self.lexer.string()?),
            Some('(' | '[' | '{') => self.list(depth + 1)?,
            Some(c)
                if !rest.starts_with("..")
                    && (is_word(c) || (c == '-' && rest[1..].starts_with(is_word))) =>
            {
                self.word(depth, within)?
            }
            _ => return Err(self.unexpected()),
        };
        let mut node = Node { line, value };
        // Methods of what is not a plain name, as in `Graph(…).complement()`.
        for links in 1.. {
            if !(self.is_on_same_line()
                && self
                    .lexer
                    .rest
                    .strip_prefix('.')
                    .is_some_and(|name| name.starts_with(char::is_alphabetic)))
            {
                break;
            } else if depth + links > MAX_DEPTH {
                return Err(Error::too_deep(line));
            }
            let name = &self.lexer.skip(
                1 + self.lexer.rest[1..]
                    .find(|c: char| !is_word(c) || c == '.')
                    .unwrap_or(self.lexer.rest.len() - 1),
            )[1..];
            let arguments = if self.lexer.peek() == Some('(') { self.arguments(depth)? } else { Vec::new() };
            node = Node { line, value: Value::Call(name, Some(Box::new(node)), arguments) };
        }
        Ok(node)
    }

    fn arguments(&mut self, depth: usize) -> Result<Vec<Node<'a>>, Error> {
        let line = self.lexer.line;
        Ok(match self.list(depth + 1)? {
            Value::List(Bracket::Round | Bracket::Square, items) => items,
            value => vec![Node { line, value }],
        })
    }

    /// The length of the word that starts `text`, with any index, and any further factors of a product.
    fn word_length(text: &str) -> usize {
        let is_numeric = !text.starts_with(char::is_alphabetic);
        let mut end = 0;
        loop {
            let start = end;
            let continues = |&(at, c): &(usize, char)| {
                is_word(c) || at == 0 || (is_numeric && "+-".contains(c) && text[..at].ends_with(['e', 'E']))
            };
            end += text[start..]
                .char_indices()
                .map(|(at, c)| (start + at, c))
                .find(|next| !continues(next))
                .map_or(text.len() - start, |(at, _)| at - start);
            let index = start_of(&text[end..], 30)
                .strip_prefix(['(', '[', '{'])
                .and_then(|rest| rest.find([')', ']', '}']));
            let is_index = |&length: &usize| {
                length > 0 && text[end + 1..=end + length].chars().all(|c| c.is_ascii_digit() || c == ',')
            };
            let takes_index =
                text[..end].ends_with('_') || (!is_numeric && text[start..end].chars().count() == 1);
            if takes_index && let Some(length) = index.filter(is_index) {
                end += length + 2;
                if text[end..].starts_with(char::is_alphabetic) {
                    continue;
                }
            }
            end += ["^2", "**2"]
                .iter()
                .find(|power| !is_numeric && text[end..].starts_with(**power))
                .map_or(0, |power| power.len());
            match text[end..].trim_start_matches(' ').strip_prefix(TIMES).map(str::trim_start) {
                Some(factor) if !is_numeric && factor.starts_with(char::is_alphabetic) => {
                    end = text.len() - factor.len()
                }
                _ => return end,
            }
        }
    }

    fn word(&mut self, depth: usize, within: Option<Bracket>) -> Result<Value<'a>, Error> {
        let line = self.lexer.line;
        let length = Self::word_length(self.lexer.rest);
        let is_touching = self.lexer.rest[length..].starts_with(['(', '[', '{', '"', '\'']);
        let word = self.lexer.skip(length);
        if KEYWORDS.contains(&word) {
            return Err(Error::at(
                line,
                format!("“{word}” is not run, since only data is read; write the edges out"),
            ));
        } else if word.contains("..") {
            return Err(Error::at(line, ELLIPSIS));
        } else if !word.starts_with(char::is_alphabetic) || word.contains(TIMES) || !self.is_on_same_line() {
            return Ok(Value::Word(word.into()));
        } else if is_touching && word.len() == 1 && self.lexer.rest.starts_with(QUOTES) {
            // Python's f"…" and r"…".
            return Ok(Value::Text(self.lexer.string()?));
        }
        // Macaulay2 applies a function with no brackets, but MATLAB parts the items of a row by spaces.
        let may_apply = is_touching
            || (within != Some(Bracket::Square) && word.chars().filter(|c| c.is_alphabetic()).count() > 2);
        let arguments = match self.lexer.peek() {
            Some('(') if may_apply => self.arguments(depth)?,
            Some('[') if is_touching => self.arguments(depth)?,
            Some(c) if may_apply && (c == '{' || c == '"' || c.is_alphabetic()) => {
                vec![self.primary(depth + 1, within)?]
            }
            _ if !word.contains('.') || within.is_some() => return Ok(Value::Word(word.into())),
            _ => Vec::new(),
        };
        Ok(match word.rsplit_once('.') {
            Some((owner, name)) => {
                Value::Call(name, Some(Box::new(Node { line, value: Value::Word(owner.into()) })), arguments)
            }
            None => Value::Call(word, None, arguments),
        })
    }

    fn expression(&mut self, depth: usize, within: Option<Bracket>) -> Result<Node<'a>, Error> {
        let left = self.primary(depth, within)?;
        let line = left.line;
        // After a name, `--` joins it to the next. After a bracket it starts a comment.
        if !(left.is_atom() && within.is_some()) && self.skip_remark() {
            return Ok(left);
        }
        let is_signed_entry = within == Some(Bracket::Square)
            && self.lexer.rest.strip_prefix('-').is_some_and(|rest| {
                rest.starts_with("1 ")
                    || rest.starts_with("1]")
                    || rest.starts_with("1;")
                    || rest.starts_with("1\n")
            });
        let value = if [":=", "=>", "=", ":"].iter().any(|sign| self.lexer.eat(sign)) {
            Value::Entry(Box::new([left, self.expression(depth + 1, within)?]))
        } else if self.lexer.rest.starts_with(['+', '∪']) {
            let mut terms = vec![left];
            while self.lexer.eat("+") || self.lexer.eat("∪") {
                terms.push(self.primary(depth + 1, within)?);
            }
            Value::Sum(terms)
        } else if let Some((link, rest)) = split_link(self.lexer.rest)
            && !is_signed_entry
            && self.is_on_same_line()
        {
            self.lexer.skip_to(rest);
            Value::Link(link, Box::new([left, self.primary(depth + 1, within)?]))
        } else {
            return Ok(left);
        };
        Ok(Node { line, value })
    }

    pub fn statements(mut self) -> Result<Vec<Node<'a>>, Error> {
        let mut statements = Vec::new();
        while !self.lexer.rest.is_empty() {
            if !self.lexer.eat(";") && !self.lexer.eat(",") && !self.skip_remark() {
                statements.push(self.expression(0, None)?);
            }
        }
        Ok(statements)
    }

    fn packed(&mut self, bracket: Bracket, items: Vec<Node<'a>>) -> Value<'a> {
        const LONG: usize = 64;
        let bit = |item: &Node| item.atom().filter(|atom| is_bit(atom)).map(|atom| value(atom) == Some(1.0));
        match items.iter().map(bit).collect::<Option<Box<[bool]>>>() {
            Some(bits) if bits.len() > LONG => {
                self.nodes -= bits.len();
                Value::Bits(bits)
            }
            _ => Value::List(bracket, items),
        }
    }

    /// Reads from an opening bracket to its partner.
    fn list(&mut self, depth: usize) -> Result<Value<'a>, Error> {
        let (bracket, closer) = match self.lexer.skip(1) {
            "(" => (Bracket::Round, ")"),
            "[" => (Bracket::Square, "]"),
            _ => (Bracket::Curly, "}"),
        };
        let mut rows = Vec::new();
        let mut row: Vec<Node> = Vec::new();
        let mut follows_comma = false;
        loop {
            let line = self.lexer.line;
            if bracket == Bracket::Square && !follows_comma && self.lexer.rest.starts_with("...\n") {
                self.lexer.skip(3);
                self.ended_on = self.lexer.line;
                continue;
            }
            let ends = self.lexer.eat(closer);
            let is_new_line =
                bracket == Bracket::Square && line > self.ended_on && row.last().is_some_and(Node::is_atom);
            let breaks = !ends && (self.lexer.eat(";") || is_new_line);
            if (breaks || (ends && !rows.is_empty())) && !row.is_empty() {
                rows.push(Node { line: row[0].line, value: self.packed(bracket, std::mem::take(&mut row)) });
            }
            self.ended_on = line;
            follows_comma = !ends && self.lexer.eat(",");
            if ends {
                return Ok(self.packed(bracket, if rows.is_empty() { row } else { rows }));
            } else if self.lexer.rest.is_empty() {
                return Err(self.lexer.expected(&format!("“{closer}”")));
            } else if follows_comma {
                self.ended_on = self.lexer.line;
            } else if !breaks && !self.skip_remark() {
                row.push(self.expression(depth, Some(bracket))?);
            }
        }
    }
}

impl Node<'_> {
    pub fn is_atom(&self) -> bool {
        self.atom().is_some()
    }

    pub fn atom(&self) -> Option<&str> {
        match &self.value {
            Value::Word(word) => Some(word),
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The items of a list that holds only atoms.
    pub fn atoms(&self) -> Option<Vec<&str>> {
        match &self.value {
            Value::Bits(bits) => Some(bits.iter().map(|&bit| if bit { "1" } else { "0" }).collect()),
            _ => self.list()?.iter().map(Self::atom).collect(),
        }
    }

    pub fn list(&self) -> Option<&[Self]> {
        if let Value::List(_, items) = &self.value { Some(items) } else { None }
    }

    pub fn is_in(&self, bracket: Bracket) -> bool {
        matches!(self.value, Value::List(own, _) if own == bracket)
    }

    /// The key and the value of an entry whose key is an atom.
    pub fn entry(&self) -> Option<(&str, &Self)> {
        let Value::Entry(entry) = &self.value else { return None };
        Some((entry[0].atom()?, &entry[1]))
    }

    /// How many nodes it holds, itself included.
    pub fn size(&self) -> usize {
        1 + match &self.value {
            Value::List(_, items) | Value::Sum(items) | Value::Ideal(items) => {
                items.iter().map(Self::size).sum()
            }
            Value::Link(_, pair) | Value::Entry(pair) => pair.iter().map(Self::size).sum(),
            Value::Bits(bits) => bits.len() / 100,
            Value::Word(text) => text.len() / 100,
            Value::Text(text) => text.len() / 100,
            _ => 0,
        }
    }
}
