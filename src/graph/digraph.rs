use super::{Graph, Vertex};
use std::collections::VecDeque;

/// A simple digraph; two opposite arcs are allowed.
#[derive(Clone, Debug, Default)]
pub struct Digraph {
    arcs: Vec<[Vertex; 2]>,
    successors: Vec<Vec<Vertex>>,
    predecessors: Vec<Vec<Vertex>>,
}

impl Digraph {
    pub fn new(order: usize, arcs: Vec<[Vertex; 2]>) -> Self {
        let (mut successors, mut predecessors) = (vec![Vec::new(); order], vec![Vec::new(); order]);
        for &[tail, head] in &arcs {
            successors[tail.index()].push(head);
            predecessors[head.index()].push(tail);
        }
        Self { arcs, successors, predecessors }
    }

    pub fn order(&self) -> usize {
        self.successors.len()
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + use<> {
        (0..self.order()).map(Vertex::at)
    }

    pub fn arcs(&self) -> &[[Vertex; 2]] {
        &self.arcs
    }

    pub fn successors(&self, v: Vertex) -> &[Vertex] {
        &self.successors[v.index()]
    }

    /// G(D): vertex i is x_i and vertex n + i is y_i. The matching M_D comes first, then the arcs.
    pub fn bipartite_graph(&self) -> Graph {
        let y = |v: Vertex| Vertex::at(self.order() + v.index());
        let matching = self.vertices().map(|v| [v, y(v)]);
        Graph::new(2 * self.order(), matching.chain(self.arcs.iter().map(|&[a, b]| [a, y(b)])).collect())
    }

    /// The number of arcs on a shortest path from each vertex to `target`.
    pub fn distances_to(&self, target: Vertex) -> Vec<Option<usize>> {
        let mut distance = vec![None; self.order()];
        distance[target.index()] = Some(0);
        let mut queue = VecDeque::from([(target, 0)]);
        while let Some((v, steps)) = queue.pop_front() {
            for &w in &self.predecessors[v.index()] {
                if distance[w.index()].is_none() {
                    distance[w.index()] = Some(steps + 1);
                    queue.push_back((w, steps + 1));
                }
            }
        }
        distance
    }

    /// A shortest cycle that starts with this arc, whether or not the digraph has that.
    pub fn cycle_closed_by(&self, [tail, head]: [Vertex; 2]) -> Option<Vec<Vertex>> {
        let distance = self.distances_to(tail);
        let mut cycle = vec![tail];
        let mut here = head;
        while here != tail {
            cycle.push(here);
            let nearer = distance[here.index()]? - 1;
            here = *self.successors(here).iter().find(|v| distance[v.index()] == Some(nearer))?;
        }
        Some(cycle)
    }

    /// A shortest directed cycle, from its least vertex, in O(nm) time. It searches breadth-first from
    /// each vertex, among later vertices, no deeper than the best so far.
    pub fn shortest_cycle(&self) -> Option<Vec<Vertex>> {
        let component = self.strong_components();
        let mut best: Option<Vec<Vertex>> = None;
        let mut seen_from = vec![None; self.order()];
        for root in self.vertices() {
            // Each entry is a vertex, the length of the path to it, and the entry before it.
            let mut queue = vec![(root, 1, 0)];
            let mut at = 0;
            while let Some(&(v, length, _)) = queue.get(at) {
                if best.as_ref().is_some_and(|cycle| cycle.len() <= length) {
                    break;
                }
                for &w in self.successors(v) {
                    if w == root {
                        let entries =
                            std::iter::successors(Some(at), |&entry| (entry > 0).then(|| queue[entry].2));
                        best.insert(entries.map(|entry| queue[entry].0).collect()).reverse();
                    } else if w > root
                        && component[w.index()] == component[root.index()]
                        && seen_from[w.index()].replace(root) != Some(root)
                    {
                        queue.push((w, length + 1, at));
                    }
                }
                at += 1;
            }
        }
        best
    }

    /// For each vertex, one representative of its strong component (Kosaraju, linear time).
    pub fn strong_components(&self) -> Vec<usize> {
        let mut finished = Vec::with_capacity(self.order());
        let mut seen = vec![false; self.order()];
        let mut stack = Vec::new();
        for root in self.vertices() {
            if !std::mem::replace(&mut seen[root.index()], true) {
                stack.push((root, self.successors(root).iter()));
            }
            while let Some((v, rest)) = stack.last_mut() {
                if let Some(&w) = rest.find(|w| !seen[w.index()]) {
                    seen[w.index()] = true;
                    stack.push((w, self.successors(w).iter()));
                } else {
                    finished.push(*v);
                    stack.pop();
                }
            }
        }
        let mut component = vec![usize::MAX; self.order()];
        for &root in finished.iter().rev() {
            let mut pending = vec![root];
            while let Some(v) = pending.pop() {
                if component[v.index()] == usize::MAX {
                    component[v.index()] = root.index();
                    pending.extend(&self.predecessors[v.index()]);
                }
            }
        }
        component
    }
}
