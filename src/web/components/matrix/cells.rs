use crate::algebra::taylor::Term;
use crate::algebra::{Column, Verdict};
use crate::app::showing::table::{Entries, Metrics, Table};
use crate::app::study::{self, Focus};
use crate::graph::{Name, Vertex};
use crate::web::hooks::use_dispatch;
use crate::web::platform::Dispatch;
use crate::web::platform::pointing::column_mark;
use crate::web::typeset;
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

/// What a table is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The submatrix is shaded in it.
    Whole,
    /// The same, and its headings pick rows and columns.
    Pickable,
    /// Its columns are grouped by mid-point, and the entries from M_D are lit.
    ByMidPoint,
    /// A line is drawn after `block` rows and columns.
    Submatrix { block: usize },
}

impl Role {
    pub fn is_submatrix(self) -> bool {
        matches!(self, Self::Submatrix { .. })
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
    pub role: Role,
    pub metrics: Metrics,
    pub focus: Option<Rc<Focus>>,
    /// The places to render.
    pub rows: Range<u64>,
    pub columns: Range<u64>,
}

/// What all the cells of a column share.
struct ShownColumn {
    column: Column,
    place: u64,
    mark: AttrValue,
    chosen: bool,
    starts_group: bool,
    nonzero: Vec<(u32, Term)>,
}

impl Props {
    fn label(&self) -> &'static str {
        match self.table.entries {
            _ if self.role.is_submatrix() => "Submatrix",
            Entries::Presentation => "Presentation matrix",
            Entries::Jacobian => "Jacobian dual",
            Entries::Reduced => "Reduced Jacobian dual",
        }
    }

    /// Whether some verdict on the submatrix passes `test`.
    fn blames(&self, test: impl Fn(&Verdict) -> bool) -> bool {
        let judgement = self.focus.as_ref().and_then(|focus| focus.judgement.as_ref());
        judgement.is_some_and(|judgement| judgement.verdicts.iter().any(test))
    }

    fn is_block_start(&self, place: u64) -> bool {
        place > 0 && self.role == Role::Submatrix { block: place as usize }
    }

    fn shown_columns(&self) -> Vec<ShownColumn> {
        let graph = &self.table.instance().graph;
        let mut shown: Vec<ShownColumn> = Vec::new();
        for (place, column) in self.columns.clone().zip(self.table.columns_at(self.columns.clone())) {
            let new_mid_point =
                shown.last().is_some_and(|last| last.column.mid_point(graph) != column.mid_point(graph));
            shown.push(ShownColumn {
                column,
                place,
                mark: column_mark(column).into(),
                chosen: self.focus.as_ref().is_some_and(|focus| focus.submatrix.columns.contains(&column)),
                starts_group: self.is_block_start(place) || (self.role == Role::ByMidPoint && new_mid_point),
                nonzero: self.table.nonzero(column),
            });
        }
        shown
    }

    /// In a table to pick from, a heading is a button.
    fn heading(&self, content: Html, chosen: bool, pick: study::Action, dispatch: &Dispatch) -> Html {
        if self.role != Role::Pickable {
            return content;
        }
        let kind = if matches!(pick, study::Action::ToggleRow(_)) { "Row " } else { "Column " };
        html! {
            <button type="button" aria-pressed={chosen.to_string()} onclick={dispatch.sending(pick)}>
                <span class="unseen">{ kind }</span>
                { content }
            </button>
        }
    }

    fn column_heading(&self, shown: &ShownColumn, dispatch: &Dispatch) -> Html {
        let &ShownColumn { column, place, chosen, starts_group, .. } = shown;
        let instance = self.table.instance();
        let mid_point = column.mid_point(&instance.graph);
        let [j, k] = [column.j, column.k].map(|edge| typeset::name(Name::of_edge(edge)));
        let name = mid_point.map(|v| instance.name(v));
        let content = html! {
            <>
                if !self.role.is_submatrix() { <small class="pair">{ j }{ ", " }{ k }{ " " }</small> }
                if self.role == Role::Pickable { <span class="unseen">{ "via " }</span> }
                <span class="mid" title={name.as_ref().map(Name::to_string).filter(|name| name.len() > 4)}>
                    { name.map_or_else(|| "none".into(), |name| typeset::name(name.shortened())) }
                </span>
            </>
        };
        let class = classes!(
            chosen.then_some("chosen"),
            (chosen && self.blames(|verdict| verdict.columns.contains(&column))).then_some("blamed"),
            mid_point.is_none().then_some("quadratic"),
            starts_group.then_some("cut-left"),
        );
        html! {
            <th
                key={place}
                scope="col"
                {class}
                aria-colindex={(place + 2).to_string()}
                data-c={&shown.mark}
                data-mid={mid_point.map(|v| v.0.to_string())}
            >
                { self.heading(content, chosen, study::Action::ToggleColumn(column), dispatch) }
            </th>
        }
    }

    fn cell(&self, row: u32, row_chosen: bool, shown: &ShownColumn) -> Html {
        let instance = self.table.instance();
        let term = shown.nonzero.iter().find(|entry| entry.0 == row).map(|entry| &entry.1);
        let edge = term.and_then(|term| term.edge);
        let inside = row_chosen && shown.chosen;
        let lit_edge = if inside { edge } else { None };
        let shade = match self.role {
            Role::Submatrix { .. } => None,
            Role::ByMidPoint if edge.is_some_and(|edge| instance.in_matching(edge)) => Some("matching"),
            _ if inside => Some("inside"),
            _ => (row_chosen || shown.chosen).then_some("crossed"),
        };
        let class = classes!(
            shade,
            lit_edge.zip(self.focus.as_ref()).and_then(|(edge, focus)| typeset::tone_class(focus.tone(edge))),
            term.is_none().then_some("zero"),
            lit_edge.filter(|edge| self.blames(|verdict| verdict.edges.contains(edge))).map(|_| "blamed"),
            shown.starts_group.then_some("cut-left"),
        );
        html!(
            <td {class} data-c={&shown.mark}>
                { term.map_or_else(|| "0".into(), |term| typeset::term(instance, term, true)) }
            </td>
        )
    }

    fn row(&self, place: u64, columns: &[ShownColumn], dispatch: &Dispatch) -> Html {
        let row = self.table.rows[place as usize];
        let vertex = (self.table.entries != Entries::Presentation).then_some(Vertex(row));
        let name = self.table.row_name(place);
        let chosen =
            vertex.zip(self.focus.as_ref()).is_some_and(|(v, focus)| focus.submatrix.rows.contains(&v));
        let blamed = chosen && self.blames(|verdict| verdict.rows.contains(&Vertex(row)));
        let content = html!(<span class="row-name">{ typeset::name(name) }</span>);
        let class = classes!(
            (place == 0).then_some("first"),
            (place + 1 == self.table.rows.len() as u64).then_some("last"),
            self.is_block_start(place).then_some("cut-above"),
        );
        html! {
            <tr key={place} {class} aria-rowindex={(place + 2).to_string()}>
                <th
                    scope="row"
                    class={classes!(chosen.then_some("chosen"), blamed.then_some("blamed"))}
                    data-v={vertex.map(|v| v.0.to_string())}
                    data-e={vertex.is_none().then(|| row.to_string())}
                >
                    { self.heading(content, chosen, study::Action::ToggleRow(Vertex(row)), dispatch) }
                </th>
                { columns.iter().map(|column| self.cell(row, chosen, column)).collect::<Html>() }
            </tr>
        }
    }
}

/// A part of a matrix, with no scrolling. Keys keep the keyboard's focus on its heading as the part moves.
#[component]
pub fn Cells(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let columns = props.shown_columns();
    let Metrics { type_size, row, column, head, side, has_zeros } = props.metrics;
    let width = side + column * columns.len() as f64;
    let style = format!(
        "--row:{row}px;--head:{head}px;--column:{column}px;--side:{side}px;width:{width}px;font-size:{type_size:.1}px"
    );
    let column_count = props.table.column_count();
    html! {
        <table
            class={classes!("matrix", (!has_zeros).then_some("dotted"), (props.columns.end == column_count).then_some("closed"))}
            {style}
            aria-label={props.label()}
            aria-rowcount={(props.table.rows.len() + 1).to_string()}
            aria-colcount={(column_count + 1).to_string()}
        >
            <thead>
                <tr aria-rowindex="1">
                    <th scope="col" class="corner" data-term="mid-point">
                        if !props.role.is_submatrix() { <small>{ "edges " }</small> }
                        <small>{ "via" }</small>
                    </th>
                    { columns.iter().map(|column| props.column_heading(column, &dispatch)).collect::<Html>() }
                </tr>
            </thead>
            <tbody>{ for props.rows.clone().map(|place| props.row(place, &columns, &dispatch)) }</tbody>
        </table>
    }
}
