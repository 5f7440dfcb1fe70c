//! Graphs written as data in a programming language: lists of edges, dictionaries and matrices.

mod syntax;

use super::text::entries::{Entries, is_bit, two_readings, value};
use super::text::links::{Link, join};
use super::text::{content_lines, is_weight, label_of};
use crate::formats::builder::Builder;
use crate::formats::{Error, Format};
use crate::graph::Vertex;
use syntax::{Node, Parser, Value};

fn is_import(line: &str) -> bool {
    ["import ", "from ", "needsPackage", "loadPackage", "LIB "].iter().any(|start| line.starts_with(start))
}

fn without_prompt(line: &str) -> &str {
    ["sage: ", ">>> "].iter().find_map(|prompt| line.strip_prefix(prompt)).unwrap_or(line)
}

/// A bracket at the start, after `name =`, or after a name; not the `{}` after `1 2`.
pub fn looks_like(text: &str) -> bool {
    content_lines(text).map(|(_, line)| without_prompt(line)).find(|line| !is_import(line)).is_some_and(
        |line| {
            let Some(at) = line.find(['(', '[', '{']) else { return false };
            let before = line[..at].trim_end();
            let is_name = |word: &str| {
                word.starts_with(char::is_alphabetic)
                    && word.chars().all(|c| c.is_alphanumeric() || "_.:".contains(c))
            };
            let known = ["graph", "digraph", "matrix", "intmat"]
                .iter()
                .any(|name| before.to_ascii_lowercase().starts_with(name));
            let assigns =
                before.split_once('=').is_some_and(|(name, _)| name.split_whitespace().all(is_name));
            at == 0
                || assigns
                || known
                || (is_name(before)
                    && before.len() == at
                    && !line[at + 1..].starts_with(char::is_alphanumeric))
        },
    )
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    // Blanking the lines that are not data keeps the line numbers.
    let lines: Vec<&str> =
        text.lines().map(without_prompt).map(|line| if is_import(line) { "" } else { line }).collect();
    let code = singular_matrix(&lines.join("\n"));
    let statements = Parser::new(&code).statements()?;
    let chosen = Some(builder.format).filter(|&format| format != Format::Literal);
    let mut reader = Reader { builder, chosen, found: false };
    if statements.len() > 1
        && statements.iter().all(|node| node.atoms().is_some() || matches!(node.value, Value::Pair(..)))
    {
        reader.items(&statements)?;
    } else {
        statements.iter().try_for_each(|statement| reader.data(statement))?;
    }
    if reader.found {
        Ok(())
    } else {
        Err(reader.builder.error("no list of edges, dictionary or matrix was found"))
    }
}

/// Rewrites Singular's `intmat A[2][2] = 0,1,1,0;` as `matrix[0,1;1,0]`, and leaves other text alone.
fn singular_matrix(code: &str) -> String {
    let rewritten = || {
        let (head, entries) = code.split_once('=')?;
        let declared = ["intmat ", "matrix "]
            .iter()
            .any(|kind| head.lines().last().is_some_and(|line| line.trim_start().starts_with(kind)));
        let width: usize = head
            .rsplit_once('[')?
            .1
            .trim_end()
            .strip_suffix(']')?
            .parse()
            .ok()
            .filter(|&width| declared && width > 0)?;
        let entries = entries.split(';').next()?.split(',').zip(1..);
        let rows: String = entries
            .flat_map(|(entry, count): (&str, usize)| {
                [entry, if count.is_multiple_of(width) { ";" } else { "," }]
            })
            .collect();
        Some(format!("{}matrix[{rows}]", "\n".repeat(head.matches('\n').count())))
    };
    rewritten().unwrap_or_else(|| code.to_owned())
}

struct Reader<'a> {
    builder: &'a mut Builder,
    /// Whether rows are edges or a matrix, where the user or an enclosing call has said so.
    chosen: Option<Format>,
    found: bool,
}

impl Reader<'_> {
    fn vertex(&mut self, node: &Node) -> Result<Vertex, Error> {
        self.builder.line = node.line as usize;
        let label = match (&node.value, node.atoms()) {
            (Value::Atom(label), _) => label.to_string(),
            (Value::Call(name, index), _) if index.atoms().is_some() => {
                format!("{name}({})", index.atoms().unwrap_or_default().join(","))
            }
            (_, Some(tuple)) => format!("({})", tuple.join(",")),
            _ => return Err(self.builder.error("a vertex must be a name or a number")),
        };
        // Macaulay2 needs variables for vertices, so its x_3 is the vertex 3.
        self.builder.vertex(if label.starts_with("x_") { label_of(&label) } else { &label })
    }

    fn data(&mut self, node: &Node) -> Result<(), Error> {
        match &node.value {
            Value::Named(named) => self.data(&named[1]),
            Value::Call(name, arguments) => self.call(name, arguments),
            Value::List(items) => self.items(items),
            Value::Pair(..) => self.item(node),
            Value::Atom(_) | Value::Bits(_) => Ok(()),
        }
    }

    fn call(&mut self, name: &str, arguments: &Node) -> Result<(), Error> {
        let name = name.rsplit('.').next().unwrap_or(name).to_ascii_lowercase();
        self.builder.directed |= name.contains("digraph");
        if name.contains("adjacency") || name == "matrix" {
            self.chosen = self.chosen.or(Some(Format::Matrix));
        } else if name.contains("edge") {
            self.chosen = self.chosen.or(Some(Format::Edges));
        }
        let Some(all) = arguments.list() else { return self.data(arguments) };
        // Options, and rings such as ZZ, are not data.
        let is_option = |node: &&Node| match &node.value {
            Value::Pair(_, pair) => {
                pair[0].atom().is_some_and(|key| key.len() > 6 && key.starts_with(char::is_uppercase))
            }
            value => matches!(value, Value::Named(_) | Value::Atom(_)),
        };
        let data: Vec<&Node> = all.iter().filter(|node| !is_option(node)).collect();
        let vectors: Vec<_> =
            data.iter().filter_map(|node| node.list().filter(|_| node.atoms().is_some())).collect();
        match (&data[..], &vectors[..]) {
            ([], _) if name == "add_edge" => self.item(arguments),
            ([], _) if name == "add_node" => {
                all.iter().take(1).try_for_each(|node| self.vertex(node).map(drop))
            }
            ([], _) => Ok(()),
            // MATLAB's graph(s, t) gives the tails and the heads.
            ([_, _, ..], [tails, heads, ..])
                if name.ends_with("graph") && arguments.round && tails.len() == heads.len() =>
            {
                tails.iter().zip(*heads).try_for_each(|(a, b)| self.edge(a, Link::Plain, b))
            }
            ([only], _) if name.contains("nodes") || name.contains("vertices") => {
                self.vertices(only.list().unwrap_or_default())
            }
            ([only], _) if only.atoms().is_none_or(|atoms| atoms.len() != 2) => self.data(only),
            _ => self.items_of(&data),
        }
    }

    fn vertices(&mut self, nodes: &[Node]) -> Result<(), Error> {
        self.found = true;
        nodes.iter().try_for_each(|node| self.vertex(node).map(drop))
    }

    fn items(&mut self, items: &[Node]) -> Result<(), Error> {
        self.items_of(&items.iter().collect::<Vec<_>>())
    }

    fn items_of(&mut self, items: &[&Node]) -> Result<(), Error> {
        self.found = true;
        let is_list_of_edges = |node: &Node| node.list().is_some_and(|list| !list.iter().any(Node::is_atom));
        match items {
            [vertices, edges] if is_list_of_edges(edges) && vertices.atoms().is_some() => {
                self.vertices(vertices.list().unwrap_or_default())?;
                self.chosen = Some(Format::Edges);
                self.data(edges)
            }
            [a, b] if a.is_atom() && b.is_atom() => self.edge(a, Link::Plain, b),
            _ if self.is_matrix(items)? => self.matrix(items),
            _ => items.iter().try_for_each(|item| self.item(item)),
        }
    }

    fn is_matrix(&self, rows: &[&Node]) -> Result<bool, Error> {
        let all = |test: &dyn Fn(usize, &[&str]) -> bool| {
            rows.iter().enumerate().all(|(at, row)| row.atoms().is_some_and(|cells| test(at, &cells)))
        };
        if rows.is_empty()
            || self.chosen == Some(Format::Edges)
            || !all(&|_, cells| cells.iter().all(|cell| value(cell).is_some()))
        {
            return Ok(false);
        }
        let bits = all(&|_, cells| cells.iter().all(|cell| is_bit(cell)));
        let pairs = all(&|_, cells| cells.len() == 2);
        if self.chosen.is_none() && bits && pairs && rows.len() == 2 && !rows[0].round {
            return Err(two_readings(rows[0].line as usize));
        }
        let hollow = all(&|at, cells| cells.len() == rows.len() && value(cells[at]) == Some(0.0));
        Ok(self.chosen.is_some() || (!pairs && (bits || hollow)))
    }

    fn matrix(&mut self, rows: &[&Node]) -> Result<(), Error> {
        let vertices = self.builder.numbered(rows.len() as u64)?;
        let mut entries = Entries::default();
        for (at, row) in rows.iter().enumerate() {
            self.builder.line = row.line as usize;
            let cells = row.atoms().unwrap_or_default();
            if cells.len() != rows.len() {
                return Err(self.builder.error(format!(
                    "row {} has {} entries, but the matrix has {} rows",
                    at + 1,
                    cells.len(),
                    rows.len()
                )));
            }
            entries.push_row(cells.into_iter(), self.builder)?;
        }
        entries.finish(&vertices, self.builder)
    }

    fn edge(&mut self, a: &Node, link: Link, b: &Node) -> Result<(), Error> {
        self.found = true;
        let (a, b) = (self.vertex(a)?, self.vertex(b)?);
        join(self.builder, a, link, b)
    }

    fn neighbours(&mut self, from: &Node, list: &Node) -> Result<(), Error> {
        let from = self.vertex(from)?;
        for item in list.list().unwrap_or(std::slice::from_ref(list)) {
            // In a dictionary of dictionaries the values are edge data.
            let to = self.vertex(if let Value::Pair(None, pair) = &item.value { &pair[0] } else { item })?;
            self.builder.neighbour(from, to)?;
        }
        Ok(())
    }

    fn item(&mut self, item: &Node) -> Result<(), Error> {
        self.builder.line = item.line as usize;
        let is_data = |node: &Node| node.atom().is_none_or(|atom| is_weight(atom) || atom == "None");
        match (&item.value, item.list()) {
            (Value::Pair(Some(link), pair), _) => self.edge(&pair[0], *link, &pair[1]),
            (Value::Pair(None, pair) | Value::Named(pair), _) => self.neighbours(&pair[0], &pair[1]),
            (Value::Call(name, ends), _) => match (*name, ends.list()) {
                ("UndirectedEdge" | "TwoWayRule", Some([a, b])) => self.edge(a, Link::TwoWay, b),
                ("DirectedEdge" | "Rule", Some([a, b])) => self.edge(a, Link::Forward, b),
                _ => self.data(item),
            },
            (_, Some([from, list])) if from.is_atom() && list.list().is_some() && !list.round => {
                self.neighbours(from, list)
            }
            (_, Some([a, b])) => self.edge(a, Link::Plain, b),
            (_, Some([a, b, data])) if is_data(data) => self.edge(a, Link::Plain, b),
            (_, Some(others)) if !others.iter().any(Node::is_atom) => self.items(others),
            (_, Some([lone])) => self.vertex(lone).map(drop),
            (_, others) => Err(self.builder.error(format!(
                "an edge has two ends, but this has {}",
                others.map(<[Node]>::len).or(item.atoms().map(|atoms| atoms.len())).unwrap_or(1)
            ))),
        }
    }
}
