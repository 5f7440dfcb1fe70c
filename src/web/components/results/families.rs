use crate::app::study;
use crate::app::words::brief_count;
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
        let host = if *directed && !family.is_directed() { " of G(D)" } else { "" };
        let count = count.as_ref().map_or("…".into(), brief_count);
        html! {
            <button type="button" aria-pressed={(family == *chosen).to_string()} data-term={noun} aria-description={definition(noun)}
                onclick={dispatch.sending(study::Action::ChooseFamily(family))}>
                <span>
                    {format!("{}{}s{host} ", noun[..1].to_ascii_uppercase(), &noun[1..])}
                    if family == Family::Circuits {
                        <small>{"indecomposable "}</small>
                    }
                </span>
                <b>{count}</b>
            </button>
        }
    };
    html!(<div class="families" role="group" aria-label="Family">{for counts.iter().map(button)}</div>)
}
