//! Formats that are recognised but not read. Each is refused by name, with what to export instead.

use super::text::content_lines;
use crate::formats::Error;

struct Unread {
    name: &'static str,
    instead: &'static str,
    /// Whether a line, trimmed and in lower case, is evidence of it.
    shows: fn(&str) -> bool,
}

const EDGE_LIST: &str = "give the edges as a list, such as 1-2, 2-3";
const GRAPHML: &str = "export the graph as GraphML instead";
/// Evidence is looked for in the starts of this many lines.
const SAMPLE: usize = 200;

fn starts(line: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| line.starts_with(start))
}

fn has(line: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| line.contains(part))
}

fn is_mermaid(line: &str) -> bool {
    let mut words = line.split([' ', ';']);
    matches!(
        (words.next(), words.next()),
        (Some("flowchart" | "graph"), Some("tb" | "td" | "bt" | "lr" | "rl"))
    )
}

const UNREAD: [Unread; 17] = [
    Unread {
        name: "a Mermaid diagram",
        instead: "give its lines of edges alone, as a -> b",
        shows: is_mermaid,
    },
    Unread { name: "a PlantUML diagram", instead: EDGE_LIST, shows: |line| line.starts_with("@startuml") },
    Unread {
        name: "a TikZ picture",
        instead: EDGE_LIST,
        shows: |line| {
            starts(line, &["\\begin{tikz", "\\draw", "\\graph", "\\node", "\\path", "\\tikz", "\\xymatrix"])
        },
    },
    Unread { name: "GEXF", instead: GRAPHML, shows: |line| line.contains("<gexf") },
    Unread { name: "XGMML", instead: GRAPHML, shows: |line| line.starts_with('<') && line.contains("xgmml") },
    Unread {
        name: "a draw.io diagram",
        instead: EDGE_LIST,
        shows: |line| has(line, &["<mxfile", "<mxgraphmodel"]),
    },
    Unread {
        name: "a Graphs.jl file",
        instead: "save the graph as GraphML or GML with GraphIO instead",
        shows: |line| {
            line.starts_with(char::is_numeric)
                && matches!(
                    line.split(',').collect::<Vec<_>>()[..],
                    [_, _, "d" | "u", _] | [_, _, "d" | "u", _, _, _, _]
                )
                && line.contains("graph")
        },
    },
    Unread {
        name: "an SVG picture",
        instead: "open the graph's own file",
        shows: |line| line.contains("<svg"),
    },
    Unread {
        name: "a web page",
        instead: "copy just the graph from it",
        shows: |line| starts(line, &["<!doctype html", "<html"]),
    },
    Unread {
        name: "XML of another kind than GraphML",
        instead: GRAPHML,
        shows: |line| {
            line.starts_with("<?xml") || (line.starts_with('<') && has(line, &["=/>", "= />", "=><"]))
        },
    },
    Unread {
        name: "a PDF or RTF document",
        instead: "copy just the graph from it",
        shows: |line| starts(line, &["%pdf-", "{\\rtf"]),
    },
    Unread {
        name: "a LEDA or Tulip file",
        instead: "export the graph as GML instead",
        shows: |line| starts(line, &["leda.graph", "(tlp "]),
    },
    Unread {
        name: "a UCINET DL file",
        instead: "export the graph as Pajek instead",
        shows: |line| starts(line, &["dl n=", "dl n =", "dl nr"]),
    },
    Unread { name: "a GDF file", instead: GRAPHML, shows: |line| line.starts_with("nodedef>") },
    Unread {
        name: "Magma code",
        instead: EDGE_LIST,
        shows: |line| has(line, &["graph<", "graph <"]) && line.contains('|'),
    },
    Unread {
        name: "GAP code",
        instead: "print the digraph with Digraph6String instead",
        shows: |line| line.starts_with("gap>"),
    },
    Unread {
        name: "R code or output",
        instead: "save the graph with write_graph(g, file, \"graphml\") instead",
        shows: |line| {
            has(line, &["graph_from_literal", "make_graph(", " edges from "]) || line.starts_with("igraph ")
        },
    },
];

/// Lines of vertices, a line with just `#`, and then lines of edges between those vertices.
fn is_trivial_graph_format(text: &str) -> Option<usize> {
    let lines = || text.lines().map(str::trim);
    let mark = lines().take(crate::graph::MAX_VERTICES + 1).position(|line| line == "#")?;
    let ids: Vec<&str> = content_lines(text)
        .take_while(|&(line, _)| line <= mark)
        .filter_map(|(_, line)| line.split(' ').next())
        .collect();
    let is_numbered = ids.iter().enumerate().all(|(at, id)| id.parse() == Ok(at + 1));
    let is_labelled = lines().take(mark).any(|line| line.contains(char::is_alphabetic));
    (ids.len() > 1 && is_numbered && is_labelled).then_some(mark + 1)
}

pub fn refuse(text: &str) -> Result<(), Error> {
    let refusal =
        |line, name, instead| Err(Error::at(line, format!("this is {name}, which is not read; {instead}")));
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).take(SAMPLE);
    let lines: Vec<(usize, String)> = lines
        .map(|(number, line)| (number, line.trim().chars().take(SAMPLE).collect::<String>().to_lowercase()))
        .collect();
    // What follows a quote may be a name, and a comment may speak of anything.
    let code = |line: &'_ str| -> String {
        let is_comment = line.starts_with(['#', '/']) || line.starts_with("% ") || line.starts_with("-- ");
        if is_comment { String::new() } else { line.split('"').step_by(2).collect() }
    };
    for Unread { name, instead, shows } in UNREAD {
        if let Some((number, _)) = lines.iter().find(|(_, line)| shows(&code(line))) {
            return refusal(*number, name, instead);
        }
    }
    if let [(number, only)] = &lines[..]
        && starts(only, &["http://", "https://", "www.", "file://"])
        && !only.contains([' ', '\t', ','])
    {
        return refusal(*number, "a web address", "download the file, and open that");
    }
    if let Some((number, headings)) = lines.first()
        && ["suid", "shared name"].iter().all(|heading| headings.contains(heading))
        && !headings.contains("target")
    {
        return refusal(*number, "a Cytoscape table with no columns for the ends of edges", GRAPHML);
    }
    is_trivial_graph_format(text).map_or(Ok(()), |line| refusal(line, "Trivial Graph Format", GRAPHML))
}
