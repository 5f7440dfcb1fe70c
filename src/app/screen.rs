//! How the page is shown: the device, the theme, the open dialog, and the modes without chrome.

use super::command::{Command, Target};
use super::effect::{Effect, Effects, Offer, offering};
use super::scene::Dialog;
use crate::graph::Point;
use serde::{Deserialize, Serialize};

pub const THEME_KEY: &str = "circuit-minors:theme";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    Laser,
    Pen,
}

/// What the browser says of the device.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Device {
    pub window: Point,
    /// Whether the main pointer is a finger.
    pub coarse: bool,
    pub prefers_dark: bool,
    /// Whether its keyboard has Command where others have Control.
    pub apple: bool,
}

/// A kind of screen. Each has its own arrangement, and its own sizes and folds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Shape {
    /// A laptop or a monitor.
    Wide,
    /// An upright tablet.
    Tall,
    /// An upright phone.
    Narrow,
    /// A phone on its side, or a page at 200% zoom.
    Short,
    /// Present mode on any screen.
    Projector,
}

impl Shape {
    fn of(window: Point, presenting: bool, embedded: bool) -> Self {
        match (window.x, window.y) {
            _ if presenting => Self::Projector,
            (..620.0, height) if height >= window.x => Self::Narrow,
            (width, 760.0..) if window.y > width && width < 1100.0 => Self::Tall,
            (860.0.., height) if height >= 500.0 || embedded => Self::Wide,
            _ => Self::Short,
        }
    }

    /// Whether the results are one of the tabs, and not a pane of their own.
    pub fn docks_results(self) -> bool {
        matches!(self, Self::Narrow | Self::Short)
    }
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    DeviceChanged(Device),
    /// Whether the last press was by finger or pen.
    Touched(bool),
    Show(Dialog),
    CloseDialog,
    ToggleTheme,
    /// Whether the families, lengths and shares are offered even for a few results.
    OfferFilters(bool),
    Present(bool),
    EnterFullscreen,
    LeftFullscreen,
    ToggleQrCode,
    TogglePointer(Pointer),
    /// Whether a slide has the panes and the drawing tools.
    Explore(bool),
    Blank(bool),
    DownloadSingleFile,
    Print,
    /// Whether the browser is laying the page out for paper.
    Printing(bool),
}

#[derive(Default)]
pub struct Screen {
    device: Device,
    /// The user's own choice of the dark theme or the light.
    dark: Option<bool>,
    dialog: Option<Dialog>,
    offers_filters: bool,
    presenting: bool,
    embedded: bool,
    has_presented: bool,
    qr_code: bool,
    pointer: Option<Pointer>,
    exploring: bool,
    blank: bool,
    touched: Option<bool>,
    printing: bool,
    prints_slides: bool,
    hidden: bool,
}

impl Screen {
    pub fn new(device: Device, stored_theme: Option<&str>) -> Self {
        Self { device, dark: stored_theme.map(|theme| theme == "dark"), ..Self::default() }
    }

    pub fn device(&self) -> Device {
        self.device
    }

    pub fn is_dark(&self) -> bool {
        self.dark.unwrap_or(self.device.prefers_dark)
    }

    pub fn dialog(&self) -> Option<Dialog> {
        self.dialog
    }

    pub fn offers_filters(&self) -> bool {
        self.offers_filters
    }

    pub fn is_presenting(&self) -> bool {
        self.presenting
    }

    pub fn is_embedded(&self) -> bool {
        self.embedded
    }

    pub fn shows_qr_code(&self) -> bool {
        self.qr_code
    }

    pub fn has_presented(&self) -> bool {
        self.has_presented
    }

    pub fn pointer(&self) -> Option<Pointer> {
        self.pointer
    }

    pub fn is_exploring(&self) -> bool {
        self.exploring
    }

    pub fn is_blank(&self) -> bool {
        self.blank
    }

    /// Whether to speak of tapping, and not of clicking.
    pub fn is_touched(&self) -> bool {
        self.touched.unwrap_or(self.device.coarse)
    }

    pub fn shape(&self) -> Shape {
        Shape::of(self.device.window, self.presenting, self.embedded)
    }

    /// Whether it is touched or small, as a phone or a tablet is.
    pub fn is_handheld(&self) -> bool {
        self.is_touched() || self.device.coarse || self.shape().docks_results()
    }

    /// Whether the tab is out of sight.
    pub fn is_hidden(&self) -> bool {
        self.hidden
    }

    pub fn prints_slides(&self) -> bool {
        self.prints_slides
    }

    pub fn is_printing(&self) -> bool {
        self.printing
    }

    /// How much larger than usual type and marks are.
    pub fn scale(&self) -> f64 {
        let (usual, greatest) =
            if self.presenting { (Point::new(980.0, 550.0), 2.0) } else { (Point::new(1600.0, 800.0), 1.5) };
        let scale = (self.device.window.x / usual.x).min(self.device.window.y / usual.y).clamp(1.0, greatest);
        // Whole percentages, as the style sheet is given.
        (scale * 100.0).floor() / 100.0
    }

    /// The height of a button, in pixels at the usual scale.
    pub fn target_size(&self) -> f64 {
        if self.device.coarse { 44.0 } else { 32.0 }
    }

    pub fn set_hidden(&mut self, hidden: bool) {
        self.hidden = hidden;
    }

    pub fn set_embedded(&mut self, embedded: bool) {
        self.embedded = embedded;
    }

    pub fn print(&mut self, prints_slides: bool) -> Effects {
        (self.prints_slides, self.printing, self.dialog) = (prints_slides, true, None);
        vec![Command::Print.into()]
    }

    /// Each step or slide begins with no dialog over it, and is guarded again.
    pub fn on_turned(&mut self) {
        (self.dialog, self.exploring) = (None, false);
    }

    /// Goes on presenting after a reload. The browser gives the full screen only at a click.
    pub fn resume(&mut self, presenting: bool, exploring: bool) -> Effects {
        (self.presenting, self.has_presented, self.exploring) = (presenting, presenting, exploring);
        self.update(Action::LeftFullscreen)
    }

    pub fn update(&mut self, action: Action) -> Effects {
        match action {
            Action::DeviceChanged(device) => self.device = device,
            Action::Show(dialog) => {
                self.dialog = Some(dialog);
                return vec![Effect::ClearNotices, Effect::DialogOpened(dialog)];
            }
            Action::Touched(touched) => self.touched = Some(touched),
            Action::EnterFullscreen => return vec![Command::Fullscreen(true).into()],
            Action::OfferFilters(on) => self.offers_filters = on,
            Action::CloseDialog => self.dialog = None,
            Action::ToggleTheme => {
                self.dark = Some(!self.is_dark());
                let text = if self.is_dark() { "dark" } else { "light" }.to_owned();
                return vec![Command::StoreSetting { key: THEME_KEY, text }.into()];
            }
            Action::Present(on) => {
                self.presenting = on;
                self.has_presented = true;
                (self.pointer, self.exploring, self.blank, self.qr_code) = (None, false, false, false);
                let focus = if on { Target::Stage } else { Target::PresentButton };
                return vec![
                    Effect::Presenting(on),
                    Effect::ClearConfirmations,
                    Command::Fullscreen(on).into(),
                    Command::Focus(focus).into(),
                ];
            }
            // A swipe on a tablet leaves full screen, and so may a dialog of the system's.
            Action::LeftFullscreen if self.presenting => {
                return vec![offering("Still presenting.", Offer::Fullscreen)];
            }
            Action::LeftFullscreen => {}
            Action::DownloadSingleFile => return vec![Command::DownloadSingleFile.into()],
            Action::ToggleQrCode => self.qr_code = !self.qr_code,
            Action::TogglePointer(pointer) => {
                self.pointer = (self.pointer != Some(pointer)).then_some(pointer)
            }
            Action::Explore(on) => {
                self.exploring = on;
                if on {
                    self.pointer = None;
                }
            }
            Action::Blank(on) => self.blank = on,
            Action::Print => return self.print(false),
            Action::Printing(printing) => {
                self.printing = printing;
                self.prints_slides &= printing;
            }
        }
        Vec::new()
    }
}
