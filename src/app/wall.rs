//! The subject that takes the place of the panes: in Present, and for a slide on a phone.

use super::context::{Context, Rights};
use super::screen::Screen;
use super::subject::{Source, SourceKey, Subject};
use crate::lessons::Exercise;
use std::rc::Rc;

#[derive(Default)]
pub struct Wall {
    shown: Option<(SourceKey, Rc<Subject>)>,
}

impl Wall {
    /// A phone has no room for a slide's panes, and a lesson's words are about them.
    pub fn is_wanted(context: &Context, screen: &Screen, rights: Rights) -> bool {
        let is_small_slide = context.slide().is_some()
            && screen.shape().docks_results()
            && !rights.may_edit
            && rights.shows_results;
        (screen.is_presenting() || is_small_slide) && !screen.is_exploring() && context.lesson().is_none()
    }

    pub fn subject(&self) -> Option<&Rc<Subject>> {
        self.shown.as_ref().map(|shown| &shown.1)
    }

    /// `source` is `None` while the panes are in use.
    pub fn follow(&mut self, source: Option<Source>, context: &Context) {
        let Some(source) = source else { return self.shown = None };
        let key = source.key();
        if self.shown.as_ref().is_none_or(|shown| shown.0 != key) {
            let is_blank_canvas = context.exercise().is_some_and(Exercise::asks_for_drawing);
            let subject = if is_blank_canvas { Subject::of_drawing(&source) } else { Subject::of(&source) };
            self.shown = Some((key, Rc::new(subject)));
        }
    }
}
