use super::board::Board;
use crate::app::Action;
use crate::app::document::{Panel, lab as setup};
use crate::app::exhibits::generators::Degrees;
use crate::app::exhibits::{Diagram, sentences};
use crate::app::findings::Results;
use crate::app::results::ListPlace;
use crate::app::study::{self, Exhibit};
use crate::app::words::brief_count;
use crate::figure::Cell;
use crate::search::Family;
use crate::web::components::announced::Announced;
use crate::web::components::controls::{Button, OptionalNumber, Pager};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::{self, line, prose};
use std::rc::Rc;
use yew::prelude::*;

const ON_READING: &str = "In the second and third, the two terms are square-free and coprime. The paper \
    words the second with the ideal of \
    minors. It is read here as asking for a minor that is itself a binomial, since that ideal also holds \
    differences of monomial minors.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub diagram: Option<Diagram>,
    /// The cell of the chart that is pointed at.
    pub cursor: Option<Cell>,
    /// The chordless cycles, and the place of the one that is lit.
    pub results: Rc<Results>,
    pub selected: Option<usize>,
}

fn generators(Props { exhibit, cursor, results, selected, .. }: &Props, degrees: &Degrees) -> Html {
    let bars = degrees.bars();
    let pointed = cursor.and_then(|[column, _]| bars.get(column));
    let pointed = pointed.map(|&(degree, count)| format!("{} of degree {degree}", degrees.amount(count)));
    let listed = results.clone();
    // A degree that the list has not reached is asked for by itself.
    let choose = Callback::from(move |[column, _]: Cell| match bars.get(column) {
        Some(&(degree, 1..)) => match listed.first_of_length(degree) {
            at if at < listed.len() && listed.length(at) == degree => Action::from(ListPlace::At(at)),
            _ => study::Action::Lengths(degree, None).into(),
        },
        _ => Action::All(Vec::new()),
    });
    let place = format!(
        "{} of {}{}",
        selected.map_or("–".into(), |at| (at + 1).to_string()),
        brief_count(&results.count()),
        results.query().filters_in_words(exhibit.instance())
    );
    let back = selected.is_some_and(|at| at > 0).then_some(Action::from(ListPlace::By(-1)));
    let forward = selected.is_none_or(|at| at + 1 < results.len()).then_some(Action::from(ListPlace::By(1)));
    let list = Action::All(vec![
        study::Action::OpenPanel(Panel::Matrix).into(),
        study::Action::ChooseFamily(Family::Chordless).into(),
    ]);
    html! {
        <section class="third-form">
            <Announced is_settled={degrees.histogram.complete}>
                { line(&degrees.sentence()) }
                { " " }
                { prose("They are the [chordless cycles|chordless cycle].") }
            </Announced>
            <Board
                diagram={Diagram::Generators(degrees.clone())}
                cursor={*cursor}
                label="Generators by degree"
                {choose}
            />
            <Announced is_hidden=true>{ pointed }</Announced>
            <div class="row">
                <Pager label="Generators" noun="generator" {place} {back} {forward} />
                <Button label="List them" action={list} />
            </div>
        </section>
    }
}

/// The conjecture's three forms, and the generators that the third is about.
#[component]
pub fn Forms(props: &Props) -> Html {
    let choose_length = use_dispatch().on(setup::Action::ChooseLength);
    let exhibit = &props.exhibit;
    let placeholder = exhibit.check.bound().map_or(String::new(), |bound| bound.to_string());
    html! {
        <div class="bench" tabindex="0">
            <div>
                <p>
                    { line("Equivalent conjectures: if every vertex has at least $n/\\ell$ arcs out, then") }
                </p>
                <ol class="forms">
                    { for sentences::FORMS.map(|form| html!(<li><p>{prose(form)}</p></li>)) }
                </ol>
            </div>
            <p class="outcome">{ line(&sentences::verdict(exhibit)) }</p>
            if let Some(Diagram::Generators(degrees)) = &props.diagram { { generators(props, degrees) } }
            <section>
                <OptionalNumber
                    label="Choose ℓ"
                    value={exhibit.setup.length}
                    {placeholder}
                    onchange={choose_length}
                />
                { sentences::own_coverage(exhibit).map(|coverage| html!(<p>{line(&coverage)}</p>)) }
                <details>
                    <summary>{ "On the wording" }</summary>
                    <p class="muted">{ typeset::text(ON_READING) }</p>
                </details>
            </section>
        </div>
    }
}
