//! Counts that other programs made.

use super::*;
use crate::formats::{ReadOptions, read};
use serde_json::{Value, json};

#[test]
fn the_counts_of_cycles_are_reproduced() {
    // The benchmark does these.
    const SLOW: [&str; 2] = ["grid of 14 by 14 vertices", "5-cube"];
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/reference/counts.json")).unwrap();
    let mut random = Random::seeded(4);
    for case in cases.iter().filter(|case| !SLOW.iter().any(|name| case["name"] == *name)) {
        let graph = read(case["graph"].as_str().unwrap().as_bytes(), ReadOptions::default()).unwrap().graph;
        let by_length = case["by_length"].is_object();
        let query = Query::all(case["family"].as_str().unwrap().parse().unwrap());
        let tally =
            counted(&instance(oracle::shuffled(&graph, &mut random)), &query, Options { by_length, ..ROOMY });
        assert_eq!(tally.total().to_string(), case["total"], "{}", case["name"]);
        if by_length {
            assert_eq!(json!(written(tally.by_length())), case["by_length"], "{}", case["name"]);
        }
    }
}

#[test]
fn the_counts_of_circuits_and_walks_are_reproduced() {
    let mut random = Random::seeded(5);
    let mut compared_by_edge = 0;
    for (name, graph, case) in
        oracle::reference_by_name(include_str!("../../../../tests/reference/circuits.json"))
    {
        for key in ["circuits", "walks"].into_iter().filter(|&key| case[key].is_object()) {
            let query = Query::all(key.parse().unwrap());
            let tally = counted(&instance(oracle::shuffled(&graph, &mut random)), &query, ROOMY);
            assert_eq!(tally.total().to_string(), case[key]["total"], "{name}: {key}");
            assert_eq!(json!(written(tally.by_length())), case[key]["by_length"], "{name}: {key}");
            if case[key]["by_edge"].is_array() {
                let inquiry = Inquiry { by_edge: true, ..Inquiry::default() };
                let by_edge = answered(&instance(graph.clone()), &query, ROOMY.memory, inquiry).by_edge;
                assert_eq!(
                    json!(by_edge.iter().map(Natural::to_string).collect::<Vec<_>>()),
                    case[key]["by_edge"]
                );
                compared_by_edge += 1;
            }
        }
    }
    assert_eq!(compared_by_edge, 2);
}

/// Work is measured in fuel, which does not depend on the machine.
#[test]
fn the_labels_do_not_decide_the_cost() {
    let mut random = Random::seeded(6);
    for (name, graph, case) in
        oracle::reference_by_name(include_str!("../../../../tests/reference/orders.json"))
    {
        let slices = [(); 5].map(|()| {
            let shuffled = instance(oracle::shuffled(&graph, &mut random));
            let mut tally =
                Tally::new(&shuffled, &Query::all(Family::Cycles), Options { by_length: false, ..ROOMY });
            let mut slices = 0;
            while !tally.is_complete() {
                tally.work(100_000);
                slices += 1;
            }
            assert_eq!(tally.total().to_string(), case["cycles"], "{name}");
            slices
        });
        assert!(*slices.iter().max().unwrap() <= 3 * slices.iter().min().unwrap(), "{name}: {slices:?}");
    }
}
