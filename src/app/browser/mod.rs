//! The page's end of the browser's storage and workers.

pub mod storage;
pub mod workers;
