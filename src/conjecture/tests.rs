use super::*;
use crate::graph::{Drawing, Random, named, steps};
use crate::oracle;
use std::collections::BTreeSet;

fn check(drawing: &Drawing) -> Check {
    Check::of(&Digraph::new(drawing.graph.order(), drawing.graph.edges.clone()))
}

#[test]
fn circulants_are_tight() {
    for (order, r) in (2..=25).flat_map(|order| (1..order).map(move |r| (order, r))) {
        let check = check(&named::circulant(order, &Vec::from_iter(1..=r)));
        assert_eq!((check.min_out_degree, check.girth(), check.holds()), (r, Some(order.div_ceil(r)), true));
    }
}

#[test]
fn the_product_of_two_four_cycles_is_tight() {
    let square = named::directed_square();
    let check = check(&named::lexicographic_product(&square, &square));
    assert_eq!((check.order, check.min_out_degree, check.bound(), check.girth()), (16, 5, Some(4), Some(4)));
}

#[test]
fn shortest_cycles_and_closing_arcs_agree_with_brute_force() {
    for instance in oracle::random_digraphs(200) {
        let digraph = instance.digraph.as_ref().unwrap();
        let cycles = oracle::plain_directed_cycles(&instance.source);
        let check = Check::of(digraph);
        assert_eq!(check.girth(), cycles.iter().map(Vec::len).min());
        assert!(check.cycle.is_none_or(|cycle| cycles.contains(&cycle)));
        let closes = |&head: &Vertex| {
            let mut larger = (*instance.source).clone();
            larger.edges.push([Vertex(0), head]);
            let through_new_arc =
                |cycle: &Vec<Vertex>| cycle.starts_with(&[Vertex(0), head]) && cycle.len() <= 3;
            !instance.source.has_edge(Vertex(0), head)
                && oracle::plain_directed_cycles(&larger).iter().any(through_new_arc)
        };
        assert_eq!(
            closing_arcs(digraph, Vertex(0), 3),
            digraph.vertices().skip(1).filter(closes).collect::<Vec<_>>()
        );
    }
}

#[test]
fn the_hypothesis_is_out_degree_at_least_n_over_l() {
    let digraph = Digraph::new(5, named::paper_digraph().graph.edges.clone());
    assert_eq!(missing_hypothesis(&digraph, 5), []);
    assert_eq!(missing_hypothesis(&digraph, 4), [1, 2, 3, 4].map(Vertex));
}

fn hunted(order: usize, r: usize, seed: u64) -> Digraph {
    let mut hunt = Hunt::new(order, r, seed);
    while !hunt.has_reached_bound() && hunt.moves < 10 * Hunt::period(order) {
        hunt.step();
    }
    Digraph::new(order, hunt.leader.arcs)
}

#[test]
fn the_hunt_reaches_the_bound() {
    let small = [(2, 1, 1), (5, 4, 1), (7, 2, 1), (9, 2, 1), (10, 3, 1), (13, 4, 1), (13, 3, 1), (16, 5, 1)];
    for (order, r, seed) in small.into_iter().chain((1..=10).map(|seed| (25, 4, seed))) {
        let digraph = hunted(order, r, seed);
        let check = Check::of(&digraph);
        assert_eq!((check.min_out_degree, check.girth()), (r, Some(order.div_ceil(r))), "n = {order}");
        assert_eq!(BTreeSet::from_iter(digraph.arcs()).len(), order * r);
    }
}

fn short_cycles_by_brute_force(graph: &crate::graph::LabelledGraph, length: usize) -> u64 {
    let instance = crate::oracle::instance(graph.clone());
    crate::oracle::found(&instance, crate::search::Family::Directed, Some(length)).len() as u64
}

#[test]
fn short_cycles_are_counted_as_a_search_counts_them() {
    let mut counted = 0;
    for instance in crate::oracle::random_digraphs(200) {
        let (graph, digraph) = (&instance.source, instance.digraph.as_ref().unwrap());
        let Some(girth) = Check::of(digraph).girth() else { continue };
        for length in 1..2 * girth {
            let expected = short_cycles_by_brute_force(graph, length);
            assert_eq!(count_short_cycles(graph.order(), &graph.edges, girth, length), Some(expected));
            counted += expected;
        }
        assert_eq!(count_short_cycles(graph.order(), &graph.edges, girth, 2 * girth), None);
    }
    assert!(counted > 500, "{counted}");
    for (order, r) in (2..=24).flat_map(|order| (1..order).map(move |r| (order, r))) {
        let circulant = crate::graph::named::tight_circulant(order, r).graph;
        assert_eq!(
            short_cycles_of_circulant(order, r),
            short_cycles_by_brute_force(&circulant, order.div_ceil(r))
        );
    }
}

/// The numbers are upper bounds that another program found by plain annealing.
#[test]
fn the_hunt_finds_the_known_near_misses() {
    for (order, r, at_bound, one_short) in
        [(15, 5, 5, None), (18, 6, 6, None), (27, 9, 9, None), (22, 6, 55, Some(49))]
    {
        let mut hunt = Hunt::new(order, r, 1);
        while !hunt.is_over() {
            hunt.step();
        }
        for (standing, expected) in [(&hunt.leader, Some(at_bound)), (&hunt.runner_up, one_short)] {
            let arcs = standing.arcs.iter().map(|[tail, head]| (tail.index(), head.index()));
            let graph = crate::graph::LabelledGraph::numbered(true, order, arcs);
            assert_eq!(standing.best().and_then(|best| best.short_cycles), expected, "n = {order}");
            assert_eq!(short_cycles_by_brute_force(&graph, order.div_ceil(r)), expected.unwrap_or(0));
        }
    }
}

#[test]
fn the_cases_not_covered_up_to_25_vertices_are_the_listed_ones() {
    let cases = (2..=25).flat_map(|order| (1..order).map(move |r| (order, r)));
    let left: Vec<_> = cases.filter(|&(order, r)| covering_results(order, r).is_empty()).collect();
    assert_eq!(left, [(22, 6), (23, 6), (24, 6)]);
    assert_eq!(
        (3..).map(|r| (3 * r, r)).find(|&(order, r)| covering_results(order, r).is_empty()),
        Some((27, 9))
    );
    let names = |order, r| {
        covering_results(order, r).into_iter().map(|cover| KNOWN[cover.known].name).collect::<Vec<_>>()
    };
    assert_eq!((names(17, 6)[0], names(18, 6)), ("Hladký, Král' and Norin", vec!["Hladký, Král' and Norin"]));
    assert_eq!(names(55, 6), ["Shen (girth)"]);
    assert_eq!((names(54, 6), names(5, 0)), (vec![], vec![]));
}

#[test]
fn twenty_cells_of_the_atlas_are_settled_only_through_a_power() {
    let cases = (2..=80).flat_map(|order| (1..order.min(13)).map(move |r| (order, r)));
    let is_by_power = |&(order, r): &(usize, usize)| {
        covering_results(order, r).first().is_some_and(|cover| cover.route == Route::Power)
    };
    let by_power: Vec<_> = cases.filter(is_by_power).collect();
    assert_eq!((by_power.len(), by_power[0]), (20, (18, 6)));
}

#[test]
fn a_power_keeps_the_girth_and_raises_the_ratio() {
    for (order, r) in [(3, 1), (5, 2), (7, 2), (8, 3)] {
        let base = named::tight_circulant(order, r);
        let square = check(&named::lexicographic_product(&base, &base));
        assert_eq!(square.girth(), check(&base).girth());
        assert_eq!(square.min_out_degree * (order - 1), r * (square.order - 1));
    }
}

#[test]
fn every_statement_is_typeset() {
    use crate::formats::maths::{Run, runs};
    for known in &KNOWN {
        assert!(
            !runs(known.statement).iter().any(|run| matches!(run, Run::Text(text) if text.contains('$'))),
            "{}",
            known.name
        );
    }
}

#[test]
fn layers_and_distances_agree_with_brute_force() {
    for instance in oracle::random_digraphs(200) {
        let digraph = instance.digraph.as_ref().unwrap();
        let cycles = oracle::plain_directed_cycles(&instance.source);
        let distances = Distances::of(digraph);
        let is_cycle = |found: &[Vertex]| steps(found).all(|[a, b]| instance.source.has_edge(a, b));
        for root in digraph.vertices() {
            let shortest = cycles.iter().filter(|cycle| cycle.contains(&root)).map(Vec::len).min();
            let Layers { layers, cycle } = Layers::from(digraph, root);
            assert_eq!((cycle.as_ref().map(Vec::len), distances.through[root.index()]), (shortest, shortest));
            assert!(cycle.as_ref().is_none_or(|cycle| cycle.last() == Some(&layers[layers.len() - 1][0])));
            assert!(cycle.is_none_or(|cycle| cycle.len() == layers.len() && is_cycle(&cycle)));
            for (depth, layer) in layers.iter().enumerate() {
                assert!(layer.iter().all(|&v| digraph.distances_to(v)[root.index()] == Some(depth)));
            }
        }
        for &arc in digraph.arcs() {
            let shortest =
                cycles.iter().filter(|cycle| steps(cycle).any(|step| step == arc)).map(Vec::len).min();
            let cycle = digraph.cycle_closed_by(arc);
            assert_eq!((cycle.as_ref().map(Vec::len), distances.closed_by(arc)), (shortest, shortest));
            assert!(cycle.is_none_or(|cycle| is_cycle(&cycle)));
        }
    }
}

fn shuffled(drawing: &Drawing, seed: u64) -> Digraph {
    let graph = oracle::shuffled(&drawing.graph, &mut Random::seeded(seed));
    Digraph::new(graph.order(), graph.edges)
}

#[test]
fn a_circulant_is_recognised_exactly_when_some_order_of_its_vertices_shows_it() {
    let mut orders: Vec<Vec<usize>> = vec![vec![0]];
    for next in 1..6 {
        orders = orders
            .iter()
            .flat_map(|order| (0..=next).map(move |at| [&order[..at], &[next], &order[at..]].concat()))
            .collect();
    }
    let by_steps = (1..32)
        .map(|set| named::circulant(6, &Vec::from_iter((1..6).filter(|step| set >> (step - 1) & 1 == 1))));
    let mut recognised = 0;
    for drawing in by_steps.chain((0..100).map(|seed| named::random_digraph(6, 1 + seed as usize % 5, seed)))
    {
        let digraph = shuffled(&drawing, 1);
        let r = digraph.arcs().len() / 6;
        let shows = |place: &Vec<usize>| {
            digraph.arcs().iter().all(|[a, b]| (place[b.index()] + 6 - place[a.index()]) % 6 <= r)
        };
        assert_eq!(circulant_order(&digraph).is_some(), orders.iter().any(shows), "{digraph:?}");
        recognised += usize::from(orders.iter().any(shows));
    }
    assert!((20..100).contains(&recognised));
}

#[test]
fn the_cyclic_order_of_a_product_keeps_each_copy_together() {
    let product = named::lexicographic_product(&named::tight_circulant(5, 1), &named::circulant(4, &[]));
    let digraph = shuffled(&product, 2);
    let sequence = cyclic_order(&digraph, 5);
    let place = |v: Vertex| sequence.iter().position(|&other| other == v).unwrap();
    assert!(digraph.arcs().iter().all(|&[a, b]| (place(b) + 20 - place(a)) % 20 < 8));
}

#[test]
fn no_circulant_has_unlike_vertices_and_one_more_arc_makes_some() {
    for steps in 1..1_usize << 8 {
        let steps: Vec<usize> = (1..=8).filter(|step| steps >> (step - 1) & 1 == 1).collect();
        let circulant = named::circulant(10, &steps);
        assert!(!has_unlike_vertices(&shuffled(&circulant, 1)));
        let mut graph = (*circulant.graph).clone();
        graph.edges.push([Vertex(0), Vertex(9)]);
        assert!(has_unlike_vertices(&shuffled(&Drawing::new(graph, circulant.positions), 1)));
    }
}
