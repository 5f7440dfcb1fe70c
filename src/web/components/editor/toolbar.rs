use crate::app::{self, typing};
use crate::editor::{Action, Tool};
use crate::graph::layout::Layout;
use crate::web::components::controls::{Icon, IconButton, Toggle};
use crate::web::hooks::use_dispatch;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

const TOOLS: [(&str, Icon, Tool); 3] = [
    ("Draw", Icon::Pencil, Tool::Draw),
    ("Move", Icon::Arrows, Tool::Move),
    ("Erase", Icon::Eraser, Tool::Erase),
];
const LAYOUTS: [(&str, Layout); 3] =
    [("Circle", Layout::Circle), ("Force", Layout::Force), ("Bipartite", Layout::Bipartite)];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tool: Tool,
    /// Whether the view has been zoomed or panned.
    pub is_moved: bool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub shows_text: bool,
}

/// The menu goes back to its title, so that the same layout can be chosen again.
fn choose_layout(event: Event) -> app::Action {
    let menu: HtmlSelectElement = event.target_unchecked_into();
    let chosen = LAYOUTS.iter().filter(|(title, _)| *title == menu.value());
    let actions = chosen.map(|&(_, layout)| app::context::Action::Arrange(layout).into()).collect();
    menu.set_selected_index(0);
    app::Action::All(actions)
}

/// A word where there is room for one, and otherwise an icon.
fn word_or_icon(label: &'static str, icon: Icon) -> Html {
    html!(<>{ icon.view() }<span class="word">{ label }</span></>)
}

/// The rarer tools wait behind a button. The style sheet decides where they go.
#[component]
pub fn Toolbar(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let expanded = use_state_eq(|| false);
    let is_expanded = *expanded;
    html! {
        <div class={classes!("toolbar", is_expanded.then_some("expanded"))}>
            <div class="segments" role="group" aria-label="Tool">
                for (label, icon, tool) in TOOLS {
                    <button
                        type="button"
                        class="worded"
                        aria-pressed={(props.tool == tool).to_string()}
                        onclick={dispatch.sending(Action::SetTool(tool))}
                    >
                        { word_or_icon(label, icon) }
                    </button>
                }
            </div>
            <IconButton label="Undo" icon={Icon::Undo} enabled={props.can_undo} action={Action::Undo} />
            <div class="editing">
                <IconButton label="Redo" icon={Icon::Redo} enabled={props.can_redo} action={Action::Redo} />
                <button type="button" class="worded" onclick={dispatch.sending(Action::Clear)}>
                    { word_or_icon("Clear", Icon::Bin) }
                </button>
                <span class="apart">
                    if props.is_moved || is_expanded {
                        <IconButton label="Fit" icon={Icon::Fit} action={Action::Fit} />
                    }
                </span>
            </div>
            <button
                type="button"
                class="icon more-tools"
                aria-label="More tools"
                title="More tools"
                aria-expanded={is_expanded.to_string()}
                onclick={move |_| expanded.set(!is_expanded)}
            >
                { Icon::Dots.view() }
            </button>
            <div class="view-tools">
                <IconButton label="Zoom out" icon={Icon::Minus} action={Action::ZoomOut} />
                <IconButton label="Zoom in" icon={Icon::Plus} action={Action::ZoomIn} />
                <select aria-label="Layout" onchange={dispatch.on(choose_layout)}>
                    <option selected=true disabled=true>{ "Layout" }</option>
                    for (title, _) in LAYOUTS { <option>{ title }</option> }
                </select>
                <Toggle
                    label="Text"
                    pressed={props.shows_text}
                    action={app::Action::Type(typing::Action::Toggle)}
                />
            </div>
        </div>
    }
}
