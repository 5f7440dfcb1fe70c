use crate::app::command::Target;
use crate::app::screen::Action;
use crate::web::components::controls::{Icon, IconButton};
use crate::web::hooks::use_dispatch;
use crate::web::platform::{dom, speech};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    /// A menu is small, and leaves the page in view.
    pub is_menu: bool,
    pub notices: Html,
    pub tip: Html,
    pub children: Html,
}

/// It is open for as long as it is rendered, and then gives the keyboard's focus back.
#[component]
pub fn DialogBox(Props { title, is_menu, notices, tip, children }: &Props) -> Html {
    let dispatch = use_dispatch();
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = document().active_element().and_then(|element| element.dyn_into::<HtmlElement>().ok());
        let dialog = node.cast::<HtmlDialogElement>();
        speech::forget_all();
        let _ = dialog.as_ref().map(HtmlDialogElement::show_modal);
        // Orca names only what has the focus, and Close would not say what has opened.
        if document().active_element().is_some_and(|focused| focused.matches(".dialog-head *") == Ok(true)) {
            dom::focus(Target::DialogBody);
        }
        move || {
            if let Some(dialog) = dialog {
                dialog.close();
            }
            let _ = opener.as_ref().map(HtmlElement::focus);
        }
    });
    let on_backdrop = {
        let dispatch = dispatch.clone();
        move |event: MouseEvent| {
            if dom::closest(&event, "dialog > *").is_none() {
                dispatch.send(Action::CloseDialog);
            }
        }
    };
    let close = dispatch.sending(Action::CloseDialog);
    html! {
        <dialog
            ref={node}
            class={is_menu.then_some("menu")}
            aria-labelledby="dialog-title"
            oncancel={&close}
            onclose={&close}
            onmousedown={on_backdrop}
        >
            <div class="dialog-head">
                <h2 id="dialog-title">{ *title }</h2>
                <IconButton label="Close" icon={Icon::Close} action={Action::CloseDialog} />
            </div>
            { notices.clone() }
            <div
                id={dom::id_of(Target::DialogBody)}
                class="dialog-body"
                role="group"
                aria-labelledby="dialog-title"
                tabindex="0"
            >
                { children.clone() }
            </div>
            { tip.clone() }
        </dialog>
    }
}
