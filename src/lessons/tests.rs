use super::*;
use crate::algebra::{LiteralAlgorithm, ReducedDual, Submatrix};
use crate::formats::{ReadOptions, read};
use crate::graph::named;
use crate::graph::{Instance, Vertex};
use crate::oracle;

fn answer<'a>(instance: &'a Instance, pick: &'a Submatrix, traced: Option<&'a [Vertex]>) -> Answer<'a> {
    Answer { instance, pick, traced }
}

#[test]
fn every_step_has_its_graph_its_walk_and_its_terms() {
    for lesson in all() {
        assert!(lesson.steps.last().unwrap().exercise.is_some(), "{} ends with an exercise", lesson.name);
        for step in &lesson.steps {
            let instance = Instance::new(step.drawing().unwrap().graph);
            assert!(
                step.select.iter().all(
                    |walk| walk_through(&instance, walk).is_some_and(|walk| walk.even_repeat().is_none())
                )
            );
            assert!(step.light.iter().all(|labels| vertices(&instance, labels).is_some()));
            for marked in (step.text.clone() + &step.hints.concat())
                .split('[')
                .skip(1)
                .filter_map(|rest| rest.split(']').next())
            {
                assert!(definition(marked.rsplit('|').next().unwrap()).is_some(), "{marked}");
            }
        }
    }
}

#[test]
fn a_pick_passes_exactly_when_it_is_one_of_the_four_submatrices() {
    let instance = Instance::new(named::bowtie().graph);
    let dual = ReducedDual::new(&instance.graph);
    let mut algorithm = LiteralAlgorithm::new(&instance.graph, &dual);
    let picks = std::iter::from_fn(|| algorithm.next(&instance.graph, &dual));
    let exercise = Exercise::Pick("1 2 3 4 5 3".into());
    assert_eq!(picks.filter(|pick| exercise.check(&answer(&instance, pick, None)).is_ok()).count(), 4);
}

#[test]
fn a_trace_may_start_anywhere_and_run_either_way() {
    let instance = Instance::new(named::two_squares().graph);
    let check = |walk: [u32; 4]| {
        Exercise::Trace(vec!["1 2 3 4".into()]).check(&answer(
            &instance,
            &Submatrix::default(),
            Some(&walk.map(Vertex)),
        ))
    };
    assert!(check([2, 1, 0, 3]).is_ok());
    assert!(check([0, 3, 4, 5]).unwrap_err().ends_with("T4T6 − T5T7. The walk to find does not use T5."));
}

#[test]
fn every_drawing_exercise_has_a_right_answer_and_explains_a_wrong_one() {
    let solutions = [
        "1-2-3-1-4-5-1, 6-7-8-6-9-10-6",
        "1-2-3-1-4-5-6-4, 1-7-8-9-7",
        "1->2->3->4->5->1->3->5->2->4->1",
        "1->2->3->4->5->6->7->1->3->5->7->2->4->6->1",
        "1-2-3-4-5-6-1, 1-4",
    ];
    let lessons = all();
    let exercises = lessons.iter().flat_map(|lesson| &lesson.steps).filter_map(|step| step.exercise.as_ref());
    let drawn: Vec<_> = exercises.filter(|exercise| exercise.asks_for_drawing()).collect();
    assert_eq!(drawn.len(), solutions.len());
    for (exercise, solution) in drawn.into_iter().zip(solutions) {
        let mut graph = read(solution.as_bytes(), ReadOptions::default()).unwrap().graph;
        let check = |graph| exercise.check(&answer(&oracle::instance(graph), &Submatrix::default(), None));
        assert!(check(graph.clone()).is_ok(), "{solution}");
        graph.edges.pop();
        assert!(check(graph).unwrap_err().contains(", but "));
    }
}

#[test]
fn a_wrong_pick_is_told_what_is_wrong_with_it() {
    let instance = Instance::new(named::two_squares().graph);
    let column =
        |[j, k]: [u32; 2]| crate::algebra::Column::of(crate::graph::Edge(j - 1), crate::graph::Edge(k - 1));
    for (rows, columns, reason) in [
        ([1, 3], [[1, 2], [3, 4]], "The row x3 is not on the walk."),
        ([1, 5], [[4, 5], [1, 7]], "The edge T1 is not on the walk."),
        ([1, 5], [[4, 5], [4, 7]], "The edge T4 is in too many of your columns."),
        ([1, 4], [[4, 5], [6, 7]], "The path of T4 and T5 ends at x5, which is not among your rows."),
    ] {
        let pick =
            Submatrix { rows: rows.map(|v| Vertex(v - 1)).into(), columns: columns.map(column).into() };
        let verdict = Exercise::Pick("1 4 5 6".into()).check(&answer(&instance, &pick, None)).unwrap_err();
        assert!(verdict.ends_with(reason), "{verdict}");
    }
}
