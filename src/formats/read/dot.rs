//! Graphviz's DOT language. Of the attributes only a node's `pos` and `label` are used.

use super::text::lexer::Lexer;
use crate::formats::builder::Builder;
use crate::formats::{Error, MAX_DEPTH};
use crate::graph::Vertex;

fn lexer(text: &str) -> Lexer<'_> {
    Lexer::new(text, &["//", "#"])
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '.' || (!c.is_ascii() && !c.is_whitespace())
}

fn keyword(lexer: &mut Lexer, word: &str) -> bool {
    let found = lexer.rest.split(|c| !is_word(c)).next().is_some_and(|next| next.eq_ignore_ascii_case(word));
    found && !lexer.skip(word.len()).is_empty()
}

fn identifier(lexer: &mut Lexer) -> Result<String, Error> {
    match lexer.peek() {
        Some('"') => {
            let mut text = lexer.string()?;
            while lexer.eat("+") && lexer.peek() == Some('"') {
                text += &lexer.string()?;
            }
            Ok(text.replace("\\\n", ""))
        }
        Some('<') => {
            let mut depth = 0;
            let closes = |c: char| {
                depth += i32::from(c == '<') - i32::from(c == '>');
                depth == 0
            };
            let end = lexer.rest.find(closes).ok_or_else(|| Error::at(lexer.line, "a < is not closed"))?;
            Ok(lexer.skip(end + 1)[1..end].to_owned())
        }
        Some('-') if lexer.rest[1..].starts_with(is_word) => {
            Ok(lexer.skip(1).to_owned() + lexer.take_while(is_word))
        }
        Some(c) if is_word(c) => Ok(lexer.take_while(is_word).to_owned()),
        _ => Err(lexer.expected("a name")),
    }
}

/// Reads up to and including the first brace. Returns whether this is a digraph.
fn opening(lexer: &mut Lexer) -> Result<bool, Error> {
    keyword(lexer, "strict");
    let directed = keyword(lexer, "digraph");
    if !directed && !keyword(lexer, "graph") {
        return Err(lexer.expected("“graph” or “digraph”"));
    }
    if lexer.peek() != Some('{') {
        identifier(lexer)?;
    }
    if lexer.eat("{") { Ok(directed) } else { Err(lexer.expected("“{”")) }
}

/// Macaulay2's `graph {{a,b},{b,c}}` starts in the same way, but has no edge operator.
pub fn looks_like(text: &str) -> bool {
    let mut lexer = lexer(text);
    opening(&mut lexer).is_ok()
        && (lexer.peek() != Some('{') || lexer.rest.contains("--") || lexer.rest.contains("->"))
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    builder: &'a mut Builder,
    names: Vec<(Vertex, String)>,
    /// Subgraphs on both sides of an edge operator multiply, so a short text could take long.
    edges_named: usize,
}

impl Parser<'_> {
    fn attributes(&mut self) -> Result<Vec<(String, String)>, Error> {
        let mut all: Vec<(String, String)> = Vec::new();
        while self.lexer.eat("[") {
            while !self.lexer.eat("]") {
                let name = identifier(&mut self.lexer)?;
                if self.lexer.eat("=") {
                    let (name, value) = (name.to_ascii_lowercase(), identifier(&mut self.lexer)?);
                    if name == "pos" || name == "label" {
                        all.retain(|(earlier, _)| *earlier != name);
                        all.push((name, value));
                    }
                }
                let _ = self.lexer.eat(",") || self.lexer.eat(";");
            }
        }
        Ok(all)
    }

    /// A subgraph, or a list of nodes with their ports.
    fn operand(&mut self, depth: usize) -> Result<Vec<Vertex>, Error> {
        if keyword(&mut self.lexer, "subgraph") && self.lexer.peek() != Some('{') {
            identifier(&mut self.lexer)?;
        }
        if self.lexer.eat("{") {
            return self.statements(depth + 1);
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.lexer.eat(",") {
            self.builder.line = self.lexer.line;
            nodes.push(self.builder.vertex(&identifier(&mut self.lexer)?)?);
            while self.lexer.eat(":") {
                identifier(&mut self.lexer)?;
            }
        }
        Ok(nodes)
    }

    /// Reads up to the closing brace, and returns the nodes named on the way.
    fn statements(&mut self, depth: usize) -> Result<Vec<Vertex>, Error> {
        if depth > MAX_DEPTH {
            return Err(Error::too_deep(self.lexer.line));
        }
        let mut nodes = Vec::new();
        while !self.lexer.eat("}") {
            let mut ahead = self.lexer.clone();
            if self.lexer.rest.is_empty() {
                return Err(self.lexer.expected("“}”"));
            } else if ["node", "edge", "graph"].iter().any(|word| keyword(&mut self.lexer, word)) {
                self.attributes()?;
            } else if identifier(&mut ahead).is_ok() && ahead.eat("=") {
                identifier(&mut ahead)?;
                self.lexer = ahead;
            } else if !self.lexer.eat(";") {
                self.nodes_and_edges(depth, &mut nodes)?;
            }
        }
        nodes.sort_unstable();
        nodes.dedup();
        Ok(nodes)
    }

    fn nodes_and_edges(&mut self, depth: usize, nodes: &mut Vec<Vertex>) -> Result<(), Error> {
        let mut tails = self.operand(depth)?;
        let mut is_node = true;
        nodes.extend(&tails);
        while self.lexer.eat("--") || self.lexer.eat("->") {
            let heads = self.operand(depth)?;
            self.edges_named = self.edges_named.saturating_add(tails.len().saturating_mul(heads.len()));
            self.builder.check_size(self.edges_named / 100)?;
            tails.iter().try_for_each(|&a| heads.iter().try_for_each(|&b| self.builder.edge(a, b)))?;
            nodes.extend(&heads);
            (tails, is_node) = (heads, false);
        }
        for (name, value) in self.attributes()? {
            let mut numbers = value.split(',').map(|number| number.trim_matches([' ', '!']).parse::<f64>());
            match (&tails[..], name.as_str(), numbers.next(), numbers.next()) {
                (&[v], "pos", Some(Ok(x)), Some(Ok(y))) if is_node => self.builder.place(v, x, 0.0 - y),
                (&[v], "label", ..) if is_node && value != "\\N" => self.names.push((v, value)),
                _ => {}
            }
        }
        Ok(())
    }
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let mut lexer = lexer(text);
    builder.directed |= opening(&mut lexer)?;
    let mut parser = Parser { lexer, builder, names: Vec::new(), edges_named: 0 };
    parser.statements(1)?;
    parser.builder.rename(&parser.names);
    if !parser.lexer.rest.trim_start_matches([';', '\n', ' ']).is_empty() {
        parser
            .builder
            .warn(format!("only the first graph was read; the text goes on at line {}", parser.lexer.line));
    }
    Ok(())
}
