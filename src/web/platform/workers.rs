//! The running workers, one for each lane that has been used. Messages are postcard bytes.

use super::dispatch::Dispatch;
use super::host::Host;
use crate::app::Action;
use crate::app::browser::workers;
use crate::app::command::Lane;
use crate::engine::{Reply, Request};
use gloo::events::EventListener;
use js_sys::Uint8Array;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
pub struct Workers {
    running: BTreeMap<Lane, Running>,
}

fn spawn(lane: Lane, number: u32, host: &Host, dispatch: &Dispatch) -> Option<Running> {
    let worker = host.spawn_worker().ok()?;
    let on_reply = dispatch.on(move |bytes: Vec<u8>| {
        let reply = postcard::from_bytes(&bytes).unwrap_or(Reply::Nothing);
        Action::Worker(workers::Action::Replied { lane, worker: number, reply })
    });
    let replies = EventListener::new(&worker, "message", move |event| {
        on_reply.emit(event.unchecked_ref::<MessageEvent>().data().unchecked_into::<Uint8Array>().to_vec());
    });
    let on_crash = dispatch.sending(Action::Worker(workers::Action::Crashed { lane, worker: number }));
    let errors = EventListener::new(&worker, "error", move |_| on_crash.emit(()));
    Some(Running { worker, _listeners: [replies, errors] })
}

impl Workers {
    /// `None` if the request could not be sent.
    pub fn post(
        &mut self,
        lane: Lane,
        number: u32,
        request: &Request,
        host: &Host,
        dispatch: &Dispatch,
    ) -> Option<()> {
        let running = match self.running.entry(lane) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(spawn(lane, number, host, dispatch)?),
        };
        let bytes = postcard::to_allocvec(request).ok()?;
        running.worker.post_message(&Uint8Array::from(&bytes[..])).ok()
    }

    pub fn terminate(&mut self, lane: Lane) {
        self.running.remove(&lane);
    }
}
