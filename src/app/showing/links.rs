//! The links that open what is on the screen. While the results are hidden, each of them hides them too.

use crate::app::context::{Context, Rights};
use crate::app::document::{Document, Pictures};
use crate::lessons::StepId;

pub struct Links<'a> {
    base: &'a str,
    document: Document,
    lesson: Option<StepId>,
    shows_results: bool,
}

impl<'a> Links<'a> {
    /// `base` is the page's address without its fragment.
    pub fn to(base: &'a str, context: &Context, rights: Rights, pictures: Option<Pictures>) -> Self {
        let document = context.study().document().with_pictures(pictures);
        Self { base, document, lesson: context.lesson(), shows_results: rights.shows_results }
    }

    /// To a lesson's step if one is showing, and else to the drawing.
    pub fn page(&self) -> String {
        self.lesson.map_or_else(|| self.drawing(), |step| format!("{}{}", self.base, step.fragment()))
    }

    pub fn drawing(&self) -> String {
        if self.shows_results {
            format!("{}{}", self.base, self.document.link().fragment())
        } else {
            self.exercise()
        }
    }

    pub fn exercise(&self) -> String {
        format!("{}{}", self.base, self.document.exercise_fragment())
    }

    pub fn embed(&self) -> String {
        self.drawing() + "&embed"
    }
}
