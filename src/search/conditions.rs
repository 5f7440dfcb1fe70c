//! Edges and vertices that each result must go through, or avoid.

use super::family::Family;
use crate::graph::{Edge, Instance, Name, Vertex, is_whole_number};
use serde::{Deserialize, Serialize};

/// A sentence names at most this many parts of one kind.
const MOST_NAMED: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Part {
    /// Of G or G(D).
    Edge(Edge),
    /// Of the drawing. In G(D) it stands for both its x and its y.
    Vertex(Vertex),
    /// An x or a y of G(D).
    Side(Vertex),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Condition {
    pub part: Part,
    /// Whether results go through the part. If not, they avoid it.
    pub is_through: bool,
}

/// All must hold.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conditions(pub Vec<Condition>);

/// Some vertices and edges of the graph that is searched, which is D for its directed cycles.
#[derive(Clone, Debug, Default)]
pub struct Parts {
    pub vertices: Vec<Vertex>,
    pub edges: Vec<[Vertex; 2]>,
}

impl Part {
    /// T_k, or why there is none.
    pub fn edge_numbered(instance: &Instance, number: usize) -> Result<Self, String> {
        match (number.checked_sub(1), instance.graph.size()) {
            (Some(at), size) if at < size => Ok(Self::Edge(Edge::at(at))),
            (_, 0) => Err(format!("there is no edge {number}, since the graph has no edges")),
            (_, size) => Err(format!("there is no edge {number}; the edges are T1 to T{size}")),
        }
    }

    /// The vertex of the drawing with this label, or else that of G(D).
    pub fn vertex_labelled(instance: &Instance, label: &str) -> Result<Self, String> {
        let side = || instance.graph.vertices().find(|&v| instance.label(v) == label).map(Self::Side);
        let found = instance.source.find(label).map(Self::Vertex).or_else(side);
        found.ok_or_else(|| format!("no vertex has the label “{}”", label.escape_debug()))
    }

    pub fn is_in(self, instance: &Instance) -> bool {
        match self {
            Self::Edge(edge) => edge.index() < instance.graph.size(),
            Self::Vertex(v) => v.index() < instance.source.order(),
            Self::Side(v) => v.index() < instance.graph.order(),
        }
    }

    /// With the label as it was written, so that it is the same in every output.
    fn written(self, instance: &Instance) -> String {
        match self {
            Self::Edge(edge) => Name::of_edge(edge).to_string(),
            Self::Vertex(v) if is_whole_number(instance.source.label(v)) => {
                Name::of_drawn(&instance.source, v).to_string()
            }
            Self::Vertex(v) => instance.source.label(v).to_owned(),
            Self::Side(v) => instance.label(v),
        }
    }

    /// Its vertices in G or G(D).
    pub fn vertices(self, instance: &Instance) -> Vec<Vertex> {
        match self {
            Self::Edge(_) => Vec::new(),
            Self::Vertex(z) if instance.is_directed() => instance.lift(&[z]),
            Self::Vertex(v) | Self::Side(v) => vec![v],
        }
    }
}

impl Conditions {
    pub const NONE: Self = Self(Vec::new());

    /// The first condition on each part.
    pub fn of_distinct(conditions: impl Iterator<Item = Condition>) -> Self {
        let mut seen = std::collections::HashSet::new();
        Self(conditions.filter(|condition| seen.insert(condition.part)).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// From the numbers of edges and the labels of vertices, as other programs give them: first those to go through.
    pub fn named(
        instance: &Instance,
        edges: [&[usize]; 2],
        vertices: [&[String]; 2],
    ) -> Result<Self, String> {
        let mut conditions = Vec::new();
        for (side, is_through) in [true, false].into_iter().enumerate() {
            let edges = edges[side].iter().map(|&number| Part::edge_numbered(instance, number));
            for part in edges.chain(vertices[side].iter().map(|label| Part::vertex_labelled(instance, label)))
            {
                conditions.push(Condition { part: part?, is_through });
            }
        }
        Ok(Self(conditions))
    }

    pub fn parts(&self, is_through: bool) -> impl Iterator<Item = Part> + '_ {
        self.0
            .iter()
            .filter(move |condition| condition.is_through == is_through)
            .map(|condition| condition.part)
    }

    /// Such as " through T1 and T4, avoiding x3".
    pub fn in_words(&self, instance: &Instance) -> String {
        let clause = |(is_through, verb): (bool, &str)| {
            let names: Vec<String> = self.parts(is_through).map(|part| part.written(instance)).collect();
            Some(match names.split_last()? {
                _ if names.len() > MOST_NAMED => format!(
                    " {verb} {} and {} more",
                    names[..MOST_NAMED - 1].join(", "),
                    names.len() + 1 - MOST_NAMED
                ),
                (only, []) => format!(" {verb} {only}"),
                (last, others) => format!(" {verb} {} and {last}", others.join(", ")),
            })
        };
        [(true, "through"), (false, "avoiding")].into_iter().filter_map(clause).collect::<Vec<_>>().join(",")
    }

    /// What a search of `family` must go through, or else what it must avoid.
    pub fn in_search(&self, instance: &Instance, family: Family, is_through: bool) -> Parts {
        let mut parts = Parts::default();
        for part in self.parts(is_through) {
            parts.vertices.extend(part.vertices(instance));
            if let Part::Edge(edge) = part {
                parts.edges.push(instance.graph.ends(edge));
            }
        }
        if family.is_directed() {
            // An edge of the matching is a vertex of D, and any other is an arc.
            for v in parts.vertices.iter_mut().chain(parts.edges.iter_mut().flatten()) {
                *v = instance.drawn_vertex(*v);
            }
            parts
                .vertices
                .extend(parts.edges.extract_if(.., |[tail, head]| tail == head).map(|ends| ends[0]));
        }
        parts
    }
}
