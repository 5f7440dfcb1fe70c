//! The public Rust interface. The JavaScript module is a thin layer over it.

use crate::algebra::Walk;
use crate::formats::records::{Conjecture, Counts, EdgeCounts, Found, Info, Rees};
use crate::formats::{self, Error, Imported, ReadOptions};
use crate::graph::{Instance, LabelledGraph};
use crate::rees::Census;
use crate::search::{
    Answers, Condition, Conditions, CountOptions, Family, Fuel, Inquiry, Listing, Part, Query, Tally, walk_of,
};
use std::fmt::Display;
use std::ops::{Bound, RangeBounds};
use std::rc::Rc;

const USUAL_MEGABYTES: usize = if cfg!(target_arch = "wasm32") { 256 } else { 1536 };

/// A graph or digraph, with its edges T_1, T_2, … in input order. It can be sent and shared between threads.
#[derive(Clone, Debug)]
pub struct Graph {
    source: LabelledGraph,
    warnings: Vec<String>,
    megabytes: usize,
    gives_roles: bool,
    conditions: Conditions,
}

fn query(family: Family, lengths: impl RangeBounds<usize>) -> Query {
    let min_length = match lengths.start_bound() {
        Bound::Included(&least) => least,
        Bound::Excluded(&below) => below.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let max_length = match lengths.end_bound() {
        Bound::Included(&most) => Some(most),
        Bound::Excluded(&above) => Some(above.saturating_sub(1)),
        Bound::Unbounded => None,
    };
    Query { min_length, max_length, ..Query::all(family) }
}

impl Graph {
    fn of(imported: Imported) -> Self {
        Self {
            source: imported.graph,
            warnings: imported.warnings,
            megabytes: USUAL_MEGABYTES,
            gives_roles: false,
            conditions: Conditions::NONE,
        }
    }

    /// Reads a graph in any supported format and encoding. Of a file of many, it reads the first.
    ///
    /// # Errors
    /// If the input is malformed, has two readings, or is past a limit.
    pub fn read(input: impl AsRef<[u8]>) -> Result<Self, Error> {
        Self::read_with(input.as_ref(), ReadOptions::default())
    }

    pub(crate) fn read_with(input: &[u8], options: ReadOptions) -> Result<Self, Error> {
        formats::read(input, options).map(Self::of)
    }

    /// The graph with these edges. Loops and repeats are left out, with a warning.
    ///
    /// ```
    /// use circuit_minors::{Family, Graph};
    ///
    /// let square = Graph::from_edges([(1, 2), (2, 3), (3, 4), (4, 1)])?;
    /// let counts = std::thread::spawn(move || square.count_exactly(Family::Cycles, ..)).join().unwrap();
    /// assert_eq!((counts.total.as_str(), counts.by_length), ("1", vec![(4, "1".to_owned())]));
    /// # Ok::<(), circuit_minors::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a label is empty or holds a control character, or the graph is past a limit.
    pub fn from_edges<L: Display>(edges: impl IntoIterator<Item = (L, L)>) -> Result<Self, Error> {
        formats::from_pairs(edges, false).map(Self::of)
    }

    /// The digraph with these arcs, each a tail and a head.
    ///
    /// # Errors
    /// As for [`Graph::from_edges`].
    pub fn from_arcs<L: Display>(arcs: impl IntoIterator<Item = (L, L)>) -> Result<Self, Error> {
        formats::from_pairs(arcs, true).map(Self::of)
    }

    /// Sets the most memory that a count may use for its tables, in place of 1,536 MB. Past it, each result is visited.
    #[must_use]
    pub fn with_memory(self, megabytes: usize) -> Self {
        Self { megabytes, ..self }
    }

    /// Makes each search fill in [`Found::roles`].
    #[must_use]
    pub fn with_roles(self) -> Self {
        Self { gives_roles: true, ..self }
    }

    fn with_condition(mut self, part: Result<Part, String>, is_through: bool) -> Result<Self, Error> {
        self.conditions.0.push(Condition { part: part.map_err(Error::new)?, is_through });
        Ok(self)
    }

    /// Keeps the results that use the edge T_`number`, in every search, count and sample. Conditions combine.
    ///
    /// ```
    /// use circuit_minors::{Family, Graph};
    ///
    /// let graph = Graph::read("K5")?.through_edge(1)?.avoiding_vertex(5)?;
    /// assert_eq!(graph.count(Family::Cycles, None), 2);
    /// assert_eq!(graph.count_by_edge(Family::Cycles, ..).by_edge[..2], ["2", "1"]);
    /// assert!(graph.sample(Family::Cycles, .., 10, 1).iter().all(|found| found.plus[0] == 1));
    /// # Ok::<(), circuit_minors::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such edge. For a digraph the edges are those of G(D): the matching, and then the arcs.
    pub fn through_edge(self, number: usize) -> Result<Self, Error> {
        let part = Part::edge_numbered(&self.instance(), number);
        self.with_condition(part, true)
    }

    /// Keeps the results that do not use the edge T_`number`. The edges keep their numbers.
    ///
    /// # Errors
    /// As for [`Graph::through_edge`].
    pub fn avoiding_edge(self, number: usize) -> Result<Self, Error> {
        let part = Part::edge_numbered(&self.instance(), number);
        self.with_condition(part, false)
    }

    /// Keeps the results that pass this vertex. In G(D), a label of D stands for both its x and its y.
    ///
    /// # Errors
    /// If no vertex has this label.
    pub fn through_vertex(self, label: impl Display) -> Result<Self, Error> {
        let part = Part::vertex_labelled(&self.instance(), &label.to_string());
        self.with_condition(part, true)
    }

    /// Keeps the results that do not pass this vertex.
    ///
    /// # Errors
    /// As for [`Graph::through_vertex`].
    pub fn avoiding_vertex(self, label: impl Display) -> Result<Self, Error> {
        let part = Part::vertex_labelled(&self.instance(), &label.to_string());
        self.with_condition(part, false)
    }

    fn under_conditions(&self, mut query: Query) -> Query {
        query.conditions.0.extend(&self.conditions.0);
        query
    }

    fn memory(&self) -> usize {
        self.megabytes.saturating_mul(CountOptions::MEGABYTE)
    }

    pub(crate) fn instance(&self) -> Rc<Instance> {
        Rc::new(Instance::new(Rc::new(self.source.clone())))
    }

    /// What was left out or assumed in reading, such as loops and repeated edges.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The vertices and edges, with the size and rank of the reduced Jacobian dual.
    pub fn info(&self) -> Info {
        Info::new(&self.instance())
    }

    /// The Caccetta–Häggkvist conjecture on this digraph, or `None` for an undirected graph.
    pub fn conjecture(&self) -> Option<Conjecture> {
        Conjecture::new(&self.instance())
    }

    /// The Rees ideal in figures. It visits every generator, and those can be exponentially many.
    ///
    /// ```
    /// let rees = circuit_minors::Graph::read("K6")?.rees();
    /// assert_eq!((rees.linear_equations, rees.generator_degrees), (40, vec![(2, 30)]));
    /// # Ok::<(), circuit_minors::Error>(())
    /// ```
    pub fn rees(&self) -> Rees {
        Rees::new(&Census::new(self.instance()).finish(&mut |_| {}))
    }

    pub(crate) fn results(&self, query: Query) -> impl Iterator<Item = Found> + use<> {
        let instance = self.instance();
        let family = query.family;
        let mut listing =
            Listing::new(instance.clone(), self.under_conditions(query), Listing::LITTLE_MEMORY);
        let describe = self.describer();
        std::iter::from_fn(move || {
            Some(describe(&instance, &walk_of(&instance, family, listing.next_walk()?)))
        })
    }

    fn describer(&self) -> fn(&Instance, &Walk) -> Found {
        if self.gives_roles { Found::with_roles } else { Found::new }
    }

    /// The results of a family, lazily and shortest first, each binomial once.
    ///
    /// A length counts the edges of a walk, or the arcs of a directed cycle. An undirected graph has
    /// no directed cycles.
    pub fn search(&self, family: Family, max_length: Option<usize>) -> impl Iterator<Item = Found> + use<> {
        self.results(Query { max_length, ..Query::all(family) })
    }

    /// The same, for a range of lengths such as `60..`.
    pub fn search_lengths<R: RangeBounds<usize>>(
        &self,
        family: Family,
        lengths: R,
    ) -> impl Iterator<Item = Found> + use<R> {
        self.results(query(family, lengths))
    }

    pub(crate) fn tally(&self, query: Query, by_length: bool) -> Tally {
        let options = CountOptions { by_length, memory: self.memory() };
        let mut tally = Tally::new(&self.instance(), &self.under_conditions(query), options);
        tally.work(Fuel::MAX);
        tally
    }

    /// How many results [`Graph::search`] gives.
    /// `u64::MAX` means that many or more; [`Graph::count_exactly`] has no limit.
    ///
    /// It runs on one thread. It counts cycles, circuits and walks without visiting them if its tables fit
    /// in memory, and visits all else.
    pub fn count(&self, family: Family, max_length: Option<usize>) -> u64 {
        self.tally(Query { max_length, ..Query::all(family) }, false).total().saturated()
    }

    /// How many results have each of these lengths, and how many in all. `..` is every length.
    pub fn count_exactly(&self, family: Family, lengths: impl RangeBounds<usize>) -> Counts {
        Counts::new(&self.tally(query(family, lengths), true))
    }

    pub(crate) fn answers(&self, query: Query, inquiry: Inquiry) -> Answers {
        let mut tally =
            Tally::inquiring(&self.instance(), &self.under_conditions(query), self.memory(), inquiry);
        tally.work(Fuel::MAX);
        tally.answers()
    }

    /// How many results of these lengths use each edge.
    pub fn count_by_edge(&self, family: Family, lengths: impl RangeBounds<usize>) -> EdgeCounts {
        EdgeCounts::new(
            &self.answers(query(family, lengths), Inquiry { by_edge: true, ..Inquiry::default() }),
        )
    }

    pub(crate) fn draws(&self, query: Query, draws: usize, seed: u64) -> Vec<Found> {
        let (instance, family) = (self.instance(), query.family);
        let answers = self.answers(query, Inquiry { by_edge: false, draws, seed });
        answers
            .draws
            .iter()
            .map(|walk| self.describer()(&instance, &walk_of(&instance, family, walk)))
            .collect()
    }

    /// `count` independent, uniform draws from the results of these lengths; none if there is no such result.
    ///
    /// It takes about as long as counting them. Within one release, the same `seed` gives the same draws.
    pub fn sample(
        &self,
        family: Family,
        lengths: impl RangeBounds<usize>,
        count: usize,
        seed: u64,
    ) -> Vec<Found> {
        self.draws(query(family, lengths), count, seed)
    }
}
