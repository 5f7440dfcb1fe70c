//! Hands formulas to KaTeX, by way of `static/scripts/typesetting.js`.

use super::{Dispatch, Host};
use crate::app::{Action, slides};
use crate::formats::tex::Formula;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::closure::Closure;
use web_sys::Element;

#[derive(Clone)]
pub struct Typesetter(pub(super) Host);

/// A page has one.
impl PartialEq for Typesetter {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Typesetter {
    /// Without an element, the formula is only checked. Those that go to the library are `done` in their order.
    pub fn set(
        &self,
        element: Option<Element>,
        formula: &Formula,
        done: impl FnOnce(Result<(), String>) + 'static,
    ) {
        match &formula.tex {
            Ok(tex) => {
                let done = move |fault: String| done(if fault.is_empty() { Ok(()) } else { Err(fault) });
                self.0.typeset(element, tex, formula.is_displayed, Closure::once_into_js(done));
            }
            Err(fault) => done(Err(fault.clone())),
        }
    }

    /// Tells the app which of the formulas the library accepts.
    pub(super) fn check(&self, formulas: Vec<Formula>, dispatch: &Dispatch) {
        let count = formulas.len();
        let verdicts = Rc::new(RefCell::new(Vec::new()));
        for formula in formulas {
            let (verdicts, dispatch, checked) = (verdicts.clone(), dispatch.clone(), formula.clone());
            self.set(None, &formula, move |outcome| {
                verdicts.borrow_mut().push(outcome.map(|()| checked));
                if verdicts.borrow().len() == count {
                    let accepted = verdicts.take().into_iter().flatten().collect();
                    dispatch.send(Action::Slides(slides::Action::WriteBeamer(accepted)));
                }
            });
        }
    }
}
