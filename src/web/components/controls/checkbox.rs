use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: Html,
    pub checked: bool,
    /// What a click does, as the box stands now.
    pub action: Action,
}

#[component]
pub fn Checkbox(Props { label, checked, action }: &Props) -> Html {
    let onclick = use_dispatch().sending(action.clone());
    html! {
        <label class="check">
            <input type="checkbox" checked={*checked} {onclick} />
            <span>{ label.clone() }</span>
        </label>
    }
}
