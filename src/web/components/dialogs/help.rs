use crate::app::keys::SHORTCUTS;
use crate::app::screen;
use crate::app::words::for_keyboard;
use crate::web::hooks::use_dispatch;
use crate::web::platform::Companions;
use crate::web::typeset::prose;
use yew::prelude::*;

const IDEA: &str = "Each [indecomposable] [even circuit] of a graph is a [submatrix] of its [reduced \
    Jacobian dual]. Along the circuit, \
    filled vertices are the rows, and diamonds are the [mid-points|mid-point] of the columns. Solid edges \
    make one term \
    of the determinant, and dashed edges the other.";
const CREDIT: &str = "The mathematics is from Huy Tài Hà and Susan Morey, “Algebraic algorithms for even circuits in \
    graphs”, arXiv:1907.03166. The type is STIX Two Text, under the SIL Open Font License.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub apple: bool,
    pub companions: Companions,
}

#[component]
pub fn Help(Props { apple, companions }: &Props) -> Html {
    let download = use_dispatch().on(|event: MouseEvent| {
        event.prevent_default();
        screen::Action::DownloadSingleFile
    });
    html! {
        <>
            <p>{ prose(IDEA) }</p>
            <div class="shortcuts">
                for (title, shortcuts) in SHORTCUTS {
                    <section>
                        <h3>{ title }</h3>
                        <dl class="keys">
                            for &(keys, effect) in shortcuts {
                                <dt><kbd>{ for_keyboard(keys, *apple) }</kbd></dt>
                                <dd>{ effect }</dd>
                            }
                        </dl>
                    </section>
                }
            </div>
            if let Some(href) = companions.single_file.clone() {
                <p>
                    <a {href} download="circuit-minors.html" onclick={download}>
                        { "Download the app as one file" }
                    </a>
                    { ", which runs from a double click with no network." }
                </p>
            }
            <p
                class="muted"
            >
                { CREDIT }
                if let Some(href) = companions.licences.clone() {
                    { " " }
                    <a {href} target="_blank">{ "Licences of the libraries and the type" }</a>
                    { "." }
                }
            </p>
        </>
    }
}
