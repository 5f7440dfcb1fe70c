use crate::app::Action::Slides;
use crate::app::scene::Dialog;
use crate::app::screen;
use crate::app::slides::Action;
use crate::formats::slides::Deck;
use crate::web::components::controls::{Button, Icon, IconButton};
use crate::web::components::rich_text::RichText;
use crate::web::hooks::use_dispatch;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Rc<Deck>,
    pub shown: Option<usize>,
}

/// It is on the page from the first slide on, so that each further one is one click.
#[component]
pub fn SlideBar(Props { deck, shown }: &Props) -> Html {
    let dispatch = use_dispatch();
    html! {
        <section class="slide-bar" aria-label="Slides">
            <Button label="Add slide" class="primary" action={Slides(Action::Add)} />
            <div class="strip">
                for (at, slide) in deck.slides.iter().enumerate() {
                    <button
                        type="button"
                        aria-pressed={(*shown == Some(at)).to_string()}
                        onclick={dispatch.sending(Slides(Action::Show(at)))}
                    >
                        <span>
                            { format!("{} ", at + 1) }
                            <RichText text={slide.title.clone()} is_line=true />
                        </span>
                    </button>
                }
            </div>
            if let Some(at) = *shown { <Button label="Update slide" action={Slides(Action::Update(at))} /> }
            <Button label="Edit slides" action={screen::Action::Show(Dialog::Slides)} />
            <IconButton label="Put the slides away" icon={Icon::Close} action={Slides(Action::PutAway)} />
        </section>
    }
}
