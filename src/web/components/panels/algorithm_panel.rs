use super::matrix_explorer::MatrixExplorer;
use crate::algebra::{Judgement, submatrix_count};
use crate::app::document::Tally;
use crate::app::document::matrix::Options;
use crate::app::showing::table::{Columns, Entries, Table};
use crate::app::study::{Action, Facts, Focus, Pace};
use crate::app::words::{counted, grouped};
use crate::engine::Count;
use crate::web::components::announced::Announced;
use crate::web::components::controls::Button;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

const ON_COMPLEXITY: &str = "The paper calls this polynomial-time. \
    Each test is, but the submatrices, and even the results, can be exponentially many.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Option<Rc<Focus>>,
    pub options: Options,
    pub tally: Tally,
    pub running: bool,
    /// Of all the results that the algorithm finds, whatever the list is filtered to.
    pub count: Count,
}

fn total(facts: &Facts) -> Html {
    match submatrix_count(facts.instance.graph.order() as u64, facts.dual.column_count(), facts.rank) {
        Ok(exact) => grouped(exact).into(),
        Err(logarithm) => html!(<span>{ "about 10" }<sup>{ logarithm.round() as u64 }</sup></span>),
    }
}

fn verdict(judgement: Option<&Judgement>, done: bool) -> String {
    match judgement.map(Judgement::rejection) {
        _ if done => "Every submatrix has been tried.".into(),
        Some(Some(verdict)) => format!("Rejected. {}", verdict.reason),
        Some(None) => "A hit: this minor qualifies.".into(),
        None => "It tries every square submatrix, smallest first.".into(),
    }
}

/// The paper's algorithm, step by step.
#[component]
pub fn AlgorithmPanel(Props { facts, focus, options, tally, running, count }: &Props) -> Html {
    // A hit is a result, even if the search has yet to report one.
    let at_least = if count.found() == 0 && tally.hits > 0 { "1" } else { &count.digits };
    let results =
        if count.complete { grouped(&count.digits) } else { format!("at least {}", grouped(at_least)) };
    let verdict = verdict(focus.as_ref().and_then(|focus| focus.judgement.as_ref()), tally.done);
    let enabled = !tally.done;
    let above = html! {
        <>
            <div class="row">
                <Button
                    label={if *running { "Pause" } else { "Play" }}
                    {enabled}
                    action={if *running { Action::StopPlaying } else { Action::RunAlgorithm(Pace::Playing) }}
                />
                <Button label="Next submatrix" {enabled} action={Action::RunAlgorithm(Pace::OneStep)} />
                <Button label="Next hit" {enabled} action={Action::RunAlgorithm(Pace::Seeking)} />
                <Button label="Restart" action={Action::RestartAlgorithm} />
            </div>
            <p class="tally">
                { format!("Tried {} of ", grouped(tally.tried)) }
                { total(facts) }
                { format!(" submatrices, with {}. Distinct results in all: {results}.", counted(tally.hits, "hit")) }
            </p>
            <Announced class="outcome" is_settled={!*running}>{ typeset::text(&verdict) }</Announced>
        </>
    };
    let below = html!(<p class="muted">{ ON_COMPLEXITY }</p>);
    let table = Table::whole(facts, Entries::Reduced, Columns::Linear, options.hides_zero_rows());
    html!(<MatrixExplorer name="algorithm" {table} focus={focus.clone()} {above} {below} />)
}
