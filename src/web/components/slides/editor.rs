use super::row::SlideRow;
use super::sets::Sets;
use crate::app::Action::Slides;
use crate::app::slides::{Action, Listed, Medium, Way};
use crate::app::{Action as Any, exporting, screen};
use crate::formats::slides::Deck;
use crate::web::components::controls::{Button, Icon, IconButton, TextField};
use crate::web::hooks::use_dispatch;
use std::rc::Rc;
use yew::prelude::*;

const ADVICE: &str = "A slide holds all that is on the screen. Write its words in LaTeX: $T_1T_3 - T_2T_4$ \
    in a line, \\[ … \\] on a line of its own, and \\emph{…}.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Rc<Deck>,
    pub link: AttrValue,
    /// The other sets that are stored.
    pub others: Vec<Listed>,
    pub can_undo: bool,
    pub can_redo: bool,
}

#[component]
pub fn SlideEditor(Props { deck, link, others, can_undo, can_redo }: &Props) -> Html {
    let dispatch = use_dispatch();
    let count = deck.slides.len();
    let present = Any::All(vec![Slides(Action::Show(0)), screen::Action::Present(true).into()]);
    html! {
        <>
            <p class="muted">{ ADVICE }</p>
            <div class="row set-name">
                <TextField
                    label="Name of the set"
                    value={deck.title.clone()}
                    is_name=false
                    onchange={dispatch.on(|title| Slides(Action::Rename(title)))}
                />
                <Button label="Add slide" class="primary" action={Slides(Action::Add)} />
                <Button label="Present the slides" enabled={count > 0} action={present} />
                <IconButton
                    label="Undo"
                    icon={Icon::Undo}
                    enabled={*can_undo}
                    action={Slides(Action::Travel(Way::Back))}
                />
                <IconButton
                    label="Redo"
                    icon={Icon::Redo}
                    enabled={*can_redo}
                    action={Slides(Action::Travel(Way::Forward))}
                />
            </div>
            <ol class="slide-rows">
                for (at, slide) in deck.slides.iter().enumerate() {
                    <SlideRow slide={slide.clone()} {at} {count} />
                }
            </ol>
            <div class="slide-exports" hidden={count == 0}>
                <div class="row">
                    <input type="text" aria-label="Link to the slides" readonly=true value={link} />
                    <Button
                        label="Copy the link"
                        action={Any::Export(exporting::Action::CopyText(link.to_string()))}
                    />
                </div>
                <div class="row">
                    <Button label="Download the file" action={Slides(Action::Download)} />
                    <Button label="Download as Beamer" action={Slides(Action::Publish(Medium::Beamer))} />
                    <Button label="Print a handout" action={Slides(Action::Publish(Medium::Handout))} />
                    <Button label="Start a new set" class="apart" action={Slides(Action::Choose(None))} />
                </div>
            </div>
            <Sets title="Your other sets" sets={others.clone()} />
        </>
    }
}
