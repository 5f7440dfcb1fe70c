//! GML: nested lists of keys and values, as in `graph [ node [ id 1 ] edge [ source 1 target 2 ] ]`.

use super::Reader;
use super::text::lexer::Lexer;
use super::text::{Input, start_of, unescape_xml};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, MAX_DEPTH, MAX_VALUES};

pub const READER: Reader = Reader { formats: &[Format::Gml], recognises, read };

#[derive(Default)]
struct Item<'a> {
    line: usize,
    key: &'a str,
    /// A number or a string; empty for a list.
    text: &'a str,
    list: Vec<Item<'a>>,
}

impl<'a> Item<'a> {
    fn all(&self, key: &'static str) -> impl Iterator<Item = &Item<'a>> {
        self.list.iter().filter(move |item| item.key.eq_ignore_ascii_case(key))
    }

    fn get(&self, key: &'static str) -> Option<&'a str> {
        self.all(key).next().map(|item| item.text)
    }

    fn graphic(&self, key: &'static str) -> Option<&'a str> {
        self.all("graphics").next()?.get(key)
    }

    fn required(&self, key: &'static str) -> Result<&'a str, Error> {
        self.get(key).ok_or_else(|| Error::at(self.line, format!("this {} has no {key}", self.key)))
    }
}

fn is_key(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// `graph [` and then a key with a plain value or a list, perhaps after lines such as `Creator "…"`.
fn recognises(input: &Input) -> Option<Format> {
    let mut lexer = Lexer::new(start_of(&input.text, 10_000), &["#"]);
    loop {
        match lexer.take_while(is_key) {
            "graph" if lexer.eat("[") => break,
            "Creator" | "Version" | "creator" | "version" => lexer.skip(lexer.rest.find('\n')?),
            _ => return None,
        };
    }
    let key = lexer.take_while(is_key);
    (key.starts_with(char::is_alphabetic) || lexer.rest.starts_with(']')).then_some(Format::Gml)
}

fn list<'a>(lexer: &mut Lexer<'a>, depth: usize, count: &mut usize) -> Result<Vec<Item<'a>>, Error> {
    if depth > MAX_DEPTH {
        return Err(Error::too_deep(lexer.line));
    }
    let mut items = Vec::new();
    while !(depth == 0 && lexer.rest.is_empty() || depth > 0 && lexer.eat("]")) {
        *count += 1;
        if *count > MAX_VALUES {
            return Err(Error::too_many_items(lexer.line));
        }
        let mut item = Item { line: lexer.line, key: lexer.take_while(is_key), ..Item::default() };
        if item.key.is_empty() {
            return Err(lexer.expected(if depth == 0 { "a key" } else { "a key or “]”" }));
        } else if lexer.eat("[") {
            item.list = list(lexer, depth + 1, count)?;
        } else if let Some(string) = lexer.rest.strip_prefix('"') {
            let length = string.find('"').ok_or_else(|| Error::at(lexer.line, "a quote is not closed"))?;
            item.text = &lexer.skip(length + 2)[1..=length];
        } else {
            item.text = lexer.take_while(|c| !c.is_whitespace() && c != ']');
        }
        items.push(item);
    }
    Ok(items)
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let file = Item { list: list(&mut Lexer::new(&input.text, &["#"]), 0, &mut 0)?, ..Item::default() };
    let graph = file.all("graph").next().ok_or_else(|| builder.error("the file has no “graph”"))?;
    if file.all("graph").count() > 1 {
        builder.warn("only the first graph of the file was read".into());
    }
    let mut labels = Vec::new();
    for node in graph.all("node") {
        builder.line = node.line;
        let v = builder.vertex(node.required("id")?)?;
        labels.extend(node.get("label").or(node.get("name")).map(|label| (v, unescape_xml(label))));
        if let (Some(Ok(x)), Some(Ok(y))) =
            (node.graphic("x").map(str::parse), node.graphic("y").map(str::parse))
        {
            builder.place(v, x, y);
        }
    }
    let is_directed = graph.get("directed") == Some("1");
    // yEd calls every graph directed, and shows direction by arrowheads.
    let goes_by_arrows = file.get("Creator") == Some("yFiles") && graph.all("edge").next().is_some();
    builder.directed |= is_directed && !goes_by_arrows;
    for edge in graph.all("edge") {
        builder.line = edge.line;
        let end = |key| {
            let id = edge.required(key)?;
            builder.find(id).ok_or_else(|| builder.error(format!("no node has the id {}", excerpt(id))))
        };
        let [a, b] = [end("source")?, end("target")?];
        let has_arrow = |key| edge.graphic(key).is_some_and(|shape| shape != "none");
        match edge.get("directed") {
            _ if goes_by_arrows => {
                builder.with_arrowheads(a, b, has_arrow("sourceArrow"), has_arrow("targetArrow"))?
            }
            Some(stated) => builder.with_arrowheads(a, b, false, stated == "1")?,
            None => builder.with_arrowheads(a, b, false, is_directed)?,
        }
    }
    builder.rename(&labels);
    Ok(())
}
