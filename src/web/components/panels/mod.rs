//! The panel under the canvas: the matrix, and the deeper views that are one click away.

mod algorithm_panel;
mod deferred;
mod matrix_explorer;
mod matrix_panel;
mod matrix_size;
mod panel_body;
mod pick_panel;
mod rees_panel;
mod rees_report;
mod relations;
mod steps_panel;
mod tabs;
mod why_panel;

pub use algorithm_panel::AlgorithmPanel;
pub use deferred::Deferred;
pub use matrix_panel::MatrixPanel;
pub use panel_body::PanelBody;
pub use pick_panel::PickPanel;
pub use rees_panel::ReesPanel;
pub use steps_panel::StepsPanel;
pub use tabs::{Tabs, reveal_pressed};
pub use why_panel::WhyPanel;
