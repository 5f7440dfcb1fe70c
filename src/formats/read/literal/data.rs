//! Reads evaluated data as a graph: lists of edges, dictionaries of neighbours, matrices and ideals.

use super::syntax::{Bracket, Node, Value};
use crate::formats::builder::Builder;
use crate::formats::conventions::{EDGE_HEADINGS, FROM, TO, VERTEX_HEADINGS, without_x};
use crate::formats::error::excerpt;
use crate::formats::read::text::entries::{Entries, is_bit, two_readings, value};
use crate::formats::read::text::is_weight;
use crate::formats::read::text::links::{Link, join};
use crate::formats::read::text::plain::is_wordy;
use crate::formats::read::text::variables::{TIMES, add_product, meet, pair};
use crate::formats::read::text::vocabulary::normal;
use crate::formats::{Error, Format, Reading};
use crate::graph::Vertex;
use std::collections::HashSet;

const WEIGHTS: &str = "the third number of an edge was taken as a weight, and ignored";

pub struct Data<'b> {
    pub builder: &'b mut Builder,
    /// Whether rows are edges or a matrix, where the user or a call has said so.
    pub format: Option<Format>,
    /// The names of the rows of a matrix.
    pub labels: Option<Vec<String>>,
    /// Whether we numbered the vertices, from 1, since a matrix or graph6 has no names for them.
    pub is_numbered: bool,
    /// Whether a matrix made it a digraph, by not being symmetric or by its signs.
    pub has_lopsided_matrix: bool,
    /// The keys of a dictionary, and the neighbours that it gives them.
    keys: Vec<Vertex>,
    values: Vec<Vertex>,
}

impl<'b> Data<'b> {
    pub fn new(builder: &'b mut Builder, format: Option<Format>) -> Self {
        Self {
            builder,
            format,
            labels: None,
            is_numbered: false,
            has_lopsided_matrix: false,
            keys: Vec::new(),
            values: Vec::new(),
        }
    }

    /// A dictionary such as `{"name": "Ada", "age": 36}` has words for keys, and no name that comes twice.
    pub fn refuse_plain_record(&self) -> Result<(), Error> {
        let distinct: HashSet<&Vertex> = self.keys.iter().chain(&self.values).collect();
        if distinct.len() != self.keys.len() + self.values.len() {
            return Ok(());
        }
        let mut keys = self.keys.iter().map(|key| &self.builder.labels()[key.index()]);
        match keys.find(|key| is_wordy(key)) {
            Some(key) => Err(self
                .builder
                .error(format!("the key {} seems to name a field, and not a vertex", excerpt(key)))
                .offering([Reading::As(Format::Literal)])),
            None => Ok(()),
        }
    }

    fn error(&self, node: &Node, message: impl Into<String>) -> Error {
        Error::at(node.line, message)
    }

    pub fn vertex(&mut self, node: &Node) -> Result<Vertex, Error> {
        self.builder.line = node.line;
        match (&node.value, node.atoms()) {
            (Value::Word(word), _) if word.contains(TIMES) => {
                Err(self.error(node, format!("the product {} is not a vertex", excerpt(word))))
            }
            // Macaulay2 needs variables for vertices, so its x_3 is the vertex 3.
            (Value::Word(word), _) if word.starts_with("x_") => self.builder.vertex(&without_x(word)),
            (Value::Word(label), _) => self.builder.vertex(label),
            (Value::Text(label), _) => self.builder.vertex(label),
            (_, Some(tuple)) if node.is_in(Bracket::Round) => {
                self.builder.vertex(&format!("({})", tuple.join(",")))
            }
            _ => Err(self.error(node, "a vertex must be a name, a number or a tuple")),
        }
    }

    pub fn vertices(&mut self, list: &Node) -> Result<(), Error> {
        for item in list.list().ok_or_else(|| self.error(list, "expected a list of vertices"))? {
            // NetworkX gives a vertex with its attributes as a pair.
            match item.list() {
                Some([v, attributes]) if attributes.is_in(Bracket::Curly) => self.vertex(v)?,
                _ => self.vertex(item)?,
            };
        }
        Ok(())
    }

    pub fn edge(&mut self, a: &Node, b: &Node) -> Result<(), Error> {
        let ends = [self.vertex(a)?, self.vertex(b)?];
        self.builder.edge(ends[0], ends[1])
    }

    fn neighbours(&mut self, from: &Node, list: &Node) -> Result<(), Error> {
        let from = self.vertex(from)?;
        self.builder.begin_list(from);
        self.keys.push(from);
        for item in list.list().unwrap_or(std::slice::from_ref(list)) {
            let to = match &item.value {
                // In a dictionary of dictionaries the values are the edges' attributes.
                Value::Entry(entry) if entry[1].is_atom() || entry[1].is_in(Bracket::Curly) => {
                    self.vertex(&entry[0])?
                }
                _ if item.is_in(Bracket::Round) => {
                    return Err(self.error(
                        item,
                        "a neighbour in brackets may be a vertex with a weight; give the vertex alone",
                    ));
                }
                _ => self.vertex(item)?,
            };
            self.values.push(to);
            self.builder.neighbour(from, to)?;
        }
        Ok(())
    }

    fn item(&mut self, item: &Node) -> Result<(), Error> {
        self.builder.line = item.line;
        let field = |names: &[&str]| {
            item.list()?.iter().filter_map(Node::entry).find(|(key, _)| names.contains(&normal(key).as_str()))
        };
        match (&item.value, item.list()) {
            (Value::Word(product), _) if pair(product).is_some() || product.contains(TIMES) => {
                add_product(product, self.builder)
            }
            (Value::Text(product), _) if pair(product).is_some() => add_product(product, self.builder),
            (Value::Link(link, ends), _) => {
                // Between lists, a sign is an operation on them.
                let [a, b] = [self.vertex(&ends[0])?, self.vertex(&ends[1])?];
                join(self.builder, a, *link, b)
            }
            (Value::Entry(entry), _)
                if entry[0].atoms().is_some_and(|ends| ends.len() == 2) && entry[1].is_atom() =>
            {
                self.builder.warn("the values of the dictionary were taken as weights, and ignored".into());
                self.item(&entry[0])
            }
            (Value::Entry(entry), _)
                if entry[1].is_in(Bracket::Round)
                    && !entry[0].is_in(Bracket::Round)
                    && entry[1].atoms().is_some_and(|atoms| atoms.iter().any(|atom| atom.contains('.'))) =>
            {
                Err(self.error(item, "this looks like a dictionary of positions, and not of neighbours"))
            }
            (Value::Entry(entry), _) if entry[0].is_in(Bracket::Round) => {
                for neighbour in
                    entry[1].list().ok_or_else(|| self.error(item, "expected a list of neighbours"))?
                {
                    let [a, b] = [self.vertex(&entry[0])?, self.vertex(neighbour)?];
                    self.builder.neighbour(a, b)?;
                }
                self.vertex(&entry[0]).map(drop)
            }
            (Value::Entry(entry), _) => self.neighbours(&entry[0], &entry[1]),
            (_, Some(fields))
                if fields.iter().any(|field| field.entry().is_some()) && item.is_in(Bracket::Curly) =>
            {
                let ((_, a), (_, b)) = field(&FROM)
                    .zip(field(&TO))
                    .ok_or_else(|| self.error(item, "an edge needs a “source” and a “target”"))?;
                let [a, b] = [self.vertex(a)?, self.vertex(b)?];
                match field(&["directed"]).and_then(|(_, stated)| value(stated.atom()?)) {
                    Some(stated) => {
                        join(self.builder, a, if stated == 0.0 { Link::Plain } else { Link::Forward }, b)
                    }
                    None => self.builder.edge(a, b),
                }
            }
            (_, Some([from, list]))
                if from.is_atom() && list.list().is_some() && !list.is_in(Bracket::Round) =>
            {
                self.neighbours(from, list)
            }
            (_, Some([a, b])) => self.edge(a, b),
            (_, Some([a, b, extra]))
                if !item.is_in(Bracket::Curly)
                    && (extra.is_in(Bracket::Curly) || extra.atom() == Some("None")) =>
            {
                self.edge(a, b)
            }
            (_, Some([a, b, weight]))
                if !item.is_in(Bracket::Curly) && weight.atom().is_some_and(is_weight) =>
            {
                self.builder.warn(WEIGHTS.into());
                self.edge(a, b)
            }
            (_, Some([lone])) if lone.is_atom() => self.vertex(lone).map(drop),
            (_, Some(ends)) => {
                Err(self.error(item, format!("an edge has two ends, but this has {}", ends.len())))
            }
            _ => {
                Err(self
                    .error(item, format!("{} is not an edge", item.atom().map_or("this".into(), excerpt))))
            }
        }
    }

    fn is_matrix(&self, rows: &[Node]) -> Result<bool, Error> {
        let all = |test: &dyn Fn(usize, &[&str]) -> bool| {
            rows.iter().enumerate().all(|(at, row)| row.atoms().is_some_and(|cells| test(at, &cells)))
        };
        if rows.is_empty()
            || self.format == Some(Format::Edges)
            || !all(&|_, cells| cells.iter().all(|cell| value(cell).is_some()))
        {
            return Ok(false);
        }
        let is_unit = |cell: &&str| is_bit(cell) || *cell == "-1";
        let are_units = all(&|_, cells| cells.iter().all(is_unit));
        let are_pairs = all(&|_, cells| cells.len() == 2);
        if self.format.is_none()
            && are_units
            && are_pairs
            && rows.len() == 2
            && !rows[0].is_in(Bracket::Round)
        {
            return Err(two_readings(rows[0].line));
        }
        let is_hollow = all(&|at, cells| cells.len() == rows.len() && value(cells[at]) == Some(0.0));
        let is_incidence = are_units && rows.len() > 2 && !rows[0].is_in(Bracket::Round);
        Ok(self.format.is_some() || is_incidence || (!are_pairs && (are_units || is_hollow)))
    }

    fn matrix(&mut self, rows: &[Node]) -> Result<(), Error> {
        let mut entries = Entries::default();
        for (at, row) in rows.iter().enumerate() {
            self.builder.line = row.line;
            let cells = row.atoms().unwrap_or_default();
            if at > 0 && cells.len() != entries.columns {
                return Err(self.error(
                    row,
                    format!(
                        "row {} has {} entries, but the first has {}",
                        at + 1,
                        cells.len(),
                        entries.columns
                    ),
                ));
            }
            entries.push_row(cells.into_iter(), self.builder)?;
        }
        if let Some(format) = self.format {
            self.builder.format = format;
            self.builder.is_chosen = true;
        }
        if self.labels.as_ref().is_some_and(|labels| labels.len() != rows.len()) {
            return Err(self.builder.error("the matrix does not have a row for each vertex"));
        }
        let was_directed = self.builder.directed;
        entries.finish(self.labels.as_deref(), false, self.builder)?;
        self.is_numbered = self.labels.is_none();
        self.has_lopsided_matrix = self.builder.directed && !was_directed;
        Ok(())
    }

    /// A record such as `{edges => …, vertices => …}`. Returns whether the items are one.
    fn record(&mut self, items: &[Node]) -> Result<bool, Error> {
        let is_edges = |(key, list): (&str, &Node)| {
            (EDGE_HEADINGS.contains(&key) || key == "links") && list.list().is_some()
        };
        let Some((_, edges)) = items.iter().filter_map(Node::entry).find(|&entry| is_edges(entry)) else {
            return Ok(false);
        };
        for item in items {
            match item.entry() {
                Some((key, list)) if VERTEX_HEADINGS.contains(&key) => self.vertices(list)?,
                Some(("directed", stated)) => {
                    self.builder.directed |= stated.atom().and_then(value) == Some(1.0)
                }
                Some(entry) if is_edges(entry) || entry.0 == "ring" => {}
                other => {
                    return Err(self.error(
                        item,
                        format!("the key {} is not understood", excerpt(other.map_or("", |entry| entry.0))),
                    ));
                }
            }
        }
        self.edges(edges).map(|()| true)
    }

    /// Reads data that can only be a list of edges.
    pub fn edges(&mut self, list: &Node) -> Result<(), Error> {
        self.format = Some(Format::Edges);
        match list.list() {
            Some(items) => items.iter().try_for_each(|item| self.item(item)),
            None => self.graph(list),
        }
    }

    pub fn graph(&mut self, node: &Node) -> Result<(), Error> {
        let items = match &node.value {
            Value::Ideal(generators) => return self.ideal(generators),
            Value::Link(..) => return self.item(node),
            Value::List(_, items) => items,
            _ => {
                return Err(self.error(
                    node,
                    format!(
                        "{} is not a list of edges, a dictionary or a matrix",
                        node.atom().map_or("this".into(), excerpt)
                    ),
                ));
            }
        };
        let is_edges = |node: &Node| {
            node.list().is_some_and(|list| {
                !list.iter().any(|item| item.atom().is_some_and(|atom| !atom.contains(TIMES)))
            })
        };
        let are_products = |a: &str, b: &str| a.contains(TIMES) || (meet(a, b) && !is_weight(a));
        match &items[..] {
            _ if self.record(items)? => Ok(()),
            [vertices, edges]
                if is_edges(edges) && vertices.atoms().is_some() && vertices.list().is_some() =>
            {
                self.vertices(vertices)?;
                self.edges(edges)
            }
            [a, b] if a.atom().zip(b.atom()).is_some_and(|(a, b)| !are_products(a, b)) => self.edge(a, b),
            [only] if is_edges(only) => self.graph(only),
            _ if self.is_matrix(items)? => self.matrix(items),
            _ => items.iter().try_for_each(|item| self.item(item)),
        }
    }

    fn ideal(&mut self, generators: &[Node]) -> Result<(), Error> {
        self.builder.format = Format::Ideal;
        for generator in generators {
            self.builder.line = generator.line;
            match &generator.value {
                Value::Word(zero) if zero == "0" => {}
                Value::Word(product) => add_product(product, self.builder)?,
                // Macaulay2's short form, `ideal "ab,bc"`.
                Value::Text(products) => {
                    products.split(',').try_for_each(|product| add_product(product.trim(), self.builder))?
                }
                Value::List(_, inner) | Value::Ideal(inner) => self.ideal(inner)?,
                _ => return Err(self.builder.error("a generator here is not a product of two variables")),
            }
        }
        Ok(())
    }
}
