//! The calls that make a graph, in the shapes that each language gives their arguments.

use super::data::Data;
use super::syntax::{Bracket, Node, Value};
use crate::formats::error::excerpt;
use crate::formats::read::text::coded;
use crate::formats::read::text::entries::value;
use crate::formats::read::text::links::Link;
use crate::formats::read::text::vocabulary::{is_harmless_option, normal};
use crate::formats::{Error, Format, Reading};
use crate::graph::is_whole_number;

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
    let is_single = |atom: &&str| value(atom).is_some() || matches!(node.value, Value::Text(_));
    let atoms = node.atoms().or_else(|| node.atom().filter(is_single).map(|atom| vec![atom]));
    atoms.map(|atoms| atoms.into_iter().map(str::to_owned).collect()).or_else(|| range(node.entry()?))
}

/// MATLAB's names of nodes: a list of texts in quotes.
fn is_names(node: &Node) -> bool {
    node.list().is_some_and(|items| {
        !items.is_empty() && items.iter().all(|item| matches!(item.value, Value::Text(_)))
    })
}

impl Data<'_> {
    /// Before the call `name` adds to the graph, makes its numbers mean the vertices that its language means.
    pub fn agree_on_numbers(&mut self, name: &str, arguments: &[&Node]) -> Result<(), Error> {
        let is_matlab = name == "addedge";
        let is_number = |end: &String| is_whole_number(end);
        let has_numbers =
            arguments.iter().take(2).any(|ends| vector(ends).is_some_and(|ends| ends.iter().any(is_number)));
        if is_matlab && has_numbers && !self.builder.labels().iter().all(is_number) {
            return Err(self
                .builder
                .error("addedge gives numbers for nodes that have names; give it the names"));
        }
        if !std::mem::take(&mut self.is_numbered) || is_matlab || name == "EdgeAdd" {
            Ok(())
        } else if name.starts_with("add_") {
            self.builder.count_from_zero();
            Ok(())
        } else {
            let doubt = "may count the vertices from 0 or from 1; give all the edges in one list";
            Err(self.builder.error(format!("{} {doubt}", excerpt(name))))
        }
    }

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
            ("directededges" | "directed", "false") => return Ok(true),
            ("directededges" | "directed", "true") => self.builder.directed = true,
            ("createusing", class) if class.ends_with("graph") => {
                self.builder.directed |= class.ends_with("digraph")
            }
            ("singletons" | "vertices", _) => self.vertices(given)?,
            ("n", order) if is_whole_number(order) => {
                self.builder.numbered(order.parse().unwrap_or(u64::MAX))?;
                self.builder.count_from_zero();
            }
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
        is_networkx: bool,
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
        self.builder.has_stated_kind = true;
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
            [Node { value: Value::Text(code), .. }] => {
                coded::read(code, self.builder)?;
                self.is_numbered = true;
            }
            [only] => {
                // Maple has an arc as a list, in a set.
                let has_lists = only.is_in(Bracket::Curly)
                    && only.list().is_some_and(|items| items.iter().any(|item| item.is_in(Bracket::Square)));
                match only.list() {
                    Some(items) if has_lists => self.maple_edges(items)?,
                    _ => self.graph(only)?,
                }
            }
            [matrix, names] if is_matlab && is_names(names) && matrix.atoms().is_none() => {
                self.labels = vector(names);
                self.format = Some(Format::Matrix);
                self.graph(matrix)?;
            }
            [tails, heads]
                if is_matlab
                    && (!tails.is_in(Bracket::Curly) || is_names(tails))
                    && self.tails_and_heads(tails, heads)? => {}
            [tails, heads, weights, ref rest @ ..]
                if is_matlab
                    && rest.len() < 2
                    && is_weights(weights)
                    && self.tails_and_heads(tails, heads)? =>
            {
                if weights.list().is_none_or(|weights| !weights.is_empty()) {
                    self.builder.warn("the third argument was taken as weights, and ignored".into());
                }
                rest.iter().try_for_each(|nodes| self.matlab_nodes(nodes))?;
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
        // Mathematica's constructors take their direction from the matrix.
        let is_in_doubt = self.has_lopsided_matrix && !matches!(name, "AdjacencyGraph" | "IncidenceGraph");
        if has_no_direction || (is_in_doubt && is_networkx) {
            self.builder.forget_direction();
        } else if is_in_doubt {
            let message = "is given the matrix of a digraph, which languages take in different ways";
            return Err(Error::at(line, format!("{} {message}", excerpt(name))).offering([Reading::Directed]));
        }
        Ok(ring)
    }

    /// The last argument of `graph(s, t, weights, nodes)`: the number of nodes, or their names.
    fn matlab_nodes(&mut self, nodes: &Node) -> Result<(), Error> {
        let has_numbers = self.builder.labels().iter().all(|label| is_whole_number(label));
        match (nodes.atom().and_then(|order| order.parse().ok()), vector(nodes)) {
            (Some(order), _) if has_numbers => self.builder.numbered(order).map(drop),
            (_, Some(names)) if is_names(nodes) && !has_numbers => self.builder.declare(&names),
            (_, Some(names)) if is_names(nodes) && names.len() >= self.builder.labels().len() => {
                let vertices = self.builder.numbered(names.len() as u64)?;
                self.builder.rename(&vertices.into_iter().zip(names).collect::<Vec<_>>());
                Ok(())
            }
            _ => {
                Err(Error::at(nodes.line, "the last argument is neither the number of nodes nor their names"))
            }
        }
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
