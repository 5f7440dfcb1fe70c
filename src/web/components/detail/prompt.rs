use crate::web::typeset;
use yew::prelude::*;

/// Why there is no submatrix to show.
#[derive(Clone, Copy)]
pub enum Prompt {
    Algorithm,
    Exercise,
    Searching,
    Select,
    Stopped,
}

impl Prompt {
    pub fn view(self) -> Html {
        let sentences = match self {
            Self::Algorithm => "Each [submatrix] that the algorithm tries appears here, with its verdict.",
            Self::Exercise => {
                "Find the results yourself. Under “Any minor” you can pick a [submatrix] or trace a walk to check one."
            }
            Self::Searching => "Searching…",
            Self::Select => "Select a result to see its [submatrix].",
            Self::Stopped => "The search was stopped.",
        };
        let class = matches!(self, Self::Searching | Self::Stopped).then_some("muted");
        html!(<div class="empty"><p {class}>{ typeset::prose(sentences) }</p></div>)
    }
}
