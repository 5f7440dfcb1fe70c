use crate::app::study::{Action, Panel};
use crate::web::components::controls::Toggle;
use yew::prelude::*;

const TABS: [(&str, Panel); 6] = [
    ("Matrix", Panel::Matrix),
    ("From graph to matrix", Panel::Ideal),
    ("Any minor", Panel::Pick),
    ("The algorithm", Panel::Algorithm),
    ("Rees ideal", Panel::Rees),
    ("Caccetta–Häggkvist", Panel::Lab),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub current: Panel,
    /// Whether the results are held back.
    pub hidden: bool,
    pub directed: bool,
}

#[component]
pub fn Tabs(&Props { current, hidden, directed }: &Props) -> Html {
    let is_offered = |panel: Panel| !(hidden && panel.reveals_results()) && (directed || panel != Panel::Lab);
    html! {
        <div class="tabs" role="group" aria-label="View">
            for (label, panel) in TABS.into_iter().filter(|&(_, panel)| is_offered(panel)) {
                <Toggle {label} pressed={panel == current || (panel.is_step() && current.is_step())} action={Action::OpenPanel(panel)} />
            }
        </div>
    }
}
