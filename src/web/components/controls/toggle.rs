use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub pressed: bool,
    pub action: Action,
}

#[component]
pub fn Toggle(Props { label, pressed, action }: &Props) -> Html {
    let onclick = use_dispatch().sending(action.clone());
    html!(<button type="button" aria-pressed={pressed.to_string()} {onclick}>{label}</button>)
}
