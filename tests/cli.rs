//! The command, run as a user runs it.

mod command;

use command::{objects, run, start};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};

const BOWTIE: &[u8] = b"1-2, 2-3, 1-3, 3-4, 4-5, 3-5";
const DIGRAPH: &[u8] = b"1->2, 2->3, 1->3, 4->2, 5->4, 3->5";

fn samples() -> Vec<(String, Vec<u8>, Value)> {
    let expected: serde_json::Map<String, Value> =
        serde_json::from_str(include_str!("inputs/expected.json")).unwrap();
    expected
        .into_iter()
        .map(|(name, case)| (name.clone(), std::fs::read(format!("tests/inputs/{name}")).unwrap(), case))
        .collect()
}

/// The graph of an `info` object or an expected case, whatever the order.
fn as_sets(graph: &Value) -> (bool, Vec<String>, Vec<Vec<String>>) {
    let sorted = |list: &Value, sort: bool| {
        let mut labels: Vec<String> = serde_json::from_value(list.clone()).unwrap();
        if sort {
            labels.sort();
        }
        labels
    };
    let directed = graph["directed"] == true;
    let mut edges: Vec<_> =
        graph["edges"].as_array().unwrap().iter().map(|ends| sorted(ends, !directed)).collect();
    edges.sort();
    (directed, sorted(&graph["vertices"], true), edges)
}

#[test]
fn every_sample_reads_as_expected() {
    let gists = [
        ("truncated.g6", "graph6 text too short for 10 vertices"),
        ("ragged-matrix.txt", "line 2: this row has 3 entries, the others have 4"),
        ("cubic-ideal.txt", "“x_2*x_3*x_4” is not a product of two variables"),
        ("too-large.s6", "more vertices than the limit of 2000"),
    ];
    for (name, _, case) in samples() {
        let (status, output, errors) = run(&format!("info --json tests/inputs/{name}"), b"");
        if case["error"].is_string() {
            let gist = gists.iter().find(|gist| gist.0 == name).unwrap().1;
            assert!(status == 1 && output.is_empty() && errors.contains(gist), "{name}: {errors}");
        } else {
            assert_eq!(status, 0, "{name}: {errors}");
            assert_eq!(as_sets(&serde_json::from_str(&output).unwrap()), as_sets(&case), "{name}");
            assert!(
                case["warning"].as_str().map_or(errors.is_empty(), |warning| errors.contains(warning)),
                "{name}: {errors}"
            );
        }
    }
}

#[test]
fn other_encodings_and_line_ends_give_the_same_graph() {
    for (name, bytes, case) in samples().into_iter().filter(|sample| sample.2["error"].is_null()) {
        let Ok(text) = String::from_utf8(bytes) else { continue };
        let text = text.replace("\r\n", "\n").replace('\u{feff}', "");
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        let rewritten = ["\r\n", "\r", " \n\n"].map(|end| text.replace('\n', end).into_bytes());
        let padded = format!("\u{feff}\n\n{text}\n\n").into_bytes();
        for variant in rewritten.into_iter().chain([
            padded,
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
        ]) {
            assert_eq!(
                objects("info --json", &variant).first().map(as_sets),
                Some(as_sets(&case)),
                "{name}: {variant:?}"
            );
        }
    }
}

#[test]
fn list_gives_the_documented_keys() {
    let expected = json!({
        "graph": 1, "walk": ["1", "2", "3", "4", "5", "3"], "plus": [1, 4, 6], "minus": [2, 3, 5], "rows": ["1", "3", "5"],
        "columns": [[1, 2], [4, 5], [3, 6]], "mid_points": ["2", "4", "3"], "kind": "circuit",
    });
    assert_eq!(objects("list --json", BOWTIE), [expected]);
    assert_eq!(objects("list --json", DIGRAPH)[0]["cycle"], json!(["2", "3", "5", "4"]));
    let eight_edges = objects("list --json --family minors", b"1-2-3-1-4-5-2-6-1");
    assert_eq!(
        eight_edges.iter().map(|found| found["kind"].as_str().unwrap()).collect::<Vec<_>>(),
        ["cycle", "cycle", "decomposable", "decomposable"]
    );
    let mut parts = eight_edges[3]["parts"].as_array().unwrap().clone();
    parts.sort_by_key(Value::to_string);
    assert_eq!(parts, [json!([1, 4, 5, 6]), json!([2, 3, 7, 8])]);
}

#[test]
fn count_and_list_obey_family_length_and_limit() {
    let k6 = b"E~~w\n";
    assert_eq!(run("count", k6).1, "195\n");
    assert_eq!(run("count --family minors --threads 3", k6).1, "1011\n");
    assert_eq!(run("count --family generators", k6).1, "30\n");
    assert_eq!(run("count --family cycles --max-length 5", k6).1, "45\n");
    assert_eq!(run("count --directed", b"1 2\n2 3\n3 1").1, "1\n");
    assert_eq!(objects("list --json --unordered", k6).len(), 195);
    let (_, output, note) = run("list --limit 7", k6);
    assert!(output.lines().count() == 7 && note.contains("there may be more"));
    assert_eq!(run("list --limit 1", BOWTIE).2, "");
}

#[test]
fn rees_answers_each_graph_of_a_stream() {
    let k4 = |place: usize| {
        json!({
            "graph": place, "line": "C~",
            "linear_equations": 8, "generator_degrees": {"2": 2}, "relation_type": 2, "analytic_spread": 4,
            "complete_intersection": true, "normal": true, "markov_bases": "3",
        })
    };
    let answers = objects("rees --json", b"C~\nE~~w\nC~\n");
    assert_eq!([&answers[0], &answers[1]["linear_equations"], &answers[2]], [&k4(1), &json!(40), &k4(3)]);
    assert!(
        run("rees", b"1-2-3-1, 4-5-6-4")
            .1
            .contains("normal: no; no edge joins the odd cycles 1 2 3 and 4 5 6")
    );
}

#[test]
fn list_gives_roles_when_asked() {
    let roles = |arguments, text| -> Vec<Value> {
        objects(arguments, text).iter().map(|found| found["roles"].clone()).collect()
    };
    assert_eq!(roles("list --json --roles", b"C~"), vec![json!(["toric_circuit", "groebner", "minimal"]); 3]);
    assert_eq!(roles("list --json --roles --family minors", b"1-2-3-1-4-5-2-6-1")[3], json!([]));
    assert!(run("list --roles", BOWTIE).1.ends_with("\ttoric_circuit groebner minimal indispensable\n"));
}

#[test]
fn matrix_has_the_signs_of_the_taylor_presentation() {
    let output = run("matrix", b"1-2-3").1;
    assert_eq!(output.split_whitespace().collect::<Vec<_>>().join(" "), "j,k 1,2 mid x2 x1 T2 x2 0 x3 -T1");
}

#[test]
fn conjecture_checks_each_digraph_of_a_stream() {
    assert_eq!(
        objects("conjecture --json", b"&BP_\n&AO\n"),
        [
            json!({"graph": 1, "line": "&BP_", "vertices": 3, "min_out_degree": 1, "bound": 3, "girth": 3, "cycle": ["1", "2", "3"], "holds": true, "covered_by": ["Elementary", "Shen (girth)"]}),
            json!({"graph": 2, "line": "&AO", "vertices": 2, "min_out_degree": 0, "bound": null, "girth": null, "cycle": null, "holds": true, "covered_by": []}),
        ]
    );
    assert!(run("conjecture", b"&AO").1.contains("hypothesis not met"));
}

#[test]
fn a_stream_is_answered_graph_by_graph() {
    let mut child = start("count");
    let (mut input, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (graph, count) in [("C~", "3"), ("D~{", "30"), (":An", "0")] {
        writeln!(input, "{graph}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), count);
    }
    writeln!(input, "D~").unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.code() == Some(1) && String::from_utf8_lossy(&output.stderr).contains("line 4"));
}

#[test]
fn exit_status_tells_bad_input_from_bad_usage() {
    for (arguments, input, status, message) in [
        ("list no-such-file", "", 1, "no-such-file"),
        ("count", "0 1\n1 0", 1, "--format matrix or --format edges"),
        ("convert --to graph6", "a -> b", 1, "digraph6"),
        ("conjecture", "1 2", 1, "--directed"),
        ("list --family directed", "1 2", 2, "--directed"),
        ("list --family nonsense", "1 2", 2, "circuits"),
        ("convert", "1 2", 2, "--to"),
    ] {
        let result = run(arguments, input.as_bytes());
        assert!(result.0 == status && result.2.contains(message), "{arguments}: {result:?}");
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = start("list");
    child.stdin.take().unwrap().write_all(b"K~~~~~~~~~~~\n").unwrap();
    BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn convert_keeps_positions_exactly() {
    let input = br#"{"nodes": [{"id": "a", "x": 0.25, "y": -1}, {"id": "b", "x": 1, "y": 0}], "links": []}"#;
    let file: Value = serde_json::from_str(&run("convert --to json", input).1).unwrap();
    assert_eq!(file["vertices"][0], json!({"label": "a", "x": 0.25, "y": -1}));
}

#[test]
fn counts_are_exact_by_length_and_within_a_range() {
    assert_eq!(
        objects("count --by-length", b"two squares"),
        [json!({"total": "3", "by_length": {"4": "2", "6": "1"}})]
    );
    // OEIS A140517 and A003763.
    assert_eq!(run("count", b"10 x 10 grid").1, "27359264067916806101\n");
    assert_eq!(run("count --min-length 64", b"8 x 8 grid").1, "4638576\n");
    assert_eq!(
        objects("list --json --min-length 64 --limit 1", b"8 x 8 grid")[0]["walk"].as_array().unwrap().len(),
        64
    );
    let (_, output, errors) = run("count --memory 0", b"6 x 6 grid");
    assert_eq!(output, "1222363\n");
    assert!(errors.contains("does not fit in --memory") && !errors.contains('\r'), "{errors}");
}

#[test]
fn a_stream_on_many_threads_is_answered_as_on_one() {
    // Every graph6 line on five vertices whose last character is one of these, and then a bad one.
    let lines = (b'?'..=b'~').flat_map(|middle| [b'?', b'K', b'{'].map(|last| [b'D', middle, last, b'\n']));
    let input: Vec<u8> = lines.flatten().chain(*b"D~\nD~{\n").collect();
    for command in ["count", "list --family walks --limit 3", "info --json"] {
        let alone = run(&format!("{command} --threads 1"), &input);
        assert!(
            alone.0 == 1 && alone.1.lines().count() >= 192 && alone.2.contains("line 193"),
            "{}",
            alone.2
        );
        assert_eq!(run(&format!("{command} --threads 4"), &input), alone);
    }
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(run(&format!("completions {shell}"), b"").1.contains("by-length"));
    }
}
