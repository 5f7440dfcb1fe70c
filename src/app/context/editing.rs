//! What the user does to the document on the screen, as far as the rights allow.

use super::Context;
use crate::app::document::{Correspondence, Document, Panel};
use crate::app::effect::{Effect, Effects, Offer, PaneRequest, confirmation, offering};
use crate::app::screen::Screen;
use crate::app::study::{Action, Study};
use crate::editor;
use crate::graph::Instance;
use crate::lessons::Exercise;
use crate::search::{Condition, Conditions};

/// Says which conditions an edit has taken away, if it has taken any.
fn on_lost_conditions(before: &Document, instance: &Instance, study: &Study) -> Option<Effect> {
    let conditions = &before.view.query.conditions.0;
    if conditions.is_empty() || before.drawing.graph == study.drawing().graph {
        return None;
    }
    let edit = Correspondence::between((&before.drawing, instance), (study.drawing(), study.instance()));
    let is_lost = |condition: &Condition| edit.conditions(&Conditions(vec![*condition])).is_empty();
    let lost = Conditions(conditions.iter().copied().filter(is_lost).collect());
    let words = lost.in_words(instance);
    (!lost.is_empty())
        .then(|| confirmation(format!("The filter “{}” went with what it named.", words.trim())))
}

/// Drawing holds the panes still, and most else lets them move again.
fn on_panes(action: &Action) -> Option<PaneRequest> {
    use editor::Action::{Clear, Fit, Key, Press};
    match action {
        Action::Edit(Press(_) | Key(_)) => Some(PaneRequest::Hold(true)),
        Action::Edit(Clear | Fit) => Some(PaneRequest::Hold(false)),
        Action::Edit(_)
        | Action::Select(_)
        | Action::StepForm(_)
        | Action::ToggleWalk
        | Action::StopPlaying => None,
        _ => Some(PaneRequest::Hold(false)),
    }
}

impl Context {
    /// Every change to the study on the screen goes through here, so that the mode follows it.
    pub(super) fn edit(&mut self, change: impl FnOnce(&mut Study)) -> Effects {
        let study = self.study_mut();
        let (id, before, instance) = (study.id(), study.document(), study.instance().clone());
        change(study);
        let notice = if study.id() == id { on_lost_conditions(&before, &instance, study) } else { None };
        self.follow_tab_from(id, before);
        notice.into_iter().collect()
    }

    fn allowed(&self, action: Action, screen: &Screen) -> Option<Action> {
        let rights = self.rights(screen);
        match action {
            Action::Edit(editor::Action::Undo | editor::Action::Redo) => rights.may_undo.then_some(action),
            Action::Edit(edit) if !rights.may_edit => {
                edit.without_editing(self.study().is_tracing()).map(Action::Edit)
            }
            action if action.reveals_results() && !rights.shows_results => None,
            action => Some(action),
        }
    }

    pub(super) fn change_study(&mut self, action: Action, screen: &Screen) -> Effects {
        if action == Action::Edit(editor::Action::SetDirected(false)) && self.has_stand_in() {
            return self.leave_lab();
        }
        let Some(action) = self.allowed(action, screen) else { return Vec::new() };
        let mut effects: Effects = on_panes(&action).map(Effect::from).into_iter().collect();
        let study = self.study();
        match action {
            Action::OpenPanel(_) | Action::ExtendToMaximal => effects.push(PaneRequest::ShowAlgebra.into()),
            Action::ShowPictures(pictures) if !study.is_in_lab() => {
                effects.push(PaneRequest::Prefer(pictures).into());
            }
            Action::Edit(editor::Action::Clear)
                if !study.drawing().positions.is_empty() && !screen.is_embedded() =>
            {
                effects.push(offering("Cleared.", Offer::Document(study.id())));
            }
            // An exercise that asks for one column takes each in place of the last.
            Action::ToggleColumn(_) if matches!(self.exercise(), Some(Exercise::Column(_))) => {
                self.study_mut().update(Action::ClearPick);
            }
            _ => {}
        }
        if !matches!(&action, Action::Edit(edit) if !edit.changes_view()) && self.rights(screen).is_saved {
            effects.push(Effect::Used);
        }
        let mut command = None;
        effects.extend(self.edit(|study| command = study.update(action)));
        effects.extend(command.map(Effect::from));
        effects
    }

    /// Where results and algebra share a place, the algebra is in front only if a tab of it was chosen.
    pub fn fresh_panes(&self) -> Effect {
        PaneRequest::Afresh { shows_algebra: self.study().panel() != Panel::Matrix }.into()
    }
}
