use super::*;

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
        ("<graphml>\n<graph>\n<edge source='a'/></graph></graphml>", "line 3: this <edge> has no target"),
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
            read(text.as_bytes(), ReadOptions { format: Some(format), ..ReadOptions::default() })
                .unwrap()
                .graph
                .labels
                .concat()
        };
        assert_eq!((labels(Format::Matrix), labels(Format::Edges)), ("12".into(), "01".into()));
    }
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
fn a_refusal_offers_no_reading_that_gives_another_graph() {
    for (text, cause) in [
        ("6 6\n2 6\n1 3\n2 4\n3 5\n4 6\n1 5\n", "METIS"),
        ("# u1\nv1 1\nv2 2\n# u2\nv1 3\n", "LGL"),
        ("ash\tinteracts with\telm\nelm\tinteracts with\toak\n", "SIF"),
        ("a pp b\nb pp c\nc pd a\n", "SIF"),
        ("2 3\n3 2 0\n0 1 3\n", "neither the incidence nor"),
        ("3 2 4\n1 1 1\n2 1 1\n2 2 1\n3 2 1\n", "sparse matrix"),
        ("1: 2\n2: 1\n\nAlgebraic Connectivity: 2\n", "line 4: “Algebraic Connectivity: 2” is a property"),
        ("from,to\n1,\"2, 3\"\n2,3\n", "holds a list"),
        ("<mxfile host=\"app\"><diagram/></mxfile>", "draw.io"),
        ("3,2,d,graph,2,Int64,simplegraph\n1,2\n2,3\n", "Graphs.jl"),
        ("SUID,interaction,name,shared name\n80,pp,a (pp) b,a (pp) b\n", "Cytoscape"),
    ] {
        let error = read(text.as_bytes(), ReadOptions::default()).unwrap_err();
        assert!(error.to_string().contains(cause) && error.readings.is_empty(), "{text}: {error:?}");
    }
}

#[test]
fn a_slide_whose_text_is_too_long_is_told_the_limit() {
    let mut file: serde_json::Value =
        serde_json::from_str(include_str!("../../../tests/fixtures/slides-v2.json")).unwrap();
    let mut with_text = |length: usize| {
        file["slides"][0]["text"] = "é".repeat(length).into();
        slides::Deck::read(&file.to_string()).map(drop).map_err(|error| error.to_string())
    };
    assert_eq!(with_text(10_000), Ok(()));
    assert_eq!(
        with_text(10_001).unwrap_err(),
        "the text of slide 1 is longer than the limit of 10000 characters"
    );
}
