use crate::app::document::Trace;
use crate::app::words::counted;
use crate::graph::Instance;
use crate::web::components::announced::Announced;
use crate::web::hooks::use_look;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
    pub trace: Trace,
    /// How many of each have been picked.
    pub rows: usize,
    pub columns: usize,
    /// Whether an exercise asks for one column, and not for a minor.
    pub wants_column: bool,
    pub is_tracing: bool,
}

fn on_tracing(trace: &Trace) -> &'static str {
    match trace.vertices() {
        [first, .., last] if first == last => {
            "Back at the start, but after an odd number of edges. Keep going."
        }
        _ => "End where you began, after an even number of edges. Going straight back takes a step away.",
    }
}

fn on_picking(rows: u64, columns: u64) -> String {
    if rows + columns == 0 {
        return "Click row and column headings in the matrix to pick a [submatrix].".into();
    }
    let (missing, surplus) = if rows > columns { ("column", "row") } else { ("row", "column") };
    let gap = rows.abs_diff(columns);
    format!(
        "{} and {}. A [minor] needs a square: add {}, or drop {}.",
        counted(rows, "row"),
        counted(columns, "column"),
        counted(gap, missing),
        counted(gap, surplus)
    )
}

/// What to do next, while a pick is not yet square.
#[component]
pub fn Guidance(Props { instance, trace, rows, columns, wants_column, is_tracing }: &Props) -> Html {
    let look = use_look();
    html! {
        <div class="empty">
            if trace.is_under_way() {
                { typeset::route(trace.vertices(), false, ", ", &|v| typeset::vertex(instance, v)) }
                <p class="muted">{ on_tracing(trace) }</p>
            } else if *wants_column {
                <p>{ "A column stands for a path of two edges." }</p>
            } else if *is_tracing && rows + columns == 0 {
                <p>
                    { look.prose("Click vertex after vertex. When the walk closes, its [submatrix] appears here.") }
                </p>
            } else {
                <Announced is_settled={rows + columns > 0}>
                    { look.prose(&on_picking(*rows as u64, *columns as u64)) }
                </Announced>
            }
        </div>
    }
}
