use crate::app::screen::{self, Dialog};
use crate::app::study::Panel;
use crate::app::{Action, exporting};
use crate::formats::link::DrawingLink;
use crate::web::components::controls::Button;
use crate::web::components::qr_code::QrCode;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
    /// The page's address without its fragment.
    pub base: AttrValue,
    pub drawing: Rc<DrawingLink>,
    pub teaching: bool,
}

fn offer(title: &'static str, explanation: &'static str, value: String) -> Html {
    html! {
        <section class="offer">
            <h3>{title}</h3>
            <p class="muted">{explanation}</p>
            <div class="row">
                <input type="text" aria-label={title} readonly=true value={value.clone()} />
                <Button label={format!("Copy the {}", title.to_ascii_lowercase())} action={Action::Export(exporting::Action::CopyText(value))} />
            </div>
        </section>
    }
}

/// The same drawing and view, with nothing that gives a result away.
fn as_exercise(link: &DrawingLink) -> DrawingLink {
    let panel = if Panel::named(&link.panel).reveals_results() { String::new() } else { link.panel.clone() };
    DrawingLink { walk: Vec::new(), form: 0, panel, ..link.clone() }
}

#[component]
pub fn Share(Props { link, base, drawing, teaching }: &Props) -> Html {
    let explanation = match teaching {
        true => "Opens this step of the lesson.",
        false => "Holds the drawing, the view and the selected result. Nothing is uploaded.",
    };
    let exercise = format!("{base}{}&exercise", as_exercise(drawing).fragment());
    let source = format!("{base}{}&embed", drawing.fragment()).replace('&', "&amp;").replace('"', "&quot;");
    let embed =
        format!("<iframe src=\"{source}\" title=\"Circuit Minors\" width=\"100%\" height=\"480\"></iframe>");
    html! {
        <div class="share">
            <div>
                {offer("Link", explanation, link.to_string())}
                {offer("Exercise link", "Opens this drawing with the results hidden, until the reader reveals them.", exercise)}
                {offer("Embed code", "Shows the same inside your own page.", embed)}
                <section class="offer">
                    <h3>{"Slides"}</h3>
                    <div class="row">
                        <p class="muted">{"Several drawings in one link, to give as a lecture."}</p>
                        <Button label="Prepare slides" class="apart" action={screen::Action::Show(Dialog::Slides)} />
                    </div>
                </section>
            </div>
            <QrCode {link} />
        </div>
    }
}
