//! The bookkeeping that the browser needs: its address, history, storage, keys and workers.

pub mod address;
pub mod keys;
pub mod shelf;
pub mod trail;
pub mod workers;
