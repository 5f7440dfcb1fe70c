use super::panel_body::PanelBody;
use super::relations::Relations;
use crate::algebra::{Binomial, taylor};
use crate::app::Action::Generators;
use crate::app::results::{Action, Results};
use crate::app::study::{self, Facts};
use crate::app::words::{self, grouped};
use crate::web::components::controls::Tiles;
use crate::web::components::results::{ListMore, StopButton};
use crate::web::hooks::use_dispatch;
use crate::web::platform::Dispatch;
use crate::web::typeset::{self, prose};
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    /// The generators.
    pub results: Rc<Results>,
    pub stopped: bool,
    pub selected: Option<Binomial>,
}

fn degrees(results: &Results) -> String {
    let mut parts = Vec::new();
    let mut first = 0;
    while first < results.len() {
        let length = results.length(first);
        let next = results.first_of_length(length + 1);
        let at_least = if next == results.len() && !results.is_whole() { "at least " } else { "" };
        parts.push(format!("{at_least}{} of degree {}", grouped((next - first) as u64), length / 2));
        first = next;
    }
    parts.join(", ")
}

fn generators(results: Rc<Results>, selected: Option<Binomial>, dispatch: Dispatch) -> Html {
    let count = results.len() as u64;
    let longest = results.len().checked_sub(1).map_or(4, |last| results.length(last));
    let generator = move |index: u64| {
        let walk = results.walk(index as usize);
        let binomial = walk.binomial();
        let degree = format!("degree {} ", walk.len() / 2);
        html! {
            <button type="button" aria-pressed={(selected.as_ref() == Some(&binomial)).to_string()}
                onclick={dispatch.sending(study::Action::Select(walk))}>
                <small>{degree}</small>{typeset::binomial(&binomial)}
            </button>
        }
    };
    let items = move |places: Range<u64>| places.map(&generator).collect();
    html!(<Tiles label="Generators" name="generators" {count} width={110.0 + 25.0 * longest as f64} {items} />)
}

/// The Rees ideal J: the entries of T·φ, and the generators by degree.
#[component]
pub fn ReesPanel(Props { facts, results, stopped, selected }: &Props) -> Html {
    let dispatch = use_dispatch();
    let summary = match facts.existence.is_linear_type() {
        true => "The edge ideal is of [linear type]: the entries of T·φ generate J.",
        false => {
            "The edge ideal is not of [linear type]: J needs the entries of T·φ and these [generators|generator]."
        }
    };
    let side = html! {
        <>
            <h2>{prose("The [Rees ideal] J")}</h2>
            <p>{prose(summary)}</p>
            <p class="outcome">{words::status(results, *stopped)}</p>
            <p>{degrees(results)}</p>
            <div class="row">
                <StopButton results={results.clone()} stopped={*stopped} stop={Generators(Action::Stop)} go_on={Generators(Action::Continue)} />
            </div>
            <ListMore results={results.clone()} stopped={*stopped} action={Generators(Action::ListMore)} />
        </>
    };
    html! {
        <PanelBody {side}>
            <div class="halves">
                <div>
                    <h3>{"Generators in the T’s alone"}</h3>
                    {generators(results.clone(), selected.clone(), dispatch)}
                </div>
                <div>
                    <h3>{format!("Entries of T·φ ({})", grouped(taylor::column_count(&facts.instance.graph)))}</h3>
                    <Relations name="rees-relations" instance={facts.instance.clone()} />
                </div>
            </div>
        </PanelBody>
    }
}
