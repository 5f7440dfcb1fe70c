//! GraphML, with or without a namespace prefix. Positions come from `x` and `y` data, yEd or Graph Online.

use super::Reader;
use super::text::{Input, start_of, unescape_xml};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, MAX_DEPTH, MAX_VALUES};
use crate::graph::is_whole_number;
use xmlparser::{ElementEnd, Token, Tokenizer};

pub const READER: Reader = Reader { formats: &[Format::Graphml], recognises, read };

fn recognises(input: &Input) -> Option<Format> {
    let start = start_of(input.text.trim_start(), 10_000).to_ascii_lowercase();
    (start.starts_with('<') && (start.contains("<graphml") || start.contains(":graphml")))
        .then_some(Format::Graphml)
}

#[derive(Default)]
struct Element<'a> {
    line: usize,
    name: &'a str,
    attributes: Vec<(&'a str, &'a str)>,
    text: &'a str,
    children: Vec<Element<'a>>,
}

impl<'a> Element<'a> {
    fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    fn get(&self, name: &str) -> Option<&'a str> {
        self.attributes.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|&(_, value)| value)
    }

    fn says(&self, name: &str, values: &[&str]) -> bool {
        self.get(name)
            .is_some_and(|given| values.iter().any(|value| given.trim().eq_ignore_ascii_case(value)))
    }

    fn required(&self, name: &str) -> Result<String, Error> {
        self.get(name)
            .map(unescape_xml)
            .ok_or_else(|| Error::at(self.line, format!("this <{}> has no {name}", self.name)))
    }

    fn all(&self, name: &'static str) -> impl Iterator<Item = &Element<'a>> {
        self.children.iter().filter(move |child| child.is(name))
    }

    /// The first element of this name in the data of this one, however deep.
    fn find(&self, name: &str) -> Option<&Element<'a>> {
        let mut data = self.children.iter().filter(|child| !child.is("graph"));
        data.find_map(|child| if child.is(name) { Some(child) } else { child.find(name) })
    }
}

/// The document, as the one child of the element that is returned.
fn parse(text: &str) -> Result<Element<'_>, Error> {
    // An XML declaration must come first, but people leave blank lines above it.
    let xml = text.trim_start();
    let blank_lines = text[..text.len() - xml.len()].matches('\n').count();
    let mut line = 1 + blank_lines;
    let mut counted = 0;
    let mut current = Element::default();
    let mut parents: Vec<Element> = Vec::new();
    for (count, token) in Tokenizer::from(xml).enumerate() {
        let token = token.map_err(|error| {
            Error::at(blank_lines + error.pos().row as usize, format!("this is not valid XML: {error}"))
        })?;
        line += xml[counted..token.span().start()].matches('\n').count();
        counted = token.span().start();
        match token {
            _ if count > 3 * MAX_VALUES => return Err(Error::too_many_items(line)),
            Token::ElementStart { .. } if parents.len() >= MAX_DEPTH => return Err(Error::too_deep(line)),
            Token::ElementStart { local, .. } => {
                parents.push(std::mem::replace(
                    &mut current,
                    Element { line, name: local.as_str(), ..Element::default() },
                ));
            }
            Token::Attribute { local, value, .. } => {
                current.attributes.push((local.as_str(), value.as_str()))
            }
            Token::Text { text } | Token::Cdata { text, .. } if !text.trim().is_empty() => {
                current.text = text.as_str().trim()
            }
            Token::ElementEnd { end: ElementEnd::Close(_, name), .. } if !current.is(&name) => {
                return Err(Error::at(
                    line,
                    format!("the closing tag {} does not match the open one", excerpt(&name)),
                ));
            }
            Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. } => {
                let closed = std::mem::replace(&mut current, parents.pop().unwrap_or_default());
                current.children.push(closed);
            }
            _ => {}
        }
    }
    match parents.is_empty() {
        true => Ok(current),
        false => Err(Error::at(line, format!("the file ends before {} is closed", excerpt(current.name)))),
    }
}

/// The keys of one attribute of nodes, and its default. NetworkX writes a key for each type of value that it meets.
struct Attribute<'a> {
    name: &'static str,
    keys: Vec<&'a str>,
    default: Option<f64>,
}

impl<'a> Attribute<'a> {
    fn of(root: &Element<'a>, name: &'static str) -> Self {
        let is_ours = |key: &&Element| {
            key.says("attr.name", &[name]) && (key.get("for").is_none() || key.says("for", &["node", "all"]))
        };
        let keys = || root.all("key").filter(is_ours).take(10);
        let default = keys().find_map(|key| key.all("default").next()?.text.parse().ok());
        Self { name, keys: keys().filter_map(|key| key.get("id")).collect(), default }
    }

    fn text_in(&self, node: &Element<'a>) -> Option<&'a str> {
        let data = node.all("data").find(|data| data.get("key").is_some_and(|key| self.keys.contains(&key)));
        data.map(|data| data.text)
    }

    fn number_in(&self, node: &Element<'a>) -> Option<f64> {
        let written = self
            .text_in(node)
            .or_else(|| node.find("geometry")?.get(self.name))
            .or_else(|| node.get(&format!("position{}", self.name)));
        written.map_or(self.default, |number| number.trim().parse().ok())
    }
}

fn read_edge(edge: &Element, is_directed: bool, builder: &mut Builder) -> Result<(), Error> {
    let a = builder.vertex(&edge.required("source")?)?;
    let b = builder.vertex(&edge.required("target")?)?;
    // yEd calls every graph directed, and shows direction by arrowheads.
    if let Some(arrows) = edge.find("arrows") {
        let has_head = |end| arrows.get(end).is_some() && !arrows.says(end, &["none"]);
        return builder.with_arrowheads(a, b, has_head("source"), has_head("target"));
    }
    builder.directed |= is_directed;
    // Graph Online has its own word for it.
    let key = if edge.get("isDirect").is_some() { "isDirect" } else { "directed" };
    match edge.get(key) {
        None => builder.with_arrowheads(a, b, false, is_directed),
        Some(_) if edge.says(key, &["true", "1"]) => builder.arc(a, b),
        Some(_) if edge.says(key, &["false", "0"]) && is_directed => builder.two_way(a, b),
        Some(_) if edge.says(key, &["false", "0"]) => builder.undirected(a, b),
        Some(other) => Err(builder.error(format!("{key}={} is neither true nor false", excerpt(other)))),
    }
}

fn read_graph<'a>(
    graph: &Element<'a>,
    axes: &[Attribute<'a>; 2],
    builder: &mut Builder,
) -> Result<(), Error> {
    let is_directed = graph.says("edgedefault", &["directed"]);
    builder.directed |= is_directed && graph.all("edge").next().is_none() && builder.labels().is_empty();
    for child in &graph.children {
        builder.line = child.line;
        if child.is("node") {
            let v = builder.vertex(&child.required("id")?)?;
            if let [Some(x), Some(y)] = axes.each_ref().map(|axis| axis.number_in(child)) {
                builder.place(v, x, y);
            }
        } else if child.is("edge") {
            read_edge(child, is_directed, builder)?;
        } else if child.is("hyperedge") || child.is("locator") {
            return Err(
                builder.error(format!("a <{}> is not read; the file must hold plain edges", child.name))
            );
        }
        for nested in child.all("graph") {
            builder.warn("each group was read as a vertex, beside the vertices inside it".into());
            read_graph(nested, axes, builder)?;
        }
    }
    Ok(())
}

/// Some programs make up the ids, and keep the names apart: igraph and yEd with n0, n1, …, Cytoscape with
/// its SUIDs, and Graph Online beside its `mainText`.
fn take_names<'a>(root: &Element<'a>, graph: &Element<'a>, builder: &mut Builder) {
    let attributes = ["name", "label", "shared name"].map(|name| Attribute::of(root, name));
    let has_suids = !Attribute::of(root, "SUID").keys.is_empty();
    let name_of = |node: &Element<'a>| {
        let id = node.get("id")?;
        let is_made_up = has_suids || id.strip_prefix('n').is_some_and(is_whole_number);
        let in_data = || {
            let given = attributes.iter().find_map(|attribute| attribute.text_in(node));
            given.or_else(|| Some(node.find("nodelabel")?.text)).filter(|_| is_made_up)
        };
        Some((builder.find(id)?, unescape_xml(node.get("mainText").or_else(in_data)?)))
    };
    if let Some(names) = graph.all("node").map(name_of).collect::<Option<Vec<_>>>() {
        builder.rename(&names);
    }
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let document = parse(&input.text)?;
    let root = document.all("graphml").next().unwrap_or(&document);
    let graph = root.all("graph").next().ok_or_else(|| builder.error("the file has no <graph> element"))?;
    if root.all("graph").count() > 1 {
        builder.warn("only the first graph of the file was read".into());
    }
    read_graph(graph, &["x", "y"].map(|name| Attribute::of(root, name)), builder)?;
    take_names(root, graph, builder);
    Ok(())
}
