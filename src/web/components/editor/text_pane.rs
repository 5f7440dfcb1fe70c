use crate::app::{Action, typing};
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pane: typing::TextPane,
}

#[component]
pub fn TextPane(Props { pane }: &Props) -> Html {
    let oninput =
        use_dispatch().on(|event: InputEvent| Action::Type(typing::Action::Type(dom::value_of(&event))));
    html! {
        <div class="text-pane">
            <textarea aria-label="Edge list" spellcheck="false" wrap="off" placeholder="1 -- 2" value={pane.text.clone()} {oninput} />
            <p class="declined" aria-live="polite">{pane.fault.clone()}</p>
        </div>
    }
}
