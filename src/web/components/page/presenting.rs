//! Gives the parts of Present their part of the app's state.

use crate::app::document::Panel;
use crate::app::{App, screen};
use crate::web::components::controls::Button;
use crate::web::components::present::{PointerLayer, PresenterBar};
use crate::web::components::results::{ResultPager, Status};
use crate::web::components::slides::slide_pager;
use yew::prelude::*;

pub fn pointer(app: &App) -> Html {
    // Ink would mark the wrong things once the panes have come or gone.
    let place = format!("{:?} {}", app.context().place(), app.screen().is_exploring());
    html! {
        if app.screen().is_presenting() { <><PointerLayer key={place} pointer={app.screen().pointer()} /></> }
    }
}

pub fn controls(app: &App) -> Html {
    let (screen, study, context) = (app.screen(), app.study(), app.context());
    if !screen.is_presenting() {
        return Html::default();
    }
    // The count belongs with a result, and would distract from any other subject.
    let is_of_results = app.rights().shows_results
        && !study.is_in_lab()
        && study.focus().is_none_or(|focus| focus.walk().is_some())
        && study.panel() != Panel::Steps;
    let search = app.searches().stepped(study, screen);
    let status = html! {
        if app.rights().shows_results {
            <Status
                class={(!is_of_results).then_some("unseen")}
                results={search.results().clone()}
                stopped={search.is_stopped()}
                shows_conditions=true
            />
        }
    };
    let pager = match context.slide() {
        Some(at) => slide_pager(app.slides().deck(), at, context.holds_back()),
        None if is_of_results && app.subject().is_some() => {
            html!(<ResultPager place={search.selected()} />)
        }
        None => Html::default(),
    };
    let has_waiting_slides = context.slide().is_none() && !app.slides().deck().slides.is_empty();
    html! {
        <>
            <PresenterBar
                {status}
                {pager}
                is_hidden={!app.rights().shows_results}
                is_exploring={screen.is_exploring()}
                pointer={screen.pointer()}
                has_slides={!app.slides().deck().slides.is_empty()}
                waiting_slide={has_waiting_slides.then(|| context.last_slide())}
                link={screen.shows_qr_code().then(|| app.links().page())}
            />
            if screen.is_blank() {
                <Button label="Show the screen again" class="blank" action={screen::Action::Blank(false)} />
            }
        </>
    }
}
