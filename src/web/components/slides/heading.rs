use crate::app::Action::Teach;
use crate::app::effect::Target;
use crate::app::teaching::{Action, Verdict};
use crate::formats::slides::{Deck, Mode};
use crate::web::components::controls::{Button, Icon, IconButton, Pager};
use crate::web::components::lesson::verdict_line;
use crate::web::hooks::use_look;
use crate::web::platform::dom;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Rc<Deck>,
    pub at: usize,
    pub is_exercise: bool,
    pub hidden: bool,
    pub verdict: Option<Verdict>,
}

/// The title and text of the slide that is showing.
#[component]
pub fn SlideHeading(Props { deck, at, is_exercise, hidden, verdict }: &Props) -> Html {
    let look = use_look();
    let slide = &deck.slides[*at];
    let back = (*at > 0).then_some(Teach(Action::Back));
    let forward = (at + 1 < deck.slides.len() || (*hidden && slide.mode == Mode::Hidden))
        .then_some(Teach(Action::Next));
    html! {
        <section id={dom::id_of(Target::Lesson)} class="lesson slide" aria-label="Slide" tabindex="-1">
            <div aria-live="polite">
                <h2>{if slide.title.is_empty() { html!({format!("Slide {}", at + 1)}) } else { typeset::line(&slide.title) }}</h2>
                <p>{typeset::line(&slide.text)}</p>
                {verdict_line(verdict.as_ref(), look.touched)}
            </div>
            <div class="row">
                if *is_exercise {
                    <Button label="Check" class="primary" action={Teach(Action::Check)} />
                }
                <Pager label="Place in the slides" noun="slide" place={format!("{} of {}", at + 1, deck.slides.len())} {back} {forward} />
                <IconButton label="Back to your drawing" icon={Icon::Close} action={Teach(Action::Leave)} />
            </div>
        </section>
    }
}
