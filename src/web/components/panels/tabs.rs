use crate::app::document::Panel;
use crate::app::showing::rect::Rect;
use crate::app::workspace::{self, Pane};
use crate::app::{Action, study};
use crate::web::components::controls::Toggle;
use crate::web::components::workspace::placed_at;
use strum::VariantArray;
use web_sys::Element;
use yew::prelude::*;

/// The width of the fade at the end of a strip that scrolls.
const FADE: f64 = 32.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rect: Rect,
    pub current: Panel,
    /// The pane that is open under the tabs.
    pub open: Option<Pane>,
    /// Whether the results are one of the tabs. The open tab then folds away at a second press.
    pub has_results: bool,
    /// Whether the results are held back.
    pub hidden: bool,
    /// Of the results, for their tab.
    pub count: Option<String>,
    pub embedded: bool,
}

/// Scrolls the strip until its pressed tab is whole in view.
pub fn reveal_pressed(strip: &Element) {
    if let Ok(Some(tab)) = strip.query_selector("[aria-pressed=true]") {
        let outer = strip.get_bounding_client_rect();
        let inner = tab.get_bounding_client_rect();
        strip.scroll_by_with_x_and_y(
            (inner.right() + FADE - outer.right()).max(0.0).min(inner.left() - outer.left()),
            0.0,
        );
    }
}

#[component]
pub fn Tabs(&Props { rect, current, open, has_results, hidden, ref count, embedded }: &Props) -> Html {
    let node = use_node_ref();
    let strip = node.clone();
    use_effect_with((current, open), move |_| {
        if let Some(strip) = strip.cast() {
            reveal_pressed(&strip);
        }
    });

    let is_current = |panel: Panel| panel == current.in_strip();
    let titled = Panel::VARIANTS.iter().filter_map(|&panel| Some((panel.title()?, panel)));
    let is_offered = |panel: Panel| match embedded {
        true => is_current(panel),
        false => !(hidden && panel.reveals_results()),
    };
    let tab = |label: &'static str, pane: Pane, is_chosen: bool, opening: Action| {
        let pressed = is_chosen && open == Some(pane);
        let action =
            if pressed && has_results { workspace::Action::Fold(pane, true).into() } else { opening };
        html!(<Toggle {label} {pressed} {action} />)
    };
    html! {
        <div ref={node} class="pane tabs" style={placed_at(rect)} role="group" aria-label="View">
            if has_results {
                { tab("Results", Pane::Results, true, workspace::Action::Show(Pane::Results).into()) }
                if let Some(count) = count { <b class="count" aria-hidden="true">{ count }</b> }
            }
            for (label, panel) in titled.filter(|&(_, panel)| is_offered(panel)) {
                { tab(label, Pane::Algebra, is_current(panel), study::Action::OpenPanel(panel).into()) }
            }
        </div>
    }
}
