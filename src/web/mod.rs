//! The browser's side of the page: `platform` carries out commands, and `components` show the state.

mod api;
mod components;
mod hooks;
mod platform;
mod typeset;
mod worker;

use components::{Root, RootProps};
use platform::{Host, Runtime};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

/// Runs wherever the module is loaded. A panic is logged here, and then traps, which the host sees.
pub fn prepare() {
    std::panic::set_hook(Box::new(|panic| log_error(&panic.to_string())));
}

#[wasm_bindgen(js_name = startPage)]
pub fn start_page(root: web_sys::Element, host: Host) {
    yew::Renderer::<Root>::with_root_and_props(root, RootProps { runtime: Runtime::start(host) }).render();
}
