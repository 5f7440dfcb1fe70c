use crate::app::Action::Library;
use crate::app::library::{Action, Entry};
use crate::app::words::counted;
use crate::formats::saved::Saved;
use crate::web::components::controls::Choice;
use crate::web::hooks::use_dispatch;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub entries: Vec<Rc<Entry>>,
}

fn summary(saved: &Saved) -> String {
    let graph = &saved.drawing.graph;
    let date = js_sys::Date::new(&saved.time.into()).to_locale_string("default", &JsValue::UNDEFINED);
    let edges = counted(graph.edges.len() as u64, if graph.directed { "arc" } else { "edge" });
    format!("{}, {edges} · {}", counted(graph.order() as u64, "vertex"), String::from(date))
}

fn choice(entry: &Entry) -> Html {
    let key = entry.key.clone();
    match entry.saved() {
        Ok(saved) => {
            let title = if saved.name.is_empty() { "Untitled".to_owned() } else { saved.name.clone() };
            html!(<Choice {title} detail={summary(saved)} action={Library(Action::Open(key))} />)
        }
        Err(fault) => html! {
            <Choice title="Cannot be opened; download its data" detail={fault.clone()} action={Library(Action::Download(key))} />
        },
    }
}

#[component]
pub fn SavedDrawings(Props { entries }: &Props) -> Html {
    let dispatch = use_dispatch();
    // The key whose deletion awaits a second click.
    let deleting = use_state_eq(String::new);
    let item = |entry: &Rc<Entry>| {
        let key = entry.key.clone();
        let (label, onclick) = if *deleting == key {
            ("Really delete", dispatch.sending(Library(Action::Delete(key))))
        } else {
            let deleting = deleting.setter();
            ("Delete", Callback::from(move |_| deleting.set(key.clone())))
        };
        html!(<li>{choice(entry)}<button type="button" {onclick}>{label}</button></li>)
    };
    let (named, recent): (Vec<_>, Vec<_>) =
        entries.iter().partition(|entry| entry.saved().as_ref().is_ok_and(|saved| !saved.name.is_empty()));
    html! {
        for (title, entries) in [("Named", named), ("Recent", recent)] {
            if !entries.is_empty() {
                <div>
                    <h3>{title}</h3>
                    <ul class="saved">{for entries.into_iter().map(&item)}</ul>
                </div>
            }
        }
    }
}
