use crate::app::{Action, typing};
use crate::web::components::announced::Announced;
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

/// A half-typed edge is a fault too, so one is spoken only when typing has paused for this many milliseconds.
const PAUSE: u32 = 1500;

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
    let lasting = use_state_eq(|| None::<String>);
    let settle = lasting.setter();
    use_effect_with((pane.fault.clone(), pane.text.clone()), move |(fault, _)| {
        settle.set(None);
        let fault = fault.clone();
        let timer = Timeout::new(PAUSE, move || settle.set(fault));
        move || drop(timer)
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
            <textarea
                ref={node}
                aria-label="Edge list"
                spellcheck="false"
                wrap="off"
                placeholder="1 -- 2"
                value={pane.text.clone()}
                {oninput}
                aria-invalid={pane.faulty_line.and(lasting.as_ref()).map(|_| "true")}
                style={pane.faulty_line.map(|line| format!("--line:{line}"))}
            />
            <p class="declined">{ pane.fault.clone() }</p>
            <Announced is_hidden=true>{ (*lasting).clone() }</Announced>
        </div>
    }
}
