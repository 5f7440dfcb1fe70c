//! The page's rules, driven as the browser would drive them.

mod actions;
mod browser;
mod choices;
mod keeping;
mod lab;
mod laws;
mod panes;
mod questions;
mod random_use;
mod rules;
mod sentences;
mod slides;
mod submissions;
mod views;
