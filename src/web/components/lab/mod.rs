//! The Caccetta–Häggkvist lab: its heading, its views, and what it lays over the canvas.

mod atlas;
mod board;
mod build;
mod challenge;
mod degrees;
mod forms;
mod lab_detail;
mod lab_heading;
mod layers;
mod morph;
mod search;
mod what_if;

pub use atlas::{Atlas, key_to_atlas};
pub use build::Build;
pub use forms::Forms;
pub use lab_detail::LabDetail;
pub use lab_heading::{LabHeading, figures, statement};
pub use layers::LayerSteps;
pub use morph::Morph;
pub use what_if::WhatIf;
