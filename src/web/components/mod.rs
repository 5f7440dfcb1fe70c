//! One component a file. Each is given only what it shows, so Yew renders it again only when that changes.

mod announced;
mod controls;
mod detail;
mod dialogs;
mod editor;
mod embed_header;
mod handout;
mod header;
mod lab;
mod lesson;
mod matrix;
mod notices;
mod page;
mod panels;
mod present;
mod qr_code;
mod results;
mod rich_text;
mod root;
mod slides;
mod subject;
mod tip;
mod workspace;

pub use root::{Root, RootProps};
