use crate::app::subject::{Subject, arrange};
use crate::app::teaching;
use crate::formats::slides::{Deck, Slide, SlideMode};
use crate::graph::Point;
use crate::web::components::handout::{PAGE, ruled};
use crate::web::components::rich_text::RichText;
use crate::web::components::subject::{SubjectParts, caption};
use std::rc::Rc;
use yew::prelude::*;

/// A subject gets the least of these heights at which it is comfortable.
const HEIGHTS: [f64; 6] = [200.0, 260.0, 330.0, 400.0, 520.0, 680.0];

/// A subject across the page.
pub fn on_paper(subject: Subject) -> Html {
    let least_scale = |height| {
        let places = arrange(&subject, Point::new(PAGE, height), 1.0);
        places.iter().map(|placed| placed.scale).fold(1.0, f64::min)
    };
    let best = least_scale(HEIGHTS[HEIGHTS.len() - 1]);
    let height = HEIGHTS.into_iter().find(|&height| least_scale(height) >= 0.9 * best).unwrap_or(HEIGHTS[0]);
    let words = caption(&subject);
    html!(<><SubjectParts subject={Rc::new(subject)} room={Point::new(PAGE, height)} greatest_scale=1.0 />{words}</>)
}

/// A slide that holds its results back leaves room for them.
fn printed_slide((at, slide): (usize, &Slide)) -> Html {
    html! {
        <section class="printed-slide">
            <h2>{format!("{}. ", at + 1)}<RichText text={slide.title.clone()} is_line=true /></h2>
            <p class="slide-text"><RichText text={slide.text.clone()} /></p>
            if matches!(slide.mode, SlideMode::Draw | SlideMode::Digraph) {
                <div class="room" />
            } else {
                {on_paper(Subject::on_paper(&teaching::for_handout(slide)))}
                {(slide.mode != SlideMode::Shown).then(|| ruled(3))}
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Rc<Deck>,
}

#[component]
pub fn SlideHandout(Props { deck }: &Props) -> Html {
    html! {
        <article class="handout coloured">
            <h1><RichText text={deck.title.clone()} is_line=true /></h1>
            {for deck.slides.iter().enumerate().map(printed_slide)}
        </article>
    }
}
