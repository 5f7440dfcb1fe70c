use super::thumbnail::Thumbnail;
use crate::app::Action::Open;
use crate::app::opening::{Action, Preview};
use crate::app::words::counted;
use crate::engine::Opened;
use crate::formats::Reading;
use crate::web::components::controls::Button;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Option<Rc<Preview>>,
}

fn offers(readings: &[Reading]) -> Html {
    html! {
        <div class="row">
            for &reading in readings {
                <Button label={reading.title()} action={Open(Action::Reread(reading))} />
            }
        </div>
    }
}

fn graph(Opened { drawing, reading, warnings, readings, .. }: &Opened, total: usize) -> Html {
    let graph = &drawing.graph;
    let vertices = counted(graph.order() as u64, "vertex");
    let edges = counted(graph.edges.len() as u64, if graph.directed { "arc" } else { "edge" });
    html! {
        <>
            <Thumbnail drawing={drawing.clone()} width=200.0 />
            <div>
                <p><strong>{ format!("{vertices} and {edges}") }</strong></p>
                <p class="muted">
                    { format!("Read as {reading}.") }
                    { (total > 1).then(|| format!(" The first of {}.", counted(total as u64, "graph"))) }
                </p>
                if total > 1 {
                    <p class="muted">
                        { "The page shows one at a time. The command that is built from this app’s source \
                            answers for all: " }
                        <code>{ "circuit-minors rees --json FILE" }</code>
                    </p>
                }
                <ul>
                    for warning in warnings { <li>{ format!("{warning}.") }</li> }
                </ul>
                { offers(readings) }
            </div>
        </>
    }
}

/// What an input was read as, before it replaces the drawing.
#[component]
pub fn PreviewOfInput(Props { preview }: &Props) -> Html {
    let content = match preview.as_deref() {
        None => html!(<p class="muted">{ "What is read shows here first." }</p>),
        Some(Preview { outcome: Ok(opened), total, .. }) => graph(opened, *total),
        Some(Preview { outcome: Err(error), is_finished, .. }) => html! {
            <div>
                if *is_finished {
                    <p class="declined" role="alert">{ format!("Nothing was opened: {error}.") }</p>
                } else {
                    <p>{ format!("Not a graph yet: {error}.") }</p>
                }
                { offers(&error.readings) }
            </div>
        },
    };
    html!(<section class="reading" aria-label="Preview" aria-live="polite">{ content }</section>)
}
