use super::page;
use crate::web::hooks::Look;
use crate::web::platform::paint::Palette;
use crate::web::platform::{Dispatch, Runtime, Typesetter};
use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct RootProps {
    pub runtime: Runtime,
}

/// The only component that sees the whole app. It renders after every action, and hands out props.
#[component]
pub fn Root(RootProps { runtime }: &RootProps) -> Html {
    let render = use_force_update();
    runtime.render_with(Callback::from(move |()| render.force_update()));
    let rendered = runtime.clone();
    use_effect(move || rendered.after_render());

    let has_fonts = use_state_eq(|| false);
    let set_fonts = has_fonts.setter();
    use_memo((), |()| EventListener::new(&window(), "fontsready", move |_| set_fonts.set(true)));

    let app = runtime.app();
    let screen = app.screen();
    let palette = use_memo(screen.is_dark(), |&dark| {
        let _ = document_element().set_attribute("data-theme", if dark { "dark" } else { "light" });
        Palette::of_page()
    });
    let look = Look {
        scale: screen.scale(),
        coarse: screen.device().coarse,
        touched: screen.is_touched(),
        palette,
        has_fonts: *has_fonts,
    };
    html! {
        <ContextProvider<Dispatch> context={runtime.dispatch()}>
            <ContextProvider<Look> context={look}>
                <ContextProvider<Typesetter> context={runtime.typesetter()}>
                    { page::whole(&app, runtime.companions()) }
                </ContextProvider<Typesetter>>
            </ContextProvider<Look>>
        </ContextProvider<Dispatch>>
    }
}
