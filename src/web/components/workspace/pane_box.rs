use super::placed_at;
use crate::app::workspace::{Action, Pane, Placement};
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pane: Pane,
    pub placement: Placement,
    /// Of the results, for when they are folded.
    pub count: Option<String>,
    pub children: Html,
}

#[component]
pub fn PaneBox(&Props { pane, placement, ref count, ref children }: &Props) -> Html {
    let dispatch = use_dispatch();
    let (class, label) = match pane {
        Pane::Results => ("results", "Findings"),
        Pane::Canvas => ("editor", "Editor"),
        Pane::Submatrix => ("detail", "Selection"),
        Pane::Algebra => ("panel", "Algebra"),
    };
    match placement {
        Placement::Open(rect) => html! {
            <section
                class={classes!("pane", class)}
                style={placed_at(rect)}
                aria-label={label}
                tabindex={(pane == Pane::Submatrix).then_some("0")}
            >
                { children.clone() }
            </section>
        },
        Placement::Folded(rect) => html! {
            <button
                type="button"
                class={classes!("pane", "folded", (rect.size.y > rect.size.x).then_some("upright"))}
                style={placed_at(rect)}
                onclick={dispatch.sending(Action::Fold(pane, false))}
            >
                { format!("Show the {}", pane.name()) }
                if let Some(count) = count { <b aria-hidden="true">{ count }</b> }
            </button>
        },
    }
}
