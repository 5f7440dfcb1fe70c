//! What lies over the graph: first what the view itself shows, and then what passes, such as the pointer.

use super::pointing::{Pointed, Pointing};
use crate::algebra::{Column, Splitting};
use crate::app::document::Tab;
use crate::app::document::rees::Witness;
use crate::app::findings::Findings;
use crate::app::study::Study;
use crate::figure::{Marks, Tone};
use crate::graph::{Edge, Graph, Instance, Vertex, steps};
use crate::lessons::{self, StepId};
use crate::rees::independent_edges;
use std::rc::Rc;

/// What is pointed at, on the canvas or anywhere else.
fn pointed(study: &Study, pointing: &Pointing) -> Pointed {
    match study.editor().hover() {
        Some(hit) => Pointed::of_drawn(study.instance(), hit),
        None => pointing.pointed.clone(),
    }
}

/// The edge that is pointed at, or else the one that is selected.
pub fn edge_in_question(study: &Study, pointing: &Pointing) -> Option<Edge> {
    let selection = study.editor().selection();
    let selected = if selection.vertices.is_empty() { selection.edges.first() } else { None };
    pointed(study, pointing).edges.first().copied().or(selected.map(|&at| study.instance().edge_of_drawn(at)))
}

/// The edge or column that a lesson's step speaks of.
fn spoken_of(step: StepId, instance: &Instance) -> Option<Pointed> {
    let stops = lessons::vertices(instance, step.content().light.as_ref()?)?;
    let edges: Vec<_> =
        stops.windows(2).filter_map(|step| instance.graph.edge_between(step[0], step[1])).collect();
    Some(match edges[..] {
        [first, second] => Pointed { column: Some(Column::of(first, second)), ..Pointed::default() },
        _ => Pointed { edges, ..Pointed::default() },
    })
}

/// What is pointed at, or else what the lesson's step speaks of.
pub fn attention(study: &Study, pointing: &Pointing, lesson: Option<StepId>) -> Pointing {
    match lesson.and_then(|step| spoken_of(step, study.instance())) {
        Some(pointed) if pointing.pointed == Pointed::default() => {
            Pointing { pointed, ..Pointing::default() }
        }
        _ => pointing.clone(),
    }
}

/// What glows in formulas and matrices: what has the attention, and the edge that a playing walk has reached.
pub fn glowing(study: &Study, pointing: &Pointing, lesson: Option<StepId>) -> Pointed {
    let attention = attention(study, pointing, lesson);
    let mut glowing = pointed(study, &attention);
    if let Some((walk, steps)) = study.played() {
        glowing.edges.extend(walk.edges()[..steps].last());
    }
    // A lesson speaks of the lit column, so its T's do not glow in the others.
    if attention.pointed == pointing.pointed {
        glowing.edges.extend(glowing.column.iter().flat_map(|column| [column.j, column.k]));
    }
    glowing
}

/// Lights these edges alone. Those that had a tone keep it.
fn isolate(marks: &mut Marks, edges: &[Edge], graph: &Graph) {
    let mut tones = vec![Tone::Plain; graph.size()];
    for &edge in edges {
        tones[edge.index()] = match marks.tone(edge) {
            Tone::Plain => Tone::Used,
            tone => tone,
        };
    }
    marks.tones = tones.into();
}

fn edges_of(witness: Witness, graph: &Graph, findings: &Findings) -> Vec<Edge> {
    match witness {
        Witness::IndependentEdges => independent_edges(graph),
        Witness::OddCycles => {
            let report = findings.generators.as_ref().and_then(|results| results.report());
            let cycles = report.iter().flat_map(|report| report.odd_cycles.iter().flatten());
            cycles.flat_map(|cycle| steps(cycle)).filter_map(|[a, b]| graph.edge_between(a, b)).collect()
        }
    }
}

/// The chord that shows why the selected walk is no generator.
fn splitting_chord(study: &Study) -> Option<Edge> {
    let graph = &study.instance().graph;
    Splitting::of(graph, study.selected().filter(|walk| walk.is_primitive())?.vertices())?.chord(graph)
}

/// In What if, `supposed` is the missing arc to show, and `active` the vertex that an arc is being drawn from.
pub fn of_view(
    study: &Study,
    findings: &Findings,
    supposed: Option<[Vertex; 2]>,
    active: Option<Vertex>,
) -> Marks {
    let (instance, focus) = (study.instance(), study.focus());
    let graph = &instance.graph;
    let mut marks = match study.exhibit() {
        Some(exhibit) => exhibit.marks(focus.map(|focus| &**focus), supposed, active),
        None => focus.map(|focus| focus.marks(graph)).unwrap_or_default(),
    };
    match &study.view().tab {
        Tab::Rees(choices) => {
            if let Some(witness) = choices.witness {
                marks = Marks::default();
                isolate(&mut marks, &edges_of(witness, graph, findings), graph);
            }
        }
        Tab::Why => {
            if let Some(chord) = splitting_chord(study) {
                Rc::make_mut(&mut marks.tones)[chord.index()] = Tone::Used;
            }
        }
        Tab::Pick(pick) if pick.is_tracing && pick.trace.is_under_way() => {
            isolate(&mut marks, &pick.trace.edges(instance), graph);
            marks.glowing_vertices.extend(pick.trace.vertices().last());
        }
        Tab::Matrix | Tab::Steps(_) | Tab::Pick(_) | Tab::Algorithm(_) | Tab::Lab(_) => {}
    }
    marks.conditions = study.query().conditions.clone();
    marks.weights = findings.shares.as_ref().map(|shares| shares.weights.clone()).unwrap_or_default();
    marks
}

/// Adds the pointer, the editor's selection and a playing walk to the marks of the view.
pub fn on_canvas(mut marks: Marks, study: &Study, attention: &Pointing) -> Marks {
    let graph = &study.instance().graph;
    let Pointed { mut vertices, mut edges, column } = pointed(study, attention);
    if let Some((walk, steps)) = study.played() {
        isolate(&mut marks, &walk.edges()[..steps], graph);
        vertices.push(walk.vertices()[steps % walk.len()]);
    } else if attention.isolates {
        isolate(&mut marks, &std::mem::take(&mut edges), graph);
    }
    if let Some(column) = column {
        edges.extend([column.j, column.k]);
        vertices.extend(column.mid_point(graph));
    }
    let selection = study.editor().selection();
    marks.glowing_vertices.extend(vertices);
    Marks {
        glowing_edges: edges,
        selected_vertices: selection.vertices.clone(),
        selected_edges: selection.edges.clone(),
        ..marks
    }
}
