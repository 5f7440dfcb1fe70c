//! Our own JSON file, and NetworkX's node-link JSON.
//!
//! Version 1 of the file is
//! `{"format": "circuit-minors", "version": 1, "directed": false,
//! "vertices": [{"label": "1", "x": 0, "y": 0}, …], "edges": [["1", "2"], …]}`.

use crate::formats::builder::Builder;
use crate::formats::conventions::FILE_VERSION;
use crate::formats::{Error, MAX_DEPTH};
use serde_json::Value;

pub fn looks_like(text: &str) -> bool {
    let has_key = |key: &str| {
        text.match_indices(key).any(|(at, _)| text[at + key.len()..].trim_start().starts_with(':'))
    };
    text.trim_start().starts_with('{')
        && ["\"nodes\"", "\"vertices\"", "\"edges\"", "\"links\"", "\"format\""].into_iter().any(has_key)
}

/// Refuses deep nesting and endless lists before a tree is built for them.
fn check_shape(text: &str) -> Result<(), Error> {
    const MAX_VALUES: usize = 1_000_000;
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

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    read_value(&parse(text)?, builder)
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
    builder.directed |= root["directed"] == true;
    let (nodes, edges) = (first(root, &["vertices", "nodes"]), first(root, &["edges", "links"]));
    if !edges.is_array() || !(nodes.is_array() || nodes.is_null()) {
        return Err(Error::new(
            "the JSON needs a list of “edges” or “links”, and may have a list of “vertices” or “nodes”",
        ));
    }
    let nodes = nodes.as_array().map_or(&[][..], Vec::as_slice);
    let in_item = |kind: &str, at: usize, error: Error| error.without_line(&format!("{kind} {}", at + 1));
    let mut names = Vec::new();
    for (at, node) in nodes.iter().enumerate() {
        let name = label(node).or_else(|| label(first(node, &["id", "label", "name"]))).unwrap_or_default();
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
        let end = |place: usize, keys: [&str; 2]| {
            let value = edge.get(place).unwrap_or_else(|| first(edge, &keys));
            value
                .as_u64()
                .filter(|_| by_place)
                .and_then(|at| names.get(at as usize).cloned())
                .or_else(|| label(value))
        };
        let ends = end(0, ["source", "from"])
            .zip(end(1, ["target", "to"]))
            .ok_or_else(|| Error::new("it does not name two ends"));
        ends.and_then(|(a, b)| builder.edge_between(&a, &b)).map_err(|error| in_item("edge", at, error))?;
    }
    Ok(())
}
