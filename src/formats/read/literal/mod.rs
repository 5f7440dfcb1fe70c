//! Graphs written as data or as a few calls in a programming language. Nothing is run.
//!
//! Names are replaced by their values, and each call is looked up in the vocabulary. The text may make
//! one graph. If it makes none, it must leave one piece of data, which is then the graph.

mod data;
mod dialects;
mod making;
mod syntax;

use super::Reader;
use super::text::links::Link;
use super::text::vocabulary::{Meaning, is_harmless_option, is_preparation, meaning};
use super::text::{INSTEAD_OF_CODE, Input, content_lines, start_of};
use crate::formats::builder::Builder;
use crate::formats::conventions::VERTEX_HEADINGS;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, MAX_DEPTH, MAX_ITEMS};
use data::Data;
use making::{option, unknown_option};
use std::collections::BTreeMap;
use syntax::{Bracket, Node, Parser, Value};

pub const READER: Reader = Reader { formats: &[Format::Literal], recognises, read };

/// A bracket at the start, an assignment, or a call; not the `{}` after `1 2`, nor an index as in `x(1)`.
fn recognises(input: &Input) -> Option<Format> {
    let line = content_lines(&input.text)
        .map(|(_, line)| dialects::after_preamble(line).trim())
        .find(|line| !line.is_empty())?;
    let line = start_of(line, 1000);
    let at = line.find(['(', '[', '{', '=']).filter(|&at| !line[..at].contains(['"', ',', '-', '→']))?;
    let before = line[..at].trim_end().trim_end_matches(':');
    let words: Vec<&str> = before.split_whitespace().collect();
    let is_name = |word: &&str| {
        word.starts_with(char::is_alphabetic) && word.chars().all(|c| c.is_alphanumeric() || "_.".contains(c))
    };
    let is_known =
        words.last().is_some_and(|word| meaning(word.rsplit('.').next().unwrap_or(word)).is_some());
    let is_call = words.len() == 1 && before.len() == at && before.trim_end_matches('_').chars().count() > 1;
    let is_assignment = line[at..].starts_with('=') && !line[at..].starts_with("=>") && words.len() <= 2;
    let has_preamble = content_lines(&input.text).next().is_some_and(|(_, line)| dialects::is_preamble(line));
    let is_code = words.iter().all(is_name)
        && (is_known || is_call || is_assignment || has_preamble || before.starts_with("intmat "));
    (at == 0 || is_code).then_some(Format::Literal)
}

struct Variable<'a> {
    value: Node<'a>,
    is_used: bool,
}

struct Program<'a, 'b> {
    data: Data<'b>,
    variables: BTreeMap<String, Variable<'a>>,
    /// The line on which the graph was made.
    made_on: Option<usize>,
    /// The ring that the graph takes its vertices from.
    ring: Option<&'a [String]>,
    /// How many more nodes may be copied out of variables.
    budget: usize,
}

fn unknown_call(name: &str, line: usize) -> Error {
    Error::at(
        line,
        format!(
            "the call {} may make or change a graph, and is not understood; this looks like code, so {INSTEAD_OF_CODE}",
            excerpt(name)
        ),
    )
}

impl<'a> Program<'a, '_> {
    /// Only a call that `consumes` its argument makes it cease to be a candidate for the graph.
    fn look_up(&mut self, name: &str, line: usize, consumes: bool) -> Result<Option<Value<'a>>, Error> {
        let Some(variable) = self.variables.get_mut(name) else { return Ok(None) };
        variable.is_used |= consumes;
        self.budget =
            self.budget.checked_sub(variable.value.size()).ok_or_else(|| Error::too_many_items(line))?;
        Ok(Some(variable.value.value.clone()))
    }

    fn evaluate_all(
        &mut self,
        nodes: Vec<Node<'a>>,
        depth: usize,
        consumes: bool,
    ) -> Result<Vec<Node<'a>>, Error> {
        nodes.into_iter().map(|node| self.evaluate(node, depth + 1, consumes)).collect()
    }

    fn evaluate(
        &mut self,
        Node { line, value }: Node<'a>,
        depth: usize,
        consumes: bool,
    ) -> Result<Node<'a>, Error> {
        let value = match value {
            // Deep in the data, a name is a vertex, unless it stands for a plain value.
            Value::Word(name) => match self.look_up(&name, line, consumes)? {
                Some(value) if depth < 3 || matches!(value, Value::Word(_) | Value::Text(_)) => value,
                _ => Value::Word(name),
            },
            Value::List(bracket, items) => Value::List(bracket, self.evaluate_all(items, depth, consumes)?),
            Value::Entry(entry) => {
                let [key, value] = *entry;
                let value = match &value.value {
                    // `create_using=nx.DiGraph()` names a class, and makes no graph.
                    Value::Call(class, _, arguments)
                        if arguments.is_empty() && key.atom() == Some("create_using") =>
                    {
                        Node { line, value: Value::Word((*class).into()) }
                    }
                    _ => self.evaluate(value, depth, consumes)?,
                };
                Value::Entry(Box::new([key, value]))
            }
            Value::Sum(terms) => sum(self.evaluate_all(terms, depth, true)?, line)?,
            Value::Call(name, owner, arguments) => {
                self.call(name, owner.map(|owner| *owner), arguments, line, depth, consumes)?
            }
            value => value,
        };
        Ok(Node { line, value })
    }

    fn call(
        &mut self,
        name: &'a str,
        owner: Option<Node<'a>>,
        arguments: Vec<Node<'a>>,
        line: usize,
        depth: usize,
        consumes: bool,
    ) -> Result<Value<'a>, Error> {
        if name == "range" && owner.is_none() {
            let bounds = self.evaluate_all(arguments, 0, true)?;
            return self.range(&bounds, line);
        }
        // Macaulay2's map of rings onto the edge ring lists the edges.
        let is_ring = |node: &Node| {
            node.atom()
                .and_then(|name| self.variables.get(name))
                .is_some_and(|ring| matches!(ring.value.value, Value::Ring(_)))
        };
        let is_ring_map = name == "map" && arguments.len() == 3 && arguments[..2].iter().all(is_ring);
        let meaning = if is_ring_map {
            Meaning::Ideal
        } else {
            meaning(name).ok_or_else(|| unknown_call(name, line))?
        };
        // A method of the class, such as igraph's `Graph.Adjacency`, makes a graph, whatever its name.
        let class = owner.as_ref().and_then(Node::atom).and_then(|owner| owner.rsplit('.').next());
        if meaning == Meaning::Harmless
            && class.is_some_and(|class| class.ends_with("Graph") || class == "graphs")
        {
            return Err(unknown_call(name, line));
        }
        let is_networkx = matches!(class, Some("nx" | "networkx")) || name.starts_with("from_");
        let consumes = meaning != Meaning::Harmless && (consumes || meaning != Meaning::Passes);
        let owner = owner.map(|owner| self.evaluate(owner, depth, consumes)).transpose()?;
        // The arguments of a call are at the top again, however deep the call is.
        let mut arguments = arguments
            .into_iter()
            .map(|node| self.evaluate(node, 1, consumes))
            .collect::<Result<Vec<_>, _>>()?;
        let is_method = matches!(owner, Some(Node { value: Value::Graph, .. }));
        let takes_graph = matches!(arguments.first(), Some(Node { value: Value::Graph, .. }));
        match meaning {
            Meaning::Harmless => return Ok(Value::Other),
            Meaning::Ideal => {
                return Ok(Value::Ideal(
                    arguments.into_iter().filter(|node| !matches!(node.value, Value::Ring(_))).collect(),
                ));
            }
            Meaning::Passes => return passed(name, line, owner, arguments),
            Meaning::Edge { directed } => {
                let ends = arguments
                    .try_into()
                    .map_err(|_| Error::at(line, format!("{} has two ends", excerpt(name))))?;
                return Ok(Value::Link(if directed { Link::Forward } else { Link::TwoWay }, ends));
            }
            Meaning::Makes { directed, format } => {
                if let Some(first) = self.made_on.replace(line) {
                    return Err(Error::at(
                        line,
                        format!("this makes a second graph, after the one on line {first}; keep just one"),
                    ));
                }
                self.data.builder.directed |= directed;
                self.data.format = format.or(self.data.format);
                self.ring = self.data.make(name, is_networkx, line, &arguments)?.or(self.ring);
            }
            _ if is_method || takes_graph => {
                arguments.drain(..usize::from(!is_method));
                self.add(name, meaning, line, &arguments)?;
            }
            _ => {
                return Err(Error::at(
                    line,
                    format!(
                        "{} adds to a graph that was not made here; this looks like code, so {INSTEAD_OF_CODE}",
                        excerpt(name)
                    ),
                ));
            }
        }
        Ok(Value::Graph)
    }

    /// Python's `range(n)` or `range(first, end)`, written out.
    fn range(&mut self, bounds: &[Node], line: usize) -> Result<Value<'a>, Error> {
        let bounds: Option<Vec<usize>> = bounds.iter().map(|bound| bound.atom()?.parse().ok()).collect();
        let numbers = match bounds.as_deref() {
            Some(&[end]) => 0..end,
            Some(&[first, end]) => first..end,
            _ => return Err(unknown_call("range", line)),
        };
        self.data.builder.line = line;
        self.data.builder.check_order(numbers.len() as u64)?;
        self.budget = self.budget.checked_sub(numbers.len()).ok_or_else(|| Error::too_many_items(line))?;
        let node = |number: usize| Node { line, value: Value::Word(number.to_string().into()) };
        Ok(Value::List(Bracket::Square, numbers.map(node).collect()))
    }

    fn add(
        &mut self,
        name: &str,
        meaning: Meaning,
        line: usize,
        arguments: &[Node<'a>],
    ) -> Result<(), Error> {
        if let Some((option, _)) =
            arguments.iter().filter_map(option).find(|(name, _)| !is_harmless_option(name))
        {
            return Err(unknown_option(option, line));
        }
        self.data.builder.line = line;
        let data: Vec<&Node> = arguments.iter().filter(|argument| option(argument).is_none()).collect();
        self.data.agree_on_numbers(name, &data)?;
        match (meaning, &data[..]) {
            (Meaning::AddsEdge, [a, b, ..]) if name == "addedge" && self.data.tails_and_heads(a, b)? => {
                Ok(())
            }
            (Meaning::AddsEdge, [a, b] | [a, b, _]) => self.data.edge(a, b),
            (Meaning::AddsEdge, [edge]) => {
                self.data.edges(&Node { line, value: Value::List(Bracket::Square, vec![(*edge).clone()]) })
            }
            (Meaning::AddsEdges, [list]) => self.data.edges(list),
            // MATLAB's `addnode(G, 3)` adds three vertices, and not the vertex 3.
            (Meaning::AddsVertex, [v]) if name != "addnode" => self.data.vertex(v).map(drop),
            (Meaning::AddsVertices, [list]) => self.data.vertices(list),
            _ => Err(Error::at(line, format!("the arguments of {} are not understood", excerpt(name)))),
        }
    }

    /// Runs the statements, and returns the data that stands by itself.
    fn run(&mut self, statements: Vec<Node<'a>>) -> Result<Vec<Node<'a>>, Error> {
        let mut loose = Vec::new();
        for statement in statements {
            let line = statement.line;
            match statement.value {
                Value::Entry(entry) => {
                    let [name, value] = *entry;
                    let Value::Word(name) = name.value else {
                        return Err(Error::at(
                            line,
                            "this assignment changes a part of a value, which is not understood",
                        ));
                    };
                    let stem = name.split(['(', '[']).next().unwrap_or_default();
                    if name.contains('.') || (stem != name && self.variables.contains_key(stem)) {
                        return Err(Error::at(
                            line,
                            format!(
                                "the assignment to {} changes a part of a value, which is not understood",
                                excerpt(&name)
                            ),
                        ));
                    }
                    let value = self.evaluate(value, 0, true)?;
                    if nesting(&value) > MAX_DEPTH {
                        return Err(Error::too_deep(line));
                    }
                    self.variables.insert(name.into_owned(), Variable { value, is_used: false });
                }
                Value::Word(name)
                    if self.variables.contains_key(&*name)
                        || meaning(&name) == Some(Meaning::Harmless)
                        || is_preparation(&name) => {}
                value => {
                    let is_call = matches!(&value, Value::Call(_, _, arguments) if arguments.iter().any(|argument| argument.atom().is_some_and(|name| self.variables.contains_key(name))));
                    let result = self.evaluate(Node { line, value }, 0, false)?;
                    if !matches!(result.value, Value::Graph | Value::Other) && !is_call {
                        loose.push(result);
                    }
                }
            }
        }
        Ok(loose)
    }

    /// With no call that makes a graph, the data that nothing has used must be one.
    fn read_leftovers(&mut self, loose: Vec<Node<'a>>) -> Result<(), Error> {
        let is_data = |variable: &Variable| {
            !variable.is_used && matches!(variable.value.value, Value::List(..) | Value::Ideal(_))
        };
        let mut named: Vec<(String, Node)> = std::mem::take(&mut self.variables)
            .into_iter()
            .filter(|(_, variable)| is_data(variable))
            .map(|(name, variable)| (name.to_lowercase(), variable.value))
            .collect();
        if let Some(at) =
            named.iter().position(|(name, _)| name == "v" || VERTEX_HEADINGS.contains(&name.as_str()))
        {
            self.data.vertices(&named.remove(at).1)?;
        }
        named.retain(|(name, _)| !is_harmless_option(name));
        match (&named[..], &loose[..]) {
            ([], []) => Err(self.data.builder.error("no list of edges, dictionary or matrix was found")),
            ([(_, only)], []) | ([], [only]) => self.data.graph(only),
            ([], [first, ..]) => {
                self.data.graph(&Node { line: first.line, value: Value::List(Bracket::Square, loose) })
            }
            ([(s, tails), (t, heads)], [])
                if (s.as_str(), t.as_str()) == ("s", "t") && self.data.tails_and_heads(tails, heads)? =>
            {
                Ok(())
            }
            ([(name, first), ..], _) => Err(Error::at(
                first.line,
                format!("{} is one of several lists here; keep just the graph", excerpt(name)),
            )),
        }
    }
}

fn nesting(node: &Node) -> usize {
    1 + match &node.value {
        Value::List(_, items) | Value::Ideal(items) => items.iter().map(nesting).max().unwrap_or(0),
        Value::Entry(pair) | Value::Link(_, pair) => pair.iter().map(nesting).max().unwrap_or(0),
        _ => 0,
    }
}

/// What a call such as `np.array(…)` or `matrix(ZZ, …)` hands on.
fn passed<'a>(
    name: &str,
    line: usize,
    owner: Option<Node<'a>>,
    arguments: Vec<Node<'a>>,
) -> Result<Value<'a>, Error> {
    if let Some((option, _)) = arguments.iter().filter_map(option).find(|(name, _)| !is_harmless_option(name))
    {
        return Err(unknown_option(option, line));
    }
    // A name beside the data is a module, a type or a ring.
    let is_data = |node: &Node| {
        option(node).is_none()
            && !matches!(&node.value, Value::Ring(_))
            && !matches!(&node.value, Value::Word(word) if word.starts_with(char::is_alphabetic))
    };
    let mut data: Vec<Node> = owner.into_iter().chain(arguments).filter(is_data).collect();
    match data.pop() {
        Some(Node { value: Value::Text(rows), .. }) if data.is_empty() && name == "matrix" => {
            matrix_in_quotes(&rows, line)
        }
        Some(only) if data.is_empty() => Ok(only.value),
        _ => Err(Error::at(line, format!("the arguments of {} are not understood", excerpt(name)))),
    }
}

/// Macaulay2's `matrix "0,1;1,0"`.
fn matrix_in_quotes<'a>(rows: &str, line: usize) -> Result<Value<'a>, Error> {
    if rows.matches([',', ';']).nth(MAX_ITEMS).is_some() {
        return Err(Error::too_many_items(line));
    }
    let entry = |entry: &str| Node { line, value: Value::Text(entry.trim().to_owned()) };
    let row =
        |row: &str| Node { line, value: Value::List(Bracket::Curly, row.split(',').map(entry).collect()) };
    Ok(Value::List(Bracket::Curly, rows.split(';').map(row).collect()))
}

/// Ideals are summed, and lists of edges joined. A sum of matrices or numbers is not worked out.
fn sum<'a>(terms: Vec<Node<'a>>, line: usize) -> Result<Value<'a>, Error> {
    let is_edges = |term: &Node| {
        term.list().is_some_and(|items| {
            items.iter().all(|item| {
                item.is_in(Bracket::Round)
                    || (item.is_in(Bracket::Curly) && item.list().is_some_and(|ends| ends.len() == 2))
            })
        })
    };
    if terms.iter().any(|term| matches!(term.value, Value::Ideal(_))) {
        Ok(Value::Ideal(terms))
    } else if terms.iter().all(is_edges) {
        Ok(Value::List(
            Bracket::Square,
            terms.iter().flat_map(|term| term.list().unwrap_or_default().to_vec()).collect(),
        ))
    } else {
        Err(Error::at(line, "the operator “+” is understood only between ideals, or lists of edges"))
    }
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let code = dialects::plain(&input.text)?;
    let statements = Parser::new(&code).statements()?;
    let format = Some(builder.format).filter(|format| format.is_reading_of_lists());
    let is_asked_for = std::mem::replace(&mut builder.is_chosen, format.is_some());
    let mut program = Program {
        data: Data::new(builder, format),
        variables: BTreeMap::new(),
        made_on: None,
        ring: None,
        budget: 4 * MAX_ITEMS,
    };
    for declared in &input.rings {
        let value = Node { line: 1, value: Value::Ring(&declared.1) };
        program.variables.insert(declared.0.clone(), Variable { value, is_used: true });
    }
    let loose = program.run(statements)?;
    match (program.made_on, loose.first()) {
        (None, _) => {
            program.read_leftovers(loose)?;
            if !is_asked_for {
                program.data.refuse_plain_record()?;
            }
            let declared = program.data.builder.ring_among(&input.rings);
            program.data.builder.report_unused(declared.unwrap_or_default());
        }
        (Some(_), Some(stray)) => {
            return Err(Error::at(
                stray.line,
                "this is no part of the graph that is made here; delete it, or add it to the graph",
            ));
        }
        // In Macaulay2, a graph of monomials has every variable of the ring as a vertex.
        (Some(_), None) => {
            let builder = &program.data.builder;
            let declared = builder.ring_among(&input.rings).filter(|_| builder.has_variables);
            if let Some(variables) = program.ring.or(declared)
                && !variables.is_empty()
            {
                program.data.builder.declare(variables)?;
            }
        }
    }
    Ok(())
}
