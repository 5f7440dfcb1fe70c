use super::*;
use crate::graph::{Drawing, Edge, Graph, Instance, Random, Vertex, named};
use crate::oracle::{self, Polynomial};
use crate::search::Family;
use std::collections::{BTreeMap, BTreeSet};

fn columns(graph: &Graph) -> Vec<Column> {
    ReducedDual::new(graph).columns_from(graph, 0).collect()
}

fn expand(minor: &Minor) -> Polynomial {
    let mut sum = Polynomial::from([(minor.monomial.clone(), if minor.negative { -1 } else { 1 })]);
    for binomial in &minor.binomials {
        for (monomial, coefficient) in std::mem::take(&mut sum) {
            *sum.entry(monomial.times(&binomial.plus)).or_default() += coefficient;
            *sum.entry(monomial.times(&binomial.minus)).or_default() -= coefficient;
        }
    }
    sum.retain(|_, coefficient| *coefficient != 0 && minor.zero.is_none());
    sum
}

#[test]
fn reference_columns_and_ranks() {
    for (instance, case) in oracle::reference_graphs() {
        assert_eq!(ReducedDual::new(&instance.graph).column_count(), case["columns"]);
        assert_eq!(rank(&instance.graph), case["rank"], "{}", case["name"]);
    }
}

/// Each row lists the signed subscripts of the T's in the paper's printed matrix.
#[test]
fn the_printed_reduced_duals_match_up_to_column_order_and_sign() {
    let check = |drawing: Drawing, printed: &[[i32; 10]]| {
        let up_to_sign = |column: Vec<i32>| column.iter().map(|entry| -entry).collect::<Vec<_>>().max(column);
        let graph = Instance::new(drawing.graph).graph;
        let signed = |entry: Entry| entry.edge.number() as i32 * if entry.negative { -1 } else { 1 };
        let ours = |column: Column| {
            graph.vertices().map(|row| column.entry(&graph, row).map_or(0, signed)).collect()
        };
        let theirs = |at: usize| printed.iter().map(|row| row[at]).collect();
        let ours: BTreeSet<_> = columns(&graph).into_iter().map(ours).map(up_to_sign).collect();
        assert_eq!(ours, (0..10).map(theirs).map(up_to_sign).collect());
    };
    check(
        named::two_squares(),
        &[
            [-2, 0, -3, 0, 0, 0, 5, 0, 6, 0],
            [0, -3, 0, -4, 0, -7, 0, 0, 0, 0],
            [1, 0, 4, 0, 5, 0, 0, 0, 0, 0],
            [0, 2, 0, 1, 0, 0, 0, 6, 0, 7],
            [0, 0, 0, 0, -3, 0, -4, 0, -7, 0],
            [0, 0, 0, 0, 0, 1, 0, -5, 0, -4],
            [0; 10],
            [0; 10],
        ],
    );
    check(
        named::bowtie(),
        &[
            [-2, 2, 0, 0, 0, 0, 0, 0, -4, -6],
            [0, -3, 3, 0, 0, 0, -4, -6, 0, 0],
            [1, 0, -1, -5, 5, 0, 0, 0, 0, 0],
            [0, 0, 0, 0, -6, 6, 2, 0, 3, 0],
            [0, 0, 0, 4, 0, -4, 0, 2, 0, 3],
        ],
    );
    check(
        named::dumbbell(),
        &[
            [-2, 2, 0, 0, -4, 0, 0, 0, 0, 0],
            [0, -3, 3, 4, 0, 0, 0, 0, 0, 0],
            [1, 0, -1, 0, 0, -5, -7, 0, 0, 0],
            [0, 0, 0, -2, 3, 0, 0, -6, 6, 0],
            [0, 0, 0, 0, 0, 4, 0, 0, -7, 7],
            [0, 0, 0, 0, 0, 0, 4, 5, 0, -5],
        ],
    );
}

#[test]
fn columns_are_indexed_in_order() {
    for Instance { graph, .. } in oracle::random_graphs(30, 9, 16) {
        let all: Vec<_> = taylor::columns_from(&graph, 0).collect();
        assert!(all.is_sorted() && all.len() as u64 == taylor::column_count(&graph));
        for (place, &column) in (0..).zip(&all) {
            assert_eq!(
                (taylor::place(&graph, column), taylor::columns_from(&graph, place).next()),
                (place, Some(column))
            );
        }
        let dual = ReducedDual::new(&graph);
        for (place, column) in (0..).zip(all.into_iter().filter(|column| column.mid_point(&graph).is_some()))
        {
            assert_eq!(
                (dual.place(&graph, column), dual.columns_from(&graph, place).next()),
                (place, Some(column))
            );
        }
        assert_eq!(dual.columns_from(&graph, dual.column_count()).next(), None);
    }
}

#[test]
fn t_phi_equals_x_b_and_b_reduces_to_the_reduced_dual() {
    for Instance { graph, .. } in oracle::random_graphs(30, 9, 16) {
        for column in taylor::columns_from(&graph, 0) {
            let mut difference = BTreeMap::<(Vec<Vertex>, Option<Edge>), i32>::new();
            let mut add = |mut vertices: Vec<Vertex>, edge, negative| {
                vertices.sort();
                *difference.entry((vertices, edge)).or_default() += if negative { -1 } else { 1 };
            };
            for (row, term) in taylor::presentation(&graph, column) {
                add(term.vertices.clone(), Some(row), term.negative);
                // A column of φ is a relation among the generators.
                add([term.vertices, graph.ends(row).to_vec()].concat(), None, term.negative);
            }
            for (row, term) in taylor::jacobian_dual(&graph, column) {
                add([term.vertices.clone(), vec![row]].concat(), term.edge, !term.negative);
                let reduced = term
                    .vertices
                    .is_empty()
                    .then(|| Entry { negative: term.negative, edge: term.edge.unwrap() });
                assert_eq!(column.entry(&graph, row), reduced);
            }
            assert_eq!(difference.into_values().collect::<Vec<_>>(), [0, 0, 0]);
        }
    }
}

#[test]
fn factored_determinants_equal_the_expansion() {
    let mut random = Random::seeded(11);
    let mut kinds = BTreeSet::new();
    for Instance { graph, .. } in oracle::random_graphs(200, 9, 18) {
        let all = columns(&graph);
        for _ in 0..150 {
            let size = 1 + random.below(graph.order());
            let rows = random.sample(graph.vertices().collect(), size);
            let submatrix = Submatrix { rows, columns: random.sample(all.clone(), size) };
            let Some(minor) = submatrix.minor(&graph) else { continue };
            assert_eq!(expand(&minor), oracle::determinant(&graph, &submatrix), "{submatrix:?}");
            // The block W of the lemma on rearrangements is zero.
            let Submatrix { rows, columns } = &minor.block_form;
            assert!(
                rows[..minor.peeled]
                    .iter()
                    .all(|&row| columns[minor.peeled..].iter().all(|c| c.entry(&graph, row).is_none()))
            );
            kinds.insert(minor.description());
        }
    }
    assert_eq!(kinds.len(), 6, "every kind of minor occurs: {kinds:?}");
}

#[test]
fn the_dumbbell_has_fifteen_binomial_minors_and_none_qualifies() {
    let instance = Instance::new(named::dumbbell().graph);
    let dual = ReducedDual::new(&instance.graph);
    let mut algorithm = LiteralAlgorithm::new(&instance.graph, &dual);
    let all: Vec<_> = std::iter::from_fn(|| algorithm.next(&instance.graph, &dual)).collect();
    let judged: Vec<_> = all.iter().map(|submatrix| Judgement::of(&instance, submatrix).unwrap()).collect();
    assert_eq!(judged.iter().filter_map(|j| j.minor.as_binomial()).collect::<BTreeSet<_>>().len(), 15);
    assert!(!judged.iter().any(Judgement::qualifies));
    // Vandermonde: the sum of C(6, t) C(10, t) over t ≥ 1 is C(16, 6) − 1.
    assert_eq!((all.len(), submatrix_count(6, 10, 6)), (8007, Ok(8007)));
    // C(200, 100) is 9.05 × 10^58.
    assert!((submatrix_count(100, 100, 100).unwrap_err() - 58.957).abs() < 0.001);
}

#[test]
fn verdicts_follow_the_kind_of_walk() {
    let instance = Instance::new(named::complete(6).graph);
    for walk in
        [Family::Minors, Family::Walks].iter().flat_map(|&family| oracle::found_walks(&instance, family))
    {
        let judgement = Judgement::of(&instance, &walk.submatrix()).unwrap();
        let failed: Vec<_> = judgement.verdicts.iter().filter(|v| !v.holds).map(|v| v.condition).collect();
        assert_eq!(
            failed,
            match walk.kind() {
                Kind::Cycle => vec![],
                Kind::Circuit => vec![Condition::Cycle],
                Kind::Decomposable => vec![Condition::NoInterleaving, Condition::Cycle],
                Kind::Walk => vec![Condition::SquareFree],
            }
        );
        assert_eq!(judgement.minor.as_binomial(), Some(walk.binomial()));
    }
}

#[test]
fn a_walk_extends_to_a_nonzero_maximal_minor() {
    for instance in oracle::random_graphs(200, 11, 13).chain(oracle::random_digraphs(40)) {
        for walk in oracle::found_walks(&instance, Family::Walks).iter().take(4) {
            let extended = extend_to_maximal(&instance.graph, &walk.submatrix());
            let minor = extended.minor(&instance.graph).unwrap();
            assert_eq!((extended.rows.len(), minor.zero), (rank(&instance.graph), None));
            assert!(minor.binomials.contains(&walk.binomial()));
            assert_eq!(expand(&minor), oracle::determinant(&instance.graph, &extended));
        }
    }
}

#[test]
fn the_silhouette_has_every_nonzero_entry_and_no_other() {
    for (instance, strips) in oracle::random_graphs(60, 20, 60).zip([1, 3, 7, 40, 1000].into_iter().cycle()) {
        let graph = &instance.graph;
        let dual = ReducedDual::new(graph);
        let silhouette = Silhouette::of(graph, &dual, 6, strips);
        let mut expected = vec![0; strips.min(dual.column_count() as usize)];
        for (place, column) in dual.columns_from(graph, 0).enumerate() {
            for row in graph.vertices().filter(|&row| column.entry(graph, row).is_some()) {
                let strip = place * expected.len() / dual.column_count() as usize;
                expected[strip] |= 1 << (row.index() * silhouette.bands / graph.order());
            }
        }
        assert_eq!(silhouette.strips, expected);
    }
}
