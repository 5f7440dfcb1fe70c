//! What lies over the graph: the submatrix under study, the pointer, and a walk in progress.

use crate::app::showing::pointing::{Pointed, Pointing};
use crate::app::study::{Study, rees};
use crate::editor::Tool;
use crate::figure::{Marks, Tone};
use crate::graph::Edge;

/// What is pointed at, on the canvas or anywhere else.
pub fn pointed(study: &Study, pointing: &Pointing) -> Pointed {
    match study.editor().hover() {
        Some(hit) => Pointed::of_drawn(study.instance(), hit),
        None => pointing.pointed.clone(),
    }
}

/// What glows in formulas and matrices: what is pointed at, and the edge that a playing walk has reached.
pub fn glowing(study: &Study, pointing: &Pointing) -> Pointed {
    let mut glowing = pointed(study, pointing);
    if let Some((walk, steps)) = study.played() {
        glowing.edges.extend(walk.edges()[..steps].last());
    }
    glowing.edges.extend(glowing.column.iter().flat_map(|column| [column.j, column.k]));
    glowing
}

/// Lights these edges alone. Those that had a tone keep it.
fn isolate(marks: &mut Marks, edges: &[Edge], size: usize) {
    let mut tones = vec![Tone::Plain; size];
    for &edge in edges {
        tones[edge.index()] = match marks.tone(edge) {
            Tone::Plain => Tone::Used,
            tone => tone,
        };
    }
    marks.tones = tones.into();
}

/// `witness` is lit in place of the submatrix.
pub fn on_canvas(study: &Study, pointing: &Pointing, witness: Option<Marks>) -> Marks {
    let graph = &study.instance().graph;
    let mut marks = witness.or_else(|| study.focus().map(|focus| focus.marks(graph))).unwrap_or_default();
    rees::mark_chord(&mut marks, study);
    let Pointed { mut vertices, mut edges, column } = pointed(study, pointing);
    if let Some((walk, steps)) = study.played() {
        isolate(&mut marks, &walk.edges()[..steps], graph.size());
        vertices.push(walk.vertices()[steps % walk.len()]);
    } else if study.trace().is_under_way() && study.editor().tool() == Tool::Trace {
        isolate(&mut marks, &study.trace().edges(study.instance()), graph.size());
        vertices.extend(study.trace().vertices().last());
    } else if pointing.isolates {
        isolate(&mut marks, &std::mem::take(&mut edges), graph.size());
    }
    if let Some(column) = column {
        edges.extend([column.j, column.k]);
        vertices.extend(column.mid_point(graph));
    }
    let selection = study.editor().selection();
    Marks {
        glowing_vertices: vertices,
        glowing_edges: edges,
        selected_vertices: selection.vertices.clone(),
        selected_edges: selection.edges.clone(),
        ..marks
    }
}
