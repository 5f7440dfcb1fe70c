use super::controls::{Button, Icon, IconButton};
use crate::app::effect::Notice;
use crate::app::{Action, notices, opening};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub notices: Vec<Notice>,
}

#[component]
pub fn Notices(Props { notices }: &Props) -> Html {
    html! {
        <div class="notices" aria-live="polite">
            for notice in notices {
                <div class={classes!("notice", notice.is_problem.then_some("problem"))} role={notice.is_problem.then_some("alert")}>
                    <p>{&notice.text}</p>
                    for &reading in &notice.readings {
                        <Button label={reading.title()} action={Action::Open(opening::Action::Reread(reading))} />
                    }
                    <IconButton label="Dismiss" icon={Icon::Close} action={Action::Notice(notices::Action::Dismiss(notice.clone()))} />
                </div>
            }
        </div>
    }
}
