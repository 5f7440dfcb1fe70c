//! The ways in which a graph comes, other than by drawing: examples, files, links and typing.

pub mod examples;
pub mod fields;
pub mod opening;
pub mod typing;
