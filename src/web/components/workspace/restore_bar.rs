use super::placed_at;
use crate::app::showing::rect::Rect;
use crate::app::workspace::Action;
use crate::web::components::controls::Icon;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rect: Rect,
}

#[component]
pub fn RestoreBar(&Props { rect }: &Props) -> Html {
    let onclick = use_dispatch().sending(Action::Maximise(None));
    html!(
        <button type="button" class="pane restore" style={placed_at(rect)} {onclick}>
            { Icon::Shrink.view() }
            { "Show all the panes" }
        </button>
    )
}
