//! The submatrix beside the canvas, with its determinant and the theorem's conditions.

mod detail_pane;
mod determinant;
mod guidance;
mod no_results;
mod pick_detail;
mod prompt;
mod result_detail;
mod verdicts;

pub use detail_pane::Detail;
pub use determinant::Determinant;
pub use guidance::Guidance;
pub use no_results::NoResults;
pub use pick_detail::PickDetail;
pub use prompt::Prompt;
pub use result_detail::ResultDetail;
pub use verdicts::Verdicts;
