use super::matrix_size::MatrixSize;
use super::panel_body::PanelBody;
use super::relations::Relations;
use crate::algebra::taylor;
use crate::app::document::Step;
use crate::app::document::matrix::{Action, Options};
use crate::app::showing::table::{Columns, Entries, Metrics, Table};
use crate::app::study::{self, Facts, Focus};
use crate::app::words::counted;
use crate::formats::expression::Expression;
use crate::graph::{Edge, Instance};
use crate::web::components::controls::{Checkbox, Tiles, Toggle};
use crate::web::components::matrix::{Role, ScrollingTable};
use crate::web::hooks::use_look;
use crate::web::typeset::{self, prose};
use std::ops::Range;
use std::rc::Rc;
use strum::VariantArray;
use yew::prelude::*;

fn label(step: Step) -> &'static str {
    match step {
        Step::Ideal => "I(G)",
        Step::Presentation => "φ",
        Step::Relations => "T·φ",
        Step::Jacobian => "B(φ)",
        Step::Reduced => "Reduced",
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub step: Step,
    pub facts: Rc<Facts>,
    pub focus: Option<Rc<Focus>>,
    pub options: Options,
}

fn explanation(step: Step, facts: &Facts) -> String {
    let linear = counted(facts.dual.column_count(), "linear column");
    let quadratic =
        counted(taylor::column_count(&facts.instance.graph) - facts.dual.column_count(), "quadratic column");
    match step {
        Step::Ideal => "The [edge ideal] has one generator for each edge: the product of its ends.".into(),
        Step::Presentation => format!(
            "The [presentation matrix] has a column for each pair of edges: {linear} where they meet, \
             and {quadratic} where they do not."
        ),
        Step::Relations => "Each column of φ, times the row of T’s, is one relation among the edges.".into(),
        Step::Jacobian => "A [Jacobian dual] sorts the same relations by the x’s, so that T·φ = x·B(φ). \
             A quadratic term goes in the row of its first x, and keeps the other."
            .into(),
        Step::Reduced => format!(
            "Setting every x to 0 wipes out the {quadratic}, whose entries each held an x. \
             A row is zero if its vertex ends no path of two edges."
        ),
    }
}

fn edge_ideal(instance: Rc<Instance>) -> Html {
    let count = instance.graph.size() as u64;
    let generator = move |edge: Edge| {
        let generator = typeset::unbroken(&Expression::edge_generator(&instance, edge));
        html!(<div class="math" data-e={edge.0.to_string()}>{ generator }</div>)
    };
    let items = move |places: Range<u64>| places.map(|at| generator(Edge(at as u32))).collect();
    html!(<Tiles label="Edge ideal" name="ideal" {count} width=130.0 {items} />)
}

/// From graph to matrix, in the paper's five steps.
#[component]
pub fn StepsPanel(Props { step, facts, focus, options }: &Props) -> Html {
    let scale = use_look().scale;
    let hides_columns = options.hides_zero_columns();
    let hides_rows = options.hides_zero_rows();
    let matrix = |entries| {
        let columns = if hides_columns { Columns::Linear } else { Columns::All };
        let table = Table::whole(facts, entries, columns, hides_rows);
        let metrics = Metrics::of(&table, false).scaled(scale);
        html!(<ScrollingTable name={step.name()} {table} role={Role::Whole} {metrics} focus={focus.clone()} />)
    };
    let (content, hiding) = match step {
        Step::Ideal => (edge_ideal(facts.instance.clone()), None),
        Step::Presentation => (matrix(Entries::Presentation), Some("Hide quadratic columns")),
        Step::Relations => (html!(<Relations name="relations" instance={facts.instance.clone()} />), None),
        Step::Jacobian => (matrix(Entries::Jacobian), Some("Hide quadratic columns")),
        Step::Reduced => (matrix(Entries::Reduced), Some("Hide zero columns")),
    };
    let side = html! {
        <>
            <div class="segments" role="group" aria-label="Step">
                for &other in Step::VARIANTS {
                    <Toggle
                        label={label(other)}
                        pressed={other == *step}
                        action={study::Action::ShowStep(other)}
                    />
                }
            </div>
            <p>{ prose(&explanation(*step, facts)) }</p>
            if let Some(words) = hiding {
                <Checkbox
                    label={words}
                    checked={hides_columns}
                    action={Action::HideZeroColumns(!hides_columns)}
                />
            }
            if *step == Step::Reduced {
                <div>
                    <Checkbox
                        label="Hide zero rows"
                        checked={hides_rows}
                        action={Action::HideZeroRows(!hides_rows)}
                    />
                    <MatrixSize facts={facts.clone()} />
                </div>
            }
        </>
    };
    html!(<PanelBody class="steps" {side}><key={step.name()}>{ content }</></PanelBody>)
}
