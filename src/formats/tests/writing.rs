use super::*;

#[test]
fn every_format_round_trips() {
    use Target::*;
    let edge_set = |graph: &LabelledGraph| {
        let mut edges: Vec<_> =
            graph.edges.iter().map(|&ends| if graph.directed { ends } else { unordered(ends) }).collect();
        edges.sort();
        (graph.directed, graph.labels.clone(), edges)
    };
    for (drawing, numbered) in samples() {
        let graph = &*drawing.graph;
        let back = |target| {
            let text = written(&drawing, target).unwrap();
            read(text.as_bytes(), ReadOptions::default()).unwrap_or_else(|error| panic!("{error} in\n{text}"))
        };
        for target in [Edges, Csv, Python, Dot, Graphml, Json, NodeLink, Tikz, Svg] {
            assert_eq!(
                (&back(target).graph, back(target).warnings),
                (graph, vec![]),
                "{}",
                written(&drawing, target).unwrap()
            );
            if (target.stores_positions() || target.is_figure()) && graph.order() > 1 {
                assert_eq!(back(target).positions.unwrap(), drawing.positions, "{target:?}");
            }
        }
        for target in [Macaulay2, Singular, Sage].into_iter().filter(|_| !graph.edges.is_empty()) {
            assert_eq!((&back(target).graph, back(target).warnings), (graph, vec![]), "{target:?}");
        }
        let mut unordered = vec![Matrix, Adjacency];
        unordered.extend((!graph.edges.is_empty()).then_some(Mathematica));
        if numbered {
            unordered.extend(if graph.directed { &[Digraph6][..] } else { &[Graph6, Sparse6] });
            unordered.extend((graph.order() > 2).then_some(Matlab));
            unordered.extend((graph.order() > 2 && !graph.directed).then_some(Numpy));
        }
        unordered.extend((numbered && !graph.directed).then_some(FourTiTwo));
        for target in unordered {
            assert_eq!(
                edge_set(&back(target).graph),
                edge_set(graph),
                "{}",
                written(&drawing, target).unwrap()
            );
        }
        if numbered && !graph.directed {
            assert!(back(Ideal).graph.edge_labels().eq(graph.edge_labels()));
        }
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
    for target in Target::ALL[..16].iter().map(|target| target.0).filter(|&target| target != Target::Digraph6)
    {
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
