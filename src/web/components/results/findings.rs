use super::conditions::ConditionChips;
use super::families::Families;
use super::histogram::LengthBars;
use super::list_more::ListMore;
use super::result_list::ResultList;
use super::role_filter::RoleFilter;
use super::status::Status;
use super::stop_button::StopButton;
use crate::app::findings::Results;
use crate::app::results::Control;
use crate::app::{Action, exporting, results, screen, study, words};
use crate::search::Family;
use crate::web::components::announced::Announced;
use crate::web::components::controls::{Button, OptionalNumber};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub results: Rc<Results>,
    pub stopped: bool,
    pub selected: Option<usize>,
    pub families: Vec<Family>,
    pub offers_filters: bool,
    pub is_bipartite: bool,
    /// How the count compares with the one before.
    pub change: Option<String>,
    pub is_drawing: bool,
    /// How many results the selected one was drawn from, if that is only a part.
    pub drawn_from: Option<String>,
}

const ALIKE: &str = "With no odd cycle, the [even cycles|even cycle], [qualifying minors|qualifying minor] \
    and [primitive walks|primitive walk] are the same.";

fn note_on_draw(is_drawing: bool, drawn_from: Option<&str>) -> Option<String> {
    match drawn_from {
        _ if is_drawing => Some("Drawing one at random…".into()),
        Some(part) => {
            Some(format!("Drawn from only the first {} that the search met.", words::grouped(part)))
        }
        None => None,
    }
}

#[component]
pub fn Findings(
    Props {
        results,
        stopped,
        selected,
        families,
        offers_filters,
        is_bipartite,
        change,
        is_drawing,
        drawn_from,
    }: &Props,
) -> Html {
    let dispatch = use_dispatch();
    let query = results.query();
    let (least, most) = (query.min_length, query.max_length);
    let set_least = dispatch.on(move |least: Option<usize>| study::Action::Lengths(least.unwrap_or(0), most));
    let set_most = dispatch.on(move |most| study::Action::Lengths(least, most));
    let histogram = results.histogram();
    let last_bar = if histogram.complete { histogram.bars.last() } else { None };
    let [shortest, longest] =
        [histogram.bars.first(), last_bar].map(|bar| bar.map_or("any".into(), |bar| bar.0.to_string()));
    let count = results.count();
    let counts: Vec<_> = families.iter().map(|&family| (family, results.count_of(family))).collect();
    let are_alike = *is_bipartite && query.family == Family::Circuits && !offers_filters;
    html! {
        <div class="findings">
            <div class="summary">
                if !are_alike {
                    <Families {counts} chosen={query.family} directed={results.instance().is_directed()} />
                }
                <div
                    class="tally"
                >
                    <div>
                        <Status results={results.clone()} stopped={*stopped} />
                        <Announced class="change">{ change.clone() }</Announced>
                    </div>
                    if !offers_filters {
                        <Button label="Filters" action={screen::Action::OfferFilters(true)} />
                    } else if count.found() > 1 {
                        <Button label="Random" action={results::Action::ChooseAtRandom} />
                    }
                </div>
                if are_alike && count.found() > 0 { <p class="muted slow alike">{ prose(ALIKE) }</p> }
                if let Some(note) = note_on_draw(*is_drawing, drawn_from.as_deref()) {
                    <Announced class="muted slow">{ note }</Announced>
                }
                <ConditionChips
                    instance={results.instance().clone()}
                    conditions={query.conditions.clone()}
                />
                if results.is_slow() {
                    <p class="muted slow">
                        { "An exact count would need more than 256 MB, so it goes one result at a time." }
                    </p>
                }
                if query.family == Family::Walks && *offers_filters {
                    <RoleFilter chosen={query.role} />
                }
                if *offers_filters { <LengthBars histogram={histogram.clone()} query={query.clone()} /> }
                <div class="row filter">
                    <div class="lengths" hidden={!offers_filters}>
                        <OptionalNumber
                            label="Length ≥"
                            value={Some(query.min_length).filter(|&least| least > 0)}
                            placeholder={shortest}
                            onchange={set_least}
                        />
                        <span aria-hidden="true">{ "≤ length ≤" }</span>
                        <OptionalNumber
                            label="Length ≤"
                            value={query.max_length}
                            placeholder={longest}
                            onchange={set_most}
                        />
                    </div>
                    if count.complete && count.digits.len() > words::LONG_COUNT {
                        <Button
                            label="Copy the count"
                            action={Action::Export(exporting::Action::CopyText(count.digits))}
                        />
                    }
                    <StopButton
                        results={results.clone()}
                        stopped={*stopped}
                        stop={Action::from(results::Action::List(Control::Stop))}
                        go_on={Action::from(results::Action::List(Control::Continue))}
                    />
                </div>
            </div>
            <div class="listing">
                <ResultList results={results.clone()} selected={*selected} />
                <ListMore
                    results={results.clone()}
                    stopped={*stopped}
                    action={Action::from(results::Action::List(Control::ListMore))}
                />
            </div>
        </div>
    }
}
