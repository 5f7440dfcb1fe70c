use super::board::Board;
use crate::app::Action::Lab;
use crate::app::exhibits::Diagram;
use crate::app::fields::{Field, Fields};
use crate::app::findings::{NearMissSearch, Rank};
use crate::app::lab::Action;
use crate::app::words::{counted, grouped};
use crate::conjecture::{Record, short_cycles_of_circulant};
use crate::web::components::controls::{Button, FormRow, NumberFields, Toggle};
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const SHOWN: &[Field] = &[Field::HuntOrder, Field::HuntDegree, Field::Seed];
const METHOD: &str = "It moves arcs to raise the [girth] to ℓ, and then to leave the fewest cycles of \
    length at most ℓ. \
    What it finds is not proved to be the best.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Fields,
    pub search: Option<Rc<NearMissSearch>>,
    /// Which of its digraphs is on the canvas, if one is.
    pub shown: Option<Rank>,
}

fn in_words(Record { girth, short_cycles, .. }: Record) -> String {
    match short_cycles {
        Some(count) => format!("girth {girth}, with {}", counted(count, "short cycle")),
        None => format!("girth {girth}"),
    }
}

fn progress(search: &Rc<NearMissSearch>, shown: Option<Rank>) -> Html {
    let records = search.records();
    let case = format!("n = {}, r = {}", search.order, search.out_degree);
    let state = if search.is_running() { "Searching. So far:" } else { "Found" };
    let found: Vec<String> = records.iter().map(|record| in_words(record.1)).collect();
    let best = found.first().map_or("", String::as_str);
    let circulant = grouped(short_cycles_of_circulant(search.order, search.out_degree));
    let choice = |&(place, record): &(Rank, Record)| {
        html!(
            <Toggle
                label={format!("Show girth {}", record.girth)}
                pressed={shown == Some(place)}
                action={Lab(Action::ShowFound(place))}
            />
        )
    };
    html! {
        <>
            <p class="outcome" role="status" aria-busy={search.is_running().to_string()}>
                { format!("{case}. {state} {best}. The circulant has {circulant}.") }
                { found.get(1).map(|other| format!(" Further from a counterexample, but with fewer: {other}.")) }
            </p>
            if !search.is_running() && (records.len() > 1 || shown.is_none()) {
                <div class="row">{ for records.iter().map(choice) }</div>
            }
            <Board
                diagram={Diagram::Progress(search.clone())}
                label="The search’s records, against its moves"
            />
        </>
    }
}

#[component]
pub fn Search(Props { fields, search, shown }: &Props) -> Html {
    let is_running = search.as_ref().is_some_and(|search| search.is_running());
    html! {
        <section class="search">
            <h2>{ "Search for a near miss" }</h2>
            if is_running {
                <Button label="Stop and show the best" class="primary" action={Lab(Action::StopSearch)} />
            } else {
                <FormRow label="Search" action={Lab(Action::StartSearch)}>
                    <NumberFields shown={SHOWN} fields={fields.clone()} />
                </FormRow>
            }
            { search.as_ref().filter(|search| search.latest.is_some()).map(|search| progress(search, *shown)) }
            <p class="muted">{ prose(METHOD) }</p>
        </section>
    }
}
