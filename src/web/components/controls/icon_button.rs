use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Arrows,
    Back,
    Bin,
    Close,
    Dots,
    Down,
    Enlarge,
    Eraser,
    Fit,
    Forward,
    Help,
    Minus,
    Panes,
    Pencil,
    Plus,
    Redo,
    Shrink,
    Undo,
    Up,
}

impl Icon {
    /// Its outline, in a box of 24 by 24.
    fn path(self) -> &'static str {
        match self {
            Self::Arrows => "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3",
            Self::Back => "M15 5l-7 7 7 7",
            Self::Bin => "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
            Self::Close => "M6 6l12 12M18 6L6 18",
            Self::Dots => "M4.5 12h1M11.5 12h1M18.5 12h1",
            Self::Down => "M5 9l7 7 7-7",
            Self::Up => "M5 15l7-7 7 7",
            Self::Enlarge => "M14 4h6v6M20 4l-6.5 6.5M10 20H4v-6M4 20l6.5-6.5",
            Self::Eraser => "M9 20h11M9 20l-5-5L15 4l6 6-10 10M9 10l6 6",
            Self::Fit => "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
            Self::Forward => "M9 5l7 7-7 7",
            Self::Help => "M8.5 9a3.5 3.5 0 1 1 5.5 2.9c-1.2.8-2 1.4-2 2.9M12 18.5v.2",
            Self::Minus => "M6 12h12",
            Self::Panes => "M3 5h18v14H3zM15 5v14M3 14h12",
            Self::Pencil => "M4 20l1-5L16 4l4 4L9 19z",
            Self::Plus => "M6 12h12M12 6v12",
            Self::Redo => "M15 14l5-5-5-5M20 9H10a6 6 0 0 0 0 12h3",
            Self::Shrink => "M20 10h-6V4M14 10l6.5-6.5M4 14h6v6M10 14l-6.5 6.5",
            Self::Undo => "M9 14L4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3",
        }
    }

    pub fn view(self) -> Html {
        html!(<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true"><path d={self.path()} /></svg>)
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub icon: Icon,
    pub action: Action,
    #[prop_or(true)]
    pub enabled: bool,
}

#[component]
pub fn IconButton(Props { label, icon, action, enabled }: &Props) -> Html {
    let onclick = use_dispatch().sending(action.clone());
    html! {
        <button type="button" class="icon" aria-label={label} title={label} disabled={!enabled} {onclick}>
            { icon.view() }
        </button>
    }
}
