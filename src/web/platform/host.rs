//! The services of `static/scripts/host.js`.

use super::dispatch::Dispatch;
use super::paint;
use crate::app::command::Content;
use crate::app::{Action, notices};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;
    #[wasm_bindgen(method)]
    pub fn typeset(
        this: &Host,
        element: Option<web_sys::Element>,
        tex: &str,
        is_displayed: bool,
        done: JsValue,
    );
    #[wasm_bindgen(method)]
    pub fn print(this: &Host);
    #[wasm_bindgen(method, getter, js_name = wasReloaded)]
    pub fn was_reloaded(this: &Host) -> bool;
    #[wasm_bindgen(method, catch, js_name = spawnWorker)]
    pub fn spawn_worker(this: &Host) -> Result<web_sys::Worker, JsValue>;
    #[wasm_bindgen(method)]
    fn download(this: &Host, name: &str, content: &JsValue);
    #[wasm_bindgen(method)]
    fn copy(this: &Host, content: &JsValue, done: JsValue);
    #[wasm_bindgen(method)]
    pub fn persist(this: &Host);
    #[wasm_bindgen(method)]
    pub fn fullscreen(this: &Host, on: bool);
    #[wasm_bindgen(method, js_name = keepForRescue)]
    pub fn keep_for_rescue(this: &Host, saved: &str);
    /// The address of the app as one file, if this copy has one beside it.
    #[wasm_bindgen(method, getter, js_name = singleFile)]
    fn single_file(this: &Host) -> Option<String>;
    #[wasm_bindgen(method, js_name = downloadSingleFile)]
    fn download_single_file(this: &Host, address: &str);
    #[wasm_bindgen(method, getter)]
    fn licences(this: &Host) -> Option<String>;
}

/// The addresses of what a release has beside the page. The single file does not offer itself.
#[derive(Clone, PartialEq)]
pub struct Companions {
    pub single_file: Option<String>,
    pub licences: Option<String>,
}

/// Content as the host takes it: text, or a canvas.
fn for_host(content: &Content) -> Option<JsValue> {
    match content {
        Content::Text(text) => Some(text.into()),
        Content::Picture(figure) => paint::rasterise(figure).ok().map(JsValue::from),
    }
}

impl Host {
    pub fn companions(&self) -> Companions {
        Companions { single_file: self.single_file(), licences: self.licences() }
    }

    pub fn save_single_file(&self) {
        if let Some(address) = self.single_file() {
            self.download_single_file(&address);
        }
    }

    pub fn save_file(&self, name: &str, content: &Content) {
        if let Some(content) = for_host(content) {
            self.download(name, &content);
        }
    }

    pub fn put_on_clipboard(&self, content: &Content, dispatch: Dispatch) {
        let done = move |copied: bool| dispatch.send(Action::Notice(notices::Action::Copied(copied)));
        match for_host(content) {
            Some(content) => self.copy(&content, Closure::once_into_js(done)),
            None => done(false),
        }
    }
}
