use crate::app::findings::Findings;
use crate::app::slides::Publication;
use crate::app::subject::Subject;
use crate::formats::slides::{Slide, SlideMode};
use crate::web::components::handout::{on_paper, ruled};
use crate::web::components::rich_text::RichText;
use yew::prelude::*;

/// A slide that holds its results back leaves room for them.
fn printed_slide((at, (slide, findings)): (usize, (&Slide, &Findings))) -> Html {
    html! {
        <section class="printed-slide">
            <h2>{ format!("{}. ", at + 1) }<RichText text={slide.title.clone()} is_line=true /></h2>
            <p class="slide-text"><RichText text={slide.text.clone()} /></p>
            if matches!(slide.mode, SlideMode::Draw | SlideMode::Digraph) {
                <div class="room" />
            } else {
                { on_paper(Subject::of_handout(slide, findings).into()) }
                { (slide.mode != SlideMode::Shown).then(|| ruled(3)) }
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub publication: Publication,
}

#[component]
pub fn SlideHandout(Props { publication: Publication { deck, findings, .. } }: &Props) -> Html {
    html! {
        <article class="handout coloured">
            <h1><RichText text={deck.title.clone()} is_line=true /></h1>
            { for deck.slides.iter().zip(findings).enumerate().map(printed_slide) }
        </article>
    }
}
