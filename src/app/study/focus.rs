//! The submatrix under study, and the colours that it gives the graph.

use super::Facts;
use crate::algebra::{Binomial, Column, Judgement, Submatrix, Walk};
use crate::app::words::spoken_list;
use crate::figure::{Marks, Tone};
use crate::graph::{Edge, Graph, Instance, Vertex};
use crate::search::{Family, walk_of};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Focus {
    pub submatrix: Submatrix,
    /// `None` unless the submatrix is square.
    pub judgement: Option<Judgement>,
    /// For a result: one walk for each of its submatrices, the standard one first.
    pub forms: Vec<Walk>,
    pub has_all_forms: bool,
    pub form: usize,
    /// By edge.
    tones: Rc<[Tone]>,
}

/// A submatrix with its graph, which in What if has one arc more than is drawn.
#[derive(Clone, PartialEq)]
pub struct ShownMinor {
    pub facts: Rc<Facts>,
    pub focus: Rc<Focus>,
}

impl Focus {
    pub fn of_pick(instance: &Instance, submatrix: Submatrix) -> Self {
        let judgement = Judgement::of(instance, &submatrix);
        let mut tones = vec![Tone::Plain; instance.graph.size()];
        let mut colour = |edges: &[Edge], tone| {
            for edge in edges {
                tones[edge.index()] = tone;
            }
        };
        for column in &submatrix.columns {
            colour(&[column.j, column.k], Tone::Used);
        }
        for Binomial { plus, minus } in judgement.iter().flat_map(|judgement| &judgement.minor.binomials) {
            colour(plus.factors(), Tone::Plus);
            colour(minus.factors(), Tone::Minus);
        }
        Self { submatrix, judgement, forms: Vec::new(), has_all_forms: true, form: 0, tones: tones.into() }
    }

    /// `walk` must repeat no vertex at an even distance. `form` wraps round.
    pub fn of_result(instance: &Instance, walk: &Walk, form: usize) -> Self {
        let (forms, has_all_forms) = walk.forms(&instance.graph);
        let form = form % forms.len();
        let shown = Self::of_pick(instance, forms[form].submatrix());
        Self { form, has_all_forms, forms, ..shown }
    }

    pub fn of_directed_cycle(instance: &Instance, cycle: &[Vertex]) -> Self {
        Self::of_result(instance, &walk_of(instance, Family::Directed, cycle), 0)
    }

    /// The same, with its rows and columns in the order in which `cycle` is given.
    pub fn of_cycle_in_order(instance: &Instance, cycle: &[Vertex]) -> Option<Self> {
        Some(Self::of_result(instance, &Walk::new(&instance.graph, instance.lift(cycle))?, 0))
    }

    /// For arcs that close no cycle: the column that pairs each with its tail's edge of M_D, and the rows
    /// that these use.
    pub fn of_arcs(instance: &Instance, arcs: &[[Vertex; 2]]) -> Self {
        let mut submatrix = Submatrix::default();
        let mut tones = vec![Tone::Plain; instance.graph.size()];
        for (&[tail, head], edge) in
            arcs.iter().filter_map(|arc| Some((arc, instance.edge_from(arc[0], arc[1])?)))
        {
            let matching = Edge::at(tail.index());
            submatrix.columns.push(Column::of(matching, edge));
            (tones[matching.index()], tones[edge.index()]) = (Tone::Plus, Tone::Minus);
            for row in [tail, head].map(|v| Vertex::at(instance.source.order() + v.index())) {
                if !submatrix.rows.contains(&row) {
                    submatrix.rows.push(row);
                }
            }
        }
        Self { tones: tones.into(), ..Self::of_pick(instance, submatrix) }
    }

    /// The walk of a result, as the submatrix shown runs.
    pub fn walk(&self) -> Option<&Walk> {
        self.forms.get(self.form)
    }

    /// Rearranged as in the paper's lemma, which may change the sign of the determinant.
    pub fn in_block_form(self: &Rc<Self>, instance: &Instance) -> Rc<Self> {
        match &self.judgement {
            Some(judgement) => Rc::new(Self::of_pick(instance, judgement.minor.block_form.clone())),
            None => self.clone(),
        }
    }

    /// Tells a screen reader which of a result's submatrices this is.
    pub fn in_words(&self, instance: &Instance) -> String {
        let rows = spoken_list(self.submatrix.rows.iter().map(|&v| instance.name(v).to_string()).collect());
        format!("Submatrix {}, with the rows {rows}.", self.form + 1)
    }

    pub fn tone(&self, edge: Edge) -> Tone {
        self.tones[edge.index()]
    }

    pub fn marks(&self, graph: &Graph) -> Marks {
        Marks {
            tones: self.tones.clone(),
            rows: self.submatrix.rows.clone(),
            mid_points: self.submatrix.columns.iter().filter_map(|column| column.mid_point(graph)).collect(),
            ..Marks::default()
        }
    }
}
