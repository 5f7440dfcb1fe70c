//! How the page is shown: the device, the theme, the open dialog, and the modes without chrome.

use super::effect::{Command, Effect, Effects, Target};
use crate::graph::Point;

pub const THEME_KEY: &str = "circuit-minors:theme";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Lessons,
    Open,
    Export,
    Share,
    Print,
    Help,
}

/// What the browser says of the device.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Device {
    pub window: Point,
    /// Whether the main pointer is a finger.
    pub coarse: bool,
    pub prefers_dark: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    DeviceChanged(Device),
    Show(Dialog),
    CloseDialog,
    ToggleTheme,
    Present(bool),
    LeftFullscreen,
    ToggleQrCode,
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
    presenting: bool,
    embedded: bool,
    hides_qr_code: bool,
    printing: bool,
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

    pub fn is_presenting(&self) -> bool {
        self.presenting
    }

    pub fn is_embedded(&self) -> bool {
        self.embedded
    }

    pub fn shows_qr_code(&self) -> bool {
        !self.hides_qr_code
    }

    pub fn is_printing(&self) -> bool {
        self.printing
    }

    /// How much larger than usual type and marks are.
    pub fn scale(&self) -> f64 {
        let width = self.device.window.x;
        if self.presenting { (width / 980.0).clamp(1.0, 2.0) } else { (width / 1600.0).clamp(1.0, 1.5) }
    }

    pub fn set_embedded(&mut self, embedded: bool) {
        self.embedded = embedded;
    }

    pub fn update(&mut self, action: Action) -> Effects {
        match action {
            Action::DeviceChanged(device) => self.device = device,
            Action::Show(dialog) => {
                self.dialog = Some(dialog);
                return vec![Effect::ClearNotices];
            }
            Action::CloseDialog => self.dialog = None,
            Action::ToggleTheme => {
                self.dark = Some(!self.is_dark());
                let text = if self.is_dark() { "dark" } else { "light" }.to_owned();
                return vec![Command::StoreSetting { key: THEME_KEY, text }.into()];
            }
            Action::Present(on) => {
                self.presenting = on;
                let focus = if on { Target::Stage } else { Target::PresentButton };
                return vec![Command::Fullscreen(on).into(), Command::Focus(focus).into()];
            }
            Action::LeftFullscreen => self.presenting = false,
            Action::ToggleQrCode => self.hides_qr_code = !self.hides_qr_code,
            Action::Print => {
                self.dialog = None;
                self.printing = true;
                return vec![Command::Print.into()];
            }
            Action::Printing(printing) => self.printing = printing,
        }
        Vec::new()
    }
}
