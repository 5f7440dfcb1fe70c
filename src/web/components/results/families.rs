use crate::app::study;
use crate::app::words::grouped;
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
    let button = |&(family, count): &(Family, Option<Count>)| {
        let noun = family.noun();
        let host = if *directed && family != Family::Directed { " of G(D)" } else { "" };
        let count = match count {
            Some(Count { found, complete: true, .. }) => grouped(found),
            Some(Count { found, .. }) => format!("≥ {}", grouped(found)),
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
