//! Guided lessons and the glossary. Their text is data, in `static/lessons/`.

#[cfg(feature = "web")]
mod exercise;
#[cfg(feature = "web")]
mod text;

#[cfg(feature = "web")]
pub use {
    exercise::{Answer, Exercise, count_if_small, vertices, walk_through},
    text::{Lesson, LessonStep, Panes, all, definition},
};

#[cfg(test)]
mod claims;
#[cfg(test)]
mod tests;
