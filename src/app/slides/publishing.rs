//! A set of slides on its way to paper. A worker first finds what each slide shows, so the page never waits.

use crate::app::command::{Command, Lane};
use crate::app::document::Document;
use crate::app::effect::{Effect, Effects, confirmation, download, problem};
use crate::app::findings::Findings;
use crate::app::study::Study;
use crate::app::subject;
use crate::app::words::counted;
use crate::engine::{Request, Survey, Wanted};
use crate::formats::slides::Deck;
use crate::formats::tex::Formula;
use std::collections::HashSet;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Medium {
    Beamer,
    Handout,
}

#[derive(Clone, PartialEq)]
pub struct Publication {
    medium: Medium,
    /// As it was when this was asked for.
    pub deck: Rc<Deck>,
    /// For each slide so far.
    pub findings: Vec<Findings>,
}

impl Publication {
    pub fn of(deck: &Rc<Deck>, medium: Medium) -> Self {
        Self { medium, deck: deck.clone(), findings: Vec::new() }
    }

    fn next_study(&self) -> Option<Study> {
        let slide = self.deck.slides.get(self.findings.len())?;
        Some(Study::of(Document::of_link(slide.link.clone())))
    }

    /// Asks about the next slide that needs a worker. After the last, it prints or writes.
    pub fn go_on(&mut self) -> Effects {
        while let Some(study) = self.next_study() {
            let wanted = Findings::wanted_for(&study);
            if wanted != Wanted::default() {
                let request = Request::Survey {
                    graph: study.instance().source.clone(),
                    query: study.query().clone(),
                    wanted,
                };
                let progress =
                    format!("Preparing slide {} of {}…", self.findings.len() + 1, self.deck.slides.len());
                return vec![confirmation(progress), Effect::Ask(Lane::Surveys, request)];
            }
            self.findings.push(Findings::default());
        }
        let mut effects = vec![Effect::Cancel(Lane::Surveys), Effect::ClearConfirmations];
        match (self.medium, self.deck.formulas()) {
            (Medium::Handout, _) => effects.push(Effect::PrintSlides),
            (Medium::Beamer, formulas) if formulas.is_empty() => effects.extend(self.write_beamer(&[])),
            (Medium::Beamer, formulas) => effects.push(Command::CheckFormulas(formulas).into()),
        }
        effects
    }

    pub fn on_surveyed(&mut self, survey: Survey) -> Effects {
        let Some(study) = self.next_study() else { return Vec::new() };
        self.findings.push(Findings::of_survey(&study, survey));
        self.go_on()
    }

    /// `accepted` are the formulas that the library can set.
    pub fn write_beamer(&self, accepted: &[Formula]) -> Effects {
        if self.findings.len() < self.deck.slides.len() {
            return Vec::new();
        }
        let sources: HashSet<&str> = accepted.iter().map(|formula| formula.source.as_str()).collect();
        let is_accepted = |formula: &Formula| sources.contains(formula.source.as_str());
        let mut effects = download("slides.tex", subject::document(&self.deck, &self.findings, &is_accepted));
        let refused = self.deck.formulas().iter().filter(|formula| !is_accepted(formula)).count() as u64;
        if refused > 0 {
            let formulas = counted(refused, "formula");
            effects.push(problem(format!("The file has {formulas} as text. Each slide’s preview says why.")));
        }
        effects
    }
}
