use super::row::SlideRow;
use crate::app::Action::{self as Any, Slides};
use crate::app::shelf::Entry;
use crate::app::slides::Action;
use crate::app::words::counted;
use crate::app::{exporting, library, screen};
use crate::formats::slides::Deck;
use crate::web::components::controls::{Button, Choice, TextField};
use crate::web::hooks::use_dispatch;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Rc<Deck>,
    pub link: AttrValue,
    /// The other sets that are stored.
    pub others: Vec<Rc<Entry>>,
}

fn other_set(entry: &Rc<Entry>) -> Html {
    let (title, detail) = match Deck::read(&entry.text) {
        Ok(deck) if deck.title.is_empty() => ("Untitled".into(), counted(deck.slides.len() as u64, "slide")),
        Ok(deck) => (deck.title, counted(deck.slides.len() as u64, "slide")),
        Err(error) => ("Cannot be opened".into(), error.to_string()),
    };
    html! {
        <li>
            <Choice {title} {detail} action={Slides(Action::Choose(Some(entry.key.clone())))} />
            <Button label="Delete" action={Any::Library(library::Action::Delete(entry.key.clone()))} />
        </li>
    }
}

#[component]
pub fn SlideEditor(Props { deck, link, others }: &Props) -> Html {
    let dispatch = use_dispatch();
    let count = deck.slides.len();
    let other_sets = use_memo(others.clone(), |others| others.iter().map(other_set).collect::<Html>());
    let present = Any::All(vec![Slides(Action::Show(0)), screen::Action::Present(true).into()]);
    html! {
        <>
            <p class="muted">
                {"A slide holds the drawing, the selection and the view that are on the screen. Put mathematics between dollar signs, as in $T_1T_3 - T_2T_4$."}
            </p>
            <div class="row">
                <TextField label="Name of the set" value={deck.title.clone()} onchange={dispatch.on(|title| Slides(Action::Rename(title)))} />
                <Button label="Add slide" class="primary" action={Slides(Action::Add)} />
                <Button label="Present the slides" enabled={count > 0} action={present} />
            </div>
            <ol class="slide-rows">
                for (at, slide) in deck.slides.iter().enumerate() {
                    <SlideRow slide={slide.clone()} {at} {count} />
                }
            </ol>
            <div class="slide-exports" hidden={count == 0}>
                <div class="row">
                    <input type="text" aria-label="Link to the slides" readonly=true value={link} />
                    <Button label="Copy the link" action={Any::Export(exporting::Action::CopyText(link.to_string()))} />
                </div>
                <div class="row">
                    <Button label="Download the file" action={Slides(Action::Download)} />
                    <Button label="Download as Beamer" action={Slides(Action::DownloadBeamer)} />
                    <Button label="Print a handout" action={screen::Action::PrintSlides} />
                    <Button label="Start a new set" class="apart" action={Slides(Action::Choose(None))} />
                </div>
            </div>
            <div hidden={others.is_empty()}>
                <h3>{"Your other sets"}</h3>
                <ul class="saved">{(*other_sets).clone()}</ul>
            </div>
        </>
    }
}
