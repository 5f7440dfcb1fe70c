//! Helpers for showing things: what is lit, how a matrix fits, and how numbers are put in words.

pub mod fitting;
pub mod links;
pub mod marks;
pub mod pointing;
pub mod rect;
pub mod table;
