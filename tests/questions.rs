//! The command's conditions, shares and samples.

mod command;

use command::{objects, run};
use serde_json::{Value, json};

const K4: &[u8] = b"a-b, a-c, a-d, b-c, b-d, c-d";

#[test]
fn conditions_apply_to_counts_and_lists() {
    for (flags, count) in [
        ("--through-edge 1", 2),
        ("--avoid-edge 1", 1),
        ("--through-edge 1 --through-edge 2", 1),
        ("--through-edge 1 --avoid-edge 6", 0),
        ("--through-vertex a", 3),
        ("--avoid-vertex d", 0),
    ] {
        assert_eq!(run(&format!("count {flags}"), K4).1, format!("{count}\n"), "{flags}");
        assert_eq!(run(&format!("list {flags}"), K4).1.lines().count(), count, "{flags}");
        assert_eq!(run(&format!("list --unordered {flags}"), K4).1.lines().count(), count, "{flags}");
    }
    // The arcs of a digraph on three vertices are T4, T5 and so on.
    assert_eq!(run("count --family directed --through-edge 4", b"1->2, 2->1, 2->3, 3->1, 3->2").1, "2\n");
}

#[test]
fn a_condition_on_what_is_not_there_is_refused() {
    for (flags, cause) in
        [("--through-edge 7", "T1 to T6"), ("--avoid-edge 0", "no edge 0"), ("--avoid-vertex e", "“e”")]
    {
        let (status, output, error) = run(&format!("count {flags}"), K4);
        assert!(status != 0 && output.is_empty() && error.contains(cause), "{flags}: {error}");
    }
}

#[test]
fn edges_are_counted_in_their_order() {
    let counts = &objects("count --by-edge --avoid-edge 1", K4)[0];
    assert_eq!((&counts["total"], &counts["by_edge"]), (&json!("1"), &json!(["0", "1", "1", "1", "1", "0"])));
}

#[test]
fn a_sample_is_repeated_by_its_seed() {
    let sample = |seed: u32| run(&format!("list --sample 20 --seed {seed} --min-length 14"), b"K12").1;
    assert_eq!((sample(1).lines().count(), sample(1)), (20, sample(1)));
    assert_ne!(sample(1), sample(2));
    assert_eq!(run("list --sample 3", b"1-2, 2-3"), (0, String::new(), String::new()));
}

#[test]
fn a_line_of_a_census_says_which_graph_it_is_about() {
    for (command, lines) in [("info", ["C~", "Cr"]), ("rees", ["C~", "Cr"]), ("conjecture", ["&BP_", "&AW"])]
    {
        let answers = objects(&format!("{command} --json"), lines.join("\n").as_bytes());
        let sources: Vec<Value> =
            answers.iter().map(|answer| json!([answer["graph"], answer["line"]])).collect();
        assert_eq!(sources, [json!([1, lines[0]]), json!([2, lines[1]])], "{command}");
    }
}
