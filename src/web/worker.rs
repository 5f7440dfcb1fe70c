//! The whole of a worker: one request in, one reply out.

use crate::engine::Engine;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// How long a worker works before it answers, in milliseconds.
const SLICE: f64 = 8.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

#[wasm_bindgen]
pub fn answer(request: &[u8]) -> Result<Vec<u8>, JsError> {
    thread_local!(static ENGINE: RefCell<Engine> = RefCell::default());
    let unreadable = |_| JsError::new("the page and its worker are from different releases");
    let request = postcard::from_bytes(request).map_err(unreadable)?;
    let deadline = now() + SLICE;
    let reply = ENGINE.with_borrow_mut(|engine| engine.answer(request, &mut || now() < deadline));
    postcard::to_allocvec(&reply).map_err(unreadable)
}
