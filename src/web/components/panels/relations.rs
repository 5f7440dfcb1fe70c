use crate::algebra::taylor;
use crate::graph::Instance;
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
}

/// The entries of T·φ.
#[component]
pub fn Relations(Props { name, instance }: &Props) -> Html {
    let count = taylor::column_count(&instance.graph);
    let width = 150.0 + 30.0 * f64::from(instance.graph.size().max(1).ilog10());
    let instance = instance.clone();
    let items = move |places: Range<u64>| {
        let entry = |column| {
            let relation = taylor::relation(&instance.graph, column);
            html!(<div data-c={column_mark(column)}>{typeset::relation(&instance, &relation)}</div>)
        };
        taylor::columns_from(&instance.graph, places.start).take(places.count()).map(entry).collect()
    };
    html!(<Tiles label="Linear relations" name={*name} {count} {width} {items} />)
}
