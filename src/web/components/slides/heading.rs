use crate::app::Action::Context;
use crate::app::command::Target;
use crate::app::context::{Action, Hints, Verdict};
use crate::app::screen;
use crate::formats::slides::Deck;
use crate::web::components::controls::{Button, Icon, IconButton, Pager};
use crate::web::components::lesson::{exercise_buttons, feedback, hand_in_button};
use crate::web::components::rich_text::RichText;
use crate::web::hooks::use_look;
use crate::web::platform::dom;
use std::rc::Rc;
use yew::prelude::*;

/// A text of more bytes than this is set smaller.
const WORDY: usize = 500;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Rc<Deck>,
    pub at: usize,
    pub is_exercise: bool,
    pub holds_back: bool,
    pub verdict: Option<Verdict>,
    pub hints: Hints,
    pub is_presenting: bool,
    /// Whether drawing has yet to be asked for.
    pub offers_drawing: bool,
}

/// `holds_back` says whether the slide has more to show.
pub fn slide_pager(deck: &Deck, at: usize, holds_back: bool) -> Html {
    let back = (at > 0).then_some(Context(Action::Back));
    let forward = (at + 1 < deck.slides.len() || holds_back).then_some(Context(Action::Next));
    let place = format!("{} of {}", at + 1, deck.slides.len());
    html!(<Pager label="Place in the slides" noun="slide" {place} {back} {forward} />)
}

/// The title and text of the slide that is showing.
#[component]
pub fn SlideHeading(
    Props { deck, at, is_exercise, holds_back, verdict, hints, is_presenting, offers_drawing }: &Props,
) -> Html {
    let look = use_look();
    let slide = &deck.slides[*at];
    let last_exercise = deck.slides.iter().rposition(|slide| slide.mode.is_exercise());
    let is_past_exercises = last_exercise.is_some_and(|last| last <= *at);
    let is_wordy = slide.text.len() > WORDY;
    html! {
        <section
            id={dom::id_of(Target::Lesson)}
            class={classes!("lesson", "slide", is_wordy.then_some("wordy"))}
            aria-label="Slide"
            tabindex="-1"
        >
            <div aria-live="polite" tabindex={is_wordy.then_some("0")}>
                if slide.title.is_empty() {
                    <h2 class={is_presenting.then_some("unseen")}>{ format!("Slide {}", at + 1) }</h2>
                } else {
                    <h2><RichText text={slide.title.clone()} is_line=true /></h2>
                }
                <p class="slide-text"><RichText text={slide.text.clone()} /></p>
                { feedback(verdict.as_ref(), hints, look.touched) }
            </div>
            <div class="row">
                if *is_exercise { { exercise_buttons(!is_presenting) } }
                if !is_presenting {
                    if is_past_exercises { { hand_in_button() } }
                    { slide_pager(deck, *at, *holds_back) }
                    if *offers_drawing { <Button label="Draw on it" action={screen::Action::Explore(true)} /> }
                    <IconButton
                        label="Back to your drawing"
                        icon={Icon::Close}
                        action={Context(Action::Leave)}
                    />
                }
            </div>
        </section>
    }
}
