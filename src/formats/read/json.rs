//! Our own JSON file, and NetworkX's node-link JSON.
//!
//! Version 1 of the file is
//! `{"format": "circuit-minors", "version": 1, "directed": false,
//! "vertices": [{"label": "1", "x": 0, "y": 0}, …], "edges": [["1", "2"], …]}`.

use super::Reader;
use super::text::Input;
use crate::formats::builder::Builder;
use crate::formats::conventions::FILE_VERSION;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, MAX_DEPTH, MAX_VALUES};
use serde_json::Value;

const EDGE_KEYS: [&str; 3] = ["edges", "links", "arcs"];

pub(super) const READER: Reader = Reader { formats: &[Format::Json], recognises, read };

fn recognises(input: &Input) -> Option<Format> {
    let text = &*input.text;
    let has_key = |key: &str| {
        text.match_indices(key).any(|(at, _)| text[at + key.len()..].trim_start().starts_with(':'))
    };
    let keys =
        ["\"nodes\"", "\"vertices\"", "\"edges\"", "\"links\"", "\"format\"", "\"elements\"", "\"results\""];
    (text.trim_start().starts_with('{') && keys.into_iter().any(has_key)).then_some(Format::Json)
}

/// Refuses deep nesting and endless lists before a tree is built for them.
fn check_shape(text: &str) -> Result<(), Error> {
    let (mut depth, mut values, mut line, mut in_string, mut escaped) = (0_usize, 0, 1, false, false);
    for byte in text.bytes() {
        match byte {
            b'\n' => line += 1,
            b'"' if !escaped => in_string = !in_string,
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            b',' if !in_string => values += 1,
            _ => {}
        }
        escaped = byte == b'\\' && !escaped;
        if depth > MAX_DEPTH {
            return Err(Error::too_deep(line));
        }
        if values > MAX_VALUES {
            return Err(Error::at(line, format!("the JSON has more values than the limit of {MAX_VALUES}")));
        }
    }
    Ok(())
}

pub fn parse(text: &str) -> Result<Value, Error> {
    check_shape(text)?;
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        Error::at(error.line(), format!("this is not valid JSON: {cause}, at column {}", error.column()))
    })
}

/// One of our own documents, unless it is of a later version than `newest`.
pub fn versioned(text: &str, what: &str, newest: u64) -> Result<Value, Error> {
    let root = parse(text)?;
    match root["version"].as_u64() {
        Some(version) if version > newest => Err(Error::newer(what, version)),
        Some(_) => Ok(root),
        None => Err(Error::new(format!("the {what} has no version"))),
    }
}

/// NetworkX names a node by a string, a number or a list such as `[0, 1]`.
fn label(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Array(_) => Some(value.to_string()),
        _ => None,
    }
}

fn first<'a>(object: &'a Value, keys: &[&str]) -> &'a Value {
    keys.iter().find_map(|key| object.get(key)).unwrap_or(&Value::Null)
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let root = parse(&input.text)?;
    let unread = |what: &str| Err(Error::at(1, format!("this is {what}")));
    if root["format"].as_str().is_some_and(|format| format.starts_with("circuit-minors-")) {
        return unread("a set of slides or a backup, and not one graph; open it in the page");
    } else if root.get("elements").is_some() {
        return unread("Cytoscape's JSON, which is not read; export the graph as GraphML instead");
    } else if root.get("results").is_some() && root.get("edges").is_none() {
        return unread("a list of results, which does not hold the graph; export the graph itself");
    } else if root.get("adjacency").is_some() {
        return unread("NetworkX's adjacency JSON, which is not read; write it with node_link_data instead");
    }
    let is_nested = first(&root, &EDGE_KEYS).is_null() && !first(&root["graph"], &EDGE_KEYS).is_null();
    read_value(if is_nested { &root["graph"] } else { &root }, builder)
}

/// Whether the object says that it is directed, or that it is not.
fn stated_direction(object: &Value) -> Result<Option<bool>, Error> {
    if let Some(kind) = object["options"]["type"]
        .as_str()
        .or(object["type"].as_str())
        .filter(|kind| kind.ends_with("directed"))
    {
        return Ok(Some(kind == "directed"));
    }
    match (&object["directed"], &object["undirected"]) {
        (Value::Null, undirected) => Ok(undirected.as_bool().map(|undirected| !undirected)),
        (stated, _) if *stated == true || *stated == 1 || *stated == "true" => Ok(Some(true)),
        (stated, _) if *stated == false || *stated == 0 || *stated == "false" => Ok(Some(false)),
        _ => Err(Error::new("“directed” must be true or false")),
    }
}

fn add_edge(edge: &Value, names_by_place: Option<&[String]>, builder: &mut Builder) -> Result<(), Error> {
    let end = |place: usize, keys: [&str; 2]| {
        let value = edge.get(place).unwrap_or_else(|| first(edge, &keys));
        let by_place = value.as_u64().and_then(|at| names_by_place?.get(at as usize).cloned());
        by_place.or_else(|| label(value))
    };
    let (a, b) = end(0, ["source", "from"])
        .zip(end(1, ["target", "to"]))
        .ok_or_else(|| Error::new("it does not name two ends"))?;
    match edge.as_array().map(|items| &items[2..]) {
        None | Some([] | [Value::Object(_)]) => {}
        Some([Value::Number(_)]) => {
            builder.warn("the third number of an edge was taken as a weight, and ignored".into())
        }
        Some(_) => return Err(Error::new("it has more than two ends")),
    }
    let [a, b] = [builder.vertex(&a)?, builder.vertex(&b)?];
    match stated_direction(edge)? {
        Some(true) => builder.arc(a, b),
        Some(false) => builder.undirected(a, b),
        None => builder.edge(a, b),
    }
}

/// A parsed tree has no lines, so a fault is placed by its number in its list.
pub fn read_value(root: &Value, builder: &mut Builder) -> Result<(), Error> {
    builder.keeps_order = root["format"] == "circuit-minors";
    match root["version"].as_u64() {
        Some(version) if builder.keeps_order && version > FILE_VERSION => {
            return Err(Error::newer("file", version));
        }
        None if builder.keeps_order => return Err(Error::new("the file has no whole-number “version”")),
        _ => {}
    }
    let is_digraph = stated_direction(root)?.unwrap_or(root.get("arcs").is_some());
    let nodes = first(root, &["vertices", "nodes"]);
    let edges = first(root, &EDGE_KEYS);
    if EDGE_KEYS.iter().filter_map(|key| root.get(key)).any(|other| other != edges) {
        return Err(Error::new("the JSON has two different lists of edges; keep just one"));
    }
    if is_digraph {
        builder.state_direction();
    }
    if !edges.is_array() || !(nodes.is_array() || nodes.is_null()) {
        return Err(Error::new(
            "the JSON needs a list of “edges” or “links”, and may have a list of “vertices” or “nodes”",
        ));
    }
    let nodes = nodes.as_array().map_or(&[][..], Vec::as_slice);
    let in_item = |kind: &str, at: usize, error: Error| error.without_line(&format!("{kind} {}", at + 1));
    let mut names = Vec::new();
    for (at, node) in nodes.iter().enumerate() {
        let name =
            label(node).or_else(|| label(first(node, &["id", "key", "label", "name"]))).unwrap_or_default();
        let v = builder.vertex(&name).map_err(|error| in_item("vertex", at, error))?;
        let coordinate = |key: &str, axis: usize| node[key].as_f64().or(node["pos"][axis].as_f64());
        if let (Some(x), Some(y)) = (coordinate("x", 0), coordinate("y", 1)) {
            // NetworkX's `pos` has y upwards.
            builder.place(v, x, if node["y"].is_null() { -y } else { y });
        }
        names.push(name);
    }
    // In D3's form the nodes have no id, and a link gives their places in the list.
    let by_place = nodes.iter().all(|node| node.get("name").is_some() && node.get("id").is_none());
    for (at, edge) in edges.as_array().into_iter().flatten().enumerate() {
        add_edge(edge, by_place.then_some(&names), builder).map_err(|error| in_item("edge", at, error))?;
    }
    if !nodes.is_empty() && builder.labels().len() > nodes.len() {
        builder.doubt(
            format!(
                "{} is the end of an edge, and was added to the listed vertices",
                excerpt(&builder.labels()[nodes.len()])
            ),
            None,
        );
    }
    Ok(())
}
