use crate::app::Action;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Back,
    Close,
    Fit,
    Forward,
    Help,
    Minus,
    Moon,
    Plus,
    Redo,
    Undo,
}

impl Icon {
    /// Its outline, in a box of 24 by 24.
    fn path(self) -> &'static str {
        match self {
            Self::Back => "M15 5l-7 7 7 7",
            Self::Close => "M6 6l12 12M18 6L6 18",
            Self::Fit => "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
            Self::Forward => "M9 5l7 7-7 7",
            Self::Help => "M8.5 9a3.5 3.5 0 1 1 5.5 2.9c-1.2.8-2 1.4-2 2.9M12 18.5v.2",
            Self::Minus => "M6 12h12",
            Self::Moon => "M20 14.5A8 8 0 0 1 9.5 4a8 8 0 1 0 10.5 10.5z",
            Self::Plus => "M6 12h12M12 6v12",
            Self::Redo => "M15 14l5-5-5-5M20 9H10a6 6 0 0 0 0 12h3",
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
        <button type="button" class="icon" aria-label={label} title={label} disabled={!enabled} {onclick}>{icon.view()}</button>
    }
}
