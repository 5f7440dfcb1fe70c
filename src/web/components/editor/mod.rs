//! The canvas with its toolbar, hint line and text pane.

mod bipartite;
mod canvas;
mod editor_pane;
mod footer;
mod share_key;
mod spoken;
mod text_pane;
mod toolbar;

pub use bipartite::Bipartite;
pub use canvas::Canvas;
pub use editor_pane::EditorPane;
pub use footer::Footer;
pub use share_key::ShareKey;
pub use spoken::Spoken;
pub use text_pane::TextPane;
pub use toolbar::Toolbar;
