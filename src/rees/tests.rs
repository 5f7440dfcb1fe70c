use super::*;
use crate::algebra::{Binomial, Budget, Column, Monomial, Role, Walk, is_generator_within, taylor};
use crate::formats::{ReadOptions, read};
use crate::graph::{Edge, Graph, Instance, LabelledGraph, Random, Vertex, named, steps};
use crate::oracle;
use crate::search::{Family, Query, shortest_results};
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

fn instance_of(text: &str) -> Rc<Instance> {
    Rc::new(oracle::instance(read(text.as_bytes(), ReadOptions::default()).unwrap().graph))
}

fn report(instance: &Rc<Instance>) -> Report {
    Census::new(instance.clone()).finish(&mut |_| {})
}

fn references() -> Vec<(Rc<Instance>, Value)> {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../tests/reference/rees.json")).unwrap();
    cases.into_iter().map(|case| (instance_of(case["graph"].as_str().unwrap()), case)).collect()
}

/// Dense small graphs, sparse larger ones, and the reference's.
fn samples() -> impl Iterator<Item = Rc<Instance>> {
    let random = oracle::random_graphs(150, 8, 15).chain(oracle::random_graphs(250, 12, 16));
    random.map(Rc::new).chain(references().into_iter().map(|(instance, _)| instance))
}

fn with_role(instance: &Rc<Instance>, role: Role) -> Vec<Binomial> {
    let (walks, complete) =
        shortest_results(instance, &Query { role: Some(role), ..Query::all(Family::Walks) }, usize::MAX);
    assert!(complete);
    let mut binomials: Vec<_> = walks.iter().map(Walk::binomial).collect();
    binomials.sort();
    binomials
}

/// Every monomial that covers the vertices as `like` does, by trying each exponent of each edge.
fn plain_fibre(graph: &Graph, like: &Monomial) -> Vec<Monomial> {
    let wanted = oracle::degrees(graph, like.factors());
    let mut partial: Vec<Vec<Edge>> = vec![Vec::new()];
    for edge in graph.edges() {
        let powers = |start: &Vec<Edge>| [0, 1, 2].map(|power| [start.clone(), vec![edge; power]].concat());
        let fits = |edges: &Vec<Edge>| {
            oracle::degrees(graph, edges).iter().zip(&wanted).all(|(has, most)| has <= most)
        };
        partial = partial.iter().flat_map(powers).filter(fits).collect();
    }
    partial.into_iter().filter(|edges| edges.len() == like.degree()).map(Monomial::new).collect()
}

fn plain_classes(fibre: &[Monomial]) -> BTreeSet<BTreeSet<Monomial>> {
    let class_of = |start: &Monomial| {
        let mut class = BTreeSet::from([start.clone()]);
        for other in fibre.iter().cycle().take(fibre.len() * fibre.len()) {
            if class.iter().any(|member| member.without(other) != *member) {
                class.insert(other.clone());
            }
        }
        class
    };
    fibre.iter().map(class_of).collect()
}

fn are_apart(classes: &BTreeSet<BTreeSet<Monomial>>, terms: &Binomial) -> bool {
    !classes.iter().any(|class| class.contains(&terms.plus) && class.contains(&terms.minus))
}

/// A primitive binomial is in a reduced Gröbner basis when its terms span an edge of their fibre's
/// convex hull. This looks for a witness against that: a point of the segment that is the mean of two
/// or three monomials, not all of them terms.
fn has_crossing(fibre: &[Monomial], terms: &Binomial) -> bool {
    let Binomial { plus, minus } = terms;
    let others: Vec<&Monomial> =
        fibre.iter().filter(|&monomial| monomial != plus && monomial != minus).collect();
    let sums = [plus.times(minus), plus.times(minus).times(plus), plus.times(minus).times(minus)];
    let divides = |a: &Monomial, b: &Monomial| a.without(b).is_one();
    sums.iter().any(|sum| {
        others.iter().filter(|one| divides(one, sum)).map(|one| sum.without(one)).any(|rest| {
            fibre.contains(&rest)
                || fibre.iter().any(|two| divides(two, &rest) && fibre.contains(&rest.without(two)))
        })
    })
}

#[test]
fn the_reference_is_reproduced() {
    for (instance, case) in references() {
        let mut record = json!(crate::Rees::new(&report(&instance)));
        let binomials = |role| {
            let mut numbers: Vec<_> = with_role(&instance, role)
                .iter()
                .map(|terms| [terms.plus.numbers(), terms.minus.numbers()])
                .collect();
            numbers.sort();
            numbers
        };
        record["roles"] = json!(BTreeMap::from(Role::ALL.map(|role| (role.name(), binomials(role)))));
        for key in ["name", "graph"] {
            record[key] = case[key].clone();
        }
        assert_eq!(record, case);
    }
}

#[test]
fn roles_equal_their_definitions() {
    let pure_triangle = instance_of("1-2-3-1, 1-4-5-1, 2-6-7-2, 3-8-9-3, 4-6, 8-10-5");
    let mut lacking = [0; 4];
    for instance in samples().chain([pure_triangle]) {
        let graph = &instance.graph;
        let walks = oracle::found_walks(&instance, Family::Walks);
        let supports: Vec<BTreeSet<Edge>> =
            walks.iter().map(|walk| walk.edges().iter().copied().collect()).collect();
        let mut expected: [Vec<Binomial>; 4] = Default::default();
        for (walk, support) in walks.iter().zip(&supports) {
            let terms = walk.binomial();
            let fibre = plain_fibre(graph, &terms.plus);
            let definitions = [
                !supports.iter().any(|other| other.is_subset(support) && other != support),
                !has_crossing(&fibre, &terms),
                are_apart(&plain_classes(&fibre), &terms),
                fibre.len() == 2,
            ];
            for (at, role) in Role::ALL.into_iter().enumerate() {
                assert_eq!(
                    role.is_played_by(graph, walk.vertices(), Budget::MAX),
                    Some(definitions[at]),
                    "{role:?} {terms} {graph:?}"
                );
                expected[at].extend(definitions[at].then(|| terms.clone()));
                lacking[at] += usize::from(!definitions[at]);
            }
        }
        for (role, mut binomials) in Role::ALL.into_iter().zip(expected) {
            binomials.sort();
            assert_eq!(with_role(&instance, role), binomials, "{role:?} {graph:?}");
        }
    }
    assert!(lacking.iter().all(|&count| count > 0), "{lacking:?}");
}

#[test]
fn the_generators_join_the_first_monomial_of_each_fibre_to_the_first_of_each_other_class() {
    for instance in samples() {
        let graph = &instance.graph;
        let key = |monomial: &&Monomial| {
            let mut ends: Vec<_> =
                monomial.factors().iter().map(|&edge| crate::graph::unordered(graph.ends(edge))).collect();
            ends.sort();
            ends
        };
        let walks = oracle::found_binomials(&instance, Family::Walks);
        let fibres: BTreeSet<Vec<Monomial>> =
            walks.iter().map(|terms| plain_fibre(graph, &terms.plus)).collect();
        let mut expected = Vec::new();
        let mut bases: u128 = 1;
        for fibre in fibres {
            let first = fibre.iter().min_by_key(key).unwrap();
            let classes = plain_classes(&fibre);
            let others = classes.iter().filter(|class| !class.contains(first));
            expected.extend(others.map(|class| {
                Binomial::up_to_sign(first.clone(), class.iter().min_by_key(key).unwrap().clone())
            }));
            if classes.len() > 1 {
                bases *= classes.iter().map(|class| class.len() as u128).product::<u128>()
                    * (fibre.len() as u128).pow(classes.len() as u32 - 2);
            }
        }
        expected.sort();
        assert_eq!(oracle::found_binomials(&instance, Family::Generators), expected, "{graph:?}");
        assert_eq!(report(&instance).markov_bases().to_string(), bases.to_string());
    }
}

#[test]
fn pruning_loses_no_generator_of_larger_graphs() {
    for instance in oracle::random_graphs(120, 16, 24) {
        let is_generator =
            |walk: &Walk| is_generator_within(&instance.graph, walk.vertices(), Budget::MAX).unwrap();
        let walks = oracle::found_walks(&instance, Family::Walks);
        let mut expected: Vec<_> =
            walks.into_iter().filter(is_generator).map(|walk| walk.binomial()).collect();
        expected.sort();
        assert_eq!(oracle::found_binomials(&instance, Family::Generators), expected);
    }
}

#[test]
fn a_complete_graph_has_three_choices_for_every_four_vertices() {
    let report = report(&instance_of("K9"));
    assert_eq!((&report.degrees[..], &report.choices[..]), (&[(2, 252)][..], &[(3, 126)][..]));
    // 3^126, by Python.
    assert_eq!(
        report.markov_bases().to_string(),
        "1310020508637620352391208095712502073964245732475093456566329"
    );
}

#[test]
fn a_long_walk_with_shuffled_labels_is_settled_in_few_steps() {
    let ring = (0..600).map(|v| (v, (v + 1) % 600)).chain([(0, 2), (301, 303)]);
    let graph = oracle::shuffled(&LabelledGraph::numbered(false, 600, ring), &mut Random::seeded(1));
    let instance = oracle::instance(graph);
    for walk in oracle::found_walks(&instance, Family::Cycles) {
        assert!(is_generator_within(&instance.graph, walk.vertices(), 100_000).is_some());
    }
}

#[test]
fn every_reason_is_true() {
    let mut kinds = [0; 3];
    for instance in samples() {
        let graph = &instance.graph;
        for walk in oracle::found_walks(&instance, Family::Walks) {
            let terms = walk.binomial();
            let moves = match Reason::of(graph, &walk, Budget::MAX) {
                Reason::Chord(chord, moves) => {
                    assert!(!walk.edges().contains(&chord) && moves.len() == 2);
                    assert!(moves.iter().all(|step| step.walk.edges().contains(&chord)));
                    kinds[0] += 1;
                    moves
                }
                Reason::Chain(moves) => {
                    kinds[1] += 1;
                    moves
                }
                Reason::Classes(classes) => {
                    assert_eq!([&classes[0][0], &classes[1][0]], [&terms.plus, &terms.minus]);
                    let classes: BTreeSet<_> = classes.into_iter().map(BTreeSet::from_iter).collect();
                    assert_eq!(classes, plain_classes(&plain_fibre(graph, &terms.plus)));
                    kinds[2] += 1;
                    continue;
                }
                other => panic!("{other:?}"),
            };
            let mut sum = oracle::Polynomial::new();
            for Move { cofactor, binomial, walk: shorter } in moves {
                assert!(shorter.len() < walk.len() && shorter.even_repeat().is_none());
                assert_eq!(
                    shorter.binomial(),
                    Binomial::up_to_sign(binomial.plus.clone(), binomial.minus.clone())
                );
                *sum.entry(cofactor.times(&binomial.plus)).or_default() += 1;
                *sum.entry(cofactor.times(&binomial.minus)).or_default() -= 1;
            }
            sum.retain(|_, coefficient| *coefficient != 0);
            assert_eq!(sum, BTreeMap::from([(terms.plus, 1), (terms.minus, -1)]));
        }
    }
    assert!(kinds.iter().all(|&count| count > 20), "{kinds:?}");
}

#[test]
fn a_fibre_past_the_budget_is_not_judged() {
    let instance = oracle::instance(named::cycle(40).graph.as_ref().clone());
    let walk = oracle::found_walks(&instance, Family::Cycles).remove(0);
    assert_eq!(Reason::of(&instance.graph, &walk, 10), Reason::Unsettled);
    assert_eq!(Role::Minimal.is_played_by(&instance.graph, walk.vertices(), 10), None);
}

#[test]
fn normality_agrees_with_trying_every_set_of_vertices() {
    let mut abnormal = 0;
    for instance in oracle::random_graphs(600, 11, 17).map(Rc::new) {
        let graph = &instance.graph;
        let is_odd = |inside: &dyn Fn(Vertex) -> bool| {
            let part = graph.keeping(|edge| graph.ends(edge).into_iter().all(inside));
            !crate::graph::blocks::BlockForest::of(&part).is_bipartite()
        };
        let parts_odd_cycles = |set: u32| {
            let has = |v: Vertex| (set >> v.0) & 1 == 1;
            (3..=5).contains(&set.count_ones())
                && is_odd(&has)
                && is_odd(&|v| !has(v) && !graph.neighbours(v).any(has))
        };
        let report = report(&instance);
        assert_eq!(report.is_normal, Some(!(0..1 << graph.order()).any(parts_odd_cycles)), "{graph:?}");
        let Some([first, second]) = report.odd_cycles else { continue };
        for cycle in [&first, &second] {
            assert!(cycle.len() % 2 == 1 && BTreeSet::from_iter(cycle).len() == cycle.len());
            assert!(steps(cycle).all(|[a, b]| graph.edge_between(a, b).is_some()));
        }
        assert!(first.iter().all(|&a| second.iter().all(|&b| a != b && graph.edge_between(a, b).is_none())));
        abnormal += 1;
    }
    assert!(abnormal > 5);
}

#[test]
fn the_needed_entries_can_be_read_from_any_place() {
    for instance in samples().take(60) {
        let graph = &instance.graph;
        let needed: Vec<Column> =
            taylor::columns_from(graph, 0).filter(|&column| is_needed(graph, column)).collect();
        let counts = report(&instance).linear_counts.unwrap();
        for first in 0..=needed.len() {
            assert_eq!(needed_from(graph, &counts, first as u64).collect::<Vec<_>>(), needed[first..]);
        }
    }
}

#[test]
fn the_independent_edges_are_as_many_as_the_analytic_spread_and_hold_no_walk() {
    for instance in samples() {
        let edges = independent_edges(&instance.graph);
        assert_eq!(edges.len(), Report::begin(&instance.graph).analytic_spread);
        let walks = oracle::found_walks(&instance, Family::Walks);
        assert!(!walks.iter().any(|walk| walk.edges().iter().all(|edge| edges.contains(edge))));
    }
}
