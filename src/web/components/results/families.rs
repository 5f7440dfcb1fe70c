use crate::app::study;
use crate::app::words::brief_count;
use crate::engine::Count;
use crate::lessons::definition;
use crate::search::Family;
use crate::web::components::controls::Select;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub counts: Vec<(Family, Option<Count>)>,
    pub chosen: Family,
    pub directed: bool,
}

/// Buttons, or a menu where the pane is low. The style sheet decides which.
#[component]
pub fn Families(Props { counts, chosen, directed }: &Props) -> Html {
    let dispatch = use_dispatch();
    let title = |family: Family| {
        let (noun, host) = (family.noun(), if *directed && !family.is_directed() { " of G(D)" } else { "" });
        format!("{}{}s{host} ", noun[..1].to_ascii_uppercase(), &noun[1..])
    };
    let brief = |count: &Option<Count>| count.as_ref().map_or("…".into(), brief_count);
    let button = |(family, count): &(Family, Option<Count>)| {
        let (family, noun) = (*family, family.noun());
        html! {
            <button
                type="button"
                aria-pressed={(family == *chosen).to_string()}
                data-term={noun}
                aria-description={definition(noun)}
                onclick={dispatch.sending(study::Action::ChooseFamily(family))}
            >
                <span>
                    { title(family) }
                    if family == Family::Circuits { <small>{ "indecomposable " }</small> }
                </span>
                <b>{ brief(count) }</b>
            </button>
        }
    };
    // The closed menu has little room, and the chosen family's count stands beside it.
    let option = |(family, count): &(Family, Option<Count>)| {
        let ending = if family == chosen { String::new() } else { format!("· {}", brief(count)) };
        (family.to_string(), title(*family) + &ending)
    };
    let options: Vec<_> = counts.iter().map(option).collect();
    let families: Vec<Family> = counts.iter().map(|count| count.0).collect();
    let place = families.iter().position(|family| family == chosen).unwrap_or(0);
    let onchange = dispatch.on(move |at: usize| study::Action::ChooseFamily(families[at]));
    html! {
        <>
            <div class="families" role="group" aria-label="Family">{ for counts.iter().map(button) }</div>
            <div class="family-menu">
                <Select label="Family to list" {options} chosen={place} {onchange} />
            </div>
        </>
    }
}
