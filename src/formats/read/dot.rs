//! Graphviz's DOT language. A node's `pos` and `label`, or igraph's `name`, are used, and an edge's arrowheads.

use super::Reader;
use super::text::Input;
use super::text::lexer::Lexer;
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, MAX_DEPTH, MAX_ITEMS};
use crate::graph::Vertex;
use std::collections::HashMap;

pub const READER: Reader = Reader { formats: &[Format::Dot], recognises, read };

const USED_ATTRIBUTES: [&str; 7] = ["pos", "label", "name", "dir", "arrowhead", "arrowtail", "style"];

type Attributes = HashMap<String, String>;

fn lexer(text: &str) -> Lexer<'_> {
    Lexer::new(text, &["//", "#"])
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '.' || (!c.is_ascii() && !c.is_whitespace())
}

fn keyword(lexer: &mut Lexer, word: &str) -> bool {
    let is_keyword =
        |(start, after): (&str, &str)| start.eq_ignore_ascii_case(word) && !after.starts_with(is_word);
    let found = lexer.rest.split_at_checked(word.len()).is_some_and(is_keyword);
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
fn recognises(input: &Input) -> Option<Format> {
    let mut lexer = lexer(&input.text);
    opening(&mut lexer).ok()?;
    let first = lexer.rest.lines().next().unwrap_or_default();
    let has_operator = lexer.rest.contains("--") || lexer.rest.contains("->");
    let is_macaulay2 =
        first.contains("=>") || (!has_operator && (first.starts_with('{') || first.contains('*')));
    (!is_macaulay2).then_some(Format::Dot)
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    builder: &'a mut Builder,
    is_digraph: bool,
    has_wrong_operator: bool,
    names: Vec<(Vertex, String)>,
    /// The nodes of each subgraph that has a name, since it may be opened again.
    subgraphs: HashMap<String, Vec<Vertex>>,
    /// What `edge [...]` has set in this subgraph and those around it.
    edge_defaults: Attributes,
    /// Subgraphs on both sides of an edge operator multiply, so a short text could take long.
    edges_named: usize,
    statements: usize,
}

impl Parser<'_> {
    fn attributes(&mut self) -> Result<Attributes, Error> {
        let mut all = Attributes::new();
        while self.lexer.eat("[") {
            while !self.lexer.eat("]") {
                let name = identifier(&mut self.lexer)?;
                if self.lexer.eat("=") {
                    let name = name.to_ascii_lowercase();
                    let value = identifier(&mut self.lexer)?;
                    if USED_ATTRIBUTES.contains(&name.as_str()) && value.len() < 1000 {
                        all.insert(name, value);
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
            let name = identifier(&mut self.lexer)?;
            let added = if self.lexer.eat("{") { self.statements(depth + 1)? } else { Vec::new() };
            let nodes = self.subgraphs.entry(name).or_default();
            nodes.extend(added);
            nodes.sort_unstable();
            nodes.dedup();
            self.edges_named += nodes.len();
            self.builder.check_size(self.edges_named / 100)?;
            return Ok(nodes.clone());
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
        let outer_defaults = self.edge_defaults.clone();
        let mut nodes = Vec::new();
        while !self.lexer.eat("}") {
            self.statements += 1;
            if self.statements > MAX_ITEMS {
                return Err(Error::too_many_items(self.lexer.line));
            }
            let mut ahead = self.lexer.clone();
            if self.lexer.rest.is_empty() {
                return Err(self.lexer.expected("“}”"));
            } else if keyword(&mut self.lexer, "edge") {
                let defaults = self.attributes()?;
                self.edge_defaults.extend(defaults);
            } else if ["node", "graph"].iter().any(|word| keyword(&mut self.lexer, word)) {
                self.attributes()?;
            } else if identifier(&mut ahead).is_ok() && ahead.eat("=") {
                identifier(&mut ahead)?;
                self.lexer = ahead;
            } else if !self.lexer.eat(";") {
                self.nodes_and_edges(depth, &mut nodes)?;
            }
        }
        self.edge_defaults = outer_defaults;
        nodes.sort_unstable();
        nodes.dedup();
        Ok(nodes)
    }

    /// Whether the next operator is an arrow, if there is one.
    fn operator(&mut self) -> Option<bool> {
        let line = self.lexer.line;
        let is_arrow = self.lexer.eat("->");
        if !is_arrow && !self.lexer.eat("--") {
            return None;
        }
        if is_arrow != self.is_digraph && !self.has_wrong_operator {
            self.has_wrong_operator = true;
            self.builder.doubt(
                format!(
                    "the operator on line {line} is not that of this kind of graph; the operator was followed"
                ),
                None,
            );
        }
        Some(is_arrow)
    }

    /// Whether an edge has an arrowhead at its tail, and one at its head.
    fn arrowheads(&mut self, attributes: &Attributes, is_arrow: bool) -> Result<[bool; 2], Error> {
        let value = |name: &str| attributes.get(name).or(self.edge_defaults.get(name)).map(String::as_str);
        let [at_tail, at_head] = match value("dir") {
            None | Some("") => [false, is_arrow],
            Some("forward") => [false, true],
            Some("back") => [true, false],
            Some("both") => [true, true],
            Some("none") => [false, false],
            Some(other) => {
                return Err(self.builder.error(format!("dir={} is not understood", excerpt(other))));
            }
        };
        let arrowheads =
            [at_tail && value("arrowtail") != Some("none"), at_head && value("arrowhead") != Some("none")];
        if value("style").is_some_and(|style| style.contains("invis")) {
            self.builder.doubt("invisible edges were read as edges".into(), None);
        }
        Ok(arrowheads)
    }

    fn describe_node(&mut self, v: Vertex, attributes: &Attributes) {
        let mut numbers = attributes
            .get("pos")
            .into_iter()
            .flat_map(|pos| pos.split(','))
            .map(|number| number.trim_matches([' ', '!']).parse::<f64>());
        if let (Some(Ok(x)), Some(Ok(y))) = (numbers.next(), numbers.next()) {
            self.builder.place(v, x, 0.0 - y);
        }
        self.names.extend(
            attributes
                .get("label")
                .filter(|&label| label != "\\N")
                .or(attributes.get("name"))
                .map(|label| (v, label.clone())),
        );
    }

    fn nodes_and_edges(&mut self, depth: usize, nodes: &mut Vec<Vertex>) -> Result<(), Error> {
        let mut operands = vec![self.operand(depth)?];
        let mut arrows = Vec::new();
        while let Some(is_arrow) = self.operator() {
            let heads = self.operand(depth)?;
            self.edges_named += 1 + operands[arrows.len()].len().saturating_mul(heads.len()).min(1 << 24);
            self.builder.check_size(self.edges_named / 100)?;
            arrows.push(is_arrow);
            operands.push(heads);
        }
        let attributes = self.attributes()?;
        if let [only] = &operands[..]
            && let [v] = only[..]
        {
            self.describe_node(v, &attributes);
        }
        for (pair, is_arrow) in operands.windows(2).zip(arrows) {
            let [at_tail, at_head] = self.arrowheads(&attributes, is_arrow)?;
            for &a in &pair[0] {
                pair[1].iter().try_for_each(|&b| self.builder.with_arrowheads(a, b, at_tail, at_head))?;
            }
        }
        nodes.extend(operands.concat());
        Ok(())
    }
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let mut lexer = lexer(&input.text);
    let is_digraph = opening(&mut lexer)?;
    let mut parser = Parser {
        lexer,
        builder,
        is_digraph,
        has_wrong_operator: false,
        names: Vec::new(),
        subgraphs: HashMap::new(),
        edge_defaults: Attributes::new(),
        edges_named: 0,
        statements: 0,
    };
    parser.statements(1)?;
    // A digraph whose edges all lack arrowheads is a drawing of a graph.
    parser.builder.directed |= is_digraph && !parser.builder.has_edges();
    parser.builder.rename(&parser.names);
    if !parser.lexer.rest.trim_start_matches([';', '\n', ' ']).is_empty() {
        parser.builder.doubt(
            format!("only the first graph was read; the text goes on at line {}", parser.lexer.line),
            None,
        );
    }
    Ok(())
}
