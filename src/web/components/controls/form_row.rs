use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub action: Action,
    pub children: Html,
}

/// A row of fields that Enter submits.
#[component]
pub fn FormRow(Props { label, action, children }: &Props) -> Html {
    let action = action.clone();
    let onsubmit = use_dispatch().on(move |event: SubmitEvent| {
        event.prevent_default();
        action.clone()
    });
    html! { <form class="row" {onsubmit}>{ children.clone() }<button type="submit">{ *label }</button></form> }
}
