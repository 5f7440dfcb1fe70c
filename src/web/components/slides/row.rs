use crate::app::Action::Slides;
use crate::app::document::Panel;
use crate::app::slides::Action;
use crate::formats::slides::{Slide, SlideMode};
use crate::web::components::controls::{Button, Icon, IconButton, TextField};
use crate::web::components::dialogs::Thumbnail;
use crate::web::components::rich_text::RichText;
use crate::web::hooks::use_dispatch;
use crate::web::platform::dom;
use strum::VariantArray;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slide: Slide,
    pub at: usize,
    pub count: usize,
}

#[component]
pub fn SlideRow(Props { slide, at, count }: &Props) -> Html {
    let dispatch = use_dispatch();
    let (at, mode) = (*at, slide.mode);
    // The menu shows the slide's mode, also after a choice that was declined.
    let menu = use_node_ref();
    let shown = menu.clone();
    let show_mode = move |mode: SlideMode| {
        if let Some(menu) = shown.cast::<HtmlSelectElement>() {
            menu.set_selected_index(mode as i32);
        }
    };
    let after_render = show_mode.clone();
    use_effect(move || after_render(mode));
    let on_mode = dispatch.on(move |event: Event| {
        let chosen = SlideMode::named(&dom::value_of(&event)).unwrap_or(mode);
        show_mode(mode);
        Slides(Action::SetMode(at, chosen))
    });
    let set_title = dispatch.on(move |title| Slides(Action::SetTitle(at, title)));
    let set_text = dispatch.on(move |event: InputEvent| Slides(Action::SetText(at, dom::value_of(&event))));
    let lines = slide.text.split('\n').map(|line| 1 + line.len() / 70).sum::<usize>().clamp(2, 12);
    html! {
        <li class="slide-row" aria-label={format!("Slide {}", at + 1)}>
            <button
                type="button"
                class="picture"
                aria-label={format!("Show slide {}", at + 1)}
                onclick={dispatch.sending(Slides(Action::Show(at)))}
            >
                <Thumbnail drawing={slide.link.drawing.clone()} walk={slide.link.walk.clone()} width=150.0 />
            </button>
            <div>
                <TextField label="Title" value={slide.title.clone()} is_name=false onchange={set_title} />
                <label class="field">
                    { "Text" }
                    <textarea rows={lines.to_string()} value={slide.text.clone()} oninput={set_text} />
                </label>
                if [&slide.title, &slide.text].iter().any(|text| text.contains(['$', '\\'])) {
                    <div class="slide-preview" role="group" aria-label="Preview">
                        <b><RichText text={slide.title.clone()} is_line=true shows_faults=true /></b>
                        <p class="slide-text"><RichText text={slide.text.clone()} shows_faults=true /></p>
                    </div>
                }
                if Panel::of_link(&slide.link) == Panel::Algorithm {
                    <p class="muted">
                        { "Going forward plays up to two more hits, in Present and in Beamer." }
                    </p>
                }
                <div class="row">
                    <select ref={menu} aria-label="Results" onchange={on_mode}>
                        for mode in SlideMode::VARIANTS {
                            <option value={mode.name()}>{ mode.title() }</option>
                        }
                    </select>
                    <IconButton
                        label="Move up"
                        icon={Icon::Up}
                        enabled={at > 0}
                        action={Slides(Action::Swap(at, at.saturating_sub(1)))}
                    />
                    <IconButton
                        label="Move down"
                        icon={Icon::Down}
                        enabled={at + 1 < *count}
                        action={Slides(Action::Swap(at, at + 1))}
                    />
                    <Button label="Update" action={Slides(Action::Update(at))} />
                    <Button label="Duplicate" action={Slides(Action::Duplicate(at))} />
                    <IconButton label="Remove" icon={Icon::Bin} action={Slides(Action::Remove(at))} />
                </div>
            </div>
        </li>
    }
}
