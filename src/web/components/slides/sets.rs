use crate::app::scene::Dialog;
use crate::app::slides::{Action, Listed};
use crate::app::words::counted;
use crate::app::{self, library, screen};
use crate::web::components::controls::{Button, Choice};
use crate::web::components::dialogs::{date, picture, refusal_mark};
use crate::web::components::rich_text::RichText;
use crate::web::hooks::use_dispatch;
use crate::web::platform::Dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub sets: Vec<Listed>,
}

fn item(Listed { key, name, time, deck, is_refused }: &Listed, dispatch: &Dispatch) -> Html {
    let choose = app::Action::Slides(Action::Choose(Some(key.clone())));
    let open = app::Action::All(vec![screen::Action::Show(Dialog::Slides).into(), choose]);
    let begun = time.map_or(String::new(), |time| format!(" · begun {}", date(time)));
    let choice = match deck {
        Ok(deck) => html! {
            <button type="button" class="choice pictured" onclick={dispatch.sending(open)}>
                { picture(deck.slides.first().map(|slide| &slide.link.drawing)) }
                <span>
                    <b><RichText text={name.clone()} is_line=true /></b>
                    { " " }
                    <small>{ counted(deck.slides.len() as u64, "slide") }{ begun }{ refusal_mark(*is_refused) }</small>
                </span>
            </button>
        },
        Err(fault) => {
            let action = app::Action::Library(library::Action::Download(key.clone()));
            html!(<Choice title={format!("{name}; download its data")} detail={fault.clone()} {action} />)
        }
    };
    let delete = app::Action::Library(library::Action::Delete(key.clone()));
    html!(<li key={key.clone()}>{ choice }<Button label="Delete" action={delete} /></li>)
}

/// Stored sets of slides.
#[component]
pub fn Sets(Props { title, sets }: &Props) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div hidden={sets.is_empty()}>
            <h3>{ *title }</h3>
            <ul class="saved">{ for sets.iter().map(|set| item(set, &dispatch)) }</ul>
        </div>
    }
}
