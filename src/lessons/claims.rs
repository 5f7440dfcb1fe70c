//! Plays what each lesson says of its example. A claim is quoted, so that its test goes when its words do.

use super::*;
use crate::algebra::{Kind, Role, Walk};
use crate::conjecture::{Check, Layers, covering_results};
use crate::graph::{Digraph, Edge, Instance, Vertex};
use crate::oracle;
use crate::search::Family;

/// The example of the step that says this, and its selected walk.
fn saying(words: &str) -> (Instance, Option<Walk>) {
    let plain = |text: &str| text.replace(['[', ']'], "");
    let mut steps = all().iter().flat_map(|lesson| &lesson.steps);
    let step = steps
        .find(|step| plain(&format!("{} {}", step.text, step.symbols.join(" "))).contains(words))
        .unwrap_or_else(|| panic!("no step says “{words}”"));
    let instance = Instance::new(step.drawing().unwrap().graph);
    let walk = step.select.as_ref().and_then(|labels| walk_through(&instance, labels));
    (instance, walk)
}

fn count(instance: &Instance, family: Family) -> usize {
    oracle::found(instance, family, None).len()
}

fn written(walk: &Walk) -> String {
    walk.binomial().written(&|k| format!("T{k}"), "")
}

fn digraph(words: &str) -> Digraph {
    saying(words).0.digraph.unwrap()
}

fn plays(instance: &Instance, walk: &Walk, role: Role) -> bool {
    role.is_played_by(&instance.graph, walk.vertices(), 1 << 20).unwrap()
}

#[test]
fn of_the_path_and_the_squares() {
    assert_eq!(written(&saying("the solid edges, T1 and T3").1.unwrap()), "T1T3 - T2T4");
    let (path, _) = saying("T1 and T3 do not meet");
    let ends: Vec<[Vertex; 2]> = path.graph.edges().map(|edge| path.graph.ends(edge)).collect();
    assert!(ends.len() == 3 && ends[0].iter().all(|end| !ends[2].contains(end)));
    let (squares, _) = saying("the minor T1T3T6 − T2T5T7");
    assert_eq!(written(&walk_through(&squares, "1 2 3 4 5 6").unwrap()), "T1T3T6 - T2T5T7");
    let (squares, _) = saying("One primitive walk of this graph is spare");
    let spare = oracle::found_walks(&squares, Family::Walks)
        .into_iter()
        .filter(|walk| !plays(&squares, walk, Role::Minimal));
    assert_eq!(spare.map(|walk| walk.len()).collect::<Vec<_>>(), [6]);
}

#[test]
fn of_the_bowtie_and_the_dumbbell() {
    let (bowtie, walk) = saying("no even cycle. Yet you can walk round both triangles in six steps");
    assert_eq!(
        (count(&bowtie, Family::Cycles), oracle::indecomposable_circuits(&bowtie.graph).len()),
        (0, 1)
    );
    let walk = walk.unwrap();
    let places: Vec<usize> = (0..6).filter(|&at| walk.vertices()[at] == Vertex(0)).collect();
    assert_eq!((places.len(), (places[0] + places[1]) % 2), (2, 1));
    let graph = saying("three of the ten columns").0.graph;
    let ends = |edge: usize| graph.ends(Edge::at(edge));
    let pairs = (0..graph.size()).flat_map(|j| (0..j).map(move |k| (j, k)));
    assert_eq!(pairs.filter(|&(j, k)| ends(j).iter().any(|end| ends(k).contains(end))).count(), 10);
    let (dumbbell, walk) = saying("T1 appears twice in one term");
    assert!(oracle::indecomposable_circuits(&dumbbell.graph).is_empty());
    assert_eq!(written(&walk.unwrap()), "T1^2T3T6 - T2T4T5T7");
    let (dumbbell, walk) = saying("Its two terms have the same degree, and they become equal");
    let terms = walk.unwrap().binomial();
    let [plus, minus] = [&terms.plus, &terms.minus]
        .map(|term| (term.factors().len(), oracle::degrees(&dumbbell.graph, term.factors())));
    assert_eq!((plus, count(&dumbbell, Family::Generators)), (minus, 1));
}

#[test]
fn of_the_eight_edges() {
    let (instance, _) =
        saying("All four qualifying minors here belong to even circuits|even circuit, but only two");
    let minors = oracle::found_walks(&instance, Family::Minors);
    let repeats_no_edge =
        |walk: &Walk| walk.edges().iter().collect::<std::collections::BTreeSet<_>>().len() == walk.len();
    assert!(minors.len() == 4 && minors.iter().all(repeats_no_edge));
    let indecomposable = oracle::indecomposable_circuits(&instance.graph);
    assert_eq!(indecomposable.iter().map(Vec::len).collect::<Vec<_>>(), [4, 4]);
    let walk = saying("it meets x5, x6, x5, x6 in that order").1.unwrap();
    let met: Vec<u32> = walk.vertices().iter().map(|v| v.0).filter(|&v| v > 3).collect();
    assert_eq!((met, walk.kind()), (vec![4, 5, 4, 5], Kind::Decomposable));
}

#[test]
fn of_the_generators() {
    let (ladder, _) = saying("six primitive walks|primitive walk: three squares, two hexagons and the rim");
    let lengths = |family| oracle::found(&ladder, family, None).iter().map(Vec::len).sum::<usize>();
    assert_eq!((count(&ladder, Family::Walks), lengths(Family::Walks)), (6, 3 * 4 + 2 * 6 + 8));
    assert_eq!((count(&ladder, Family::Generators), lengths(Family::Generators)), (3, 3 * 4));
    let hexagon = saying("T9(T1T4 − T7T8) + T7(T8T9 − T2T5) = T1T4T9 − T2T5T7").1.unwrap();
    assert!(!plays(&ladder, &hexagon, Role::Minimal) && written(&hexagon) == "T1T4T9 - T2T5T7");
    assert_eq!(
        ["1 2 6 5", "2 3 7 6"].map(|square| written(&walk_through(&ladder, square).unwrap())),
        ["T1T4 - T7T8", "T2T5 - T8T9"]
    );
    assert!(plays(&ladder, &saying("So it is indispensable").1.unwrap(), Role::Indispensable));
    let (braced, square) = saying("Each is minimal, and none is indispensable");
    let corners = square.unwrap().vertices().to_vec();
    let on_corners = |family| {
        let walks = oracle::found_walks(&braced, family).into_iter();
        walks.filter(|walk| walk.vertices().iter().all(|v| corners.contains(v))).collect::<Vec<_>>()
    };
    let squares = on_corners(Family::Walks);
    saying("(T1T3 − T5T6) − (T1T3 − T8T9) = T8T9 − T5T6");
    let mut binomials: Vec<String> = squares.iter().map(written).collect();
    binomials.sort();
    assert_eq!(binomials, ["T1T3 - T5T6", "T1T3 - T8T9", "T5T6 - T8T9"]);
    assert!(
        squares
            .iter()
            .all(|walk| plays(&braced, walk, Role::Minimal) && !plays(&braced, walk, Role::Indispensable))
    );
    assert_eq!((squares.len(), on_corners(Family::Generators).len()), (3, 2));
}

#[test]
fn of_the_digraphs() {
    assert!(written(&saying("only matching edges: here T1T2T3").1.unwrap()).starts_with("T1T2T3 -"));
    let (instance, walk) = saying("This one mixes arcs into both terms");
    let terms = walk.unwrap().binomial();
    assert!(
        [terms.plus, terms.minus]
            .iter()
            .all(|term| term.factors().iter().any(|&edge| !instance.in_matching(edge)))
    );
    let check = Check::of(&digraph("n = 10, r = 3 and girth exactly 4"));
    assert_eq!((check.order, check.min_out_degree, check.girth()), (10, 3, Some(4)));
    let layers =
        Layers::from(&digraph("Each layer gains exactly r = 4 vertices. No arc returns until"), Vertex(0));
    assert_eq!(layers.layers.iter().map(Vec::len).collect::<Vec<_>>(), [1, 4, 4, 4]);
    let small = digraph("every one is shorter than the girth");
    let pairs = small.vertices().flat_map(|tail| small.vertices().map(move |head| [tail, head]));
    let missing: Vec<_> = pairs.filter(|arc| arc[0] != arc[1] && !small.arcs().contains(arc)).collect();
    assert!(!missing.is_empty() && missing.iter().all(|&arc| small.cycle_closed_by(arc).unwrap().len() < 4));
}

#[test]
fn of_the_columns() {
    let (instance, _) = saying("Each arc has two columns that hold an edge of the matching");
    let graph = &instance.graph;
    for arc in graph.edges().filter(|&edge| !instance.in_matching(edge)) {
        let meets = |other| graph.ends(other).iter().any(|end| graph.ends(arc).contains(end));
        assert_eq!(graph.edges().filter(|&other| instance.in_matching(other) && meets(other)).count(), 2);
    }
    let circulant = digraph(
        "steps of 4 and 1 close a cycle of length 4. Steps of 4 alone go past the start, and close one of length 13",
    );
    let picked = [3, 19].map(|at| circulant.arcs()[at]);
    assert_eq!(picked, [[0, 4], [4, 8]].map(|arc| arc.map(Vertex)));
    let closes_after = |steps: &[u32]| {
        let mut path = vec![0, 4, 8];
        for step in steps.iter().cycle() {
            let [here, next] = [0, *step].map(|step| (path[path.len() - 1] + step) % 13);
            assert!(circulant.arcs().contains(&[here, next].map(Vertex)));
            match path.iter().position(|&v| v == next) {
                Some(start) => return path.len() - start,
                None => path.push(next),
            }
        }
        unreachable!()
    };
    assert_eq!((closes_after(&[4, 1]), closes_after(&[4])), (4, 13));
}

#[test]
fn of_the_worked_symbols() {
    let steps = |walk: &Walk| {
        walk.edges().iter().map(|edge| format!("T{}", edge.number())).collect::<Vec<_>>().join(", ")
    };
    let entries = |instance: &Instance, path: &str| {
        let stops = vertices(instance, path).unwrap();
        let [first, second] = [0, 1].map(|at| instance.graph.edge_between(stops[at], stops[at + 1]).unwrap());
        let entry = |row| crate::algebra::Column::of(first, second).entry(&instance.graph, row).unwrap();
        [stops[0], stops[2]]
            .map(entry)
            .map(|entry| format!("{}T{}", if entry.negative { "−" } else { "" }, entry.edge.number()))
    };
    assert_eq!(entries(&saying("puts T2 in row x1, and −T1 in row x3").0, "1 2 3"), ["T2", "−T1"]);
    let (square, _) =
        saying("Via x2: T2 in row x1, and −T1 in row x3. Via x4: −T3 in row x1, and T4 in row x3");
    assert_eq!([entries(&square, "1 2 3"), entries(&square, "1 4 3")], [["T2", "−T1"], ["−T3", "T4"]]);
    assert_eq!(written(&saying("to follow it. T1T3T5 − T2T4T6").1.unwrap()), "T1T3T5 - T2T4T6");
    let bowtie =
        saying("give the rows x1, x3, x4, and columns via x2 (T1, T2), via x1 (T3, T4) and via x5 (T5, T6)")
            .1
            .unwrap();
    assert_eq!(
        (steps(&bowtie), bowtie.submatrix().rows),
        ("T1, T2, T3, T4, T5, T6".into(), [0, 2, 3].map(Vertex).into())
    );
    for route in ["T2, T3, T4, T1, T5, T6, T7, T1", "T8, T2, T1, T3, T4, T5, T7, T6"] {
        assert_eq!(steps(&saying(route).1.unwrap()), route);
    }
    let (dumbbell, walk) = saying("Both terms become x1²x2²x3x4x5x6");
    assert_eq!(oracle::degrees(&dumbbell.graph, walk.unwrap().binomial().plus.factors()), [2, 2, 1, 1, 1, 1]);
}

/// A student who copies what was shown before must not pass.
#[test]
fn no_worked_example_answers_an_exercise() {
    for lesson in all() {
        let exercises = lesson.steps.iter().filter_map(|step| Some((step, step.exercise.as_ref()?)));
        for (step, exercise) in exercises {
            for worked in lesson.steps.iter().filter(|worked| worked.exercise.is_none()) {
                let instance = Instance::new(worked.drawing().unwrap().graph);
                let copied = Answer { instance: &instance, pick: &Default::default(), traced: None };
                assert!(worked.graph != step.graph && exercise.check(&copied).is_err(), "{}", step.text);
            }
            assert!(step.hints.len() > 1, "{}", step.text);
        }
    }
}

#[test]
fn of_the_atlas() {
    let mut cases = (2..).flat_map(|order| (1..order).map(move |r| (order, r)));
    let (order, r) = cases.find(|&(order, r)| covering_results(order, r).is_empty()).unwrap();
    saying(&format!("do not cover is n = {order}, r = {r}."));
}

/// T1 − x1x2 is a relation too, but is not in J.
#[test]
fn the_rees_ideal_is_defined_as_homogeneous() {
    assert!(definition("Rees ideal").unwrap().contains("homogeneous in the T’s"));
}
