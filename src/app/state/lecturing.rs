//! What a lecture needs from several features: the subject on the wall, a canvas that is safe to touch, and
//! keeping what is drawn on a slide.

use super::App;
use crate::app::Action;
use crate::app::browser::storage;
use crate::app::effect::{Command, Effect, Offer, offering};
use crate::app::screen::{self, Dialog};
use crate::app::slides::{self, Way};
use crate::app::study::{self, Pictures};
use crate::app::subject::Subject;
use crate::editor::{self, Key, Press, Tool};
use crate::formats::link::DrawingLink;
use crate::formats::saved::Saved;
use crate::graph::Drawing;
use crate::lessons::Exercise;
use std::rc::Rc;

const PRESENTING: &str = "present";

/// What was drawn on a slide.
struct Sketch {
    key: String,
    /// The showing of the slide, and the document.
    place: (u64, u32),
    drawing: Rc<Drawing>,
}

/// All that a subject depends on.
#[derive(PartialEq)]
struct Seen {
    view: DrawingLink,
    drawing: Rc<Drawing>,
    is_hidden: bool,
    pictures: Option<Pictures>,
}

#[derive(Default)]
pub struct Lecture {
    subject: Option<(Seen, Rc<Subject>)>,
    sketch: Option<Sketch>,
    /// What a reload is to take up: `PRESENTING`, and the key of the sketch.
    remembered: String,
}

fn offer_of_sketch(key: String) -> Effect {
    offering("What you drew on the slide is kept, under Open.", Offer::Drawing(key))
}

impl App {
    /// What is on the wall, unless the lecturer is using the panes.
    pub fn subject(&self) -> Option<&Rc<Subject>> {
        self.lecture.subject.as_ref().map(|shown| &shown.1)
    }

    /// Whether the canvas is only looked at, so that a stray click or tap adds nothing.
    pub fn is_guarded(&self) -> bool {
        let is_touched_slide =
            self.teaching.slide().is_some() && (self.screen.is_touched() || self.screen.device().coarse);
        (self.screen.is_presenting() || is_touched_slide || self.teaching.place().is_some())
            && !self.screen.is_exploring()
            && !self.teaching.exercise().is_some_and(Exercise::asks_for_drawing)
            && self.study.editor().tool() != Tool::Trace
    }

    /// What is left of an edit while the canvas is guarded.
    pub(super) fn guarded(action: editor::Action) -> Option<editor::Action> {
        use editor::Action::*;
        match action {
            Press(press) => Some(Press(self::Press { pans: true, ..press })),
            Key(self::Key::Click { .. } | self::Key::Nudge(_) | self::Key::SelectAll) => None,
            DoubleClick(_) | SelectHovered | Delete | Reverse | Duplicate | Subdivide | StartRenaming => None,
            other => Some(other),
        }
    }

    /// Undo and Redo go through the changes to the slides too, each in its turn.
    pub fn travels_in_slides(&self, way: Way) -> bool {
        let (history, editor) = (self.slides.history(), self.study.editor());
        let is_editor_done = !if way == Way::Back { editor.can_undo() } else { editor.can_redo() };
        let is_next = history.is_next_at(way, editor) || is_editor_done;
        let is_in_view =
            self.slides.is_out() && !self.screen.is_presenting() && self.teaching.place().is_none();
        self.screen.dialog() == Some(Dialog::Slides) || (is_in_view && history.leads(way) && is_next)
    }

    pub(super) fn change_slides(&mut self, action: slides::Action) {
        if action == slides::Action::PutAway && self.teaching.slide().is_some() {
            self.carry_out(vec![Effect::LeaveLesson]);
        }
        // A slide keeps the pictures that were seen, whatever the screen that it is shown on.
        if let (slides::Action::Add | slides::Action::Update(_), Some(pictures)) = (&action, self.pictures())
        {
            self.study.update(study::Action::ShowPictures(pictures));
        }
        let effects = self.slides.update(action, &self.study, self.library.storage());
        self.carry_out(effects);
    }

    pub(super) fn take_up_lecture(&mut self, remembered: &str) {
        for word in remembered.split_whitespace() {
            if word == PRESENTING {
                self.screen.update(screen::Action::Present(true));
                self.handle(Action::Screen(screen::Action::LeftFullscreen));
            } else if self.library.storage().get(word).is_some() {
                self.carry_out(vec![offer_of_sketch(word.to_owned())]);
            }
        }
        remembered.clone_into(&mut self.lecture.remembered);
    }

    fn keep_sketch(&mut self) {
        let (editor, now) = (self.study.editor(), self.now());
        let place = (self.teaching.showing(), editor.snapshot().id);
        let drawing = editor.drawing().clone();
        let is_settled = !editor.is_dragging();
        let is_on_slide = |sketch: &Sketch| {
            self.slides.deck().slides.iter().any(|slide| slide.link.drawing.graph == sketch.drawing.graph)
        };
        if let Some(left) =
            self.lecture.sketch.take_if(|sketch| sketch.place != place).filter(|left| !is_on_slide(left))
        {
            self.carry_out(vec![offer_of_sketch(left.key)]);
        }
        let Some(at) = self.teaching.slide().filter(|_| is_settled && !drawing.positions.is_empty()) else {
            return;
        };
        let is_new = match &self.lecture.sketch {
            Some(sketch) => !Rc::ptr_eq(&sketch.drawing, &drawing),
            None => self.teaching.is_drawn_on(&self.study),
        };
        if is_new {
            let key = self
                .lecture
                .sketch
                .take()
                .map_or_else(|| self.library.new_key(storage::DRAWING, now), |sketch| sketch.key);
            let name = format!("Drawn on slide {}", at + 1);
            let saved = Saved {
                name,
                time: now,
                drawing: (*drawing).clone(),
                view: self.study.view().fragment(),
                changes: None,
            };
            self.carry_out(vec![Effect::Keep { key: key.clone(), text: saved.write().into() }]);
            self.lecture.sketch = Some(Sketch { key, place, drawing });
        }
    }

    fn keep_subject(&mut self) {
        // A phone has no room for a slide's panes, and a lesson's words are about them.
        let is_small_slide = self.is_guarded()
            && self.workspace.shape(&self.screen).docks_results()
            && !self.study.is_hidden();
        if !(self.screen.is_presenting() || is_small_slide)
            || self.screen.is_exploring()
            || self.teaching.place().is_some()
        {
            self.lecture.subject = None;
            return;
        }
        let seen = Seen {
            view: DrawingLink { camera: None, ..self.study.view() },
            drawing: self.study.editor().drawing().clone(),
            is_hidden: self.study.is_hidden(),
            pictures: self.pictures(),
        };
        let is_asked_for = self.teaching.exercise().is_some_and(Exercise::asks_for_drawing);
        if self.lecture.subject.as_ref().is_none_or(|shown| shown.0 != seen) {
            let subject = if is_asked_for {
                Subject::of_drawing(&self.study)
            } else {
                Subject::of(&self.study, seen.pictures)
            };
            self.lecture.subject = Some((seen, Rc::new(subject)));
        }
    }

    pub(super) fn follow_lecture(&mut self) {
        self.keep_sketch();
        self.keep_subject();
        let presenting = self.screen.is_presenting().then_some(PRESENTING);
        let words: Vec<&str> = presenting
            .into_iter()
            .chain(self.lecture.sketch.as_ref().map(|sketch| sketch.key.as_str()))
            .collect();
        let remembered = words.join(" ");
        if remembered != self.lecture.remembered {
            self.lecture.remembered.clone_from(&remembered);
            self.commands.push(Command::RememberLecture(remembered));
        }
    }
}
