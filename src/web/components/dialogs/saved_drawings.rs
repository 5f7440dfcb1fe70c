use super::deleted::RecentlyDeleted;
use super::thumbnail::Thumbnail;
use crate::app::Action::Library;
use crate::app::browser::storage::Entry;
use crate::app::library::{Action, Deleted, Standing};
use crate::app::slides::Listed;
use crate::app::words::counted;
use crate::formats::saved::Saved;
use crate::graph::Drawing;
use crate::web::components::controls::{Button, Choice, FormRow, TextField};
use crate::web::components::slides::Sets;
use crate::web::hooks::use_dispatch;
use crate::web::platform::Dispatch;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// Painting a larger drawing would delay the dialog.
const MOST_EDGES_PICTURED: usize = 1000;
const WARNING: &str = "Drawings, slides and answers live in this browser alone. Safari clears a site’s data \
    after seven days of use without a visit to it, so keep a backup. Choose that file above to restore it.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub entries: Vec<Rc<Entry>>,
    pub sets: Vec<Listed>,
    pub deleted: Vec<Deleted>,
    /// `None` if what is showing cannot be saved.
    pub standing: Option<Standing>,
}

pub fn date(time: f64) -> String {
    js_sys::Date::new(&time.into()).to_locale_string("default", &JsValue::UNDEFINED).into()
}

pub fn title(saved: &Saved) -> String {
    match (saved.name.as_str(), &saved.changes) {
        ("", _) => "Untitled".to_owned(),
        (name, Some(_)) => format!("Unsaved changes to {name}"),
        (name, None) => name.to_owned(),
    }
}

pub fn size(saved: &Saved) -> String {
    let graph = &saved.drawing.graph;
    let edges = counted(graph.edges.len() as u64, if graph.directed { "arc" } else { "edge" });
    format!("{}, {edges}", counted(graph.order() as u64, "vertex"))
}

pub fn picture(drawing: Option<&Drawing>) -> Html {
    html! {
        <span aria-hidden="true">
            if let Some(drawing) = drawing.filter(|drawing| drawing.graph.edges.len() <= MOST_EDGES_PICTURED) {
                <Thumbnail drawing={drawing.clone()} width=84.0 />
            }
        </span>
    }
}

pub fn refusal_mark(is_refused: bool) -> Html {
    html!(if is_refused { <strong class="refused">{ " · not stored" }</strong> })
}

fn item(entry: &Entry, dispatch: &Dispatch) -> Html {
    let key = entry.key.clone();
    let choice = match entry.saved() {
        Ok(saved) => html! {
            <button
                type="button"
                class="choice pictured"
                onclick={dispatch.sending(Library(Action::Open(key.clone())))}
            >
                { picture(Some(&saved.drawing)) }
                <span>
                    <b>{ title(saved) }</b>
                    { " " }
                    <small>{ size(saved) }{ " · " }{ date(saved.time) }{ refusal_mark(entry.is_refused()) }</small>
                </span>
            </button>
        },
        Err(fault) => {
            html!(
                <Choice
                    title="Cannot be opened; download its data"
                    detail={fault.clone()}
                    action={Library(Action::Download(key.clone()))}
                />
            )
        }
    };
    html!(
        <li key={key.clone()}>
            { choice }
            <Button label="Delete" action={Library(Action::Delete(key.clone()))} />
        </li>
    )
}

#[component]
pub fn SavedDrawings(Props { entries, sets, deleted, standing }: &Props) -> Html {
    let dispatch = use_dispatch();
    let typed = use_state_eq(String::new);
    let set_name = typed.setter();
    let follow_name = typed.setter();
    use_effect_with(standing.as_ref().map(|standing| standing.name.clone()), move |name| {
        follow_name.set(name.clone().unwrap_or_default())
    });
    let name = (*typed).clone();
    let (named, recent): (Vec<_>, Vec<_>) =
        entries.iter().partition(|entry| entry.saved().as_ref().is_ok_and(|saved| !saved.name.is_empty()));
    html! {
        <>
            if let Some(standing) = standing {
                <div class="row">
                    <FormRow label="Save" action={Library(Action::Save(name.clone()))}>
                        <TextField
                            label="Name this drawing"
                            value={name.clone()}
                            onchange={move |name| set_name.set(name)}
                        />
                    </FormRow>
                    if !standing.name.is_empty() {
                        <Button label="Save a copy" action={Library(Action::SaveCopy(name))} />
                        <Button
                            label="Revert"
                            enabled={standing.can_revert}
                            action={Library(Action::Revert)}
                        />
                    }
                </div>
            }
            <Sets title="Slides" sets={sets.clone()} />
            for (title, entries) in [("Named", named), ("Recent", recent)] {
                <div hidden={entries.is_empty()}>
                    <h3>{ title }</h3>
                    <ul class="saved">{ for entries.into_iter().map(|entry| item(entry, &dispatch)) }</ul>
                </div>
            }
            <RecentlyDeleted deleted={deleted.clone()} />
            <div class="backup">
                <p class="muted">{ WARNING }</p>
                <Button label="Back up everything" action={Library(Action::BackUp)} />
            </div>
        </>
    }
}
