use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub pressed: bool,
    pub action: Action,
    #[prop_or(true)]
    pub enabled: bool,
}

#[component]
pub fn Toggle(Props { label, pressed, action, enabled }: &Props) -> Html {
    let onclick = use_dispatch().sending(action.clone());
    html!(
        <button type="button" aria-pressed={pressed.to_string()} disabled={!enabled} {onclick}>
            { label }
        </button>
    )
}
