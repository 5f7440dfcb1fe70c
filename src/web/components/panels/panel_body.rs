use yew::prelude::*;

/// As in `panel_body.css`: the width of the notes, and the least width at which they stand at the side.
const NOTES: f64 = 336.0;
const LEAST_WIDE: f64 = 600.0;
const SCROLL_BAR: f64 = 16.0;

/// The width left for the main content of a panel this wide, at the usual scale.
pub fn room_beside_notes(width: f64) -> f64 {
    width - SCROLL_BAR - if width >= LEAST_WIDE { NOTES } else { 0.0 }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Notes and controls, at the side of the main content.
    pub side: Html,
    pub children: Html,
    #[prop_or_default]
    pub class: Option<&'static str>,
}

#[component]
pub fn PanelBody(Props { side, children, class }: &Props) -> Html {
    html! {
        <div class={classes!("panel-body", *class)}>
            <div class="side" tabindex="0">{ side.clone() }</div>
            { children.clone() }
        </div>
    }
}
