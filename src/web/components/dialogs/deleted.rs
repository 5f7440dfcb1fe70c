use super::saved_drawings::{date, picture, size, title};
use crate::app::Action::Library;
use crate::app::library::{Action, DAYS_KEPT, Deleted};
use crate::app::slides::name_of;
use crate::app::words::counted;
use crate::web::components::controls::Button;
use crate::web::components::rich_text::RichText;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deleted: Vec<Deleted>,
}

/// Its picture, name and size. `None` if it cannot be read.
fn description(deleted: &Deleted) -> Option<(Html, Html, String)> {
    Some(if deleted.is_slides() {
        let deck = deleted.entry.deck().as_ref().ok()?;
        (
            picture(deck.slides.first().map(|slide| &slide.link.drawing)),
            html!(<RichText text={name_of(deck)} is_line=true />),
            counted(deck.slides.len() as u64, "slide"),
        )
    } else {
        let saved = deleted.entry.saved().as_ref().ok()?;
        (picture(Some(&saved.drawing)), title(saved).into(), size(saved))
    })
}

fn item(deleted: &Deleted) -> Html {
    let Deleted { entry, key, time } = deleted;
    let (picture, name, size) =
        description(deleted).unwrap_or_else(|| (picture(None), "Cannot be opened".into(), "Data".into()));
    html! {
        <li key={entry.key.clone()}>
            <div class="pictured">
                { picture }
                <span><b>{ name }</b>{ " " }<small>{ format!("{size} · deleted {}", date(*time)) }</small></span>
            </div>
            <Button
                label="Restore"
                action={Library(Action::PutBack { key: key.clone(), text: entry.text.clone() })}
            />
            <Button label="Delete for good" action={Library(Action::Delete(entry.key.clone()))} />
        </li>
    }
}

#[component]
pub fn RecentlyDeleted(Props { deleted }: &Props) -> Html {
    html! {
        <details class="deleted" hidden={deleted.is_empty()}>
            <summary>{ format!("Recently deleted ({})", deleted.len()) }</summary>
            <p class="muted">{ format!("Each is kept for {DAYS_KEPT} days, or until its room is needed.") }</p>
            <ul class="saved">{ for deleted.iter().map(item) }</ul>
        </details>
    }
}
