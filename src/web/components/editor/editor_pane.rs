use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub toolbar: Html,
    /// The canvases and the text pane.
    pub children: Html,
    pub footer: Html,
    /// What a screen reader is told.
    pub announcement: Option<String>,
}

#[component]
pub fn EditorPane(Props { toolbar, children, footer, announcement }: &Props) -> Html {
    html! {
        <section class="editor" aria-label="Editor">
            {toolbar.clone()}
            <div class="sheets">{children.clone()}</div>
            {footer.clone()}
            <p id="announcement" class="unseen" aria-live="polite">{announcement.clone()}</p>
        </section>
    }
}
