//! The calls that make a graph, in the shapes that each language gives their arguments.

use super::data::Data;
use super::syntax::{Bracket, Node, Value};
use super::vocabulary::{is_harmless_option, normal};
use crate::formats::error::excerpt;
use crate::formats::read::text::coded;
use crate::formats::read::text::entries::value;
use crate::formats::read::text::links::Link;
use crate::formats::{Error, Format};

/// The name and the value of an option: `name=value`, `Name => value` or `Name -> value`.
pub fn option<'n, 'a>(argument: &'n Node<'a>) -> Option<(&'n str, &'n Node<'a>)> {
    match &argument.value {
        Value::Link(Link::Forward, pair) => Some((
            pair[0].atom().filter(|name| name.len() > 3 && name.starts_with(char::is_uppercase))?,
            &pair[1],
        )),
        _ => argument.entry().filter(|(name, _)| name.starts_with(char::is_alphabetic)),
    }
}

pub fn unknown_option(name: &str, line: usize) -> Error {
    Error::at(line, format!("the option {} may change the graph, and is not understood", excerpt(name)))
}

/// MATLAB's `[1 2 3]`, `1:3` or a single number, as a list of names.
fn vector(node: &Node) -> Option<Vec<String>> {
    let range = |(first, last): (&str, &Node)| {
        let numbers = first.parse::<u16>().ok()?..=last.atom()?.parse().ok()?;
        Some(numbers.map(|number| number.to_string()).collect())
    };
    let atoms =
        node.atoms().or_else(|| node.atom().filter(|atom| value(atom).is_some()).map(|atom| vec![atom]));
    atoms.map(|atoms| atoms.into_iter().map(str::to_owned).collect()).or_else(|| range(node.entry()?))
}

impl Data<'_> {
    /// MATLAB's `graph(s, t)`, with the tails and the heads. Returns whether the arguments are such.
    pub fn tails_and_heads(&mut self, tails: &Node, heads: &Node) -> Result<bool, Error> {
        let Some((tails, heads)) = vector(tails).zip(vector(heads)) else { return Ok(false) };
        let count = tails.len().max(heads.len());
        if tails.len().min(heads.len()) != 1 && tails.len() != heads.len() {
            return Err(self.builder.error(format!(
                "there are {} tails but {} heads",
                tails.len(),
                heads.len()
            )));
        }
        // MATLAB has every vertex up to the greatest number.
        let numbers: Option<Vec<u64>> =
            tails.iter().chain(&heads).map(|name| name.parse().ok().filter(|&number| number > 0)).collect();
        self.builder.numbered(numbers.into_iter().flatten().max().unwrap_or(0))?;
        for (a, b) in tails.iter().cycle().zip(heads.iter().cycle()).take(count) {
            self.builder.edge_between(a, b)?;
        }
        Ok(true)
    }

    /// Takes an option of the call that makes the graph. Returns whether it forbids direction.
    fn take_option(&mut self, name: &str, given: &Node) -> Result<bool, Error> {
        let word = given.atom().map(normal).unwrap_or_default();
        match (normal(name).as_str(), word.as_str()) {
            ("directededges", "false") => return Ok(true),
            ("directededges" | "directed", "true") => self.builder.directed = true,
            ("createusing", class) if class.ends_with("graph") => {
                self.builder.directed |= class.ends_with("digraph")
            }
            ("singletons" | "vertices", _) => self.vertices(given)?,
            ("edges", _) => self.edges(given)?,
            ("format", "adjacencymatrix" | "weightedadjacencymatrix") => self.format = Some(Format::Matrix),
            ("format", "incidencematrix") => self.format = Some(Format::Incidence),
            ("format", "listofedges") | ("entrymode", "edges") => self.format = Some(Format::Edges),
            ("format", "verticesandedges" | "dictoflists" | "dictofdicts" | "graph6" | "sparse6")
            | ("entrymode", "neighbors" | "auto") => {}
            _ if is_harmless_option(name) => {}
            _ => return Err(unknown_option(name, given.line)),
        }
        Ok(false)
    }

    /// Reads the arguments of the call `name`. Returns the variables of a ring that is among them.
    pub fn make<'a>(
        &mut self,
        name: &str,
        line: usize,
        arguments: &[Node<'a>],
    ) -> Result<Option<&'a [String]>, Error> {
        let mut has_no_direction = false;
        let mut ring = None;
        let mut data = Vec::new();
        let mut options = Vec::new();
        for argument in arguments {
            match (option(argument), &argument.value) {
                (Some(option), _) => options.push(option),
                (None, &Value::Ring(variables)) => ring = Some(variables),
                (None, _) => data.push(argument),
            }
        }
        // Vertices given by an option come after those of the edges, but a format is needed before.
        let (later, first): (Vec<_>, Vec<_>) =
            options.into_iter().partition(|(name, _)| normal(name) == "singletons");
        for (option, given) in first {
            has_no_direction |= self.take_option(option, given)?;
        }
        self.builder.line = line;
        let is_matlab = name == "graph" || name == "digraph";
        let is_weights = |node: &Node| {
            vector(node).is_some_and(|weights| weights.iter().all(|weight| value(weight).is_some()))
        };
        match data[..] {
            [] => {}
            [list] if name == "Digraph" && list.is_in(Bracket::Square) => {
                return Err(Error::at(
                    line,
                    "this is GAP code, which is not read; print the digraph with Digraph6String instead",
                ));
            }
            [Node { value: Value::Text(code), .. }] => coded::read(code, self.builder)?,
            [only] => {
                // Maple has an arc as a list, in a set.
                let has_lists = only.is_in(Bracket::Curly)
                    && only.list().is_some_and(|items| items.iter().any(|item| item.is_in(Bracket::Square)));
                match only.list().filter(|_| has_lists) {
                    Some(items) => self.maple_edges(items)?,
                    None => self.graph(only)?,
                }
            }
            [tails, heads]
                if is_matlab && !tails.is_in(Bracket::Curly) && self.tails_and_heads(tails, heads)? => {}
            [tails, heads, weights]
                if is_matlab && is_weights(weights) && self.tails_and_heads(tails, heads)? =>
            {
                self.builder.warn("the third argument was taken as weights, and ignored".into());
            }
            [vertices, edges] if vertices.list().is_some() && edges.list().is_some() => {
                let is_matrix = self.format == Some(Format::Matrix)
                    || edges.list().is_some_and(|rows| {
                        rows.len() > 2 && rows[0].atoms().is_some_and(|row| row.len() > 2)
                    });
                if is_matrix {
                    self.labels =
                        vertices.atoms().map(|atoms| atoms.into_iter().map(str::to_owned).collect());
                    self.graph(edges)?;
                } else {
                    self.vertices(vertices)?;
                    self.edges(edges)?;
                }
            }
            _ => {
                return Err(Error::at(
                    line,
                    format!("the arguments of {} are not understood; give it a list of edges", excerpt(name)),
                ));
            }
        }
        for (option, given) in later {
            self.take_option(option, given)?;
        }
        if has_no_direction {
            self.builder.forget_direction();
        }
        Ok(ring)
    }

    fn maple_edges(&mut self, items: &[Node]) -> Result<(), Error> {
        for item in items {
            let Some([a, b]) = item.list() else { return Err(Error::at(item.line, "an edge has two ends")) };
            let [a, b] = [self.vertex(a)?, self.vertex(b)?];
            self.builder.with_arrowheads(a, b, false, item.is_in(Bracket::Square))?;
        }
        Ok(())
    }
}
