use super::search::Search;
use crate::app::Action::Lab;
use crate::app::fields::{Field, Fields};
use crate::app::findings::NearMissSearch;
use crate::app::lab::{Action, Building, Source};
use crate::app::study::Exhibit;
use crate::graph::{Name, Vertex};
use crate::web::components::controls::{Button, Checkbox, FormRow, NumberFields, Select, TextField};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const CIRCULANT: &[Field] = &[Field::CirculantOrder];
const RANDOM: &[Field] = &[Field::DigraphOrder, Field::DigraphDegree, Field::Seed];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub fields: Fields,
    pub building: Building,
    pub numbers_from_zero: bool,
    pub search: Option<Rc<NearMissSearch>>,
}

fn option(words: impl ToString) -> (String, String) {
    (words.to_string(), words.to_string())
}

#[component]
pub fn Build(Props { exhibit, fields, building, numbers_from_zero, search }: &Props) -> Html {
    let dispatch = use_dispatch();
    let sources = Source::all();
    let source = sources.iter().position(|source| source.0 == building.source).unwrap_or(0);
    let titles: Vec<_> = sources.iter().map(|source| option(source.1)).collect();
    let choose_source = dispatch.on(move |at: usize| Lab(Action::ChooseSource(sources[at].0)));
    let details = match building.source {
        Source::Circulant => html! {
            <>
                <NumberFields shown={CIRCULANT} fields={fields.clone()} />
                <TextField
                    label="steps"
                    value={building.steps.clone()}
                    onchange={dispatch.on(|steps| Lab(Action::TypeSteps(steps)))}
                />
            </>
        },
        Source::Random => html!(<NumberFields shown={RANDOM} fields={fields.clone()} />),
        Source::Typed => {
            html!(
                <TextField
                    label="arcs"
                    value={building.arcs.clone()}
                    is_name=false
                    onchange={dispatch.on(|arcs| Lab(Action::TypeArcs(arcs)))}
                />
            )
        }
        Source::Example(_) | Source::Shown => Html::default(),
    };

    let shown = search.as_ref().and_then(|search| search.rank_of(&exhibit.instance().source));
    let graph = exhibit.instance().source.clone();
    let names = (0..graph.order()).map(|v| option(Name::of_drawn(&graph, Vertex::at(v)).shortened()));
    let places: Vec<_> = std::iter::once(option("every vertex")).chain(names).collect();
    let place = building.vertex.as_ref().and_then(|label| graph.find(label)).map_or(0, |v| v.index() + 1);
    let choose_place = dispatch
        .on(move |at: usize| Lab(Action::ChooseVertex(at.checked_sub(1).map(|v| graph.labels[v].clone()))));
    html! {
        <div class="bench" tabindex="0">
            <section>
                <div class="row">
                    <h2>{ "Build" }</h2>
                    <Select
                        label="Digraph to build with"
                        options={titles}
                        chosen={source}
                        onchange={choose_source}
                    />
                </div>
                <FormRow label="Draw it" action={Lab(Action::DrawSource)}>{ details }</FormRow>
                <div class="row">
                    <Button
                        label="Put it in place of"
                        enabled={exhibit.check.order > 0}
                        action={Lab(Action::Substitute)}
                    />
                    <Select
                        label="Vertex to replace"
                        options={places}
                        chosen={place}
                        onchange={choose_place}
                    />
                </div>
                <Checkbox
                    label="Number the vertices from 0"
                    checked={*numbers_from_zero}
                    action={Lab(Action::NumberFromZero(!numbers_from_zero))}
                />
                if search.is_none() {
                    <p class="muted">
                        { prose("The arcs at a vertex then join all of the copy. In place of every vertex, \
                            it gives the [lexicographic product].") }
                    </p>
                }
            </section>
            <Search fields={fields.clone()} search={search.clone()} {shown} />
        </div>
    }
}
