//! graph6, sparse6 and digraph6.

use crate::formats::Error;
use crate::formats::conventions::{BIAS, vertex_width};
use crate::graph::{LabelledGraph, unordered};

fn encode(prefix: &str, order: usize, bits: &[bool]) -> String {
    let size = if order < 63 { vec![order] } else { vec![63, order >> 12, (order >> 6) & 63, order & 63] };
    let six =
        |chunk: &[bool]| (0..6).fold(0, |value, at| 2 * value + usize::from(chunk.get(at) == Some(&true)));
    let coded = size.into_iter().chain(bits.chunks(6).map(six)).map(|value| char::from(value as u8 + BIAS));
    prefix.chars().chain(coded).chain(['\n']).collect()
}

/// The edges as (greater end, lesser end), in order.
fn sorted_edges(graph: &LabelledGraph, name: &str) -> Result<Vec<(usize, usize)>, Error> {
    if graph.directed {
        return Err(Error::new(format!("{name} cannot hold a digraph; use digraph6")));
    }
    let mut edges: Vec<_> =
        graph.edges.iter().map(|&ends| unordered(ends)).map(|[a, b]| (b.index(), a.index())).collect();
    edges.sort_unstable();
    Ok(edges)
}

pub fn write_graph6(graph: &LabelledGraph) -> Result<String, Error> {
    let mut bits = vec![false; graph.order() * graph.order().saturating_sub(1) / 2];
    sorted_edges(graph, "graph6")?.iter().for_each(|(b, a)| bits[b * (b - 1) / 2 + a] = true);
    Ok(encode("", graph.order(), &bits))
}

pub fn write_digraph6(graph: &LabelledGraph) -> String {
    let mut bits = vec![false; graph.order() * graph.order()];
    graph.arcs().iter().for_each(|[a, b]| bits[a.index() * graph.order() + b.index()] = true);
    encode("&", graph.order(), &bits)
}

pub fn write_sparse6(graph: &LabelledGraph) -> Result<String, Error> {
    let (order, width) = (graph.order(), vertex_width(graph.order()));
    let mut bits = Vec::new();
    let mut push = |step: bool, number: usize| {
        bits.extend([step].into_iter().chain((0..width).rev().map(|place| (number >> place) & 1 == 1)))
    };
    let mut current = 0;
    for (b, a) in sorted_edges(graph, "sparse6")? {
        if b > current + 1 {
            push(true, b);
        }
        push(b == current + 1, a);
        current = b;
    }
    let padding = bits.len().next_multiple_of(6) - bits.len();
    // Padding with ones alone would read as a loop at the last vertex in this one case.
    let starts_with_zero = padding > width && order == 1 << width && current + 2 == order;
    bits.extend((0..padding).map(|at| at > 0 || !starts_with_zero));
    Ok(encode(":", order, &bits))
}
