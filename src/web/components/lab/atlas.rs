use super::board::Board;
use crate::app::document::{LabView, lab as setup};
use crate::app::exhibits::{Diagram, atlas, sentences};
use crate::app::fields::{self, Field, Fields};
use crate::app::study::Exhibit;
use crate::app::{Action, lab};
use crate::conjecture::{KNOWN, SOURCES};
use crate::figure::{Cell, Figure, swatch};
use crate::web::components::announced::Announced;
use crate::web::components::controls::{Button, FormRow, NumberFields, Sketch};
use crate::web::hooks::use_look;
use crate::web::platform::dom;
use crate::web::typeset::line;
use std::rc::Rc;
use yew::prelude::*;

/// The side of a cell for a finger, and the least for a mouse.
const CELL: [f64; 2] = [30.0, 13.0];
/// For cases past the chart.
const TYPED: [Field; 2] = [Field::TightOrder, Field::TightDegree];

const ROUTES: &str = "A result for a smaller $r$ with the same $\\ell$ covers a cell too. So does a ratio \
    below $r/(n-1)$, \
    which the lexicographic powers of a digraph approach while they keep its girth. The list is not a \
    survey, and stronger results exist.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub diagram: Diagram,
    /// The cell of the chart that is pointed at.
    pub cursor: Option<Cell>,
    pub fields: Fields,
}

/// `picture` shows a swatch, on the screen or on paper.
pub fn key_to_atlas(side: f64, picture: &dyn Fn(Figure) -> Html) -> Html {
    let entry = |known: Option<usize>| {
        let (ink, pattern) = atlas::style(known);
        let words = match known {
            Some(at) => html!(<span>{ KNOWN[at].name }{ ": " }{ line(KNOWN[at].statement) }</span>),
            None => html!(<b>{ atlas::NOT_COVERED }</b>),
        };
        html!(<li>{ picture(swatch(ink, pattern, side)) }{ words }</li>)
    };
    let wider = html!(<li class="muted"><span>{ line(atlas::WIDER) }</span></li>);
    html!(
        <ul class="key" aria-label="Results">
            { entry(None) }
            { for atlas::results_shown().into_iter().map(Some).map(entry) }
            { wider }
        </ul>
    )
}

fn sources() -> Html {
    let source = |(at, source): (usize, &&str)| {
        let names: Vec<&str> =
            KNOWN.iter().filter(|known| known.source == Some(at)).map(|known| known.name).collect();
        html!(<p class="muted">{ format!("{source} For: {}.", names.join("; ")) }</p>)
    };
    html! {
        <details>
            <summary>{ "Sources" }</summary>
            { for SOURCES.iter().enumerate().map(source) }
            <p class="muted">{ line(ROUTES) }</p>
        </details>
    }
}

fn searching(order: usize, r: usize) -> Action {
    let typing = |field, number: usize| Action::Field(fields::Action::Type(field, number.to_string()));
    let show = setup::Action::Show(LabView::Build).into();
    Action::All(vec![
        typing(Field::HuntOrder, order),
        typing(Field::HuntDegree, r),
        show,
        Action::Lab(lab::Action::StartSearch),
    ])
}

#[component]
pub fn Atlas(Props { exhibit, diagram, cursor, fields }: &Props) -> Html {
    let look = use_look();
    let [order, r] = TYPED.map(|field| fields.number(field));
    let shown = atlas::cell_of(&exhibit.check);
    let check = &exhibit.check;
    let drawn = (check.min_out_degree > 0).then_some((check.order, check.min_out_degree));
    let pointed = cursor.and_then(atlas::case_at).or(drawn);
    let choose = Callback::from(|cell: Cell| {
        Action::All(
            atlas::case_at(cell)
                .map(|(order, r)| Action::Lab(lab::Action::DrawTight(order, r)))
                .into_iter()
                .collect(),
        )
    });
    let outcome = match pointed {
        Some((order, r)) => line(&sentences::coverage(order, r)),
        None => look.prose("Click a cell to draw a tight digraph there."),
    };
    let has_fingers = look.touched || dom::matches_media("(pointer: coarse)");
    let least = atlas::room_for_cells(CELL[usize::from(!has_fingers)] * look.scale, look.scale);
    let draw = Action::Lab(lab::Action::DrawTight(order, r.min(order - 1)));
    html! {
        <div class="bench atlas" tabindex="0" style={format!("--least:{:.0}px", least.y + 12.0)}>
            <div class="row">
                <Announced class="outcome">{ outcome }</Announced>
                if let Some((order, r)) = shown.and_then(atlas::case_at) {
                    <Button label={format!("Search at n = {order}, r = {r}")} action={searching(order, r)} />
                }
            </div>
            <Board
                diagram={diagram.clone()}
                cursor={*cursor}
                {least}
                label="Atlas of n and r"
                {choose}
                start={shown.unwrap_or_default()}
            />
            { key_to_atlas(13.0 * look.scale, &|figure| html!(<Sketch label="Colour" {figure} />)) }
            <div class="row">
                { sources() }
                <FormRow label="Draw this case" action={draw}>
                    <NumberFields shown={&TYPED[..]} fields={fields.clone()} />
                </FormRow>
            </div>
        </div>
    }
}
