use crate::app::{Action, typing};
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub pane: typing::TextPane,
}

#[component]
pub fn TextPane(Props { pane }: &Props) -> Html {
    let dispatch = use_dispatch();
    let oninput = dispatch.on(|event: InputEvent| {
        let action = if event.is_composing() { typing::Action::Compose } else { typing::Action::Type };
        Action::Type(action(dom::value_of(&event)))
    });
    let node = use_node_ref();
    use_effect_with(node.clone(), move |node| {
        let read = dispatch.on(|text| Action::Type(typing::Action::Type(text)));
        let listener = node.cast::<Element>().map(|area| {
            dom::intercept(&area, "compositionend", move |event| read.emit(dom::value_of(event)))
        });
        move || drop(listener)
    });
    html! {
        <div class="text-pane">
            <textarea ref={node} aria-label="Edge list" spellcheck="false" wrap="off" placeholder="1 -- 2" value={pane.text.clone()} {oninput}
                aria-invalid={pane.faulty_line.map(|_| "true")} aria-describedby="text-fault" style={pane.faulty_line.map(|line| format!("--line:{line}"))} />
            <p id="text-fault" class="declined" aria-live="polite">{pane.fault.clone()}</p>
        </div>
    }
}
