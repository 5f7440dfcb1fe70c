//! Definitions by brute force and the reference values. The tests take their expectations from here.

use crate::algebra::{Binomial, Monomial, Submatrix, Walk};
use crate::graph::{Edge, Graph, Instance, LabelledGraph, Random, Vertex, named};
use crate::search::{Condition, Conditions, Family, Part, Query, Search};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

pub fn instance(graph: LabelledGraph) -> Instance {
    Instance::new(Rc::new(graph))
}

pub fn numbers(list: &Value) -> Vec<usize> {
    list.as_array().unwrap().iter().map(|number| number.as_u64().unwrap() as usize).collect()
}

fn reference(json: &str, key: &str) -> Vec<(Instance, Value)> {
    let read = |case: Value| {
        let edges = case[key].as_array().unwrap().iter().map(numbers).map(|ends| (ends[0] - 1, ends[1] - 1));
        (
            instance(LabelledGraph::numbered(
                key == "arcs",
                case["vertices"].as_u64().unwrap() as usize,
                edges,
            )),
            case,
        )
    };
    serde_json::from_str::<Vec<Value>>(json).unwrap().into_iter().map(read).collect()
}

pub fn reference_graphs() -> Vec<(Instance, Value)> {
    reference(include_str!("../tests/reference/graphs.json"), "edges")
}

pub fn reference_digraphs() -> Vec<(Instance, Value)> {
    reference(include_str!("../tests/reference/digraphs.json"), "arcs")
}

/// The cases of a file that has them by name.
pub fn reference_by_name(json: &str) -> Vec<(String, LabelledGraph, Value)> {
    let read = |(name, case): (String, Value)| {
        let edges: Vec<_> = case["edges"].as_array().unwrap().iter().map(numbers).collect();
        let order = edges.concat().into_iter().max().unwrap();
        (
            name,
            LabelledGraph::numbered(false, order, edges.iter().map(|ends| (ends[0] - 1, ends[1] - 1))),
            case,
        )
    };
    serde_json::from_str::<BTreeMap<String, Value>>(json).unwrap().into_iter().map(read).collect()
}

/// Seeded graphs with 4 to `most_vertices` vertices and up to `most_edges` edges, in shuffled order.
pub fn random_graphs(count: u64, most_vertices: usize, most_edges: usize) -> impl Iterator<Item = Instance> {
    (0..count).map(move |seed| {
        let mut random = Random::seeded(seed);
        let order = 4 + random.below(most_vertices - 3);
        let size = (order - 1 + random.below(most_edges - order + 2)).min(most_edges);
        instance(shuffled(&named::random(order, size, seed), &mut random))
    })
}

pub fn random_digraphs(count: u64) -> impl Iterator<Item = Instance> {
    (0..count).map(|seed| {
        let mut random = Random::seeded(seed);
        let order = 2 + random.below(7);
        let arcs = (0..order * order).map(|i| (i / order, i % order)).filter(|(a, b)| a != b).collect();
        let size = random.below(3 * order);
        instance(LabelledGraph::numbered(true, order, random.sample(arcs, size)))
    })
}

pub fn shuffled(graph: &LabelledGraph, random: &mut Random) -> LabelledGraph {
    let image = random.sample((0..graph.order()).collect(), usize::MAX);
    let edges = graph.edges.iter().map(|[a, b]| (image[a.index()], image[b.index()])).collect();
    LabelledGraph::numbered(graph.directed, graph.order(), random.sample(edges, usize::MAX))
}

pub fn found(instance: &Instance, family: Family, max_length: Option<usize>) -> Vec<Vec<Vertex>> {
    let mut search = Search::new(instance, &Query { max_length, ..Query::all(family) });
    std::iter::from_fn(|| search.next_walk().map(<[Vertex]>::to_vec)).collect()
}

pub fn found_walks(instance: &Instance, family: Family) -> Vec<Walk> {
    found(instance, family, None).into_iter().map(|walk| Walk::new(&instance.graph, walk).unwrap()).collect()
}

/// Sorted, with any repeats left in, so that comparing with a set also catches them.
pub fn found_binomials(instance: &Instance, family: Family) -> Vec<Binomial> {
    let mut binomials: Vec<_> = found_walks(instance, family).iter().map(Walk::binomial).collect();
    binomials.sort();
    binomials
}

pub fn meets(instance: &Instance, walk: &Walk, conditions: &Conditions) -> bool {
    conditions.0.iter().all(|&Condition { part, is_through }| {
        let holds_at = |index: usize| walk.vertices().contains(&Vertex::at(index)) == is_through;
        match part {
            Part::Edge(edge) => walk.edges().contains(&edge) == is_through,
            Part::Vertex(v) if instance.is_directed() => {
                holds_at(v.index()) && holds_at(v.index() + instance.source.order())
            }
            Part::Vertex(v) | Part::Side(v) => holds_at(v.index()),
        }
    })
}

pub type Polynomial = BTreeMap<Monomial, i64>;

/// The determinant as a sum over permutations.
pub fn determinant(graph: &Graph, submatrix: &Submatrix) -> Polynomial {
    let Some((column, columns)) = submatrix.columns.split_first() else {
        return Polynomial::from([(Monomial::default(), 1)]);
    };
    let mut sum = Polynomial::new();
    for (at, &row) in submatrix.rows.iter().enumerate() {
        let Some(entry) = column.entry(graph, row) else { continue };
        let rows = submatrix.rows.iter().copied().filter(|&other| other != row).collect();
        for (monomial, coefficient) in determinant(graph, &Submatrix { rows, columns: columns.to_vec() }) {
            let sign = if entry.negative == (at % 2 == 1) { 1 } else { -1 };
            *sum.entry(monomial.times(&Monomial::new(vec![entry.edge]))).or_default() += sign * coefficient;
        }
    }
    sum.retain(|_, coefficient| *coefficient != 0);
    sum
}

/// How often the edges cover each vertex.
pub fn degrees(graph: &Graph, edges: &[Edge]) -> Vec<usize> {
    let mut degree = vec![0; graph.order()];
    edges.iter().flat_map(|&edge| graph.ends(edge)).for_each(|v| degree[v.index()] += 1);
    degree
}

/// The edge sets of the indecomposable even circuits, by trying every subset of the edges.
pub fn indecomposable_circuits(graph: &Graph) -> BTreeSet<Vec<Edge>> {
    let edges = |set: u32| graph.edges().filter(|edge| (set >> edge.0) & 1 == 1).collect::<Vec<_>>();
    let is_even_circuit = |&set: &u32| {
        let chosen = edges(set);
        let mut reached = BTreeSet::from(graph.ends(chosen[0]));
        for &edge in chosen.iter().cycle().take(chosen.len() * chosen.len()) {
            if graph.ends(edge).iter().any(|end| reached.contains(end)) {
                reached.extend(graph.ends(edge));
            }
        }
        chosen.len() % 2 == 0 && chosen.iter().all(|&edge| reached.contains(&graph.ends(edge)[0]))
    };
    let even_degrees = |&set: &u32| degrees(graph, &edges(set)).iter().all(|degree| degree % 2 == 0);
    let circuits: BTreeSet<u32> =
        (1..1 << graph.size()).filter(even_degrees).filter(is_even_circuit).collect();
    let splits =
        |set: u32| circuits.iter().any(|&part| part & set == part && circuits.contains(&(set ^ part)));
    circuits.iter().filter(|&&set| !splits(set)).map(|&set| edges(set)).collect()
}

/// The binomials of all even closed walks with no repeat at an even distance, with no pruning.
pub fn plain_search(graph: &Graph, keep: impl Fn(&Walk) -> bool) -> Vec<Binomial> {
    let mut all = BTreeSet::new();
    let mut pending: Vec<Vec<Vertex>> = graph.vertices().map(|v| vec![v]).collect();
    while let Some(path) = pending.pop() {
        let closed = Walk::new(graph, path.clone()).filter(|walk| walk.len() > 2 && keep(walk));
        all.extend(closed.map(|walk| walk.binomial()));
        let fresh =
            |v: &Vertex| *v >= path[0] && !path.iter().skip(path.len() % 2).step_by(2).any(|w| w == v);
        pending
            .extend(graph.neighbours(path[path.len() - 1]).filter(fresh).map(|v| [&path[..], &[v]].concat()));
    }
    all.into_iter().filter(|binomial| binomial.plus != binomial.minus).collect()
}

/// All directed cycles, from their least vertex, with no pruning.
pub fn plain_directed_cycles(graph: &LabelledGraph) -> Vec<Vec<Vertex>> {
    let mut cycles = Vec::new();
    let mut pending: Vec<Vec<Vertex>> = (0..graph.order()).map(|v| vec![Vertex::at(v)]).collect();
    while let Some(path) = pending.pop() {
        for &[_, head] in graph.edges.iter().filter(|arc| Some(&arc[0]) == path.last()) {
            if head == path[0] {
                cycles.push(path.clone());
            } else if head > path[0] && !path.contains(&head) {
                pending.push([&path[..], &[head]].concat());
            }
        }
    }
    cycles.sort();
    cycles
}

/// `count` diamonds in a row, with one edge from the last vertex back to the first.
pub fn diamond_chain(directed: bool, count: usize) -> LabelledGraph {
    let diamonds =
        (0..count).map(|i| 3 * i).flat_map(|v| [(v, v + 1), (v, v + 2), (v + 1, v + 3), (v + 2, v + 3)]);
    LabelledGraph::numbered(directed, 3 * count + 1, diamonds.chain([(3 * count, 0)]))
}
