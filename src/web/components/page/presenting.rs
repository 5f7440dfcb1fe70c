//! Gives the parts of Present their part of the app's state.

use crate::app::{App, screen};
use crate::web::components::controls::Button;
use crate::web::components::present::{PointerLayer, PresenterBar};
use crate::web::components::results::{ResultPager, Status};
use crate::web::components::slides::slide_pager;
use yew::prelude::*;

pub fn pointer(app: &App) -> Html {
    // Ink would mark the wrong things once the panes have come or gone.
    let place = format!("{:?} {}", app.teaching().station(), app.screen().is_exploring());
    html! {
        if app.screen().is_presenting() {
            <><PointerLayer key={place} pointer={app.screen().pointer()} /></>
        }
    }
}

pub fn controls(app: &App) -> Html {
    let (screen, study, teaching) = (app.screen(), app.study(), app.teaching());
    if !screen.is_presenting() {
        return Html::default();
    }
    // The count belongs with a result, and would distract from any other subject.
    let is_of_results = study.lists_results()
        && study.focus().is_none_or(|focus| focus.walk().is_some())
        && !study.panel().is_step();
    let status = html! {
        if !study.is_hidden() {
            <Status class={(!is_of_results).then_some("unseen")} results={app.feed().results().clone()} stopped={app.feed().is_stopped()} shows_conditions=true />
        }
    };
    let pager = match teaching.slide() {
        Some(at) => slide_pager(app.slides().deck(), at, teaching.holds_back(study)),
        None if is_of_results && app.subject().is_some() => {
            html!(<ResultPager place={app.feed().selected()} />)
        }
        None => Html::default(),
    };
    let has_waiting_slides = teaching.slide().is_none() && !app.slides().deck().slides.is_empty();
    html! {
        <>
            <PresenterBar {status} {pager} is_hidden={study.is_hidden()} is_exploring={screen.is_exploring()} pointer={screen.pointer()}
                has_slides={!app.slides().deck().slides.is_empty()} waiting_slide={has_waiting_slides.then(|| teaching.last_slide())}
                link={screen.shows_qr_code().then(|| app.link())} />
            if screen.is_blank() {
                <Button label="Show the screen again" class="blank" action={screen::Action::Blank(false)} />
            }
        </>
    }
}
