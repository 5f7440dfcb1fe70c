//! Times one count on one thread. `timing.py` runs this for the native columns of the tables.
//!
//! Reads `MODE <tab> FAMILY <tab> BOUND <tab> GRAPH` from standard input, and answers with the number
//! of results and the seconds of the best of up to five runs. The mode `search` allows no tables, and so
//! visits every result.

use circuit_minors::Graph;
use std::{error::Error, time::Instant};

fn main() -> Result<(), Box<dyn Error>> {
    let request = std::io::read_to_string(std::io::stdin())?;
    let [mode, family, bound, text] = request.split('\t').collect::<Vec<_>>()[..] else {
        return Err("expected a mode, a family, a bound and a graph, with tabs between".into());
    };
    let graph = Graph::read(text)?;
    let graph = if mode == "search" { graph.with_memory(0) } else { graph };
    let family = family.parse()?;
    let mut count = 0;
    let mut best = f64::INFINITY;
    for _ in 0..5 {
        let start = Instant::now();
        count = graph.count(family, bound.parse().ok());
        best = best.min(start.elapsed().as_secs_f64());
        // A long run is steady enough to stand alone.
        if best > 5.0 {
            break;
        }
    }
    println!("{count} {best}");
    Ok(())
}
