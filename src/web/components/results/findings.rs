use super::families::Families;
use super::list_more::ListMore;
use super::result_list::ResultList;
use super::stop_button::StopButton;
use crate::app::results::Results;
use crate::app::{Action, results, study, words};
use crate::search::Family;
use crate::web::components::controls::OptionalNumber;
use crate::web::hooks::use_dispatch;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub results: Rc<Results>,
    pub stopped: bool,
    pub selected: Option<usize>,
    pub families: Vec<Family>,
}

#[component]
pub fn Findings(Props { results, stopped, selected, families }: &Props) -> Html {
    let limit_length = use_dispatch().on(study::Action::LimitLength);
    let query = results.query();
    let counts: Vec<_> = families.iter().map(|&family| (family, results.count_of(family))).collect();
    // A count that is still rising would be read out without end.
    let busy = !results.count().complete && !stopped;
    html! {
        <div class="findings">
            <div class="summary">
                <Families {counts} chosen={query.family} directed={results.instance().is_directed()} />
                <p role="status" aria-label="Search" aria-busy={busy.to_string()}>{words::status(results, *stopped)}</p>
                <div class="row filter">
                    <OptionalNumber label="Length ≤" value={query.max_length} placeholder="any" onchange={limit_length} />
                    <StopButton results={results.clone()} stopped={*stopped}
                        stop={Action::Results(results::Action::Stop)} go_on={Action::Results(results::Action::Continue)} />
                </div>
            </div>
            <div class="listing">
                <ResultList results={results.clone()} selected={*selected} />
                <ListMore results={results.clone()} stopped={*stopped} action={Action::Results(results::Action::ListMore)} />
            </div>
        </div>
    }
}
