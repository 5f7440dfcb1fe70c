//! The command `list`.

use super::lines::Lines;
use super::pen::Buffer;
use super::progress::Progress;
use crate::graph::{Instance, Vertex};
use crate::search::{Family, Fuel, Listing, Query, Search, Step};
use std::io::{Result, Write};
use std::rc::Rc;
use std::time::{Duration, Instant};

const SLICE: Fuel = 50_000;
/// Lines go out when this many bytes have gathered, or when they have waited this long.
/// A batch fills under half of a usual pipe, so that writing seldom waits for the reader.
const BATCH: usize = 30_000;
const PATIENCE: Duration = Duration::from_millis(50);

pub struct ListOptions {
    pub graph: u64,
    pub limit: Option<u64>,
    pub json: bool,
    pub unordered: bool,
    pub roles: bool,
}

impl ListOptions {
    fn lines<'a>(&self, instance: &'a Instance, family: Family) -> Lines<'a> {
        let mut lines = Lines::new(instance, family, self.json.then_some(self.graph));
        lines.gives_roles = self.roles;
        lines
    }
}

pub fn print_draws(
    out: &mut dyn Write,
    instance: &Instance,
    family: Family,
    draws: &[Rc<[Vertex]>],
    options: &ListOptions,
) -> Result<()> {
    let mut lines = options.lines(instance, family);
    let mut buffer = Buffer::default();
    for walk in draws {
        lines.write(walk, &mut buffer);
        out.write_all(buffer.filled())?;
        buffer.clear();
    }
    Ok(())
}

enum Source {
    Unordered(Search),
    ShortestFirst(Box<Listing>),
}

impl Source {
    #[inline(always)]
    fn advance(&mut self, fuel: &mut Fuel) -> Step {
        match self {
            Self::Unordered(search) => search.advance(fuel),
            Self::ShortestFirst(listing) => listing.advance(fuel),
        }
    }

    #[inline(always)]
    fn walk(&self) -> &[Vertex] {
        match self {
            Self::Unordered(search) => search.walk(),
            Self::ShortestFirst(listing) => listing.walk(),
        }
    }

    /// Works on the count, and returns whether that shows that all has been listed.
    fn count_on(&mut self, fuel: Fuel) -> bool {
        let Self::ShortestFirst(listing) = self else { return false };
        listing.count_on(fuel);
        listing.is_all_listed()
    }
}

/// Returns whether the list is known to be whole.
pub fn list(
    out: &mut dyn Write,
    instance: &Rc<Instance>,
    query: Query,
    options: &ListOptions,
    progress: &mut Progress,
) -> Result<bool> {
    let mut lines = options.lines(instance, query.family);
    let mut source = match options.unordered {
        true => Source::Unordered(Search::new(instance, &query)),
        false => {
            Source::ShortestFirst(Box::new(Listing::new(instance.clone(), query, Listing::LITTLE_MEMORY)))
        }
    };
    let mut buffer = Buffer::default();
    let mut flushed = Instant::now();
    let mut listed = 0;
    let mut fuel = SLICE;
    let is_whole = loop {
        if options.limit == Some(listed) {
            break source.count_on(2 * SLICE);
        }
        let mut is_due = false;
        match source.advance(&mut fuel) {
            Step::Found => {
                lines.write(source.walk(), &mut buffer);
                listed += 1;
            }
            Step::Paused => {
                source.count_on(SLICE - fuel);
                fuel = SLICE;
                progress.show(|| format!("{listed} listed"));
                is_due = flushed.elapsed() > PATIENCE;
            }
            Step::Done => break true,
        }
        if is_due || buffer.filled().len() >= BATCH {
            out.write_all(buffer.filled())?;
            out.flush()?;
            buffer.clear();
            flushed = Instant::now();
        }
    };
    out.write_all(buffer.filled())?;
    Ok(is_whole)
}
