use super::*;
use crate::algebra::{Binomial, Kind, LiteralAlgorithm, Monomial, ReducedDual, Walk};
use crate::graph::{Edge, Instance, LabelledGraph, Random, Vertex, named};
use crate::oracle::{self, found, found_binomials, found_walks, instance};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

const UNDIRECTED: [Family; 4] = [Family::Cycles, Family::Circuits, Family::Minors, Family::Walks];

fn count_of(instance: &Instance, family: Family, max_length: Option<usize>, threads: usize) -> u64 {
    // With no memory for tables, every result is visited.
    let mut tally = Tally::new(
        instance,
        &Query { max_length, ..Query::all(family) },
        CountOptions { by_length: false, memory: 0 },
    );
    tally.finish(threads, &mut |_, _| {});
    tally.total().saturated()
}

#[test]
fn reference_counts_and_binomials() {
    let cases = oracle::reference_graphs();
    let monomial = |list| Monomial::new(oracle::numbers(list).into_iter().map(|k| Edge::at(k - 1)).collect());
    for (instance, case) in &cases {
        for family in UNDIRECTED {
            let binomials = found_binomials(instance, family);
            assert_eq!(binomials.len(), case["counts"][family.name()], "{family} of {}", case["name"]);
            if let Some(lists) = case["binomials"][family.name()].as_array() {
                let expected = lists.iter().map(|b| Binomial::up_to_sign(monomial(&b[0]), monomial(&b[1])));
                assert_eq!(binomials, Vec::from_iter(expected.collect::<BTreeSet<_>>()), "{}", case["name"]);
            }
        }
        let forms =
            found_walks(instance, Family::Minors).into_iter().map(|walk| walk.forms(&instance.graph).0.len());
        assert_eq!(forms.sum::<usize>(), case["qualifying_submatrices"], "{}", case["name"]);
    }
}

#[test]
fn reference_generator_degrees() {
    for (instance, case) in oracle::reference_graphs() {
        let mut degrees = BTreeMap::<String, u64>::new();
        for walk in found(&instance, Family::Generators, None) {
            *degrees.entry((walk.len() / 2).to_string()).or_default() += 1;
        }
        assert_eq!(serde_json::json!(degrees), case["generator_degrees"], "{}", case["name"]);
    }
}

#[test]
fn reference_directed_cycles() {
    for (instance, case) in oracle::reference_digraphs() {
        let numbered = |cycle: Vec<Vertex>| cycle.iter().map(|v| v.index() + 1).collect::<Vec<_>>();
        let mut cycles: Vec<_> = found(&instance, Family::Directed, None).into_iter().map(numbered).collect();
        cycles.sort_by_key(|cycle| (cycle.len(), cycle.clone()));
        assert_eq!(serde_json::json!(cycles), case["directed_cycles"]);
        let even = found_walks(&instance, Family::Cycles);
        assert_eq!(even.len(), case["even_cycles_of_bipartite_graph"]);
        let mut alternating: Vec<_> =
            even.iter().filter_map(|walk| walk.directed_cycle(&instance)).map(numbered).collect();
        alternating.sort_by_key(|cycle| (cycle.len(), cycle.clone()));
        assert_eq!(alternating, cycles);
    }
}

#[test]
fn published_counts_on_one_thread_and_on_three() {
    let complete_digraph = named::circulant(10, &[1, 2, 3, 4, 5, 6, 7, 8, 9]);
    for (drawing, family, bound, expected) in [
        (named::complete(8), Family::Circuits, None, 22_890),
        (named::complete(8), Family::Walks, None, 45_570),
        (named::complete(9), Family::Walks, None, 725_508),
        (named::complete(7), Family::Minors, None, 27_261),
        (named::cube(4), Family::Walks, None, 14_704),
        (named::cube(5), Family::Cycles, Some(12), 667_376),
        (named::grid(6, 6), Family::Circuits, None, 1_222_363),
        (complete_digraph, Family::Directed, None, 1_112_073),
    ] {
        let instance = Instance::new(drawing.graph);
        assert_eq!([1, 3].map(|threads| count_of(&instance, family, bound, threads)), [expected; 2]);
    }
}

#[test]
fn minors_and_their_submatrices_equal_the_literal_algorithm() {
    for instance in oracle::random_graphs(60, 6, 8).chain([Instance::new(named::eight_edges().graph)]) {
        let (graph, dual) = (&instance.graph, ReducedDual::new(&instance.graph));
        let mut algorithm = LiteralAlgorithm::new(graph, &dual);
        let mut expected = BTreeSet::new();
        while let Some(submatrix) = algorithm.next(graph, &dual) {
            let mid_points: BTreeSet<_> =
                submatrix.columns.iter().map(|column| column.mid_point(graph)).collect();
            if mid_points.len() < submatrix.columns.len() {
                continue;
            }
            let terms: Vec<_> = oracle::determinant(graph, &submatrix).into_keys().collect();
            if let [a, b] = &terms[..]
                && a.times(b).powers().all(|(_, exponent)| exponent == 1)
            {
                expected.insert((
                    Binomial::up_to_sign(a.clone(), b.clone()),
                    submatrix.rows,
                    submatrix.columns,
                ));
            }
        }
        let mut actual = Vec::new();
        for walk in found_walks(&instance, Family::Minors) {
            for mut submatrix in walk.forms(graph).0.iter().map(Walk::submatrix) {
                submatrix.rows.sort();
                submatrix.columns.sort();
                actual.push((walk.binomial(), submatrix.rows, submatrix.columns));
            }
        }
        actual.sort();
        assert_eq!(actual, Vec::from_iter(expected), "{:?}", instance.source);
    }
}

#[test]
fn circuits_equal_the_definition() {
    for instance in oracle::random_graphs(150, 9, 13) {
        let edge_set = |b: Binomial| b.plus.times(&b.minus).factors().to_vec();
        let mut actual: Vec<_> =
            found_binomials(&instance, Family::Circuits).into_iter().map(edge_set).collect();
        actual.sort();
        assert_eq!(
            actual,
            Vec::from_iter(oracle::indecomposable_circuits(&instance.graph)),
            "{:?}",
            instance.source
        );
    }
}

#[test]
fn decomposable_minors_split_into_two_even_circuits() {
    let instance = Instance::new(named::complete(6).graph);
    let parts: Vec<_> = found_walks(&instance, Family::Minors).iter().filter_map(Walk::parts).collect();
    assert_eq!(parts.len(), 1011 - 195);
    for part in parts.iter().flatten() {
        assert_eq!(part.factors().len() % 2, 0);
        assert!(oracle::degrees(&instance.graph, part.factors()).iter().all(|degree| degree % 2 == 0));
    }
}

#[test]
fn pruned_searches_equal_the_plain_one() {
    for instance in oracle::random_graphs(150, 14, 17).filter(|instance| instance.graph.order() > 6) {
        let graph = &instance.graph;
        for (family, expected) in UNDIRECTED.into_iter().zip([
            oracle::plain_search(graph, |walk| walk.kind() == Kind::Cycle),
            oracle::plain_search(graph, |walk| walk.is_primitive() && walk.repeated_edge().is_none()),
            oracle::plain_search(graph, |walk| walk.repeated_edge().is_none()),
            oracle::plain_search(graph, Walk::is_primitive),
        ]) {
            assert_eq!(found_binomials(&instance, family), expected, "{family} of {:?}", instance.source);
        }
    }
    for instance in oracle::random_digraphs(300) {
        let mut cycles = found(&instance, Family::Directed, None);
        cycles.sort();
        assert_eq!(cycles, oracle::plain_directed_cycles(&instance.source));
    }
}

#[test]
fn chordless_cycles_are_those_of_the_definition_and_the_generators_with_a_term_in_the_matching() {
    let mut total = 0;
    for instance in oracle::random_digraphs(300) {
        let mut cycles = found(&instance, Family::Chordless, None);
        cycles.sort();
        let arcs_within = |cycle: &[Vertex]| {
            instance.source.edges.iter().filter(|arc| arc.iter().all(|v| cycle.contains(v))).count()
        };
        let mut expected = oracle::plain_directed_cycles(&instance.source);
        expected.retain(|cycle| arcs_within(cycle) == cycle.len());
        assert_eq!(cycles, expected, "{:?}", instance.source);

        let is_in_matching =
            |term: &crate::algebra::Monomial| term.factors().iter().all(|&edge| instance.in_matching(edge));
        let mut generators = found_binomials(&instance, Family::Generators);
        generators.retain(|binomial| is_in_matching(&binomial.plus) || is_in_matching(&binomial.minus));
        let mut binomials: Vec<_> =
            cycles.iter().map(|cycle| walk_of(&instance, Family::Chordless, cycle).binomial()).collect();
        binomials.sort();
        assert_eq!(binomials, generators);
        total += cycles.len();
    }
    assert!(total > 500, "{total}");
}

/// By `chordless_cycles` of NetworkX 3.6.
#[test]
fn the_circulant_on_13_has_78_chordless_cycles() {
    let cycles = found(&Instance::new(named::tight_circulant(13, 4).graph), Family::Chordless, None);
    assert_eq!([4, 5].map(|length| cycles.iter().filter(|cycle| cycle.len() == length).count()), [65, 13]);
    assert_eq!(cycles.len(), 78);
}

#[test]
fn bounded_searches_equal_the_filtered_unbounded_one() {
    for instance in oracle::random_graphs(60, 16, 20).chain(oracle::random_digraphs(60)) {
        let families =
            Family::ALL.into_iter().filter(|family| family.is_directed() == instance.is_directed());
        for family in families {
            let all = found(&instance, family, None);
            for bound in [0, 1, 2, 3, 4, 5, 6, 8, 9, 12, 16] {
                let expected: Vec<_> = all.iter().filter(|walk| walk.len() <= bound).cloned().collect();
                assert_eq!(
                    found(&instance, family, Some(bound)),
                    expected,
                    "{family} ≤ {bound} of {:?}",
                    instance.source
                );
            }
        }
    }
}

#[test]
fn relabelling_changes_no_count() {
    let mut random = Random::seeded(7);
    for original in oracle::random_graphs(60, 12, 18).chain(oracle::random_digraphs(30)) {
        let relabelled = instance(oracle::shuffled(&original.source, &mut random));
        for family in Family::ALL {
            assert_eq!(count_of(&original, family, None, 1), count_of(&relabelled, family, None, 1));
        }
    }
}

/// Replacing each edge by a path of odd length keeps all parities, and so all counts.
#[test]
fn wide_sets_agree_with_narrow_ones() {
    for inner in [6, 20, 80] {
        let path = |(k, [a, b]): (usize, &[Vertex; 2])| {
            let stops: Vec<_> = [a.index()]
                .into_iter()
                .chain(6 + k * inner..6 + (k + 1) * inner)
                .chain([b.index()])
                .collect();
            stops.windows(2).map(|pair| (pair[0], pair[1])).collect::<Vec<_>>()
        };
        let k6 = named::complete(6).graph;
        let long = instance(LabelledGraph::numbered(
            false,
            6 + 15 * inner,
            k6.edges.iter().enumerate().flat_map(path),
        ));
        assert_eq!(UNDIRECTED.map(|family| count_of(&long, family, None, 1)), [105, 195, 1011, 285]);
    }
}

#[test]
fn a_listing_gives_everything_once_and_shortest_first() {
    for instance in oracle::random_graphs(40, 10, 15).chain(oracle::random_digraphs(40)).map(Rc::new) {
        for (family, counted_first) in
            Family::ALL.into_iter().flat_map(|family| [(family, 0), (family, Fuel::MAX)])
        {
            let mut listing = Listing::new(instance.clone(), Query::all(family), Listing::LITTLE_MEMORY);
            listing.count_on(counted_first);
            let listed: Vec<_> = std::iter::from_fn(|| listing.next_walk().map(<[Vertex]>::to_vec)).collect();
            let mut expected = found(&instance, family, None);
            expected.sort_by_key(Vec::len);
            assert_eq!(
                ((listing.count().0.saturated(), listing.count().1), listed),
                ((expected.len() as u64, true), expected)
            );
        }
    }
}

fn extended(graph: &LabelledGraph, vertices: usize, edges: &[(usize, usize)]) -> LabelledGraph {
    let old = graph.edges.iter().map(|[a, b]| (a.index(), b.index()));
    LabelledGraph::numbered(false, graph.order() + vertices, old.chain(edges.iter().copied()))
}

/// Work is counted in fuel, not time. Without pruning, each of these would take some 2^40 steps.
#[test]
fn small_answers_take_little_work() {
    let within_budget = |graph: &LabelledGraph, family, max_length| {
        let relabelled = oracle::shuffled(graph, &mut Random::seeded(3));
        [graph.clone(), relabelled].map(instance).map(|instance| {
            Search::new(&instance, &Query { max_length, ..Query::all(family) }).count_within(50_000_000)
        })
    };
    let acyclic = LabelledGraph { directed: true, ..(*named::complete(200).graph).clone() };
    let mut grid_and_triangle = (*named::grid(2, 60).graph).clone();
    grid_and_triangle.edges.push([Vertex(0), Vertex(61)]);
    for family in UNDIRECTED {
        assert_eq!(within_budget(&oracle::diamond_chain(false, 40), family, None), [Some(40); 2]);
        assert_eq!(within_budget(&oracle::diamond_chain(false, 40), family, Some(90)), [Some(40); 2]);
        assert_eq!(within_budget(&named::cycle(2000).graph, family, None), [Some(1); 2]);
        assert_eq!(within_budget(&grid_and_triangle, family, None), [Some(60 * 59 / 2); 2]);
    }
    assert_eq!(within_budget(&oracle::diamond_chain(true, 40), Family::Directed, Some(80)), [Some(0); 2]);
    // Odd cycles beyond counting, any two of which share many vertices.
    let mut ring = oracle::diamond_chain(false, 40);
    ring.edges.pop();
    let chain = ring.clone();
    let ring = extended(&ring, 4, &[(120, 121), (121, 122), (122, 0), (120, 123), (123, 124), (124, 0)]);
    // One circuit runs from end to end, and could set out in 2^40 ways.
    let dumbbell = extended(&chain, 4, &[(0, 121), (121, 122), (122, 0), (120, 123), (123, 124), (124, 120)]);
    // The diamonds hang off a bowtie.
    let hanging = extended(&chain, 4, &[(0, 121), (121, 122), (122, 0), (0, 123), (123, 124), (124, 0)]);
    for family in [Family::Circuits, Family::Minors, Family::Walks] {
        assert_eq!(within_budget(&hanging, family, None), [Some(41); 2], "{family}");
        assert_eq!(within_budget(&dumbbell, family, Some(160)), [Some(40); 2], "{family}");
    }
    assert_eq!(
        [Family::Circuits, Family::Minors].map(|family| within_budget(&dumbbell, family, None)),
        [[Some(41); 2]; 2]
    );
    // Its minors are truly beyond counting: any two edge-disjoint odd cycles give one.
    assert_eq!(
        [Family::Circuits, Family::Walks].map(|family| within_budget(&ring, family, None)),
        [[Some(41); 2]; 2]
    );
    assert_eq!(within_budget(&acyclic, Family::Directed, None), [Some(0); 2]);
}

#[test]
fn existence_agrees_with_the_search() {
    for instance in oracle::random_graphs(1500, 12, 13) {
        let (circuits, walks) =
            (found_binomials(&instance, Family::Circuits), found(&instance, Family::Walks, None));
        let existence = even_circuit(&instance.graph);
        assert_eq!(existence.is_linear_type(), walks.is_empty());
        match existence {
            Existence::Witness(walk) => {
                assert!(circuits.contains(&Walk::new(&instance.graph, walk).unwrap().binomial()))
            }
            _ => assert_eq!(circuits, []),
        }
    }
}

/// Moves by the generators must connect the two terms of every primitive walk; and no generator is spare.
#[test]
fn generators_generate_every_primitive_walk_and_are_minimal() {
    fn connects(moves: &[Binomial], target: &Binomial) -> bool {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![target.plus.clone()]);
        while let Some(monomial) = pending.pop() {
            let both_ways = moves.iter().flat_map(|b| [(&b.plus, &b.minus), (&b.minus, &b.plus)]);
            for (from, to) in both_ways.filter(|(from, _)| from.without(&monomial).is_one()) {
                let next = monomial.without(from).times(to);
                pending.extend(seen.insert(next.clone()).then_some(next));
            }
        }
        seen.contains(&target.minus)
    }
    for instance in oracle::random_graphs(80, 11, 16).chain([Instance::new(named::petersen().graph)]) {
        let generators = found_binomials(&instance, Family::Generators);
        assert!(found_binomials(&instance, Family::Walks).iter().all(|walk| connects(&generators, walk)));
        for (at, generator) in generators.iter().enumerate() {
            assert!(!connects(&[&generators[..at], &generators[at + 1..]].concat(), generator));
        }
    }
}
