//! Searches that conditions prune, against the whole family sifted afterwards.

use super::*;
use crate::algebra::{Binomial, Role, Walk};
use crate::graph::{Edge, Vertex};
use crate::search::{Condition, Conditions, Part, Search, walk_of};

pub fn random_query(instance: &Instance, family: Family, random: &mut Random) -> Query {
    let count = 1 + random.below(3);
    let mut condition = || {
        let part = match random.below(5) {
            0 | 1 => Part::Vertex(Vertex::at(random.below(instance.source.order()))),
            2 if instance.is_directed() => Part::Side(Vertex::at(random.below(instance.graph.order()))),
            _ => Part::Edge(Edge::at(random.below(instance.graph.size()))),
        };
        Condition { part, is_through: random.below(5) < 3 }
    };
    let conditions = Conditions((0..count).map(|_| condition()).collect());
    let min_length = [0, 0, random.below(9)][random.below(3)];
    let max_length = [None, None, Some(min_length + random.below(8))][random.below(3)];
    Query { min_length, max_length, conditions, ..Query::all(family) }
}

/// Each with its length as the query counts it.
fn results(instance: &Instance, query: &Query) -> Vec<(usize, Walk)> {
    let mut search = Search::new(instance, query);
    let result = |found: &[Vertex]| (found.len(), walk_of(instance, query.family, found));
    std::iter::from_fn(|| search.next_walk().map(result)).collect()
}

fn sifted(instance: &Instance, query: &Query) -> Vec<(usize, Walk)> {
    let mut all = results(instance, &Query { role: query.role, ..Query::all(query.family) });
    all.retain(|(length, walk)| query.allows(*length) && oracle::meets(instance, walk, &query.conditions));
    all
}

fn binomials(results: &[(usize, Walk)]) -> Vec<Binomial> {
    let mut binomials: Vec<_> = results.iter().map(|(_, walk)| walk.binomial()).collect();
    binomials.sort();
    binomials
}

fn assert_agree(instance: &Instance, query: &Query) -> usize {
    let context = format!("{query:?} of {:?}", instance.source.edges);
    let expected = sifted(instance, query);
    assert_eq!(binomials(&results(instance, query)), binomials(&expected), "{context}");
    let lengths = histogram(expected.iter().map(|result| result.0));
    assert_eq!(written(counted(instance, query, ROOMY).by_length()), lengths, "{context}");
    let mut listing = Listing::new(Rc::new(Instance::new(instance.source.clone())), query.clone(), 1 << 20);
    assert_eq!(histogram(std::iter::from_fn(|| listing.next_walk().map(<[_]>::len))), lengths, "{context}");
    let answers = answered(instance, query, ROOMY.memory, Inquiry { by_edge: true, ..Inquiry::default() });
    let using = |edge| expected.iter().filter(|(_, walk)| walk.edges().contains(&edge)).count() as u64;
    let by_edge: Vec<u64> = answers.by_edge.iter().map(Natural::saturated).collect();
    assert_eq!(by_edge, instance.graph.edges().map(using).collect::<Vec<_>>(), "{context}");
    expected.len()
}

#[test]
fn conditions_give_what_sifting_would_in_every_family() {
    let mut random = Random::seeded(1);
    let mut with_results = BTreeMap::<String, usize>::new();
    for instance in oracle::random_graphs(150, 9, 17).chain(oracle::random_digraphs(60)) {
        let families =
            Family::ALL.into_iter().filter(|&family| !family.is_directed() || instance.is_directed());
        let roles = Role::ALL.into_iter().map(|role| (Family::Walks, Some(role)));
        for (family, role) in families.map(|family| (family, None)).chain(roles) {
            for _ in 0..3 {
                let count =
                    assert_agree(&instance, &Query { role, ..random_query(&instance, family, &mut random) });
                *with_results.entry(format!("{family:?} {role:?}")).or_default() += usize::from(count > 0);
            }
        }
    }
    assert!(with_results.values().all(|&count| count > 20), "{with_results:?}");
}

/// Here the methods win the race, on some pieces at least.
#[test]
fn conditions_give_what_sifting_would_on_larger_graphs() {
    let mut random = Random::seeded(2);
    let mut total = 0;
    for (seed, family) in (0..6).zip([Family::Circuits, Family::Walks, Family::Cycles].into_iter().cycle()) {
        let instance = instance(named::random(13, 31, seed));
        total += assert_agree(&instance, &random_query(&instance, family, &mut random));
    }
    assert!(total > 20_000, "{total}");
}

/// The 9 by 9 grid has 6 × 10¹⁴ cycles, of which one goes through all of the rim's edges.
#[test]
fn conditions_prune_the_search() {
    let grid = Instance::new(named::grid(9, 9).graph);
    let is_on_rim =
        |edge: &Edge| grid.graph.ends(*edge).iter().all(|&v| grid.graph.neighbours(v).count() < 4);
    let through = |edge| Condition { part: Part::Edge(edge), is_through: true };
    let conditions = Conditions(grid.graph.edges().filter(is_on_rim).map(through).collect());
    for family in [Family::Cycles, Family::Circuits, Family::Walks] {
        let search = Search::new(&grid, &Query { conditions: conditions.clone(), ..Query::all(family) });
        assert_eq!(search.count_within(100_000), Some(1));
    }
}

/// Of two blocks and three pieces, by the methods and by the search alone.
#[test]
fn a_draw_is_uniform_over_all_pieces() {
    let complete = (0..8).flat_map(|a| (a + 1..8).map(move |b| (a, b)));
    let bipartite = (7..10).flat_map(|a| (10..14).map(move |b| (a, b)));
    let instance = instance(LabelledGraph::numbered(false, 14, complete.chain(bipartite)));
    let query = Query { max_length: Some(6), ..Query::all(Family::Circuits) };
    let all = binomials(&results(&instance, &query));
    for memory in [0, ROOMY.memory] {
        let inquiry = Inquiry { by_edge: false, draws: 20 * all.len(), seed: 3 };
        let draws = answered(&instance, &query, memory, inquiry).draws;
        let draws = draws.iter().map(|found| walk_of(&instance, query.family, found).binomial()).collect();
        assert!(is_uniform(draws, all.clone()));
    }
}
