//! The page's rules, driven as the browser would drive them.

mod browser;
mod panes;
mod random_use;
mod rules;
