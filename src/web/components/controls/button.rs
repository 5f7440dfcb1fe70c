use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub action: Action,
    #[prop_or(true)]
    pub enabled: bool,
    #[prop_or_default]
    pub class: Option<&'static str>,
    #[prop_or_default]
    pub id: Option<&'static str>,
}

#[component]
pub fn Button(Props { label, action, enabled, class, id }: &Props) -> Html {
    let onclick = use_dispatch().sending(action.clone());
    html!(<button type="button" id={*id} class={*class} disabled={!enabled} {onclick}>{ label }</button>)
}
