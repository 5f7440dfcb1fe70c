//! One loose grammar for the bracketed data of Python, MATLAB, Sage, Mathematica, Singular and Macaulay2.

use crate::formats::read::text::QUOTES;
use crate::formats::read::text::entries::{is_bit, value};
use crate::formats::read::text::lexer::Lexer;
use crate::formats::read::text::links::{Link, split_link};
use crate::formats::{Error, MAX_DEPTH, MAX_ITEMS};
use std::borrow::Cow;

#[derive(Debug)]
pub struct Node<'a> {
    pub line: u32,
    /// Whether it is written in round brackets, as a tuple.
    pub round: bool,
    pub value: Value<'a>,
}

#[derive(Debug)]
pub enum Value<'a> {
    Atom(Cow<'a, str>),
    /// Brackets of any kind. Rows ended by `;` or a line break become lists of their own.
    List(Box<[Node<'a>]>),
    /// A long list of 0s and 1s, packed, so that the largest matrix takes little memory.
    Bits(Box<[bool]>),
    /// A name and its arguments, as in `Graph[…]` or `graph {…}`.
    Call(&'a str, Box<Node<'a>>),
    /// `a -> b`, `a <-> b`, or `key: value` with no link.
    Pair(Option<Link>, Box<[Node<'a>; 2]>),
    /// `name = value`.
    Named(Box<[Node<'a>; 2]>),
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || "_.$".contains(c)
}

pub struct Parser<'a> {
    lexer: Lexer<'a>,
    /// The line on which the last atom or bracket ended.
    ended_on: usize,
    /// How many nodes the tree holds.
    nodes: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { lexer: Lexer::new(text, &["#", "%", "//", "-- ", "..."]), ended_on: 1, nodes: 0 }
    }

    fn primary(&mut self, depth: usize) -> Result<Node<'a>, Error> {
        let line = self.lexer.line;
        if depth > MAX_DEPTH {
            return Err(Error::too_deep(line));
        }
        self.nodes += 1;
        if self.nodes > MAX_ITEMS {
            return Err(Error::too_many_items(line));
        }
        self.ended_on = line;
        let round = self.lexer.peek() == Some('(');
        let value = match self.lexer.peek() {
            Some(c) if QUOTES.contains(&c) => Value::Atom(self.lexer.string()?.into()),
            Some('(') => self.items(")", depth + 1)?,
            Some('[') => self.items("]", depth + 1)?,
            Some('{') => self.items("}", depth + 1)?,
            Some(c) if is_word(c) || (c == '-' && self.lexer.rest[1..].starts_with(is_word)) => {
                self.word(depth)?
            }
            _ => return Err(self.lexer.expected("a vertex, a number or a bracket")),
        };
        Ok(Node { line: line as u32, round, value })
    }

    fn word(&mut self, depth: usize) -> Result<Value<'a>, Error> {
        let (rest, line) = (self.lexer.rest, self.lexer.line);
        let numeric = !rest.starts_with(char::is_alphabetic);
        let continues = |&(at, c): &(usize, char)| {
            is_word(c) || at == 0 || (numeric && "+-".contains(c) && rest[..at].ends_with(['e', 'E']))
        };
        let word = self
            .lexer
            .skip(rest.char_indices().find(|next| !continues(next)).map_or(rest.len(), |(at, _)| at));
        // Macaulay2 applies a function without brackets: `graph matrix {…}`.
        let applies = ["graph", "digraph"].contains(&word) && self.lexer.peek().is_some_and(is_word);
        if !numeric && self.lexer.line == line && (applies || self.lexer.rest.starts_with(['(', '[', '{'])) {
            return Ok(Value::Call(word, Box::new(self.primary(depth + 1)?)));
        }
        Ok(Value::Atom(word.into()))
    }

    fn link(&mut self) -> Option<Link> {
        for (name, link) in [("\\[UndirectedEdge]", Link::TwoWay), ("\\[DirectedEdge]", Link::Forward)] {
            if self.lexer.eat(name) {
                return Some(link);
            }
        }
        let (link, rest) = split_link(self.lexer.rest)?;
        self.lexer.skip_to(rest);
        Some(link)
    }

    fn expression(&mut self, depth: usize) -> Result<Node<'a>, Error> {
        let left = self.primary(depth)?;
        let line = left.line;
        let value = if self.lexer.eat(":=") || self.lexer.eat("=>") || self.lexer.eat("=") {
            Value::Named(Box::new([left, self.expression(depth + 1)?]))
        } else if self.lexer.eat(":") {
            Value::Pair(None, Box::new([left, self.expression(depth + 1)?]))
        } else if let Some(link) = self.link() {
            Value::Pair(Some(link), Box::new([left, self.primary(depth + 1)?]))
        } else {
            return Ok(left);
        };
        Ok(Node { line, round: false, value })
    }

    pub fn statements(mut self) -> Result<Vec<Node<'a>>, Error> {
        let mut statements = Vec::new();
        while !self.lexer.rest.is_empty() {
            if !self.lexer.eat(";") && !self.lexer.eat(",") {
                statements.push(self.expression(0)?);
            }
        }
        Ok(statements)
    }

    fn packed(&mut self, items: Vec<Node<'a>>) -> Value<'a> {
        const LONG: usize = 64;
        let bit = |item: &Node| item.atom().filter(|atom| is_bit(atom)).map(|atom| value(atom) == Some(1.0));
        match items.iter().map(bit).collect::<Option<Box<[bool]>>>() {
            Some(bits) if bits.len() > LONG => {
                self.nodes -= bits.len();
                Value::Bits(bits)
            }
            _ => Value::List(items.into()),
        }
    }

    /// Reads from an opening bracket to `closer`.
    fn items(&mut self, closer: &str, depth: usize) -> Result<Value<'a>, Error> {
        self.lexer.skip(1);
        let (mut rows, mut row) = (Vec::new(), Vec::<Node>::new());
        loop {
            let line = self.lexer.line;
            let ends = self.lexer.eat(closer);
            let breaks = !ends
                && (self.lexer.eat(";") || (line > self.ended_on && row.last().is_some_and(Node::is_atom)));
            if (breaks || (ends && !rows.is_empty())) && !row.is_empty() {
                rows.push(Node {
                    line: row[0].line,
                    round: false,
                    value: self.packed(std::mem::take(&mut row)),
                });
            }
            self.ended_on = line;
            if ends {
                return Ok(self.packed(if rows.is_empty() { row } else { rows }));
            } else if self.lexer.rest.is_empty() {
                return Err(self.lexer.expected(&format!("“{closer}”")));
            } else if self.lexer.eat(",") {
                self.ended_on = self.lexer.line;
            } else if !breaks {
                row.push(self.expression(depth)?);
            }
        }
    }
}

impl Node<'_> {
    pub fn is_atom(&self) -> bool {
        self.atom().is_some()
    }

    pub fn atom(&self) -> Option<&str> {
        if let Value::Atom(text) = &self.value { Some(text) } else { None }
    }

    /// The items of a list that holds only atoms.
    pub fn atoms(&self) -> Option<Vec<&str>> {
        match &self.value {
            Value::Bits(bits) => Some(bits.iter().map(|&bit| if bit { "1" } else { "0" }).collect()),
            _ => self.list()?.iter().map(Self::atom).collect(),
        }
    }

    pub fn list(&self) -> Option<&[Self]> {
        if let Value::List(items) = &self.value { Some(items) } else { None }
    }
}
