//! The submatrix under study, and the colours that it gives the graph.

use crate::algebra::{Binomial, Column, Judgement, Submatrix, Walk};
use crate::figure::{Marks, Tone};
use crate::graph::{Drawing, Edge, Graph, Instance, Vertex};

#[derive(Clone, Debug, PartialEq)]
pub struct Focus {
    pub submatrix: Submatrix,
    /// `None` unless the submatrix is square.
    pub judgement: Option<Judgement>,
    /// For a result: one walk for each of its submatrices, the standard one first.
    pub forms: Vec<Walk>,
    pub has_all_forms: bool,
    pub form: usize,
    /// By edge.
    pub tones: Vec<Tone>,
}

impl Focus {
    pub fn of_pick(instance: &Instance, submatrix: Submatrix) -> Self {
        let judgement = Judgement::of(instance, &submatrix);
        let mut tones = vec![Tone::Plain; instance.graph.size()];
        submatrix
            .columns
            .iter()
            .flat_map(|column| [column.j, column.k])
            .for_each(|edge| tones[edge.index()] = Tone::Used);
        for Binomial { plus, minus } in judgement.iter().flat_map(|judgement| &judgement.minor.binomials) {
            plus.factors().iter().for_each(|edge| tones[edge.index()] = Tone::Plus);
            minus.factors().iter().for_each(|edge| tones[edge.index()] = Tone::Minus);
        }
        Self { submatrix, judgement, forms: Vec::new(), has_all_forms: true, form: 0, tones }
    }

    /// `walk` must repeat no vertex at an even distance. `form` wraps round.
    pub fn of_result(instance: &Instance, walk: &Walk, form: usize) -> Self {
        let (forms, has_all_forms) = walk.forms(&instance.graph);
        let form = form % forms.len();
        let shown = Self::of_pick(instance, forms[form].submatrix());
        Self { form, has_all_forms, forms, ..shown }
    }

    /// The walk of a result, as the submatrix shown runs.
    pub fn walk(&self) -> Option<&Walk> {
        self.forms.get(self.form)
    }

    /// The walk of a result, as the search gave it.
    pub fn result(&self) -> Option<&Walk> {
        self.forms.first()
    }

    pub fn tone(&self, edge: Edge) -> Tone {
        self.tones[edge.index()]
    }

    pub fn marks(&self, graph: &Graph) -> Marks {
        Marks {
            tones: self.tones.as_slice().into(),
            rows: self.submatrix.rows.clone(),
            mid_points: self.submatrix.columns.iter().filter_map(|column| column.mid_point(graph)).collect(),
            ..Marks::default()
        }
    }

    pub fn toggled_row(&self, row: Vertex) -> Submatrix {
        Submatrix { rows: toggled(&self.submatrix.rows, row), columns: self.submatrix.columns.clone() }
    }

    pub fn toggled_column(&self, column: Column) -> Submatrix {
        Submatrix { rows: self.submatrix.rows.clone(), columns: toggled(&self.submatrix.columns, column) }
    }
}

fn toggled<T: Ord + Copy>(items: &[T], item: T) -> Vec<T> {
    let mut rest: Vec<T> = items.iter().copied().filter(|&other| other != item).collect();
    if rest.len() == items.len() {
        rest.insert(rest.partition_point(|&other| other < item), item);
    }
    rest
}

/// The same walk after an edit, if all its edges are still there. A vertex is known by its label,
/// or, if it was renamed, by its position.
pub fn carried_over(walk: &Walk, before: &Drawing, after: &Drawing, instance: &Instance) -> Option<Walk> {
    let (old_order, new_order) = (before.graph.order(), after.graph.order());
    let renamed = |v: Vertex| {
        (0..new_order).map(Vertex::at).find(|&w| {
            after.position(w) == before.position(v) && before.graph.find(after.graph.label(w)).is_none()
        })
    };
    let image = |v: &Vertex| {
        let drawn = Vertex::at(v.index() % old_order);
        let image = after.graph.find(before.graph.label(drawn)).or_else(|| renamed(drawn))?;
        Some(Vertex::at(image.index() + v.index() / old_order * new_order))
    };
    let vertices = walk
        .vertices()
        .iter()
        .map(image)
        .collect::<Option<_>>()
        .filter(|_| before.graph.directed == after.graph.directed)?;
    Walk::new(&instance.graph, vertices).filter(|walk| walk.even_repeat().is_none())
}
