use super::determinant::Determinant;
use crate::app::showing::fitting::{self, Fit, Form};
use crate::app::showing::table::Table;
use crate::app::study::{Facts, Focus};
use crate::app::workspace::{Action, Pane};
use crate::graph::Point;
use crate::web::components::controls::{Icon, IconButton};
use crate::web::components::matrix::{Cells, Compact, Role, ScrollingTable};
use crate::web::hooks::use_look;
use std::rc::Rc;
use yew::prelude::*;

/// The submatrix's pane.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    /// Below its heading, at the usual scale.
    pub size: Point,
    pub is_maximised: bool,
    /// Whether the pane has more room than this, kept for words.
    pub is_shared: bool,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Rc<Focus>,
    pub room: Room,
    pub title: AttrValue,
    /// A line is drawn after this many rows and columns.
    #[prop_or_default]
    pub block: usize,
    /// Controls beside the title.
    #[prop_or_default]
    pub children: Html,
}

/// A line is drawn after `block` rows and columns.
pub fn fitted_matrix(facts: &Rc<Facts>, focus: &Rc<Focus>, form: Form, scale: f64, block: usize) -> Html {
    let table = Table::of_submatrix(facts, &focus.submatrix);
    let (rows, columns) = (table.rows.len() as u64, table.column_count());
    let role = Role::Submatrix { block };
    match form {
        Form::Table(metrics) => {
            html!(
                <Cells
                    {table}
                    {role}
                    metrics={metrics.scaled(scale)}
                    focus={focus.clone()}
                    rows={0..rows}
                    columns={0..columns}
                />
            )
        }
        Form::Compact(size) => html!(<Compact {table} focus={focus.clone()} size={size * scale} />),
        Form::Scrolling(metrics, height) => html! {
            <div class="tall-matrix" style={format!("height:{:.0}px", height * scale)}>
                <ScrollingTable
                    name="submatrix"
                    {table}
                    {role}
                    metrics={metrics.scaled(scale)}
                    focus={focus.clone()}
                />
            </div>
        },
    }
}

/// A square submatrix with its heading and its determinant, all in view at once.
#[component]
pub fn FittedSubmatrix(Props { facts, focus, room, title, block, children }: &Props) -> Html {
    let scale = use_look().scale;
    let Some(judgement) = &focus.judgement else { return Html::default() };
    let Fit { form, type_size, most_factors, fills_pane } =
        fitting::fit(&facts.instance, &focus.submatrix, &judgement.minor, room.size, room.is_maximised);
    let size = focus.submatrix.rows.len();
    let is_cut_down = matches!(form, Form::Compact(_)) || most_factors < usize::MAX;
    html! {
        <div class={classes!("fitted", (fills_pane && !room.is_shared).then_some("fills"))}>
            <div class="fitted-head">
                <h2>
                    <span class="kind">{ title }</span>
                    <span class="dimensions">{ format!(" {size} × {size}") }</span>
                </h2>
                { children.clone() }
                if is_cut_down && !room.is_maximised {
                    <IconButton
                        label="Enlarge the submatrix"
                        icon={Icon::Enlarge}
                        action={Action::Maximise(Some(Pane::Submatrix))}
                    />
                }
            </div>
            { fitted_matrix(facts, focus, form, scale, *block) }
            <Determinant focus={focus.clone()} type_size={type_size * scale} {most_factors} />
        </div>
    }
}
