//! Each method against the search, on pieces so small that the search would win the race.

use super::conditions::random_query;
use super::*;
use crate::graph::{Vertex, steps};
use crate::search::counting::method::{Counted, Method, Outcome, Task};
use crate::search::kernel::Share;
use crate::search::piece::Piece;
use crate::search::unordered::Search;

const TOTAL: Task =
    Task { min_length: 0, max_length: None, by_length: false, by_edge: false, draws: false, memory: 1 << 30 };

/// A result as its length and the set of its edges.
type Result = (usize, Vec<usize>);

fn pieces(instance: &Instance, query: &Query) -> Vec<(Piece, Vec<Result>)> {
    let mut whole = Search::new(instance, query);
    let mut pieces = Vec::new();
    while let Some(piece) = whole.take_piece() {
        let mut search = whole.recipe().search(piece.clone(), Share::WHOLE);
        let edge =
            |step: [Vertex; 2]| piece.edge_from(piece.local_ends(step).unwrap().map(Vertex::index)).unwrap();
        let result = |walk: &[Vertex]| (walk.len(), distinct(steps(walk).map(edge).collect()));
        let results = std::iter::from_fn(|| search.next_walk().map(result)).collect();
        pieces.push((piece, results));
    }
    pieces
}

fn distinct(mut edges: Vec<usize>) -> Vec<usize> {
    edges.sort_unstable();
    edges.dedup();
    edges
}

/// Both, run to the end in small steps.
fn methods(piece: &Piece, task: Task) -> [Box<dyn Method>; 2] {
    let planner = frontier::Planner::new(piece, &mut 0);
    [frontier::method(piece, planner.best().unwrap(), task), subsets::method(piece, task)].map(|method| {
        let mut method = method.unwrap();
        while method.work(&mut 300) == Outcome::Paused {}
        method
    })
}

#[test]
fn each_method_equals_the_search_by_length_and_by_edge() {
    let mut random = Random::seeded(1);
    let cycles = oracle::random_graphs(150, 12, 26).map(|graph| (graph, Family::Cycles));
    let directed = oracle::random_digraphs(150).map(|digraph| (digraph, Family::Directed));
    let cacti = oracle::random_graphs(200, 10, 21)
        .flat_map(|graph| [(Instance::new(graph.source.clone()), Family::Circuits), (graph, Family::Walks)]);
    let mut compared = BTreeMap::<String, usize>::new();
    for (instance, family) in cycles.chain(directed).chain(cacti) {
        for query in [Query::all(family), random_query(&instance, family, &mut random)] {
            let task = Task { min_length: query.min_length, max_length: query.max_length, ..TOTAL };
            for (piece, results) in pieces(&instance, &query) {
                for method in methods(&piece, task) {
                    assert_eq!(
                        method.counted().total().saturated(),
                        results.len() as u64,
                        "{piece:?} {task:?}"
                    );
                }
                for method in methods(&piece, Task { by_length: true, ..task }) {
                    let Counted::ByLength(counts) = method.counted() else { panic!("it has no lengths") };
                    let expected = histogram(results.iter().map(|result| result.0));
                    assert_eq!(written(counts.into_iter().enumerate()), expected, "{piece:?} {task:?}");
                }
                let using = |edge| results.iter().filter(|result| result.1.contains(&edge)).count() as u64;
                let expected: Vec<u64> = (0..piece.edges.len()).map(using).collect();
                for method in methods(&piece, Task { by_edge: true, ..task }) {
                    let by_edge: Vec<u64> = method.by_edge().iter().map(Natural::saturated).collect();
                    assert_eq!(by_edge, expected, "{piece:?} {task:?}");
                }
                *compared.entry(format!("{:?}", piece.goal)).or_default() += usize::from(!results.is_empty());
            }
        }
    }
    assert!(compared.len() == 5 && compared.values().all(|&count| count > 10), "{compared:?}");
}

#[test]
fn each_method_draws_uniformly() {
    let mut random = Random::seeded(2);
    let graph = instance(named::random(8, 17, 1));
    let digraph =
        instance(LabelledGraph::numbered(true, 5, (0..20).map(|i| (i / 4, (i / 4 + 1 + i % 4) % 5))));
    let mut tested = 0;
    for (instance, family) in
        [(&graph, Family::Circuits), (&graph, Family::Walks), (&digraph, Family::Directed)]
    {
        for (min_length, max_length) in [(0, None), (5, None), (4, Some(8))] {
            let query = Query { min_length, max_length, ..Query::all(family) };
            for (piece, results) in pieces(instance, &query) {
                for method in methods(&piece, Task { min_length, max_length, draws: true, ..TOTAL }) {
                    let draws = (0..40 * results.len()).map(|_| distinct(method.draw(&mut random))).collect();
                    assert!(
                        is_uniform(draws, results.iter().map(|result| result.1.clone()).collect()),
                        "{query:?}"
                    );
                    tested += 1;
                }
            }
        }
    }
    assert!(tested >= 30, "{tested}");
}
