use super::icon_button::{Icon, IconButton};
use crate::app::Action;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// What follows "Previous" and "Next" in the buttons' names.
    pub noun: &'static str,
    pub place: AttrValue,
    /// `None` at an end.
    pub back: Option<Action>,
    pub forward: Option<Action>,
}

#[component]
pub fn Pager(Props { label, noun, place, back, forward }: &Props) -> Html {
    let button = |way: &str, icon, action: &Option<Action>| {
        let enabled = action.is_some();
        let action = action.clone().unwrap_or(Action::All(Vec::new()));
        html!(<IconButton label={format!("{way} {noun}")} {icon} {enabled} {action} />)
    };
    html! {
        <div class="pager" role="group" aria-label={*label}>
            { button("Previous", Icon::Back, back) }
            <span>{ place }</span>
            { button("Next", Icon::Forward, forward) }
        </div>
    }
}
