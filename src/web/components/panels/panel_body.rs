use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Notes and controls, at the side of the main content.
    pub side: Html,
    pub children: Html,
}

#[component]
pub fn PanelBody(Props { side, children }: &Props) -> Html {
    html! {
        <div class="panel-body">
            <div class="side" tabindex="0">{side.clone()}</div>
            {children.clone()}
        </div>
    }
}
