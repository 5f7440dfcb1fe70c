use super::controls::{Button, Icon, IconButton};
use crate::app::effect::{Notice, Offer};
use crate::app::{Action, notices};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// It cannot be dismissed.
    pub warning: Option<Notice>,
    pub notices: Vec<Notice>,
}

fn title(offer: &Offer) -> String {
    match offer {
        Offer::Reading(reading) => reading.title(),
        Offer::Fullscreen => "Full screen".into(),
        Offer::Drawing(_) => "Open it".into(),
        Offer::NearMiss => "Show it".into(),
        Offer::Backup => "Download it".into(),
        Offer::Document(_) | Offer::OwnDrawing | Offer::PutBack { .. } | Offer::UndoInSlides => {
            "Undo this".into()
        }
    }
}

#[component]
pub fn Notices(Props { warning, notices }: &Props) -> Html {
    html! {
        <div class="notices" aria-live="polite">
            for notice in warning.iter().chain(notices) {
                <div
                    class={classes!("notice", notice.is_problem.then_some("problem"))}
                    role={notice.is_problem.then_some("alert")}
                >
                    <p>{ &notice.text }</p>
                    for offer in &notice.offers {
                        <Button label={title(offer)} action={Action::from(offer.clone())} />
                    }
                    if Some(notice) != warning.as_ref() {
                        <IconButton
                            label="Dismiss"
                            icon={Icon::Close}
                            action={Action::Notice(notices::Action::Dismiss(notice.clone()))}
                        />
                    }
                </div>
            }
        </div>
    }
}
