use crate::figure::{Ink, band_width};
use crate::web::components::announced::Announced;
use crate::web::typeset;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The greatest share of any edge, if some edge has one.
    pub greatest: Option<f64>,
    pub sentence: String,
    pub runners_up: Option<String>,
}

/// Rounded up, so that it stays true.
fn at_most(share: f64) -> String {
    if share < 0.1 {
        format!("≤ {:.1}%", (1000.0 * share).ceil() / 10.0)
    } else {
        format!("≤ {}%", (100.0 * share).ceil())
    }
}

/// What the bands under the edges mean.
#[component]
pub fn ShareKey(Props { greatest, sentence, runners_up }: &Props) -> Html {
    let entry = |(step, ink): (usize, Ink), greatest: f64| {
        let weight = (step + 1) as f64 / Ink::BANDS.len() as f64;
        let style = format!("height:{:.0}px;background:var(--{})", band_width(weight), ink.name());
        html!(<li><i {style} />{ at_most(weight * greatest) }</li>)
    };
    html! {
        <div class="share-key" role="group" aria-label="Shares">
            <Announced>
                { typeset::text(sentence) }
                if let Some(words) = runners_up {
                    <span class="runners-up">{ " " }{ typeset::text(words) }</span>
                }
            </Announced>
            if let Some(greatest) = *greatest {
                <ul aria-label="Key">
                    { for Ink::BANDS.into_iter().enumerate().map(|band| entry(band, greatest)) }
                </ul>
            }
        </div>
    }
}
