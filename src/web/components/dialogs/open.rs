use super::preview::PreviewOfInput;
use super::saved_drawings::SavedDrawings;
use crate::app::Action::Open as Opening;
use crate::app::browser::storage::Entry;
use crate::app::library::{Deleted, Standing};
use crate::app::opening::{Action, Preview};
use crate::app::slides::Listed;
use crate::formats::{Format, ReadOptions};
use crate::web::components::controls::{Button, Checkbox};
use crate::web::hooks::use_dispatch;
use crate::web::platform::{dom, files};
use std::rc::Rc;
use strum::VariantArray;
use web_sys::HtmlInputElement;
use yew::prelude::*;

const PLACEHOLDER: &str = "Type or paste a graph: edges such as 1-2, 2-3 or ab, bc; a name such as K5; a \
    matrix, an ideal, code or a file's text";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
    pub options: ReadOptions,
    pub preview: Option<Rc<Preview>>,
    pub entries: Vec<Rc<Entry>>,
    pub sets: Vec<Listed>,
    pub deleted: Vec<Deleted>,
    pub standing: Option<Standing>,
}

#[component]
pub fn Open(Props { text, options, preview, entries, sets, deleted, standing }: &Props) -> Html {
    let dispatch = use_dispatch();

    let options = *options;
    let on_text = dispatch.on(|event: InputEvent| Opening(Action::Type(dom::value_of(&event))));
    let on_format = dispatch.on(move |event: Event| {
        Opening(Action::SetOptions(ReadOptions { format: dom::value_of(&event).parse().ok(), ..options }))
    });
    let on_file = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        files::read_first(input.files(), &dispatch);
        // Otherwise the same file, once mended, could not be chosen again.
        input.set_value("");
    };
    let (label, can_open) = match preview.as_deref() {
        Some(Preview { is_typed: false, outcome, .. }) => ("Open this graph", outcome.is_ok()),
        _ => ("Open the text", !text.trim().is_empty()),
    };

    html! {
        <>
            <textarea
                aria-label="Text to open"
                rows="4"
                spellcheck="false"
                placeholder={PLACEHOLDER}
                value={text.clone()}
                oninput={on_text}
            />
            <PreviewOfInput preview={preview.clone()} />
            <div class="row">
                <Button {label} class="primary" enabled={can_open} action={Opening(Action::Confirm)} />
                <label class="file">
                    { "Choose a file" }
                    <input type="file" class="unseen" onchange={on_file} />
                </label>
                <label class="field">
                    { "Read as" }
                    <select onchange={on_format}>
                        <option selected={options.format.is_none()}>{ "whatever it is" }</option>
                        for &format in Format::VARIANTS {
                            <option value={format.name()} selected={options.format == Some(format)}>
                                { format.description() }
                            </option>
                        }
                    </select>
                </label>
                <Checkbox
                    label="Edges are arcs"
                    checked={options.directed}
                    action={Opening(Action::SetOptions(ReadOptions { directed: !options.directed, ..options }))}
                />
                <Checkbox
                    label="First line is a header"
                    checked={options.header}
                    action={Opening(Action::SetOptions(ReadOptions { header: !options.header, ..options }))}
                />
            </div>
            <p class="muted">
                { "You can also drop a file, or paste, anywhere on the page. Your drawings are saved in \
                    this browser as you work." }
            </p>
            <SavedDrawings
                entries={entries.clone()}
                sets={sets.clone()}
                deleted={deleted.clone()}
                standing={standing.clone()}
            />
        </>
    }
}
