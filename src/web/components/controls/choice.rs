use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub detail: AttrValue,
    pub action: Action,
}

/// A large button with a line of explanation.
#[component]
pub fn Choice(Props { title, detail, action }: &Props) -> Html {
    let onclick = use_dispatch().sending(action.clone());
    html!(
        <button type="button" class="choice" {onclick}>
            <b>{ title }</b>
            { " " }
            <small>{ detail }</small>
        </button>
    )
}
