use crate::app::command::Target;
use crate::app::document::Pictures;
use crate::app::words::grouped;
use crate::app::{self, opening, study};
use crate::editor::{Action, Offers};
use crate::web::components::controls::{Button, FormRow, Pager, TextField, Toggle};
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use crate::web::typeset;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the pointer will do, or why the last edit was declined.
    pub hint: Result<String, String>,
    pub renaming: Option<String>,
    pub offers: Offers,
    /// Whether an exercise has a pick or a trace to drop.
    pub can_start_again: bool,
    /// Whether a walk is being traced, and has a step to take back.
    pub can_step_back: bool,
    /// Whether the results must go through what is selected, and whether they must avoid it, if that can be asked.
    pub conditions: Option<(bool, bool)>,
    /// Whether the edges are shaded by their shares, if they can be.
    pub shows_shares: Option<bool>,
    /// In a file of many graphs: the place of this one, and their number.
    pub place_in_file: Option<(usize, usize)>,
    /// For a digraph: which of its pictures are shown.
    pub pictures: Option<Pictures>,
}

fn file_pager((index, total): (usize, usize)) -> Html {
    let turn_to = |index| app::Action::Open(opening::Action::TurnTo(index));
    let place = format!("Graph {} of {}", grouped(index as u64 + 1), grouped(total as u64));
    let back = index.checked_sub(1).map(turn_to);
    let forward = (index + 1 < total).then(|| turn_to(index + 1));
    html!(<Pager label="File" noun="in file" {place} {back} {forward} />)
}

fn picture_switch(shown: Pictures) -> Html {
    let choices = [("D", Pictures::Digraph), ("G(D)", Pictures::Bipartite), ("Both", Pictures::Both)];
    html! {
        <div class="segments sheet-switch" role="group" aria-label="Pictures">
            for (label, pictures) in choices {
                <Toggle {label} pressed={pictures == shown} action={study::Action::ShowPictures(pictures)} />
            }
        </div>
    }
}

/// The hint, and what can be done with the selection.
#[component]
pub fn Footer(
    Props {
        hint,
        renaming,
        offers,
        can_start_again,
        can_step_back,
        conditions,
        shows_shares,
        place_in_file,
        pictures,
    }: &Props,
) -> Html {
    let dispatch = use_dispatch();
    let (Ok(words) | Err(words)) = hint;
    html! {
        <div class="footer">
            <p class={classes!("hint", hint.is_err().then_some("declined"))}>{ typeset::text(words) }</p>
            if let Some(name) = renaming {
                <FormRow label="Rename" action={Action::Rename}>
                    <TextField
                        label="Name"
                        id={dom::id_of(Target::RenameField)}
                        value={name.clone()}
                        onchange={dispatch.on(Action::TypeName)}
                    />
                </FormRow>
                if offers.rename_all { <Button label="Rename all" action={Action::RenameAll} /> }
            } else if offers.delete {
                if let Some((is_through, is_avoided)) = *conditions {
                    <div class="segments conditioning">
                        <Toggle
                            label="Through"
                            pressed={is_through}
                            action={study::Action::ToggleCondition { is_through: true }}
                        />
                        <Toggle
                            label="Avoid"
                            pressed={is_avoided}
                            action={study::Action::ToggleCondition { is_through: false }}
                        />
                    </div>
                }
                if offers.rename {
                    <Button label="Rename" action={Action::StartRenaming} />
                }
                if offers.reverse { <Button label="Reverse" action={Action::Reverse} /> }
                if offers.subdivide { <Button label="Subdivide" action={Action::Subdivide} /> }
                if offers.duplicate { <Button label="Duplicate" action={Action::Duplicate} /> }
                <Button label="Delete" action={Action::Delete} />
            } else {
                { place_in_file.map(file_pager) }
                if *can_step_back { <Button label="Step back" action={study::Action::TakeBackStep} /> }
                if *can_start_again { <Button label="Start again" action={study::Action::ClearPick} /> }
                if let Some(pressed) = *shows_shares {
                    <button
                        type="button"
                        class="shade"
                        aria-pressed={pressed.to_string()}
                        onclick={dispatch.sending(study::Action::ShowShares(!pressed))}
                    >
                        { "Shade" }
                        <span>{ " by share" }</span>
                    </button>
                }
                { pictures.map(picture_switch) }
            }
        </div>
    }
}
