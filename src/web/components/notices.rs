use super::controls::{Button, Icon, IconButton};
use crate::app::effect::{Notice, Offer};
use crate::app::{Action, notices};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub notices: Vec<Notice>,
}

fn title(offer: &Offer) -> String {
    match offer {
        Offer::Reading(reading) => reading.title(),
        Offer::Fullscreen => "Full screen".into(),
        Offer::Drawing(_) => "Open it".into(),
        Offer::NearMiss => "Show it".into(),
        Offer::Document(_) | Offer::OwnDrawing | Offer::PutBack { .. } | Offer::UndoInSlides => {
            "Undo this".into()
        }
    }
}

#[component]
pub fn Notices(Props { notices }: &Props) -> Html {
    html! {
        <div class="notices" aria-live="polite">
            for notice in notices {
                <div
                    class={classes!("notice", notice.is_problem.then_some("problem"))}
                    role={notice.is_problem.then_some("alert")}
                >
                    <p>{ &notice.text }</p>
                    for offer in &notice.offers {
                        <Button label={title(offer)} action={Action::from(offer.clone())} />
                    }
                    <IconButton
                        label="Dismiss"
                        icon={Icon::Close}
                        action={Action::Notice(notices::Action::Dismiss(notice.clone()))}
                    />
                </div>
            }
        </div>
    }
}
