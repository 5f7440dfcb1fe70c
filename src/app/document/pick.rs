//! Under Any minor: the rows and columns that the user has picked, or the walk that was traced.

use super::words::Words;
use super::{Correspondence, Trace};
use crate::algebra::{Column, Submatrix};
use crate::graph::{Edge, Instance, Vertex};
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pick {
    pub submatrix: Submatrix,
    pub trace: Trace,
    /// Whether a click on a vertex goes on with the trace.
    pub is_tracing: bool,
}

fn has_repeats<T: Ord>(items: &[T]) -> bool {
    items.iter().collect::<BTreeSet<_>>().len() < items.len()
}

fn toggle<T: Ord>(items: &mut Vec<T>, item: T) {
    match items.iter().position(|other| *other == item) {
        Some(at) => drop(items.remove(at)),
        None => items.insert(items.partition_point(|other| *other < item), item),
    }
}

impl Pick {
    /// A trace decides the submatrix. The pick is empty unless all of it fits the graph.
    pub fn of(submatrix: Submatrix, stops: &[Vertex], instance: &Instance) -> Self {
        let graph = &instance.graph;
        let has_vertices = submatrix.rows.iter().chain(stops).all(|v| v.index() < graph.order());
        let is_column = |column: &Column| {
            column.j < column.k && column.k.index() < graph.size() && column.mid_point(graph).is_some()
        };
        let is_distinct = !has_repeats(&submatrix.rows) && !has_repeats(&submatrix.columns);
        if !(has_vertices && is_distinct && submatrix.columns.iter().all(is_column)) {
            return Self::default();
        }
        let mut pick = Self { submatrix, ..Self::default() };
        // A trace that breaks off is kept as far as it goes.
        let _ = pick.trace_through(stops, instance);
        pick
    }

    pub fn is_empty(&self) -> bool {
        *self == self.cleared()
    }

    pub fn cleared(&self) -> Self {
        Self { is_tracing: self.is_tracing, ..Self::default() }
    }

    pub fn toggle_row(&mut self, row: Vertex) {
        toggle(&mut self.submatrix.rows, row);
        self.trace = Trace::default();
    }

    pub fn toggle_column(&mut self, column: Column) {
        toggle(&mut self.submatrix.columns, column);
        self.trace = Trace::default();
    }

    /// Adds vertices of G or G(D) to the trace, until one closes it or is refused.
    pub fn trace_through(&mut self, stops: &[Vertex], instance: &Instance) -> Result<(), String> {
        for &v in stops {
            self.submatrix = Submatrix::default();
            if let Some(submatrix) = self.trace.step(instance, v)? {
                self.submatrix = submatrix;
                break;
            }
        }
        Ok(())
    }

    pub fn take_back_step(&mut self) {
        if self.trace.take_back() {
            self.submatrix = Submatrix::default();
        }
    }

    /// It keeps the rows and columns that are still there, and the trace up to its first lost step.
    pub(super) fn carried(&self, edit: &Correspondence) -> Self {
        let submatrix = Submatrix {
            rows: self.submatrix.rows.iter().filter_map(|&v| edit.vertex(v)).collect(),
            columns: self.submatrix.columns.iter().filter_map(|&column| edit.column(column)).collect(),
        };
        let stops: Vec<Vertex> = self.trace.stops().into_iter().map_while(|v| edit.vertex(v)).collect();
        Self { is_tracing: self.is_tracing, ..Self::of(submatrix, &stops, edit.instance_after()) }
    }

    pub(super) fn write(&self, words: &mut Words) {
        words.put("rows", self.submatrix.rows.iter().map(|v| v.0));
        words.put("columns", self.submatrix.columns.iter().flat_map(|column| [column.j.0, column.k.0]));
        words.put("trace", self.trace.stops().iter().map(|v| v.0));
        words.put_if("tracing", self.is_tracing);
    }

    pub(super) fn read(words: &Words, instance: &Instance) -> Self {
        let vertices = |key| words.numbers(key).into_iter().map(Vertex).collect::<Vec<_>>();
        let edges: Vec<u32> = words.numbers("columns");
        let columns = edges.as_chunks().0.iter().map(|&[j, k]| Column { j: Edge(j), k: Edge(k) }).collect();
        let submatrix = Submatrix { rows: vertices("rows"), columns };
        Self { is_tracing: words.is_on("tracing"), ..Self::of(submatrix, &vertices("trace"), instance) }
    }
}
