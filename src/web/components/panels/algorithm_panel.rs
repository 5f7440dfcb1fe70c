use super::matrix_explorer::MatrixExplorer;
use crate::algebra::{Judgement, submatrix_count};
use crate::app::showing::table::{Columns, Entries, Table};
use crate::app::showing::words::{counted, grouped};
use crate::app::study::matrix::Options;
use crate::app::study::{Action, Facts, Focus, Pace, Tally};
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
    /// How many results the search has found of the kind that the algorithm finds.
    pub count: Option<Count>,
    /// Whether that search is limited in length.
    pub bounded: bool,
}

fn total(facts: &Facts) -> Html {
    match submatrix_count(facts.instance.graph.order() as u64, facts.dual.column_count(), facts.rank) {
        Ok(exact) => grouped(exact).into(),
        Err(logarithm) => html!(<span>{"about 10"}<sup>{logarithm.round() as u64}</sup></span>),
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
pub fn AlgorithmPanel(Props { facts, focus, options, tally, running, count, bounded }: &Props) -> Html {
    let results = match count {
        Some(count) if count.complete && !bounded => grouped(&count.digits),
        _ => format!("at least {}", grouped(count.as_ref().map_or("0", |count| &count.digits))),
    };
    let verdict = verdict(focus.as_ref().and_then(|focus| focus.judgement.as_ref()), tally.done);
    let enabled = !tally.done;
    let above = html! {
        <>
            <div class="row">
                <Button label={if *running { "Pause" } else { "Play" }} {enabled}
                    action={if *running { Action::StopPlaying } else { Action::RunAlgorithm(Pace::Playing) }} />
                <Button label="Next submatrix" {enabled} action={Action::RunAlgorithm(Pace::OneStep)} />
                <Button label="Next hit" {enabled} action={Action::RunAlgorithm(Pace::Seeking)} />
                <Button label="Restart" action={Action::RestartAlgorithm} />
            </div>
            <p class="tally">
                {format!("Tried {} of ", grouped(tally.tried))}
                {total(facts)}
                {format!(" submatrices, with {}. Distinct results in all: {results}.", counted(tally.hits, "hit"))}
            </p>
            <Announced class="outcome" is_settled={!*running}>{typeset::text(&verdict)}</Announced>
        </>
    };
    let below = html!(<p class="muted">{ON_COMPLEXITY}</p>);
    let table = Table::whole(facts, Entries::Reduced, Columns::Linear, options.hides_zero_rows());
    html!(<MatrixExplorer name="algorithm" {table} focus={focus.clone()} {above} {below} />)
}
