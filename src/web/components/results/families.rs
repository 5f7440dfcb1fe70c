use crate::app::study;
use crate::app::words::brief;
use crate::engine::Count;
use crate::lessons::definition;
use crate::search::Family;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub counts: Vec<(Family, Option<Count>)>,
    pub chosen: Family,
    pub directed: bool,
}

#[component]
pub fn Families(Props { counts, chosen, directed }: &Props) -> Html {
    let dispatch = use_dispatch();
    let button = |(family, count): &(Family, Option<Count>)| {
        let family = *family;
        let noun = family.noun();
        let host = if *directed && family != Family::Directed { " of G(D)" } else { "" };
        let count = match count {
            Some(Count { digits, complete: true, .. }) => brief(digits),
            Some(Count { digits, .. }) => format!("≥ {}", brief(digits).trim_start_matches("≈ ")),
            None => "…".into(),
        };
        html! {
            <button type="button" aria-pressed={(family == *chosen).to_string()} data-term={noun} aria-description={definition(noun)}
                onclick={dispatch.sending(study::Action::ChooseFamily(family))}>
                {format!("{}{}s{host} ", noun[..1].to_ascii_uppercase(), &noun[1..])}<b>{count}</b>
            </button>
        }
    };
    html!(<div class="families" role="group" aria-label="Family">{for counts.iter().map(button)}</div>)
}
