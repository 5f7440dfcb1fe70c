use crate::app::workspace::Action;
use crate::web::hooks::{use_dispatch, use_resize};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

/// The room that the panes share. It tells the app its size, and the app places them.
#[component]
pub fn Stage(Props { children }: &Props) -> Html {
    let node = use_node_ref();
    let dispatch = use_dispatch();
    use_resize(&node, dispatch.on(Action::Measured));
    html!(<div ref={node} class="panes">{ children.clone() }</div>)
}
