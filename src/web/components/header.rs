use super::controls::{Button, Icon, IconButton, Toggle};
use crate::app::command::Target;
use crate::app::scene::Dialog;
use crate::app::{Action, context, screen};
use crate::editor;
use crate::web::platform::dom;
use crate::web::typeset::prose;
use yew::prelude::*;

const DIALOGS: [(&str, Dialog); 5] = [
    ("Examples", Dialog::Examples),
    ("Lessons", Dialog::Lessons),
    ("Open", Dialog::Open),
    ("Export", Dialog::Export),
    ("Share", Dialog::Share),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub directed: bool,
    pub in_lab: bool,
    /// Whether a graph may be made a digraph, and the other way round.
    pub may_switch: bool,
}

#[component]
pub fn Header(&Props { directed, in_lab, may_switch }: &Props) -> Html {
    html! {
        <header>
            <h1>{ "Circuit Minors" }</h1>
            <div class="segments kind" role="group" aria-label="Kind">
                <Toggle
                    label="Graph"
                    pressed={!directed}
                    enabled={may_switch || !directed}
                    action={Action::from(editor::Action::SetDirected(false))}
                />
                <Toggle
                    label="Digraph"
                    pressed={directed}
                    enabled={may_switch || directed}
                    action={Action::from(editor::Action::SetDirected(true))}
                />
            </div>
            <nav>
                for (label, dialog) in DIALOGS {
                    <Button {label} action={screen::Action::Show(dialog)} />
                    if dialog == Dialog::Lessons {
                        <Toggle
                            label="Conjecture"
                            pressed={in_lab}
                            action={context::Action::VisitLab(!in_lab)}
                        />
                    }
                }
                <Button
                    label="Present"
                    id={dom::id_of(Target::PresentButton)}
                    action={screen::Action::Present(true)}
                />
            </nav>
            <div class="extras">
                <IconButton
                    label="Panes and theme"
                    icon={Icon::Panes}
                    action={screen::Action::Show(Dialog::Panes)}
                />
                <IconButton
                    label="Help and keys"
                    icon={Icon::Help}
                    action={screen::Action::Show(Dialog::Help)}
                />
            </div>
        </header>
    }
}

/// What the page is for, until a newcomer goes on to something else.
pub fn welcome() -> Html {
    const PURPOSE: &str =
        "Draw a graph, and see each [even circuit] in it as a determinant, cut from one matrix.";
    html!(
        <p class="welcome">
            { prose(PURPOSE) }
            { " Try " }
            <span>{ "dragging from one vertex to another, or the first of the " }</span>
            { "Lessons." }
        </p>
    )
}
