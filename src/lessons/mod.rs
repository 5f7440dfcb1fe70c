//! Guided lessons and the glossary. Their text is data, in `static/lessons/`.

mod exercise;
mod step_id;
mod text;

pub use exercise::{Answer, Exercise, count_if_small, vertices, walk_through};
pub use step_id::StepId;
pub use text::{Lesson, Panes, all, definition};

#[cfg(test)]
mod claims;
#[cfg(test)]
mod tests;
