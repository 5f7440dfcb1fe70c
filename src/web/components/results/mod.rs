//! The families with their counts, the status of the search, and the list.

mod conditions;
mod families;
mod findings;
mod hidden_results;
mod histogram;
mod list_more;
mod result_list;
mod result_pager;
mod role_filter;
mod status;
mod stop_button;

pub use findings::Findings;
pub use hidden_results::HiddenResults;
pub use list_more::ListMore;
pub use result_pager::ResultPager;
pub use status::Status;
