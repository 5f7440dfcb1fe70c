//! The controls that the other components share. A button is given its action as a value.

mod button;
mod checkbox;
mod choice;
mod form_row;
mod icon_button;
mod number_field;
mod optional_number;
mod pager;
mod select;
mod sketch;
mod text_field;
mod tiles;
mod toggle;

pub use button::Button;
pub use checkbox::Checkbox;
pub use choice::Choice;
pub use form_row::FormRow;
pub use icon_button::{Icon, IconButton};
pub use number_field::NumberFields;
pub use optional_number::OptionalNumber;
pub use pager::Pager;
pub use select::Select;
pub use sketch::Sketch;
pub use text_field::TextField;
pub use tiles::Tiles;
pub use toggle::Toggle;

use crate::app::document::{lab as setup, matrix};
use crate::app::{Action, context, results, screen, study, workspace};
use crate::editor;
use yew::html::IntoPropValue;

/// Lets these features' actions be given as props without their wrapping.
macro_rules! as_props {
    ($($feature:ident),*) => {$(
        impl IntoPropValue<Action> for $feature::Action {
            fn into_prop_value(self) -> Action {
                self.into()
            }
        }
    )*};
}

as_props!(context, editor, matrix, results, screen, setup, study, workspace);
