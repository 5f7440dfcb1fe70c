use crate::editor::Action;
use crate::web::components::announced::Announced;
use crate::web::components::controls::{Icon, IconButton};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub toolbar: Option<Html>,
    /// Whether the view has been zoomed or panned. There is then a button that fits it, even with no toolbar.
    pub is_moved: bool,
    /// The canvases and the text pane.
    pub children: Html,
    pub footer: Html,
    /// What a screen reader is told.
    pub announcement: Option<String>,
}

#[component]
pub fn EditorPane(Props { toolbar, is_moved, children, footer, announcement }: &Props) -> Html {
    html! {
        <div class="editor-parts">
            if let Some(toolbar) = toolbar {
                { toolbar.clone() }
            } else if *is_moved {
                <div class="lone-fit"><IconButton label="Fit" icon={Icon::Fit} action={Action::Fit} /></div>
            }
            <div
                class="sheets"
            >
                { children.clone() }
            </div>
            { footer.clone() }
            <Announced is_hidden=true>{ announcement.clone() }</Announced>
        </div>
    }
}
