use crate::app::workspace::{self, Pane};
use crate::app::{Action, screen};
use crate::web::components::controls::{Button, Icon, IconButton};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub open: Vec<Pane>,
    pub dark: bool,
}

/// The menu of the panes and the theme.
#[component]
pub fn Panes(Props { open, dark }: &Props) -> Html {
    let and_close =
        |action: workspace::Action| Action::All(vec![action.into(), screen::Action::CloseDialog.into()]);
    let row = |pane: Pane| {
        let name = pane.name();
        let (verb, icon, action) = match open.contains(&pane) {
            true => ("Fold", Icon::Minus, workspace::Action::Fold(pane, true)),
            false => ("Unfold", Icon::Plus, workspace::Action::Fold(pane, false)),
        };
        html! {
            <li>
                <span>{ name }</span>
                <IconButton label={format!("{verb} the {name}")} {icon} {action} />
                <IconButton
                    label={format!("Maximise the {name}")}
                    icon={Icon::Enlarge}
                    action={and_close(workspace::Action::Maximise(Some(pane)))}
                />
            </li>
        }
    };
    html! {
        <>
            <ul class="pane-list">{ for Pane::ALL.map(row) }</ul>
            <p class="muted">{ "Drag the line between two panes to resize them." }</p>
            <div class="row">
                <Button label="Reset the panes" action={and_close(workspace::Action::Reset)} />
                <Button
                    label={if *dark { "Light theme" } else { "Dark theme" }}
                    action={screen::Action::ToggleTheme}
                />
            </div>
        </>
    }
}
