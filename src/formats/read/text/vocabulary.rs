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

const PASSING: &str = "array asarray matrix mat list set tuple sorted tolist hashtable sparse sparsearray \
    normal matrixform \
    inputform edgeideal mingens trim edgeview edgelist frozenset";

const HARMLESS: &str = "print println fprintf disp display show figure title axis savefig subplots subplot tightlayout \
    legend highlight clc close hold echo needspackage loadpackage lib \
    len length size order edges nodes vertices vertexset degree degrees neighbors neighbours girth diameter radius \
    numedges numnodes numverts adjacency adjacencymatrix incidencematrix findcycle summary density conncomp \
    graph6string res resolution betti dim codim regularity reesideal std gb rank det primarydecomposition numgens";

/// A name with one of these in it asks about a graph, unless it also has one of `CHANGES`.
const ANSWERS: &str = "cycles circuits paths cliques components number count polynomial centrality basis spectrum \
    eigenvalues shortest distance clustering coloring colouring spread markov graver groebner primes betti hilbert \
    laplacian degree triangles matching automorphism";
const CHANGES: &str = "add remove delete clear set contract merge subdivide relabel update append extend insert \
    pop discard reverse from graph random";

/// Words in the names of calls that edit a graph, make another from it, or run code that is not shown.
const EDITS: &str = "add remove delete del clear contract contracted merge subdivide relabel update append extend insert \
    pop discard reverse complement swap rewire rmedge rmnode addnode eval exec execute load input run value globals setattr";

/// Commands that only prepare a session, and take no brackets.
const PREPARATIONS: [&str; 9] =
    ["restart", "clear", "clearAll", "clearOutput", "clearvars", "clc", "close", "format", "reset"];
const PREPARATION_WORDS: [&str; 5] = ["all", "long", "short", "compact", "rat"];

/// Such as `restart` or `clear all;`.
pub fn is_preparation(statement: &str) -> bool {
    let mut words = statement.split_whitespace();
    words.next().is_some_and(|word| PREPARATIONS.contains(&word))
        && words.all(|word| PREPARATION_WORDS.contains(&word))
}

fn has_part(name: &str, parts: &str) -> bool {
    let name = normal(name);
    parts.split_whitespace().any(|part| name.contains(part))
}

/// Whether the name of a call that is not known speaks of making or changing something.
pub fn may_change(name: &str) -> bool {
    has_part(name, CHANGES)
}

/// Whether one of the words in a name, such as `deleteEdges` or `line_graph`, speaks of another graph.
pub fn speaks_of_editing(name: &str) -> bool {
    let spaced: String = name
        .chars()
        .take(60)
        .flat_map(|c| [c.is_uppercase().then_some('_'), Some(c.to_ascii_lowercase())])
        .flatten()
        .collect();
    let is_edit = |word: &str| word.ends_with("graph") || EDITS.split_whitespace().any(|edit| edit == word);
    match meaning(name) {
        Some(meaning) => !matches!(meaning, Meaning::Harmless | Meaning::Passes | Meaning::Ideal),
        None => spaced.split('_').any(is_edit),
    }
}

fn is_question(name: &str) -> bool {
    let starts_word = |rest: &str| rest.starts_with(|c: char| c == '_' || c.is_uppercase());
    name.ends_with('Q')
        || ["is", "has"].iter().any(|verb| name.strip_prefix(verb).is_some_and(starts_word))
        || (has_part(name, ANSWERS) && !may_change(name))
}

pub fn normal(name: &str) -> String {
    name.chars().take(60).filter(|&c| c != '_').collect::<String>().to_ascii_lowercase()
}

pub fn meaning(name: &str) -> Option<Meaning> {
    let makes = |directed, format| Some(Meaning::Makes { directed, format });
    let is_question = is_question(name);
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
    let others = "pos name dtype weight weighted edgeweight vertexweight vertexcoordinates sparse immutable \
     loops multiedges \
        datastructure background frame plotlabel label directed ring";
    is_look || others.split_whitespace().any(|known| known == name)
}
