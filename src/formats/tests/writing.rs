use super::*;

/// What is the same after a graph is written and read again.
enum Kept {
    /// The graph with its edges in order, and no warning unless it has no edges.
    Everything,
    /// The vertices and the edges, but not the order of the edges.
    EdgeSet,
    /// The edges in order, but no vertex that has none.
    Edges,
}

/// `None` if `target` cannot hold such a graph. The labels of a `numbered` graph are 1, 2, and so on.
fn kept_by(target: Target, graph: &LabelledGraph, numbered: bool) -> Option<Kept> {
    use Target::*;
    let has_edges = !graph.edges.is_empty();
    let is_numbered_graph = numbered && !graph.directed;
    match target {
        Edges | Csv | Python | Dot | Graphml | Json | NodeLink | Tikz | Svg => Some(Kept::Everything),
        Macaulay2 | Singular | Sage => has_edges.then_some(Kept::Everything),
        Matrix | Adjacency => Some(Kept::EdgeSet),
        Mathematica => has_edges.then_some(Kept::EdgeSet),
        Graph6 | Sparse6 | FourTiTwo => is_numbered_graph.then_some(Kept::EdgeSet),
        Digraph6 => (numbered && graph.directed).then_some(Kept::EdgeSet),
        Matlab => (numbered && graph.order() > 2).then_some(Kept::EdgeSet),
        Numpy => (is_numbered_graph && graph.order() > 2).then_some(Kept::EdgeSet),
        Ideal => is_numbered_graph.then_some(Kept::Edges),
    }
}

#[test]
fn every_format_round_trips() {
    let edge_set = |graph: &LabelledGraph| {
        let mut edges: Vec<_> =
            graph.edges.iter().map(|&ends| if graph.directed { ends } else { unordered(ends) }).collect();
        edges.sort();
        (graph.directed, graph.labels.clone(), edges)
    };
    for (drawing, numbered) in samples() {
        let graph = &*drawing.graph;
        for &target in Target::VARIANTS {
            let Some(kept) = kept_by(target, graph, numbered) else { continue };
            let text = written(&drawing, target).unwrap();
            let back = read(text.as_bytes(), ReadOptions::default())
                .unwrap_or_else(|error| panic!("{error} in\n{text}"));
            match kept {
                Kept::Everything => {
                    let is_our_own = matches!(target, Target::Json | Target::Tikz | Target::Svg);
                    let warning =
                        (graph.edges.is_empty() && !is_our_own).then(|| "no edges were found".to_owned());
                    assert_eq!((&back.graph, back.warnings), (graph, Vec::from_iter(warning)), "{text}")
                }
                Kept::EdgeSet => assert_eq!(edge_set(&back.graph), edge_set(graph), "{text}"),
                Kept::Edges => assert!(back.graph.edge_labels().eq(graph.edge_labels()), "{text}"),
            }
            if (target.stores_positions() || target.is_figure()) && graph.order() > 1 {
                assert_eq!(back.positions.unwrap(), drawing.positions, "{target:?}");
            }
        }
    }
}

#[test]
fn only_a_target_that_holds_results_depends_on_the_query() {
    let drawing = named::complete(5);
    for &target in Target::VARIANTS {
        let [cycles, circuits] = [Family::Cycles, Family::Circuits]
            .map(|family| write::drawing(&drawing, target, &Query::all(family)).ok());
        assert_eq!(cycles != circuits, target.holds_results(), "{target:?}");
    }
}

/// The examples of nauty's `formats.txt`.
#[test]
fn graph6_and_its_relatives_match_their_specification() {
    let drawing = |directed, order, edges: &[(usize, usize)]| {
        laid_out(LabelledGraph::numbered(directed, order, edges.iter().copied()))
    };
    assert_eq!(
        written(&drawing(false, 5, &[(0, 2), (0, 4), (1, 3), (3, 4)]), Target::Graph6).unwrap(),
        "DQc\n"
    );
    assert_eq!(
        written(&drawing(false, 7, &[(0, 1), (0, 2), (1, 2), (5, 6)]), Target::Sparse6).unwrap(),
        ":Fa@x^\n"
    );
    assert_eq!(
        written(&drawing(true, 5, &[(0, 2), (0, 4), (3, 1), (3, 4)]), Target::Digraph6).unwrap(),
        "&DI?AO?\n"
    );
}

#[test]
fn labels_stay_text() {
    let labels = ["<script>", "=1+1", "\\input{x}%"].map(String::from).to_vec();
    let drawing = laid_out(LabelledGraph { labels, ..(*named::cycle(3).graph).clone() });
    let contains = |target, text: &str| written(&drawing, target).unwrap().contains(text);
    assert!(contains(Target::Svg, "&lt;script&gt;") && !contains(Target::Svg, "<script"));
    assert!(contains(Target::Csv, "\"'=1+1\"") && contains(Target::Matrix, "\"'=1+1\""));
    assert!(contains(Target::Tikz, "\\textbackslash{}input\\{x\\}\\%") && !contains(Target::Tikz, "\\input"));
    assert!(
        [Target::Macaulay2, Target::Singular, Target::Sage, Target::Dot]
            .iter()
            .all(|&target| contains(target, "\"\\\\input{x}%\""))
    );
}

#[test]
fn a_cut_list_says_so_in_every_export() {
    let drawing = named::complete(7);
    assert!(written(&drawing, Target::Macaulay2).unwrap().contains("INCOMPLETE"));
    assert!(!written(&named::complete(6), Target::Macaulay2).unwrap().contains("INCOMPLETE"));
    let instance = std::rc::Rc::new(Instance::new(drawing.graph));
    let (walks, complete) = shortest_results(&instance, &Query::all(Family::Cycles), 2);
    assert!(write::results::csv(&instance, &walks, complete).ends_with("only the first 2 results\"\n"));
    assert!(
        write::results::json(&instance, &Query::all(Family::Cycles), &walks, complete)
            .contains("\"complete\": false")
    );
    assert!(write::latex::binomials(&walks, complete).contains("only the first 2"));
}

#[test]
fn a_graph_at_the_limits_round_trips() {
    let edges = (0..20_000).map(|k| (k % 2000, (k % 2000 + 1 + k / 2000) % 2000));
    let drawing =
        Drawing::new(LabelledGraph::numbered(false, 2000, edges), crate::graph::layout::circle(2000));
    let graph_files = Target::VARIANTS.iter().filter(|target| target.purpose() == Purpose::Graph);
    for &target in graph_files.filter(|&&target| target != Target::Digraph6) {
        let Imported { graph, .. } =
            read(written(&drawing, target).unwrap().as_bytes(), ReadOptions::default()).unwrap();
        assert_eq!((graph.order(), graph.edges.len()), (2000, 20_000), "{target:?}");
    }
}

#[test]
fn names_reach_tex_as_mathematics() {
    let labels = ["v_1", "\\alpha", "u'"].map(String::from).to_vec();
    let tikz = written(&laid_out(LabelledGraph { labels, ..(*named::cycle(3).graph).clone() }), Target::Tikz)
        .unwrap();
    assert!(["$v_{1}$", "$\\alpha$", "$u'$"].iter().all(|name| tikz.contains(name)), "{tikz}");
}
