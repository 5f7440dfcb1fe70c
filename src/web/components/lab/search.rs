use super::board::Board;
use crate::app::Action::Lab;
use crate::app::lab::{Action, Diagram, NearMissSearch, Rank};
use crate::app::showing::words::{counted, grouped};
use crate::app::sources::fields::{Field, Fields};
use crate::conjecture::{Record, short_cycles_of_circulant};
use crate::web::components::controls::{Button, FormRow, NumberFields, Toggle};
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const SHOWN: &[Field] = &[Field::HuntOrder, Field::HuntDegree, Field::Seed];
const METHOD: &str = "It moves arcs to raise the [girth] to ℓ, and then to leave the fewest cycles of length at most ℓ. \
    What it finds is not proved to be the best.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Fields,
    pub hunting: Option<Rc<NearMissSearch>>,
}

fn in_words(Record { girth, short_cycles, .. }: Record) -> String {
    match short_cycles {
        Some(count) => format!("girth {girth}, with {}", counted(count, "short cycle")),
        None => format!("girth {girth}"),
    }
}

fn progress(hunting: &Rc<NearMissSearch>) -> Html {
    let records = hunting.records();
    let shown = hunting.found.as_ref().map(|found| found.0);
    let state = if shown.is_none() { "Searching. So far:" } else { "Found" };
    let found: Vec<String> = records.iter().map(|record| in_words(record.1)).collect();
    let circulant = grouped(short_cycles_of_circulant(hunting.order, hunting.out_degree));
    let choice = |&(place, record): &(Rank, Record)| html!(<Toggle label={format!("Show girth {}", record.girth)} pressed={shown == Some(place)} action={Lab(Action::ShowFound(place))} />);
    html! {
        <>
            <p class="outcome" role="status" aria-busy={shown.is_none().to_string()}>
                {format!("{state} {}. The circulant has {circulant}.", found.first().map_or("", String::as_str))}
                {found.get(1).map(|other| format!(" Further from a counterexample, but with fewer: {other}."))}
            </p>
            if shown.is_some() && records.len() > 1 {
                <div class="row">{for records.iter().map(choice)}</div>
            }
            <Board diagram={Diagram::Progress(hunting.clone())} label="The search’s records, against its moves" />
        </>
    }
}

#[component]
pub fn Search(Props { fields, hunting }: &Props) -> Html {
    let is_running = hunting.as_ref().is_some_and(|hunting| hunting.found.is_none());
    html! {
        <section class="search">
            <h2>{"Search for a near miss"}</h2>
            if is_running {
                <Button label="Stop and show the best" class="primary" action={Lab(Action::StopHunt)} />
            } else {
                <FormRow label="Search" action={Lab(Action::StartHunt)}>
                    <NumberFields shown={SHOWN} fields={fields.clone()} />
                </FormRow>
            }
            {hunting.as_ref().filter(|hunting| hunting.latest.is_some()).map(progress)}
            <p class="muted">{prose(METHOD)}</p>
        </section>
    }
}
