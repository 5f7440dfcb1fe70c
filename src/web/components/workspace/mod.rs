//! The boxes that the panes stand in, and the lines between them.

mod divider;
mod pane_box;
mod restore_bar;
mod stage;

pub use divider::DividerLine;
pub use pane_box::PaneBox;
pub use restore_bar::RestoreBar;
pub use stage::Stage;

use crate::app::showing::rect::Rect;

/// The style that puts an element in a box of the stage.
pub fn placed_at(Rect { corner, size }: Rect) -> String {
    format!("left:{}px;top:{}px;width:{}px;height:{}px", corner.x, corner.y, size.x, size.y)
}
