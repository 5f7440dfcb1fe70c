use crate::algebra::{Column, taylor};
use crate::graph::Instance;
use crate::rees;
use crate::web::components::controls::Tiles;
use crate::web::platform::pointing::column_mark;
use crate::web::typeset;
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    pub instance: Rc<Instance>,
    /// Whether to say which entries J does not need.
    #[prop_or_default]
    pub marks_redundant: bool,
    /// Leaves those out. It says how many needed entries begin with each edge.
    #[prop_or_default]
    pub needed: Option<Vec<u32>>,
}

/// The entries of T·φ.
#[component]
pub fn Relations(Props { name, instance, marks_redundant, needed }: &Props) -> Html {
    let count = needed
        .as_ref()
        .map_or(taylor::column_count(&instance.graph), |counts| counts.iter().copied().map(u64::from).sum());
    let marks_redundant = *marks_redundant;
    let needed = needed.clone();
    let width =
        if marks_redundant { 210.0 } else { 150.0 } + 30.0 * f64::from(instance.graph.size().max(1).ilog10());
    let instance = instance.clone();
    let items = move |places: Range<u64>| {
        let entry = |column| {
            let relation = taylor::relation(&instance.graph, column);
            let is_redundant = marks_redundant && !rees::is_needed(&instance.graph, column);
            html! {
                <div class={is_redundant.then_some("redundant")} data-c={column_mark(column)}>
                    { typeset::relation(&instance, &relation) }
                    if is_redundant { <small>{ " redundant" }</small> }
                </div>
            }
        };
        let columns: &mut dyn Iterator<Item = Column> = match &needed {
            Some(counts) => &mut rees::needed_from(&instance.graph, counts, places.start),
            None => &mut taylor::columns_from(&instance.graph, places.start),
        };
        columns.take(places.count()).map(entry).collect()
    };
    html!(<Tiles label="Linear relations" name={*name} {count} {width} {items} />)
}
