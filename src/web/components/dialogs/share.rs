use crate::app::scene::Dialog;
use crate::app::{Action, exporting, screen};
use crate::web::components::controls::Button;
use crate::web::components::qr_code::QrCode;
use yew::prelude::*;

const ONLY_HERE: &str = "These links work only on this computer, since the app is running from a file. \
    Someone else can paste one into their own copy of the app.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
    pub exercise: String,
    pub embedded: String,
    pub is_lesson: bool,
    pub shows_results: bool,
}

fn offer(title: &'static str, explanation: &'static str, value: String) -> Html {
    html! {
        <section class="offer">
            <h3>{ title }</h3>
            <p class="muted">{ explanation }</p>
            <div class="row">
                <input type="text" aria-label={title} readonly=true value={value.clone()} />
                <Button
                    label={format!("Copy the {}", title.to_ascii_lowercase())}
                    action={Action::Export(exporting::Action::CopyText(value))}
                />
            </div>
        </section>
    }
}

#[component]
pub fn Share(Props { link, exercise, embedded, is_lesson, shows_results }: &Props) -> Html {
    let explanation = match (is_lesson, shows_results) {
        (true, _) => "Opens this step of the lesson.",
        (false, true) => "Holds the drawing, the view and the selected result. Nothing is uploaded.",
        (false, false) => {
            "Holds the drawing, with the results hidden and nothing picked. Nothing is uploaded."
        }
    };
    let source = embedded.replace('&', "&amp;").replace('"', "&quot;");
    let embed =
        format!("<iframe src=\"{source}\" title=\"Circuit Minors\" width=\"100%\" height=\"480\"></iframe>");
    html! {
        <div class="share">
            <div>
                if link.starts_with("file:") { <p>{ ONLY_HERE }</p> }
                { offer("Link", explanation, link.to_string()) }
                { offer("Exercise link", "Opens this drawing with the results hidden, until the reader \
                    reveals them.", exercise.clone()) }
                { offer("Embed code", "Shows the same inside your own page.", embed) }
                <section class="offer">
                    <h3>{ "Slides" }</h3>
                    <div class="row">
                        <p class="muted">{ "Several drawings in one link, to give as a lecture." }</p>
                        <Button
                            label="Prepare slides"
                            class="apart"
                            action={screen::Action::Show(Dialog::Slides)}
                        />
                    </div>
                </section>
            </div>
            <QrCode {link} />
        </div>
    }
}
