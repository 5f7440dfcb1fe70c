use crate::graph::{Digraph, Vertex};

/// The vertices by their distance from a root, up to the first layer with an arc back to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Layers {
    pub layers: Vec<Vec<Vertex>>,
    /// A shortest cycle through the root, which starts there.
    pub cycle: Option<Vec<Vertex>>,
}

impl Layers {
    pub fn from(digraph: &Digraph, root: Vertex) -> Self {
        let order = digraph.order();
        let mut parent: Vec<Option<Vertex>> = vec![None; order];
        let mut layers = vec![vec![root]];
        loop {
            let depth = layers.len() - 1;
            let last = &mut layers[depth];
            if let Some(at) = last.iter().position(|&v| digraph.successors(v).contains(&root)) {
                // The vertex that closes the cycle goes first in its layer, so that its arc to the root passes over
                // the others.
                last.rotate_left(at);
                let closer = last[0];
                let mut cycle: Vec<Vertex> =
                    std::iter::successors(Some(closer), |v| parent[v.index()]).collect();
                cycle.reverse();
                return Self { layers, cycle: Some(cycle) };
            }
            let mut next = Vec::new();
            for &v in last.iter() {
                for &w in digraph.successors(v) {
                    if parent[w.index()].is_none() {
                        parent[w.index()] = Some(v);
                        next.push(w);
                    }
                }
            }
            if next.is_empty() {
                return Self { layers, cycle: None };
            }
            // Counting on from the root keeps the layers of a circulant in their order round the circle.
            next.sort_unstable_by_key(|v| (v.index() + order - root.index()) % order);
            layers.push(next);
        }
    }

    /// The steps in which they are shown: one for each layer after the root, and one for the arc that returns.
    pub fn steps(&self) -> usize {
        self.layers.len() - usize::from(self.cycle.is_none())
    }

    /// Each vertex's layer, if that is at most `depth`.
    pub fn depths(&self, order: usize, depth: usize) -> Vec<Option<usize>> {
        let mut depths = vec![None; order];
        for (distance, layer) in self.layers.iter().enumerate().take(depth + 1) {
            for v in layer {
                depths[v.index()] = Some(distance);
            }
        }
        depths
    }

    /// All `order` vertices, layer by layer, and then those in no layer.
    pub fn sequence(&self, order: usize) -> Vec<Vertex> {
        let depths = self.depths(order, order);
        let mut sequence = self.layers.concat();
        sequence.extend((0..order).filter(|&v| depths[v].is_none()).map(Vertex::at));
        sequence
    }
}
