use crate::app::study::Exhibit;
use crate::graph::{Name, Vertex};
use yew::prelude::*;

/// With more vertices than this, only those of least out-degree have a bar.
const MOST_BARS: usize = 120;

/// A bar for each out-degree, with a line at the one that is `needed`.
pub fn degrees(exhibit: &Exhibit, needed: usize) -> Html {
    let digraph = exhibit.digraph();
    let degree = |v: Vertex| digraph.successors(v).len();
    let mut vertices: Vec<Vertex> = digraph.vertices().collect();
    if vertices.len() > MOST_BARS {
        vertices.sort_unstable_by_key(|&v| (degree(v), v));
        vertices.truncate(MOST_BARS);
    }
    let tallest = vertices.iter().map(|&v| degree(v)).fold(needed.max(1), usize::max);
    let share = |degree: usize| format!("--height:{:.0}%", 100.0 * degree as f64 / tallest as f64);
    let short = digraph.vertices().filter(|&v| degree(v) < needed).count();
    let which = if digraph.order() > MOST_BARS {
        format!("The {MOST_BARS} least out-degrees")
    } else {
        "Out-degrees".into()
    };
    html! {
        <figure class="degrees">
            <div
                role="img"
                aria-label={format!("{short} of {} out-degrees are below {needed}", digraph.order())}
                style={share(needed)}
            >
                for v in vertices {
                    <span
                        class={(degree(v) < needed).then_some("short")}
                        style={share(degree(v))}
                        data-v={v.0.to_string()}
                        title={format!("{}: {}", Name::of_drawn(&exhibit.instance().source, v), degree(v))}
                    />
                }
            </div>
            <figcaption class="muted">{ format!("{which}, with a line at {needed}") }</figcaption>
        </figure>
    }
}
