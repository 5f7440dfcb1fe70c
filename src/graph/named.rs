//! The paper's examples and the usual families, each with its drawing.

use super::{Drawing, LabelledGraph, Point, layout};
use super::{Random, Vertex, substitution};

/// Vertices count from 1.
pub fn figure(directed: bool, positions: &[(i32, i32)], edges: &[(usize, usize)]) -> Drawing {
    let graph = LabelledGraph::numbered(directed, positions.len(), edges.iter().map(|(a, b)| (a - 1, b - 1)));
    Drawing::new(graph, positions.iter().map(|&(x, y)| Point::new(x.into(), y.into())).collect())
}

pub fn two_squares() -> Drawing {
    let positions = [(140, 0), (260, 0), (260, 140), (140, 140), (0, 140), (0, 0), (400, 0), (400, 140)];
    figure(false, &positions, &[(1, 2), (2, 3), (3, 4), (1, 4), (4, 5), (5, 6), (1, 6), (7, 8)])
}

pub fn bowtie() -> Drawing {
    let positions = [(0, 160), (0, 0), (160, 80), (320, 0), (320, 160)];
    figure(false, &positions, &[(1, 2), (2, 3), (1, 3), (3, 4), (4, 5), (3, 5)])
}

pub fn dumbbell() -> Drawing {
    let positions = [(0, 180), (0, 0), (180, 90), (270, 90), (450, 0), (450, 180)];
    figure(false, &positions, &[(1, 2), (2, 3), (1, 3), (3, 4), (4, 5), (5, 6), (4, 6)])
}

pub fn paper_digraph() -> Drawing {
    let positions = [(0, 0), (140, 0), (140, 140), (280, 0), (280, 140)];
    figure(true, &positions, &[(1, 2), (2, 3), (1, 3), (4, 2), (5, 4), (3, 5)])
}

/// The smallest graph with a qualifying minor whose circuit is decomposable.
pub fn eight_edges() -> Drawing {
    let positions = [(0, 130), (300, 130), (150, 60), (70, 250), (230, 250), (150, -30)];
    figure(false, &positions, &[(1, 2), (2, 3), (3, 1), (1, 4), (4, 5), (5, 2), (2, 6), (6, 1)])
}

fn on_circle(directed: bool, order: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Drawing {
    Drawing::new(LabelledGraph::numbered(directed, order, edges), layout::circle(order))
}

fn pairs(order: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..order).flat_map(move |a| (a + 1..order).map(move |b| (a, b)))
}

pub fn complete(order: usize) -> Drawing {
    on_circle(false, order, pairs(order))
}

pub fn complete_bipartite(upper: usize, lower: usize) -> Drawing {
    let order = upper + lower;
    let graph = LabelledGraph::numbered(false, order, pairs(order).filter(|&(a, b)| a < upper && b >= upper));
    Drawing::new(graph, layout::two_rows(&(0..order).map(|v| usize::from(v >= upper)).collect::<Vec<_>>()))
}

pub fn cycle(order: usize) -> Drawing {
    on_circle(false, order, (0..order).map(|v| (v, (v + 1) % order)))
}

/// A cycle on `rim` vertices and a hub.
pub fn wheel(rim: usize) -> Drawing {
    let edges = (0..rim).map(|v| (v, (v + 1) % rim)).chain((0..rim).map(|v| (v, rim)));
    let positions = layout::circle(rim).into_iter().map(|p| p * 1.25).chain([Point::default()]);
    Drawing::new(LabelledGraph::numbered(false, rim + 1, edges), positions.map(Point::rounded).collect())
}

pub fn grid(rows: usize, columns: usize) -> Drawing {
    let order = rows * columns;
    let across = (0..order).filter(|v| (v + 1) % columns != 0).map(|v| (v, v + 1));
    let down = (columns..order).map(|v| (v - columns, v));
    let positions =
        (0..order).map(|v| Point::new((v % columns) as f64, (v / columns) as f64) * layout::SPACING);
    Drawing::new(LabelledGraph::numbered(false, order, across.chain(down)), positions.collect())
}

/// The cube of dimension 1 to 6, in parallel projection.
pub fn cube(dimension: usize) -> Drawing {
    const AXES: [(f64, f64); 6] =
        [(200.0, 0.0), (0.0, 200.0), (85.0, -70.0), (370.0, 60.0), (-50.0, 400.0), (760.0, -40.0)];
    let order = 1 << dimension;
    let edges = pairs(order).filter(|(a, b)| (a ^ b).is_power_of_two());
    let position = |v: usize| {
        let axes = AXES.iter().enumerate().filter(|(axis, _)| (v >> axis) & 1 == 1);
        axes.fold(Point::default(), |sum, (_, &(x, y))| sum + Point::new(x, y))
    };
    Drawing::new(LabelledGraph::numbered(false, order, edges), (0..order).map(position).collect())
}

pub fn petersen() -> Drawing {
    let edges = (0..5).flat_map(|v| [(v, (v + 1) % 5), (v, v + 5), (v + 5, (v + 2) % 5 + 5)]);
    Drawing::new(
        LabelledGraph::numbered(false, 10, edges),
        [layout::ring(5, 200.0), layout::ring(5, 105.0)].concat(),
    )
}

/// A uniform random graph with `size` edges, or all of them if there are fewer.
pub fn random(order: usize, size: usize, seed: u64) -> LabelledGraph {
    let mut edges = Random::seeded(seed).sample(pairs(order).collect(), size);
    edges.sort_unstable();
    LabelledGraph::numbered(false, order, edges)
}

/// The digraph i → i + s for each step s, modulo `order`. Steps that repeat or give loops are ignored.
pub fn circulant(order: usize, steps: &[usize]) -> Drawing {
    let steps: Vec<usize> = (1..order).filter(|&step| steps.iter().any(|s| s % order == step)).collect();
    on_circle(true, order, (0..order).flat_map(|v| steps.iter().map(move |step| (v, (v + step) % order))))
}

/// The steps 1 to `r`, which give girth ⌈n/r⌉.
pub fn tight_circulant(order: usize, r: usize) -> Drawing {
    circulant(order, &Vec::from_iter(1..=r))
}

pub fn directed_square() -> Drawing {
    figure(true, &[(0, 0), (160, 0), (160, 160), (0, 160)], &[(1, 2), (2, 3), (3, 4), (4, 1)])
}

/// Each vertex of `outer` becomes a small copy of `inner`. The vertices count from 1.
pub fn lexicographic_product(outer: &Drawing, inner: &Drawing) -> Drawing {
    let every_vertex: Vec<Vertex> = (0..outer.graph.order()).map(Vertex::at).collect();
    let Drawing { graph, positions } = substitution::substitute(outer, &every_vertex, inner);
    let arcs = graph.edges.iter().map(|[tail, head]| (tail.index(), head.index()));
    Drawing::new(LabelledGraph::numbered(true, graph.order(), arcs), positions)
}

/// A digraph in which each vertex has `out_degree` successors, chosen uniformly.
pub fn random_digraph(order: usize, out_degree: usize, seed: u64) -> Drawing {
    let mut random = Random::seeded(seed);
    let arcs = (0..order).flat_map(|v| {
        let heads = random.sample((0..order).filter(|&w| w != v).collect(), out_degree);
        heads.into_iter().map(move |w| (v, w))
    });
    on_circle(true, order, arcs)
}
