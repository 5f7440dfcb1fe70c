//! The calls and options that are understood, and those known not to change a graph. Any other is refused.
//!
//! Names are in lower case, without underscores.

use crate::formats::Format;

/// What a call does.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// Makes the graph from its arguments, which are in this format if the name says so.
    Makes {
        directed: bool,
        format: Option<Format>,
    },
    AddsEdge,
    AddsEdges,
    AddsVertex,
    AddsVertices,
    Ideal,
    /// Its result is its argument, for our purposes.
    Passes,
    Edge {
        directed: bool,
    },
    /// It draws, prints or asks a question.
    Harmless,
}

const PASSING: &str = "array asarray matrix mat list set tuple sorted tolist hashtable sparse sparsearray normal matrixform \
    inputform edgeideal mingens trim edgeview edgelist frozenset";

const HARMLESS: &str = "print println disp display show figure title axis savefig subplots subplot tightlayout legend \
    highlight clear clc close hold echo needspackage loadpackage lib restart \
    len length size order edges nodes vertices vertexset degree degrees neighbors neighbours girth diameter radius \
    numberofedges numberofnodes numedges numnodes numverts edgecount vertexcount adjacency adjacencymatrix incidencematrix \
    allcycles cyclebasis simplecycles allsimplecycles findcycle hascycles chordlesscycles connectedcomponents \
    chromaticnumber graph6string res resolution betti dim codim regularity reesideal analyticspread std groebner gb \
    primarydecomposition numgens";

pub fn normal(name: &str) -> String {
    name.chars().take(60).filter(|&c| c != '_').collect::<String>().to_ascii_lowercase()
}

pub fn meaning(name: &str) -> Option<Meaning> {
    let makes = |directed, format| Some(Meaning::Makes { directed, format });
    let is_question = name.starts_with("is_")
        || name.ends_with('Q')
        || name.strip_prefix("is").is_some_and(|rest| rest.starts_with(char::is_uppercase));
    let name = normal(name);
    match name.as_str() {
        "graph" | "multigraph" | "simplegraph" | "fromdictoflists" | "fromdictofdicts" => makes(false, None),
        "digraph" | "multidigraph" | "simpledigraph" | "outedgeview" => makes(true, None),
        "fromedgelist" | "tuplelist" => makes(false, Some(Format::Edges)),
        "adjacencygraph" | "fromnumpyarray" | "fromnumpymatrix" => makes(false, Some(Format::Matrix)),
        "incidencegraph" => makes(false, Some(Format::Incidence)),
        "addedge" => Some(Meaning::AddsEdge),
        "addedges" | "addedgesfrom" | "addweightededgesfrom" | "edgeadd" => Some(Meaning::AddsEdges),
        "addnode" | "addvertex" => Some(Meaning::AddsVertex),
        "addnodesfrom" | "addvertices" => Some(Meaning::AddsVertices),
        "ideal" | "monomialideal" => Some(Meaning::Ideal),
        "undirectededge" | "twowayrule" => Some(Meaning::Edge { directed: false }),
        "directededge" | "rule" => Some(Meaning::Edge { directed: true }),
        _ if PASSING.split(' ').any(|known| known == name) => Some(Meaning::Passes),
        _ if is_question || HARMLESS.split_whitespace().any(|known| known == name) => Some(Meaning::Harmless),
        _ => (name.starts_with("draw") || name.contains("plot") || name.ends_with("layout"))
            .then_some(Meaning::Harmless),
    }
}

/// Whether an option sets only how a graph looks or is stored.
pub fn is_harmless_option(name: &str) -> bool {
    let name = normal(name);
    let is_look = ["style", "labels", "size", "layout", "theme", "function", "padding", "color"]
        .iter()
        .any(|end| name.ends_with(end));
    let others = "pos name dtype weight weighted edgeweight vertexweight vertexcoordinates sparse immutable loops multiedges \
        datastructure background frame plotlabel label directed ring";
    is_look || others.split_whitespace().any(|known| known == name)
}
