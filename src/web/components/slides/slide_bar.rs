use crate::app::Action::Slides;
use crate::app::screen::{self, Dialog};
use crate::app::slides::Action;
use crate::formats::slides::Deck;
use crate::web::components::controls::{Button, Icon, IconButton, Toggle};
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
    html! {
        <section class="slide-bar" aria-label="Slides">
            <Button label="Add slide" class="primary" action={Slides(Action::Add)} />
            <div class="strip">
                for (at, slide) in deck.slides.iter().enumerate() {
                    <Toggle label={format!("{} {}", at + 1, slide.title.replace(['$', '\\', '_', '{', '}'], ""))} pressed={*shown == Some(at)} action={Slides(Action::Show(at))} />
                }
            </div>
            if let Some(at) = *shown {
                <Button label="Update slide" action={Slides(Action::Update(at))} />
            }
            <Button label="Edit slides" action={screen::Action::Show(Dialog::Slides)} />
            <IconButton label="Put the slides away" icon={Icon::Close} action={Slides(Action::PutAway)} />
        </section>
    }
}
