//! The bookkeeping that the browser needs: its address, history, storage, keys and workers.

pub mod address;
pub mod history;
pub mod keys;
pub mod storage;
pub mod workers;
