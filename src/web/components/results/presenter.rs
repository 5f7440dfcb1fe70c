use super::result_pager::ResultPager;
use crate::app::{Action, screen, table};
use crate::web::components::controls::{Button, Toggle};
use crate::web::components::qr_code::QrCode;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Option<usize>,
    pub folded: bool,
    /// Present while its QR code is shown.
    pub link: Option<String>,
}

/// The few controls of Present mode.
#[component]
pub fn Presenter(Props { place, folded, link }: &Props) -> Html {
    html! {
        <div class="presenter">
            <div>
                <ResultPager place={*place} />
                <Toggle label="QR code" pressed={link.is_some()} action={screen::Action::ToggleQrCode} />
                <div class="row">
                    <Toggle label="Fold" pressed={*folded} action={Action::Matrix(table::Action::Fold(!folded))} />
                    <Button label="Leave" action={screen::Action::Present(false)} />
                </div>
            </div>
            if let Some(link) = link {
                <QrCode link={link.clone()} />
            }
        </div>
    }
}
