//! What every component may read without being given it.

use crate::app::words;
use crate::web::platform::Dispatch;
use crate::web::platform::paint::Palette;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

/// How the page looks on this device.
#[derive(Clone, PartialEq)]
pub struct Look {
    /// How much larger than usual type and marks are.
    pub scale: f64,
    /// Whether the main pointer is a finger.
    pub coarse: bool,
    /// Whether the last press was by finger or pen.
    pub touched: bool,
    pub palette: Rc<Palette>,
    /// A canvas does not repaint by itself when its font arrives.
    pub has_fonts: bool,
}

impl Look {
    /// One of our own sentences, in the words of this device.
    pub fn prose(&self, sentences: &str) -> Html {
        typeset::prose(&words::for_pointer(sentences, self.touched))
    }

    /// The height of a row that can be clicked.
    pub fn row_height(&self) -> f64 {
        let height = if self.coarse { 44.0 } else { 32.0 };
        (height * self.scale).round()
    }
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().expect("the root provides the dispatch")
}

#[hook]
pub fn use_look() -> Look {
    use_context().expect("the root provides the look")
}
