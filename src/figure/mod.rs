//! Pictures of graphs: from positions and marks to the shapes that the canvas, SVG and TikZ all draw.

mod chart;
mod export;
mod geometry;
mod labels;
mod marks;
mod miniature;
mod picture;
mod questions;
mod routing;
mod scene;
mod shapes;

pub use export::of_drawing;
pub use marks::Marks;
pub use shapes::{BASELINE, Figure, Ink, SUBSCRIPT, Shape, Stroke};

pub use self::{
    chart::{Cell, Chart, Pattern, key, swatch},
    export::of_drawn_alone,
    geometry::{FULL_RADIUS, Geometry, filling_zoom, fitting_zoom, margin},
    marks::Tone,
    miniature::{thumbnail, vignette},
    picture::Picture,
    questions::band_width,
    scene::{shapes, unlabelled},
};

#[cfg(test)]
mod tests;
