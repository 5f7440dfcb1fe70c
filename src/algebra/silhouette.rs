//! Where the reduced dual is nonzero, at a low resolution, without visiting every column.

use super::ReducedDual;
use crate::graph::{Graph, Vertex};

/// The matrix cut into `bands` of rows and `strips` of columns, each of nearly equal size.
pub struct Silhouette {
    pub bands: usize,
    /// For each strip, a bit for each band in which it has a nonzero entry.
    pub strips: Vec<u64>,
}

impl Silhouette {
    /// The work is linear in the graph, but for the columns of one edge at each border between strips.
    pub fn of(graph: &Graph, dual: &ReducedDual, most_bands: usize, most_strips: usize) -> Self {
        let bands = graph.order().min(most_bands).min(u64::BITS as usize);
        let columns = dual.column_count();
        let mut strips = vec![0; columns.min(most_strips as u64) as usize];
        let strip_count = strips.len() as u64;
        let strip_of = |place: u64| (place * strip_count / columns) as usize;
        let bit = |v: Vertex| 1_u64 << (v.index() * bands / graph.order());
        // For each vertex and each of its edges: the bands of the far ends of the edges after that one.
        let later_bands = |v: Vertex| {
            let mut masks = vec![0; graph.incident(v).len()];
            for at in (1..masks.len()).rev() {
                masks[at - 1] = masks[at] | bit(graph.other_end(graph.incident(v)[at], v));
            }
            masks
        };
        let later: Vec<Vec<u64>> = graph.vertices().map(later_bands).collect();
        for edge in graph.edges() {
            let places = dual.places_starting_with(edge);
            if places.is_empty() {
                continue;
            }
            if strip_of(places.start) == strip_of(places.end - 1) {
                for end in graph.ends(edge) {
                    let mask = later[end.index()][graph.incident(end).partition_point(|&other| other < edge)];
                    let own = if mask == 0 { 0 } else { bit(graph.other_end(edge, end)) };
                    strips[strip_of(places.start)] |= mask | own;
                }
                continue;
            }
            for (place, column) in places.clone().zip(dual.columns_from(graph, places.start)) {
                for (row, _) in column.entries(graph).into_iter().flatten() {
                    strips[strip_of(place)] |= bit(row);
                }
            }
        }
        Self { bands, strips }
    }
}
