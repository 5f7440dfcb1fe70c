//! GraphML, with or without a namespace prefix. Positions come from `x` and `y` data or from yEd.

use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, MAX_DEPTH, MAX_ITEMS};
use crate::graph::Vertex;
use xmlparser::{ElementEnd, Reference, Stream, Token, Tokenizer};

/// Resolves character references. Entities declared in a DTD are left as they are written.
fn unescape(text: &str) -> String {
    let mut parts = text.split('&');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts.map(|part| format!("&{part}")) {
        let mut stream = Stream::from(part.as_str());
        match stream.try_consume_reference() {
            Some(Reference::Char(c)) => plain.extend(std::iter::once(c).chain(part[stream.pos()..].chars())),
            _ => plain += &part,
        }
    }
    plain
}

#[derive(Default)]
struct Element {
    name: String,
    attributes: Vec<(String, String)>,
}

impl Element {
    fn get(&self, name: &str) -> Option<&str> {
        self.attributes
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map(|(_, value)| value.as_str())
    }
}

struct Reader<'a> {
    builder: &'a mut Builder,
    open: Vec<Element>,
    /// The ids of the keys for x and y.
    axes: [Option<String>; 2],
    node: Option<(Vertex, [Option<f64>; 2])>,
    graphs: usize,
    directed_by_default: bool,
}

impl Reader<'_> {
    fn required(&self, element: &Element, name: &str) -> Result<String, Error> {
        element
            .get(name)
            .map(str::to_owned)
            .ok_or_else(|| self.builder.error(format!("this <{}> has no {name}", element.name)))
    }

    fn start(&mut self, element: &Element) -> Result<(), Error> {
        let says =
            |name, value: &str| element.get(name).is_some_and(|given| given.eq_ignore_ascii_case(value));
        match element.name.as_str() {
            "graph" if self.open.len() <= 1 => {
                self.graphs += 1;
                self.directed_by_default = says("edgedefault", "directed");
                self.builder.directed |= self.graphs == 1 && self.directed_by_default;
            }
            _ if self.graphs > 1 => self.builder.warn("only the first graph of the file was read".into()),
            "key" => (0..2)
                .filter(|&axis| says("attr.name", ["x", "y"][axis]))
                .for_each(|axis| self.axes[axis] = element.get("id").map(str::to_owned)),
            "node" => self.node = Some((self.builder.vertex(&self.required(element, "id")?)?, [None; 2])),
            "geometry" => (0..2)
                .for_each(|axis| self.coordinate(axis, element.get(["x", "y"][axis]).unwrap_or_default())),
            "hyperedge" => return Err(self.builder.error("a hyperedge is not an edge of a graph")),
            "edge" => {
                self.node = None;
                let a = self.builder.vertex(&self.required(element, "source")?)?;
                let b = self.builder.vertex(&self.required(element, "target")?)?;
                self.builder.directed |= says("directed", "true");
                let two_way = says("directed", "false") && self.directed_by_default;
                if two_way { self.builder.two_way(a, b)? } else { self.builder.edge(a, b)? }
            }
            _ => {}
        }
        Ok(())
    }

    fn coordinate(&mut self, axis: usize, text: &str) {
        if let Some((v, position)) = &mut self.node {
            position[axis] = text.trim().parse().ok();
            if let [Some(x), Some(y)] = *position {
                self.builder.place(*v, x, y);
            }
        }
    }

    fn text(&mut self, text: &str) {
        let key = self.open.last().and_then(|element| element.get("key"));
        if let Some(axis) = self.axes.iter().position(|id| id.is_some() && id.as_deref() == key) {
            self.coordinate(axis, text);
        }
    }
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let mut reader = Reader {
        builder,
        open: Vec::new(),
        axes: [None, None],
        node: None,
        graphs: 0,
        directed_by_default: false,
    };
    // An XML declaration must come first, but people leave blank lines above it.
    let xml = text.trim_start();
    let blank_lines = text[..text.len() - xml.len()].matches('\n').count();
    reader.builder.line += blank_lines;
    let (mut element, mut counted) = (Element::default(), 0);
    for token in Tokenizer::from(xml) {
        let token = token.map_err(|error| {
            Error::at(blank_lines + error.pos().row as usize, format!("this is not valid XML: {error}"))
        })?;
        reader.builder.line += xml[counted..token.span().start()].matches('\n').count();
        counted = token.span().start();
        match token {
            Token::ElementStart { local, .. } => element.name = local.to_ascii_lowercase(),
            Token::Attribute { .. } if element.attributes.len() > MAX_ITEMS => {
                return Err(Error::too_many_items(reader.builder.line));
            }
            Token::Attribute { local, value, .. } => {
                element.attributes.push((local.to_string(), unescape(&value)))
            }
            Token::ElementEnd { end: ElementEnd::Close(_, name), .. } => {
                let closed = reader.open.pop();
                if !closed.is_some_and(|open| open.name.eq_ignore_ascii_case(&name)) {
                    return Err(reader
                        .builder
                        .error(format!("the closing tag {} does not match the open one", excerpt(&name))));
                }
            }
            Token::ElementEnd { end, .. } => {
                let element = std::mem::take(&mut element);
                reader.start(&element)?;
                reader.open.extend((end == ElementEnd::Open).then_some(element));
                if reader.open.len() > MAX_DEPTH {
                    return Err(Error::too_deep(reader.builder.line));
                }
            }
            Token::Text { text } => reader.text(&text),
            _ => {}
        }
    }
    match reader.open.last() {
        Some(open) => {
            Err(reader.builder.error(format!("the file ends before {} is closed", excerpt(&open.name))))
        }
        None if reader.graphs == 0 => Err(reader.builder.error("the file has no <graph> element")),
        None => Ok(()),
    }
}
