//! The submatrix beside the canvas, with its determinant and the theorem's conditions.

mod determinant;
mod fitted_submatrix;
mod guidance;
mod no_results;
mod pick_detail;
mod prompt;
mod result_detail;
mod roles;
mod verdicts;

pub use determinant::Determinant;
pub use fitted_submatrix::{FittedSubmatrix, Room, fitted_matrix};
pub use guidance::Guidance;
pub use no_results::NoResults;
pub use pick_detail::PickDetail;
pub use prompt::Prompt;
pub use result_detail::ResultDetail;
