use super::link::{Fragment, Shared};
use super::saved::Saved;
use super::*;
use crate::graph::{Drawing, Instance, LabelledGraph, Point, Random, Vertex, named, unordered};
use crate::oracle;
use crate::search::{Family, Query, shortest_results};

const AWKWARD_LABELS: [&str; 24] = [
    "a",
    "007",
    "St. Gallen",
    "<b>x</b>",
    "50%_&$",
    "=1+1",
    "'=x",
    "-",
    "a-b",
    "#1",
    "a,b;c",
    "say \"hi\"",
    "back\\",
    "α",
    "a -> b",
    "node",
    "source",
    "{",
    "x:y",
    "Edge",
    "it's",
    "a*b",
    "ideal(",
    "// c",
];

fn graph(text: &str) -> String {
    match read(text.as_bytes(), ReadOptions::default()) {
        Ok(Imported { graph, .. }) => {
            let edges: Vec<_> =
                graph.edge_labels().map(|ends| ends.join(if graph.directed { ">" } else { "-" })).collect();
            format!("{} | {}", graph.labels.join(" "), edges.join(" "))
        }
        Err(error) => error.to_string(),
    }
}

fn laid_out(graph: LabelledGraph) -> Drawing {
    Drawing::laid_out(graph, crate::graph::layout::USUAL_ASPECT)
}

fn written(drawing: &Drawing, target: Target) -> Result<String, Error> {
    let query = Query { family: Family::default_for(drawing.graph.directed), max_length: None };
    write::drawing(drawing, target, query)
}

#[test]
fn each_way_to_write_a_path_gives_that_path() {
    for text in [
        "1 2\n2 3",
        "1,2\n2,3",
        "1;2\r2;3\r",
        "1-2-3",
        "```csv\n1,2\n２,3\n```",
        "1 2, 2 3",
        "1-2 2-3",
        "1 – 2; 2 — 3;",
        "1\t2\t0.5\n2\t3\t7",
        "1 2 # one\n\n2 3\n",
        "My graph for week 3\n1 2\n2 3",
        "from to\n1 2\n2 3",
        "weight,TARGET,Source\n5,2,1\n6,3,2",
        "sep=;\nSource;Target\n1;2\n2;3",
        "u,v\n1,2\n2,3",
        "\"1\", \"2\"\n\"2\", \"3\"",
        "1,2,,\n,,,\n2,3,,",
        "1: 2\n2: 1, 3\n3: 2",
        "010\n101\n010",
        "0,1,0\n1,0,1\n0,1,0",
        "A path\n0 1 0\n1 0 1\n0 1 0",
        ",1,2,3\n1,,1,\n2,1,,1\n3,,1,",
        "0.0e+00 1.0e+00 0\n1 0 1\n0 1 0",
        "(1,2), (2,3)",
        "{{1,2},{2,3}}",
        "edges = [(1, 2, {'w': 1}), (2, 3, {})]",
        "[[1,2],[2,3]]",
        "{1: {2: {}}, 2: {3: {}}}",
        "{\"1\": [\"2\"], \"2\": [\"3\"]}",
        "import networkx as nx\nG = nx.Graph()\nG.add_edge(1, 2)\nG.add_edge(2, 3)",
        "array([[0., 1., 0.],\n [1., 0., 1.],\n [0., 1., 0.]], dtype=float)",
        "[[0 1 0]\n [1 0 1]\n [0 1 0]]",
        "A = [0 1 0; 1 0 1; 0 1 0];",
        "A = [0 1 0\n1 0 1\n0 1 0]",
        "G = graph([1 2], [2 3])",
        "sage: Graph([(1,2),(2,3)], multiedges=False)",
        "Graph(matrix(ZZ, [[0,1,0],[1,0,1],[0,1,0]]))",
        "{1 <-> 2, 2 \\[UndirectedEdge] 3}",
        "Graph[{1,2,3}, {UndirectedEdge[1,2], UndirectedEdge[2,3]}, VertexLabels -> \"Name\"]",
        "AdjacencyGraph[{{0,1,0},{1,0,1},{0,1,0}}]",
        "R = QQ[x_1..x_3];\nG = graph(R, {{x_1,x_2},{x_2,x_3}})",
        "graph({1,2,3}, {{1,2},{2,3}})",
        "intmat A[3][3] = 0,1,0,1,0,1,0,1,0;",
        "ring r = 0, x(1..3), dp;\nideal I = x(1)*x(2), x(2)*x(3);",
        "R = QQ[x_1..x_3]\nI = monomialIdeal(x_1*x_2,\n x_2*x_3)",
        "x1x2, x2x3",
        "x1*x2\nx2*x3",
        "I(G) = \\langle x_{1} x_{2},\\; x_2 \\cdot x_3 \\rangle",
        "⟨x₁x₂, x₂x₃⟩",
        "I = R.ideal([x1*x2, x2*x3])",
        "IDEAL(X1*X2, X2*X3)",
        "Bg",
        ":Bd",
        "graph { 1 -- 2 -- 3 }",
        "/* c */ GRAPH g { rankdir=LR; a [label=1]; b [label=\"2\"]; a -- b; b -- 3 }",
        "{\"nodes\": [{\"id\": 1}], \"links\": [{\"source\": 1, \"target\": 2}, {\"source\": 2, \"target\": 3}]}",
    ] {
        assert_eq!(graph(text), "1 2 3 | 1-2 2-3", "{text}");
    }
}

#[test]
fn names_and_directions_are_kept() {
    for (text, expected) in [
        ("New-York Boston", "New-York Boston | New-York-Boston"),
        ("St. Gallen,Zürich\nZürich,Bern", "St. Gallen Zürich Bern | St. Gallen-Zürich Zürich-Bern"),
        ("10 9\nb a\n2", "2 9 10 b a | 10-9 b-a"),
        ("a <- b, b <-> c", "a b c | b>a b>c c>b"),
        ("DiGraph({0: [1], 1: [0]})", "0 1 | 0>1 1>0"),
        ("[(0,1),(1,0)]", "0 1 | 0-1"),
        (",a,b\nA,0,1\nB,1,0", "a b | a-b"),
        ("1-2-3, 5", "1 2 3 5 | 1-2 2-3"),
        ("1 2, 5", "1 2 5 | 1-2"),
        ("a-b, c", "a b c | a-b"),
        ("ideal(ab, bc)", "a b c | a-b b-c"),
        ("ideal(x_1*y_1)", "x1 y1 | x1-y1"),
        ("Source,Target,Type\na,b,Directed", "a b | a>b"),
    ] {
        assert_eq!(graph(text), expected, "{text}");
    }
}

#[test]
fn errors_give_line_and_cause() {
    let deep = |open: &str, start: &str| format!("{start}{}", open.repeat(100_000));
    let many_edges: String = (0..250).flat_map(|a| (0..a).map(move |b| format!("{a} {b}\n"))).collect();
    for (text, expected) in [
        ("1 2\n2 3 4 5", "line 2: “2 3 4 5” is not an edge"),
        ("1-2\n\n2-", "line 3: an edge in “2-” lacks one of its ends"),
        ("0 1\n1 0", "line 1: this could be a 2 × 2 adjacency matrix, or an edge list"),
        ("[[0,1],[1,0]]", "line 1: this could be a 2 × 2"),
        (",a,b,c\na,0,n/a,0\nb,1,0,1\nc,0,1,0", "line 2: the entry “n/a” is not a number"),
        ("source,target\n", "line 1: the table has no rows"),
        ("0 1 0\n1 0 1", "line 2: the matrix has 3 columns but only 2 rows"),
        ("[(1,2),\n(2,3,4,5)]", "line 2: an edge has two ends, but this has 4"),
        ("[(1,2),\n(2,3)", "line 2: expected “]”"),
        ("graph {\na -- \n}", "line 3: expected a name"),
        ("<graphml>\n<graph>\n<edge source='a'/>", "line 3: this <edge> has no target"),
        ("{\"nodes\": [],\n\"links\": [}", "line 2: this is not valid JSON"),
        ("{\"format\": \"circuit-minors\", \"version\": 2}", "this file is from a newer version"),
        ("ideal(x1*x2,\nx1+x2)", "line 2: “x1+x2” is not a product of two variables"),
        (" \n", "the input holds no graph"),
        (&deep("[", "a = "), "line 1: nesting is deeper than the limit of 64"),
        (&deep("{", "graph { a -- "), "line 1: nesting is deeper"),
        (&deep("<a>", "<graphml>"), "line 1: nesting is deeper"),
        (&deep("[", "{\"nodes\": "), "line 1: nesting is deeper"),
        (
            &(0..2001).map(|v| format!("{v}\n")).collect::<String>(),
            "line 2001: the graph has more vertices than the limit of 2000",
        ),
        (&"1-2,".repeat(100_000), "line 1: there are more items here than the limit"),
        (&deep("(1,2),", "["), "line 1: there are more items here than the limit"),
        (&("\n".repeat(1 << 20) + "1 2"), "the input has more lines than the limit"),
        ("source,target\na,\"b\nc\"", "line 2: a quote is not closed"),
        ("source,target\nZurich\0,Bern\n", "line 2: this is not a text file"),
        (&many_edges, "the graph has more edges than the limit of 20000"),
        (&"1 2\n".repeat(3 << 20), "the input is larger than the limit of 10 MB"),
    ] {
        assert!(graph(text).contains(expected), "{expected} in {}", graph(text));
    }
}

#[test]
fn either_reading_of_ambiguous_text_can_be_chosen() {
    for text in ["0 1\n1 0", "[[0,1],[1,0]]"] {
        let labels = |format| {
            read(text.as_bytes(), ReadOptions { format: Some(format), directed: false })
                .unwrap()
                .graph
                .labels
                .concat()
        };
        assert_eq!((labels(Format::Matrix), labels(Format::Edges)), ("12".into(), "01".into()));
    }
}

/// Graphs and digraphs, with numbers for labels and then with awkward ones.
fn samples() -> impl Iterator<Item = (Drawing, bool)> {
    let tiny = [(1, vec![]), (2, vec![]), (2, vec![(0, 1)])]
        .into_iter()
        .map(|(order, edges)| LabelledGraph::numbered(false, order, edges));
    let graphs = oracle::random_graphs(40, 18, 24)
        .chain(oracle::random_digraphs(40))
        .map(|instance| (*instance.source).clone());
    let mut random = Random::seeded(2);
    graphs.chain(tiny).flat_map(move |graph| {
        let labels = random.sample(AWKWARD_LABELS.map(String::from).to_vec(), graph.order());
        let awkward = LabelledGraph { labels, ..graph.clone() };
        [(laid_out(graph), true), (laid_out(awkward.induced(&awkward.label_order())), false)]
    })
}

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
        for target in [Edges, Csv, Python, Dot, Graphml, Json, NodeLink, Tikz] {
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
        let mut unordered = vec![Matrix, Adjacency];
        unordered.extend((!graph.edges.is_empty()).then_some(Mathematica));
        if numbered {
            unordered.extend(if graph.directed { &[Digraph6][..] } else { &[Graph6, Sparse6] });
            unordered.extend((graph.order() > 2).then_some(Matlab));
            unordered.extend((graph.order() > 2 && !graph.directed).then_some(Numpy));
        }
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
fn mangled_input_gives_an_error_or_a_simple_graph() {
    let mut random = Random::seeded(9);
    let mut texts: Vec<String> = samples()
        .step_by(41)
        .flat_map(|(drawing, _)| {
            Target::ALL[..16].iter().filter_map(move |target| written(&drawing, target.0).ok())
        })
        .collect();
    texts.extend(
        ["$I=(x_1x_2, x_3x_{10})$", "intmat A[2][2] = 0,1,1,0;", "{0: [1], 1: {2: {}}}"].map(String::from),
    );
    let scraps: Vec<&str> =
        "( ) [ ] { } < > \" ' \\ , ; : - -> * ^ = # & ~ \n \t 0 1 é → ideal graph _ . /* \u{feff}"
            .split(' ')
            .chain([" "])
            .collect();
    for text in texts.iter().cycle().take(texts.len() * 60) {
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..=random.below(3) {
            let from = random.below(bytes.len() + 1);
            let to = (from + [0, 1, 5, 1000][random.below(4)]).min(bytes.len());
            bytes.splice(from..to, scraps[random.below(scraps.len())].bytes());
        }
        for format in [None, Some(Format::ALL[random.below(Format::ALL.len())].0)] {
            match read(&bytes, ReadOptions { format, directed: false }) {
                Ok(Imported { graph, .. }) => {
                    let arcs = graph.arcs();
                    assert_eq!(arcs.iter().collect::<std::collections::HashSet<_>>().len(), arcs.len());
                    assert!(graph.labels.iter().all(|label| check_label(label).is_ok()));
                }
                Err(error) => assert!((10..400).contains(&error.to_string().len()), "{error}"),
            }
        }
    }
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
    let (walks, complete) =
        shortest_results(&instance, Query { family: Family::Cycles, max_length: None }, 2);
    assert!(write::results::csv(&instance, &walks, complete).ends_with("only the first 2 results\"\n"));
    assert!(
        write::results::json(&instance, Family::Cycles, &walks, complete).contains("\"complete\": false")
    );
    assert!(write::latex::binomials(&walks, complete).contains("only the first 2"));
}

/// What the version-1 fixtures hold: the bowtie, with its last vertex renamed.
fn fixture_drawing() -> Drawing {
    let bowtie = named::bowtie();
    Drawing::new(
        LabelledGraph {
            labels: ["1", "2", "3", "4", "Zürich"].map(String::from).to_vec(),
            ..(*bowtie.graph).clone()
        },
        bowtie.positions,
    )
}

#[test]
fn version_1_of_the_file_the_autosave_and_the_link_open_whole() {
    let drawing = fixture_drawing();
    assert_eq!(
        read(include_bytes!("../../tests/fixtures/file-v1.json"), ReadOptions::default())
            .unwrap()
            .into_drawing(),
        drawing
    );
    let saved = Saved { name: "Week 3".into(), time: 1_797_724_800_000.0, drawing: drawing.clone() };
    assert_eq!(Saved::read(include_str!("../../tests/fixtures/autosave-v1.json")).unwrap(), saved);
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
    let shared = Box::new(Shared {
        drawing,
        query: Query { family: Family::Walks, max_length: Some(8) },
        panel: "rees".into(),
        camera: Some(link::View { centre: Point::new(160.0, -80.0), zoom: 1.25, canvas: None }),
        walk: [0, 1, 2, 3, 4, 2].map(Vertex).to_vec(),
        form: 2,
    });
    assert_eq!(shared.fragment(), include_str!("../../tests/fixtures/link-v1.txt").trim());
    assert_eq!(
        Fragment::parse(&shared.fragment()).unwrap(),
        Fragment::Drawing { shared, embed: false, exercise: false }
    );
}

#[test]
fn a_link_may_say_how_large_its_canvas_was() {
    let link = include_str!("../../tests/fixtures/link-v1-canvas.txt").trim();
    let Ok(Fragment::Drawing { shared, .. }) = Fragment::parse(link) else { panic!("{link} did not open") };
    assert_eq!(shared.camera.unwrap().canvas, Some(Point::new(640.0, 400.0)));
    assert_eq!((&shared.drawing, shared.fragment().as_str()), (&fixture_drawing(), link));
}

#[test]
fn links_that_are_cut_short_or_newer_say_so() {
    let link = Shared::plain(fixture_drawing()).fragment();
    assert!(
        (5..link.len()).all(|end| Fragment::parse(&link[..end]).unwrap_err().to_string().contains("damaged"))
    );
    assert!(Fragment::parse("#v=2&d=AAAA").unwrap_err().to_string().contains("newer version"));
    assert!(Saved::read("{\"version\": 2}").unwrap_err().to_string().contains("newer version"));
}

#[test]
fn doubtful_readings_get_a_warning() {
    let warnings = |bytes: &[u8]| read(bytes, ReadOptions::default()).unwrap().warnings.concat();
    assert_eq!(warnings(b"Z\xfcrich,Gen\xe8ve"), "");
    assert!(warnings(b"Z\xa8\xb9rich,Bern").contains("save it as UTF-8"));
    assert!(warnings(b"1 2\n2.0 3").contains("“2.0” is a vertex of its own"));
    assert!(warnings(b"source,target\na,b\n#tag,b").contains("taken as comments"));
    assert!(warnings(b"\xe1,\xe2").contains("save it as UTF-8"));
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
fn a_tiny_drawing_keeps_its_positions_in_an_autosave_and_a_link() {
    let drawing = Drawing::new(
        LabelledGraph::numbered(false, 2, [(0, 1)]),
        vec![Point::new(3.0, 4.0), Point::new(9.0, 4.0)],
    );
    let saved = Saved { name: String::new(), time: 1.0, drawing: drawing.clone() };
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
    let shared = Box::new(Shared::plain(drawing));
    assert_eq!(
        Fragment::parse(&shared.fragment()).unwrap(),
        Fragment::Drawing { shared, embed: false, exercise: false }
    );
}
