use super::panel_body::PanelBody;
use super::rees_report::ReesReport;
use super::relations::Relations;
use crate::algebra::{Binomial, taylor};
use crate::app::document::rees::{self, Choices};
use crate::app::findings::Results;
use crate::app::results::Control;
use crate::app::study::{self, Facts};
use crate::app::words::grouped;
use crate::app::workspace::{self, Pane};
use crate::app::{Action, results};
use crate::rees::Report;
use crate::web::components::controls::{Button, Checkbox, Tiles, Toggle};
use crate::web::components::results::ListMore;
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
    pub choices: Choices,
}

fn generators(results: Rc<Results>, selected: Option<Binomial>, dispatch: Dispatch) -> Html {
    let count = results.len() as u64;
    let longest = results.len().checked_sub(1).map_or(4, |last| results.length(last));
    let generator = move |index: u64| {
        let walk = results.walk(index as usize);
        let binomial = walk.binomial();
        let degree = format!("degree {} ", walk.len() / 2);
        html! {
            <button
                type="button"
                aria-pressed={(selected.as_ref() == Some(&binomial)).to_string()}
                onclick={dispatch.sending(study::Action::Select(walk))}
            >
                <small>{ degree }</small>
                { typeset::binomial(&binomial) }
            </button>
        }
    };
    let items = move |places: Range<u64>| places.map(&generator).collect();
    html!(<Tiles label="Generators" name="generators" {count} width={110.0 + 25.0 * longest as f64} {items} />)
}

fn linear_equations(facts: &Facts, report: Option<&Rc<Report>>, choices: Choices) -> Html {
    let counts = report.and_then(|report| report.linear_counts.clone());
    let needed = if choices.shows_redundant { None } else { counts };
    let name = if needed.is_some() { "needed" } else { "rees-relations" };
    html!(
        <Relations
            key={name}
            {name}
            instance={facts.instance.clone()}
            marks_redundant={needed.is_none()}
            {needed}
        />
    )
}

/// A minimal generating set of the Rees ideal J, beside what it says of the graph.
#[component]
pub fn ReesPanel(Props { facts, results, stopped, selected, choices }: &Props) -> Html {
    let dispatch = use_dispatch();
    let report = results.report();
    let side = html! { <ReesReport facts={facts.clone()} report={report.cloned()} lit={choices.witness} /> };
    let all = taylor::column_count(&facts.instance.graph);
    let needed = report.and_then(|report| report.linear_equations());
    let list = |label, linear| {
        html!(
            <Toggle
                {label}
                pressed={choices.lists_linear == linear}
                action={Action::from(rees::Action::ListLinear(linear))}
            />
        )
    };
    let share_needed = needed
        .map_or("Counting…".into(), |needed| format!("{} needed of {}", grouped(needed), grouped(all)));
    let list_walks = Action::All(vec![
        study::Action::ChooseRole(None).into(),
        workspace::Action::Show(Pane::Results).into(),
    ]);
    html! {
        <PanelBody {side} class="rees">
            <div class="generating-set">
                <div class="row">
                    <div class="segments" role="group" aria-label="Generators of J">
                        { list("In the T’s", false) }
                        { list("From T·φ", true) }
                    </div>
                    if choices.lists_linear {
                        <p class="outcome">
                            { share_needed }
                        </p>
                        <Checkbox
                            label="Show the redundant"
                            checked={choices.shows_redundant}
                            action={Action::from(rees::Action::ShowRedundant(!choices.shows_redundant))}
                        />
                    } else {
                        <p class="outcome">
                            { results.status(*stopped) }
                            { facts.existence.is_linear_type().then_some(" in the T’s") }
                        </p>
                        <Button
                            label="All walks, by role"
                            action={list_walks}
                        />
                    }
                    if !results.is_finished() {
                        <Button
                            label={if *stopped { "Continue" } else { "Stop" }}
                            action={results::Action::OfTab(if *stopped { Control::Continue } else { Control::Stop })}
                        />
                    }
                </div>
                if choices.lists_linear {
                    { linear_equations(facts, report, *choices) }
                } else if facts.existence.is_linear_type() {
                    <p class="muted">
                        { prose("The edge ideal is of [linear type]: the entries of T·φ generate J.") }
                        { needed.map(|needed| format!(" It needs {} of them.", grouped(needed))) }
                    </p>
                } else {
                    { generators(results.clone(), selected.clone(), dispatch) }
                    <ListMore
                        results={results.clone()}
                        stopped={*stopped}
                        action={Action::from(results::Action::OfTab(Control::ListMore))}
                    />
                }
            </div>
        </PanelBody>
    }
}
