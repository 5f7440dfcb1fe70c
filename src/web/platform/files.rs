//! Files and text that are chosen, pasted or dropped.

use super::dispatch::Dispatch;
use super::dom;
use crate::app::{Action, opening};
use gloo::file::File;
use gloo::file::callbacks::{FileReader, read_as_bytes};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, FileList, MouseEvent};

/// Reads the first of some files. Returns whether there was one.
pub fn read_first(files: Option<FileList>, dispatch: &Dispatch) -> bool {
    // Dropping a reader stops it, so a newer file replaces an older.
    thread_local!(static READER: RefCell<Option<FileReader>> = RefCell::default());
    let Some((file, count)) = files.and_then(|files| Some((File::from(files.get(0)?), files.length())))
    else {
        return false;
    };
    let others = (count > 1).then(|| opening::Action::OnlyFirstFile { name: file.name(), count });
    let dispatch = dispatch.clone();
    let send = move |action| {
        dispatch.send(Action::All([action].into_iter().chain(others).map(Action::Open).collect()))
    };
    if file.size() > opening::LARGEST_FILE {
        send(opening::Action::FileTooLarge);
    } else {
        READER.set(Some(read_as_bytes(&file, move |bytes| {
            send(
                bytes.map_or(opening::Action::FileUnreadable, |bytes| opening::Action::Read(Rc::new(bytes))),
            );
        })));
    }
    true
}

/// Reads the text, and returns whether there was any.
fn read_text(transfer: &DataTransfer, dispatch: &Dispatch) -> bool {
    let text = transfer.get_data("text/plain").unwrap_or_default();
    let has_text = !text.trim().is_empty();
    if has_text {
        dispatch.send(Action::Open(opening::Action::Read(Rc::new(text.into_bytes()))));
    }
    has_text
}

thread_local! {
    /// When the middle button was last pressed or released.
    static MIDDLE_BUTTON: Cell<f64> = const { Cell::new(f64::MIN) };
}

pub fn note_button(event: &Event) {
    if event.dyn_ref::<MouseEvent>().is_some_and(|event| event.button() == 1) {
        MIDDLE_BUTTON.set(event.time_stamp());
    }
}

/// Text comes first, since a spreadsheet puts a picture of the cells beside it.
pub fn on_paste(event: &Event, dispatch: &Dispatch) {
    // On Linux the middle button pastes, but here it pans.
    let is_by_mouse = event.time_stamp() - MIDDLE_BUTTON.get() < 300.0;
    if !is_by_mouse
        && dom::closest(event, "input, textarea").is_none()
        && let Some(transfer) = event.unchecked_ref::<ClipboardEvent>().clipboard_data()
        && (read_text(&transfer, dispatch) || read_first(transfer.files(), dispatch))
    {
        event.prevent_default();
    }
}

pub fn on_drop(event: &Event, dispatch: &Dispatch) {
    if let Some(transfer) = event.unchecked_ref::<DragEvent>().data_transfer()
        && (read_first(transfer.files(), dispatch) || read_text(&transfer, dispatch))
    {
        event.prevent_default();
    }
}
