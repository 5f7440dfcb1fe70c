//! Guided lessons and the glossary. Their text is data, in `static/lessons/`.

mod exercise;
mod text;

pub use {
    exercise::{Answer, Exercise, count_if_small, vertices, walk_through},
    text::{Lesson, LessonStep, Panes, all, definition},
};

#[cfg(test)]
mod claims;
#[cfg(test)]
mod tests;
