use crate::algebra::Entry;
use crate::app::showing::table::Table;
use crate::app::study::Focus;
use crate::graph::{Name, Point};
use crate::web::typeset::tone_class;
use std::rc::Rc;
use yew::prelude::*;

/// The room for the brackets, and the least size of a mark, in pixels.
const BRACKET: f64 = 7.0;
const LEAST_MARK: f64 = 2.5;
/// A mark at least this large shows the number of its T.
const NUMBERED: Point = Point::new(15.0, 9.5);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
    pub focus: Rc<Focus>,
    pub size: Point,
}

/// A submatrix too large for a table: a mark for each nonzero entry. A screen reader still meets a table.
#[component]
pub fn Compact(Props { table, focus, size }: &Props) -> Html {
    let instance = table.instance();
    let count = table.rows.len();
    let cell = Point::new(size.x - 2.0 * BRACKET, size.y - 4.0) * (1.0 / count as f64);
    let mark = (cell - Point::new(1.5, 1.5)).max(Point::new(LEAST_MARK, LEAST_MARK));
    let is_numbered = cell.max(NUMBERED) == cell;

    let mut row_of = vec![None; instance.graph.order()];
    for (row, &v) in table.rows.iter().enumerate() {
        row_of[v as usize] = Some(row);
    }
    let mut rows = vec![Vec::new(); count];
    for (place, column) in table.columns_at(0..table.column_count()).into_iter().enumerate() {
        for (v, Entry { negative, edge }) in column.entries(&instance.graph).into_iter().flatten() {
            let Some(row) = row_of[v.index()] else { continue };
            let centre =
                Point::new(BRACKET + cell.x * (place as f64 + 0.5), 2.0 + cell.y * (row as f64 + 0.5));
            let corner = centre - mark * 0.5;
            let name = format!("{}{}", if negative { "−" } else { "" }, Name::of_edge(edge));
            rows[row].push(html! {
                <g
                    role="cell"
                    class={tone_class(focus.tone(edge))}
                    aria-label={name}
                    aria-colindex={(place + 2).to_string()}
                    data-e={edge.0.to_string()}
                >
                    <path
                        d={format!("M{:.1} {:.1}h{:.1}v{:.1}h-{2:.1}z", corner.x, corner.y, mark.x, mark.y)}
                    />
                    if is_numbered {
                        <text x={format!("{:.1}", centre.x)} y={format!("{:.1}", centre.y)}>
                            { edge.number() }
                        </text>
                    }
                </g>
            });
        }
    }
    let digits = f64::from(instance.graph.size().ilog10() + 1);
    let style = format!("font-size:{:.1}px", (0.95 * cell.y).min(1.7 * mark.x / digits).min(16.0));
    let brackets = format!(
        "M{BRACKET} 1H1V{0:.0}H{BRACKET}M{1:.0} 1H{2:.0}V{0:.0}H{1:.0}",
        size.y - 1.0,
        size.x - BRACKET,
        size.x - 1.0
    );
    html! {
        <svg
            class="compact"
            role="table"
            aria-label="Submatrix"
            aria-rowcount={(count + 1).to_string()}
            aria-colcount={(count + 1).to_string()}
            width={format!("{:.0}", size.x)}
            height={format!("{:.0}", size.y)}
            {style}
        >
            <path class="brackets" d={brackets} />
            for (place, cells) in rows.into_iter().enumerate() {
                <g role="row" aria-rowindex={(place + 2).to_string()}>{ for cells }</g>
            }
        </svg>
    }
}
