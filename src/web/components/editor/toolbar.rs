use crate::app::{self, typing};
use crate::editor::{Action, Tool};
use crate::graph::layout::Layout;
use crate::web::components::controls::{Button, Icon, IconButton, Toggle};
use crate::web::hooks::use_dispatch;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

const TOOLS: [(&str, Tool); 3] = [("Draw", Tool::Draw), ("Move", Tool::Move), ("Erase", Tool::Erase)];
const LAYOUTS: [(&str, Layout); 3] =
    [("Circle", Layout::Circle), ("Force", Layout::Force), ("Bipartite", Layout::Bipartite)];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tool: Tool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub shows_text: bool,
}

/// The menu goes back to its title, so that the same layout can be chosen again.
fn choose_layout(event: Event) -> app::Action {
    let menu: HtmlSelectElement = event.target_unchecked_into();
    let chosen = LAYOUTS.iter().filter(|(title, _)| *title == menu.value());
    let actions = chosen.map(|&(_, layout)| app::Action::Arrange(layout)).collect();
    menu.set_selected_index(0);
    app::Action::All(actions)
}

#[component]
pub fn Toolbar(props: &Props) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="toolbar">
            <div class="segments" role="group" aria-label="Tool">
                for (label, tool) in TOOLS {
                    <Toggle {label} pressed={props.tool == tool} action={Action::SetTool(tool)} />
                }
            </div>
            <IconButton label="Undo" icon={Icon::Undo} enabled={props.can_undo} action={Action::Undo} />
            <IconButton label="Redo" icon={Icon::Redo} enabled={props.can_redo} action={Action::Redo} />
            <Button label="Clear" action={Action::Clear} />
            <div class="view-tools">
                <select aria-label="Layout" onchange={dispatch.on(choose_layout)}>
                    <option selected=true disabled=true>{"Layout"}</option>
                    for (title, _) in LAYOUTS {
                        <option>{title}</option>
                    }
                </select>
                <IconButton label="Zoom out" icon={Icon::Minus} action={Action::ZoomOut} />
                <IconButton label="Zoom in" icon={Icon::Plus} action={Action::ZoomIn} />
                <IconButton label="Fit" icon={Icon::Fit} action={Action::Fit} />
                <Toggle label="Text" pressed={props.shows_text} action={app::Action::Type(typing::Action::Toggle)} />
            </div>
        </div>
    }
}
