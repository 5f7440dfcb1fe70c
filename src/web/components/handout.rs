//! What is printed in place of the page.

use super::subject::{SubjectParts, caption};
use crate::app::subject::{Handout, Section, Subject, arrange};
use crate::graph::Point;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

/// The width of the printed page, in pixels.
const PAGE: f64 = 660.0;
/// A subject gets the least of these heights at which it is comfortable.
const HEIGHTS: [f64; 7] = [200.0, 260.0, 330.0, 400.0, 480.0, 560.0, 680.0];

/// A subject across the page.
pub fn on_paper(subject: Rc<Subject>) -> Html {
    let least_scale = |height| {
        let places = arrange(&subject, Point::new(PAGE, height), 1.0);
        places.iter().map(|placed| placed.scale).fold(1.0, f64::min)
    };
    // A matrix alone leaves room on its page for the graph.
    let tallest = HEIGHTS[HEIGHTS.len() - if subject.parts.len() == 1 { 2 } else { 1 }];
    let best = least_scale(tallest);
    let height = HEIGHTS.into_iter().find(|&height| least_scale(height) >= 0.9 * best).unwrap_or(HEIGHTS[0]);
    let words = caption(&subject);
    html!(<><SubjectParts {subject} room={Point::new(PAGE, height)} greatest_scale=1.0 />{ words }</>)
}

pub fn ruled(lines: usize) -> Html {
    html!(<div class="ruled">{ for (0..lines).map(|_| html!(<hr />)) }</div>)
}

fn section(section: Section) -> Html {
    match section {
        Section::Heading(words) => html!(<h2>{ typeset::text(&words) }</h2>),
        Section::Sentence(words) => html!(<p>{ typeset::text(&words) }</p>),
        Section::Subject(subject) => html!(<section class="printed-subject">{ on_paper(subject) }</section>),
        Section::Room => ruled(6),
    }
}

/// `opening` stands under the title.
pub fn handout(Handout { title, is_coloured, sections }: Handout, opening: Html) -> Html {
    html! {
        <article class={classes!("handout", is_coloured.then_some("coloured"))}>
            <h1>{ title }</h1>
            { opening }
            { for sections.into_iter().map(section) }
        </article>
    }
}
