use crate::algebra::Silhouette;
use crate::app::study::{Facts, Focus};
use crate::figure::Ink;
use crate::graph::Point;
use crate::web::hooks::use_look;
use crate::web::platform::dom;
use crate::web::platform::paint::{self, Palette};
use crate::web::typeset::tone_class;
use std::ops::Range;
use std::rc::Rc;
use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

/// The picture has at most this many pixels, so that each is at least one of the screen's.
const BANDS: usize = 48;
const STRIPS: usize = 232;
/// A longer submatrix is lit by some of its columns, evenly spread.
const MOST_LIT: usize = 64;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Option<Rc<Focus>>,
    /// The rows that the table shows, and each run of its columns.
    pub rows: Range<u64>,
    pub columns: Vec<Range<u64>>,
    /// Given the row and the column that were clicked.
    pub onpick: Callback<[u64; 2]>,
}

fn paint_entries(canvas: &HtmlCanvasElement, facts: &Facts, palette: &Palette) {
    let Silhouette { bands, strips } = Silhouette::of(&facts.instance.graph, &facts.dual, BANDS, STRIPS);
    let Ok(context) = paint::blank(canvas, Point::new(strips.len() as f64, bands as f64), 1.0, palette)
    else {
        return;
    };
    context.begin_path();
    for (x, &strip) in strips.iter().enumerate() {
        let mut rest = strip;
        while rest != 0 {
            let top = rest.trailing_zeros();
            let run = (rest >> top).trailing_ones();
            context.rect(x as f64, top.into(), 1.0, run.into());
            rest &= u64::MAX << (top + run);
        }
    }
    context.set_fill_style_str(palette.colour(Ink::Faint));
    context.fill();
}

/// A box over the picture. The style sheet keeps it large enough to see.
fn over(facts: &Facts, class: Classes, rows: Range<u64>, columns: Range<u64>) -> Html {
    let percent = |span: Range<u64>, all: u64| {
        [span.start, span.end - span.start].map(|cells| 100.0 * cells as f64 / all as f64)
    };
    let [top, height] = percent(rows, facts.instance.graph.order() as u64);
    let [left, width] = percent(columns, facts.dual.column_count());
    html!(
        <i
            {class}
            style={format!("--top:{top:.2}%;--height:{height:.2}%;--left:{left:.2}%;--width:{width:.2}%")}
        />
    )
}

fn lit(facts: &Facts, focus: &Focus) -> Html {
    let graph = &facts.instance.graph;
    let step = focus.submatrix.columns.len().max(focus.submatrix.rows.len()).div_ceil(MOST_LIT).max(1);
    let one = |place: u64| place..place + 1;
    let mut lines = Vec::new();
    let mut entries = Vec::new();
    for v in focus.submatrix.rows.iter().step_by(step) {
        lines.push(over(facts, classes!("line"), one(v.0.into()), 0..facts.dual.column_count()));
    }
    for &column in focus.submatrix.columns.iter().step_by(step) {
        let place = facts.dual.place(graph, column);
        lines.push(over(facts, classes!("line"), 0..graph.order() as u64, one(place)));
        for (v, entry) in
            column.entries(graph).into_iter().flatten().filter(|(v, _)| focus.submatrix.rows.contains(v))
        {
            entries.push(over(
                facts,
                classes!("entry", tone_class(focus.tone(entry.edge))),
                one(v.0.into()),
                one(place),
            ));
        }
    }
    lines.into_iter().chain(entries).collect()
}

/// All the nonzero entries of the reduced dual, small, with the submatrix lit and the table's view framed.
#[component]
pub fn Overview(Props { facts, focus, rows, columns, onpick }: &Props) -> Html {
    let node = use_node_ref();
    let canvas = node.clone();
    let look = use_look();
    use_effect_with((facts.clone(), look.palette), move |(facts, palette)| {
        if let Some(canvas) = canvas.cast() {
            paint_entries(&canvas, facts, palette);
        }
    });
    let submatrix = use_memo((facts.clone(), focus.clone()), |(facts, focus)| {
        focus.as_ref().map(|focus| lit(facts, focus)).unwrap_or_default()
    });
    let counts = [facts.instance.graph.order() as u64, facts.dual.column_count()];
    let onclick = onpick.reform(move |event: MouseEvent| {
        let at = dom::place_on_target(&event);
        let size = dom::size_of(&event.target_unchecked_into::<Element>());
        let cell = |share: f64, count: u64| ((share * count as f64) as u64).min(count - 1);
        [cell(at.y / size.y, counts[0]), cell(at.x / size.x, counts[1])]
    });
    // As one child, so that their number does not make Yew replace the painted canvas.
    let frames: Html =
        columns.iter().map(|run| over(facts, classes!("frame"), rows.clone(), run.clone())).collect();
    html! {
        <div class="overview" style={format!("--rows:{};--columns:{}", counts[0], counts[1])}>
            <canvas
                ref={node}
                role="img"
                aria-label="Overview of the whole matrix"
                title="The whole matrix. Choose a place to go there."
                {onclick}
            />
            { (*submatrix).clone() }
            { frames }
        </div>
    }
}
