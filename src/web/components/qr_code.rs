use qrcodegen::QrCodeEcc;
use yew::prelude::*;

/// The blank border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
}

#[component]
pub fn QrCode(Props { link }: &Props) -> Html {
    let Ok(code) = qrcodegen::QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low) else {
        return html!(<p class="muted">{ "This drawing’s link is too long for a QR code." }</p>);
    };
    let size = code.size();
    let modules = (0..size).flat_map(|y| (0..size).map(move |x| (x, y)));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    html! {
        <svg
            class="qr"
            role="img"
            aria-label="QR code of the link"
            viewBox={format!("0 0 {0} {0}", size + 2 * QUIET_ZONE)}
        >
            <path d={path} />
        </svg>
    }
}
