mod conditions;
mod methods;
mod reference;

use super::*;
use crate::graph::{Instance, LabelledGraph, Random, named};
use crate::oracle::{self, found, instance};
use crate::search::{Family, Fuel, Listing, Query};
use std::collections::BTreeMap;
use std::rc::Rc;

const ROOMY: Options = Options { by_length: true, memory: 1 << 30 };

fn counted(instance: &Instance, query: &Query, options: Options) -> Tally {
    let mut tally = Tally::new(instance, query, options);
    tally.work(Fuel::MAX);
    tally
}

fn answered(instance: &Instance, query: &Query, memory: usize, inquiry: Inquiry) -> Answers {
    let mut tally = Tally::inquiring(instance, query, memory, inquiry);
    tally.work(Fuel::MAX);
    tally.answers()
}

fn written(counts: impl IntoIterator<Item = (usize, Natural)>) -> BTreeMap<String, String> {
    let counts = counts.into_iter().filter(|(_, count)| !count.is_zero());
    counts.map(|(length, count)| (length.to_string(), count.to_string())).collect()
}

fn histogram(lengths: impl IntoIterator<Item = usize>) -> BTreeMap<String, String> {
    let mut counts = BTreeMap::<usize, Natural>::new();
    for length in lengths {
        counts.entry(length).or_default().add_limbs(&[1]);
    }
    written(counts)
}

/// Whether the draws fit a uniform choice among `results`, by Pearson's test at about five standard deviations.
fn is_uniform<T: Ord>(draws: Vec<T>, results: Vec<T>) -> bool {
    let expected = draws.len() as f64 / results.len() as f64;
    let freedom = (results.len() - 1) as f64;
    let mut seen: BTreeMap<T, f64> = results.into_iter().map(|result| (result, 0.0)).collect();
    for draw in draws {
        *seen.get_mut(&draw).expect("a draw is one of the results") += 1.0;
    }
    let statistic: f64 = seen.values().map(|count| (count - expected).powi(2) / expected).sum();
    (statistic - freedom).abs() < 5.0 * (2.0 * freedom).sqrt()
}

#[test]
fn the_test_of_uniformity_sees_a_slight_bias() {
    let mut random = Random::seeded(1);
    let mut draws = |bound| (0..20_000).map(|_| random.below(bound) % 100).collect();
    assert!(is_uniform(draws(500), (0..100).collect()));
    assert!(!is_uniform(draws(550), (0..100).collect()));
}

#[test]
fn a_range_of_lengths_is_counted_and_listed() {
    let mut random = Random::seeded(2);
    let cycles = oracle::random_graphs(150, 12, 26).map(|graph| (graph, Family::Cycles));
    let directed = oracle::random_digraphs(150).map(|digraph| (digraph, Family::Directed));
    let others = oracle::random_graphs(60, 8, 14).flat_map(|graph| {
        [Family::Minors, Family::Walks].map(|family| (instance((*graph.source).clone()), family))
    });
    for (instance, family) in cycles.chain(directed).chain(others) {
        let min_length = 2 + random.below(9);
        let max_length = [None, Some(min_length + random.below(4))][random.below(2)];
        let query = Query { min_length, max_length, ..Query::all(family) };
        let lengths = found(&instance, family, None).into_iter().map(|walk| walk.len());
        let expected = histogram(lengths.filter(|&length| query.allows(length)));
        assert_eq!(written(counted(&instance, &query, ROOMY).by_length()), expected);
        let mut listing = Listing::new(Rc::new(instance), query, 1 << 20);
        assert_eq!(histogram(std::iter::from_fn(|| listing.next_walk().map(<[_]>::len))), expected);
    }
}

#[test]
fn past_its_memory_it_searches_and_says_so() {
    let grid = Instance::new(named::grid(6, 6).graph);
    let complete = Instance::new(named::complete(9).graph);
    let circuits = Query::all(Family::Circuits);
    let searched = found(&complete, circuits.family, None).len();
    // OEIS A140517, and the search itself.
    for (graph, total) in [(grid, 1_222_363), (complete, searched)] {
        for (memory, ran_out) in [(4000, true), (1 << 24, false)] {
            let tally = counted(&graph, &circuits, Options { memory, ..ROOMY });
            assert_eq!((tally.total().saturated(), tally.ran_out_of_memory()), (total as u64, ran_out));
        }
    }
}

/// A ring of k diamonds has 2^k directed cycles, and half of them use any one arc.
#[test]
fn a_count_may_pass_128_bits() {
    let diamond = |k: usize| [(0, 1), (0, 2), (1, 3), (2, 3)].map(|(a, b)| (3 * k + a, (3 * k + b) % 600));
    let ring = instance(LabelledGraph::numbered(true, 600, (0..200).flat_map(diamond)));
    let query = Query::all(Family::Directed);
    for by_length in [false, true] {
        let total = counted(&ring, &query, Options { by_length, ..ROOMY }).total();
        assert_eq!(total.to_string(), "1606938044258990275541962092341162602522202993782792835301376");
        assert_eq!(total.saturated(), u64::MAX);
    }
    let answers = answered(&ring, &query, ROOMY.memory, Inquiry { by_edge: true, draws: 1, seed: 0 });
    let half = "803469022129495137770981046170581301261101496891396417650688";
    assert!(answers.by_edge[600..].iter().all(|count| count.to_string() == half));
    assert_eq!(answers.draws[0].len(), 400);
}

#[test]
fn a_hamiltonian_cycle_of_a_shuffled_grid_takes_little_work() {
    let mut random = Random::seeded(3);
    for _ in 0..10 {
        let grid = instance(oracle::shuffled(&named::grid(8, 8).graph, &mut random));
        let mut listing =
            Listing::new(Rc::new(grid), Query { min_length: 64, ..Query::all(Family::Cycles) }, 1 << 20);
        assert_eq!(listing.advance(&mut 20_000_000), crate::search::Step::Found);
        assert_eq!(listing.walk().len(), 64);
    }
}
