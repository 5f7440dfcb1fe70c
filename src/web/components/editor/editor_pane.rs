use crate::editor::Action;
use crate::web::components::controls::{Icon, IconButton};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Without one, there is still a button that fits the drawing.
    pub toolbar: Option<Html>,
    /// The canvases and the text pane.
    pub children: Html,
    pub footer: Html,
    /// What a screen reader is told.
    pub announcement: Option<String>,
}

#[component]
pub fn EditorPane(Props { toolbar, children, footer, announcement }: &Props) -> Html {
    html! {
        <div class="editor-parts">
            if let Some(toolbar) = toolbar {
                {toolbar.clone()}
            } else {
                <div class="lone-fit"><IconButton label="Fit" icon={Icon::Fit} action={Action::Fit} /></div>
            }
            <div class="sheets">{children.clone()}</div>
            {footer.clone()}
            <p id="announcement" class="unseen" aria-live="polite">{announcement.clone()}</p>
        </div>
    }
}
