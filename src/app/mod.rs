//! The page's state and rules, with no browser types.
//!
//! An [`Action`] goes in, the router hands it to one feature, and [`Command`]s for the browser come out.
//! A feature may read the shared modules, and never another feature: it returns effects, and the router hands those on.

// Shared modules, which any feature may read.
pub mod browser;
pub mod command;
pub mod context;
pub mod document;
pub mod effect;
pub mod examples;
pub mod exhibits;
pub mod fields;
pub mod findings;
pub mod scene;
pub mod screen;
pub mod showing;
pub mod study;
pub mod subject;
pub mod words;

// Features. None imports another.
pub mod exporting;
pub mod lab;
pub mod library;
pub mod navigation;
pub mod notices;
pub mod opening;
pub mod pointer;
pub mod results;
pub mod slides;
pub mod submissions;
pub mod typing;
pub mod wall;
pub mod workspace;

// These know all the features.
mod action;
pub mod keys;
mod router;

#[cfg(test)]
mod tests;

pub use action::Action;
pub use command::Command;
pub use router::{App, Start};
