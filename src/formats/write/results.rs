//! Lists of results as CSV and as JSON.

use super::table;
use crate::algebra::Walk;
use crate::formats::records::Found;
use crate::graph::Instance;
use crate::search::Query;

/// A list that is not `complete` says so in a last row.
pub fn csv(instance: &Instance, walks: &[Walk], complete: bool) -> String {
    let row = |walk: &Walk| {
        let found = Found::new(instance, walk);
        let columns: Vec<String> = found.columns.iter().map(|[j, k]| format!("T{j}T{k}")).collect();
        let length = found.cycle.as_ref().unwrap_or(&found.walk).len().to_string();
        let lists = [found.walk, found.rows, columns, found.mid_points, found.cycle.unwrap_or_default()]
            .map(|list| list.join(" "));
        let binomial = walk.binomial().to_string();
        table::line(
            &[[&binomial[..], found.kind, &length].to_vec(), lists.iter().map(String::as_str).collect()]
                .concat(),
        )
    };
    let header =
        table::line(&["binomial", "kind", "length", "walk", "rows", "columns", "midpoints", "cycle"]);
    let warning =
        (!complete).then(|| table::line(&[&format!("Incomplete: only the first {} results", walks.len())]));
    std::iter::once(header).chain(walks.iter().map(row)).chain(warning).collect()
}

pub fn json(instance: &Instance, query: &Query, walks: &[Walk], complete: bool) -> String {
    let results: Vec<String> =
        walks.iter().filter_map(|walk| serde_json::to_string(&Found::new(instance, walk)).ok()).collect();
    let filters = super::json::string(query.filters_in_words(instance).trim());
    format!(
        "{{\"family\": \"{}\", \"filters\": {filters}, \"complete\": {complete}, \"results\": [\n{}\n]}}\n",
        query.family,
        results.join(",\n")
    )
}
