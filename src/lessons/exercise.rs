//! Exercises are checked against their definition, so every right answer passes.

use crate::algebra::{Binomial, Column, Submatrix, Walk};
use crate::conjecture::Check;
use crate::graph::{Edge, Instance, Name, Vertex};
use crate::search::{CountOptions, Family, Query, Tally};
use serde::Deserialize;

/// Walks and paths are labels with spaces between, or else line breaks.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Exercise {
    /// Pick the column of this path.
    Column(String),
    /// Pick any submatrix whose determinant is ± the binomial of this walk.
    Pick(String),
    /// Trace any walk with the binomial of one of these.
    Trace(Vec<String>),
    /// Draw a graph with these numbers of results.
    Draw(Vec<(Family, u64)>),
    /// Draw a graph with this number of results that pass the filters. Only a slide sets it.
    #[serde(skip)]
    Count(Query, u64),
    /// Draw a digraph with this number of vertices, least out-degree and girth.
    Digraph([usize; 3]),
}

pub struct Answer<'a> {
    pub instance: &'a Instance,
    pub pick: &'a Submatrix,
    /// The closed walk traced, with its first vertex not repeated.
    pub traced: Option<&'a [Vertex]>,
}

pub fn vertices(instance: &Instance, labels: &str) -> Option<Vec<Vertex>> {
    labels
        .split(if labels.contains('\n') { '\n' } else { ' ' })
        .map(|label| instance.graph.vertices().find(|&v| instance.label(v) == label))
        .collect()
}

pub fn walk_through(instance: &Instance, labels: &str) -> Option<Walk> {
    Walk::new(&instance.graph, vertices(instance, labels)?)
}

fn spoken(binomial: &Binomial) -> String {
    binomial.written(&|k| format!("T{k}"), "").replace('-', "−").replace("^2", "²")
}

const CHANGED: &str = "The graph has changed since this step began. Undo your edits, and try again.";

/// A search that is short enough to run while the user waits.
fn quick_tally(instance: &Instance, query: &Query) -> Tally {
    let mut tally =
        Tally::new(instance, query, CountOptions { by_length: false, memory: CountOptions::MEGABYTE });
    tally.work(2_000_000);
    tally
}

pub fn count_if_small(instance: &Instance, query: &Query) -> Option<u64> {
    Some(quick_tally(instance, query)).filter(Tally::is_complete).map(|tally| tally.total().saturated())
}

impl Exercise {
    pub fn asks_for_drawing(&self) -> bool {
        match self {
            Self::Draw(_) | Self::Count(..) | Self::Digraph(_) => true,
            Self::Column(_) | Self::Pick(_) | Self::Trace(_) => false,
        }
    }

    /// Those that hold for any exercise of its kind.
    pub fn general_hints(&self) -> &'static [&'static str] {
        match self {
            Self::Column(_) => &[
                "Find the two edges of the path in the drawing, and note their T’s.",
                "A column’s heading has its two edges, and the vertex that it goes via.",
            ],
            Self::Pick(_) => &[
                "Go along the walk, and take every other vertex as a row.",
                "Each vertex that you passed over is a column’s [mid-point]. Take the column of the two \
                 edges by which you passed it.",
            ],
            Self::Trace(_) => &[
                "The walk takes its edges from the two terms in turn.",
                "Click its vertices in order, and end where you began.",
            ],
            Self::Draw(_) | Self::Count(..) => &["Start small, and watch the count as you add each edge."],
            Self::Digraph(_) => &["Put the vertices in a circle, and let each point to the next few."],
        }
    }

    /// Praise for a right answer, or the reason why it is wrong.
    pub fn check(&self, answer: &Answer) -> Result<String, String> {
        let walk = |labels: &String| walk_through(answer.instance, labels).ok_or(CHANGED);
        match self {
            Self::Column(path) => answer.check_column(&vertices(answer.instance, path).ok_or(CHANGED)?),
            Self::Pick(labels) => answer.check_pick(&walk(labels)?),
            Self::Trace(walks) => answer.check_trace(&walks.iter().map(walk).collect::<Result<Vec<_>, _>>()?),
            Self::Draw(wanted) => {
                let counts: Vec<_> =
                    wanted.iter().map(|&(family, number)| (Query::all(family), number)).collect();
                answer.check_counts(&counts)
            }
            Self::Count(query, number) => answer.check_counts(&[(query.clone(), *number)]),
            Self::Digraph(wanted) => answer.check_digraph(*wanted),
        }
    }
}

impl Answer<'_> {
    fn check_column(&self, path: &[Vertex]) -> Result<String, String> {
        let graph = &self.instance.graph;
        let edges: Vec<Edge> =
            path.windows(2).filter_map(|step| graph.edge_between(step[0], step[1])).collect();
        let ([e, f], [picked]) = (edges.as_slice(), self.pick.columns.as_slice()) else {
            return Err(if edges.len() == 2 {
                "Pick exactly one column: click its heading in the matrix."
            } else {
                CHANGED
            }
            .into());
        };
        let pair = format!("{} and {}", Name::of_edge(picked.j), Name::of_edge(picked.k));
        match *picked == Column::of(*e, *f) {
            true => Ok(format!("That is the column of {pair}.")),
            false => Err(format!(
                "That column belongs to the path made of {pair}. Read the two edges of your path off the graph."
            )),
        }
    }

    fn check_pick(&self, walk: &Walk) -> Result<String, String> {
        let wanted = &walk.binomial();
        let (rows, columns) = (self.pick.rows.len(), self.pick.columns.len());
        let size = wanted.plus.factors().len();
        let (Some(minor), true) = (self.pick.minor(&self.instance.graph), rows == size) else {
            return Err(format!(
                "A walk of {} edges needs {size} rows and {size} columns; you have {rows} and {columns}.",
                2 * size
            ));
        };
        match minor.as_binomial() {
            Some(binomial) if binomial == *wanted => Ok(format!("The determinant is ±({}).", spoken(wanted))),
            Some(binomial) => Err(format!(
                "The determinant is ±({}), which belongs to another walk. {}",
                spoken(&binomial),
                self.stray_part(walk)
            )),
            None => Err(format!(
                "The determinant {}. {}",
                if minor.zero.is_some() { "is 0" } else { minor.description() },
                self.stray_part(walk)
            )),
        }
    }

    /// The first thing in the pick that keeps it from being a submatrix of `walk`.
    fn stray_part(&self, walk: &Walk) -> String {
        let (instance, Submatrix { rows, columns }) = (self.instance, self.pick);
        let pair = |column: &Column| format!("{} and {}", Name::of_edge(column.j), Name::of_edge(column.k));
        let edges: Vec<Edge> = columns.iter().flat_map(|column| [column.j, column.k]).collect();
        let times = |edge: &Edge, among: &[Edge]| among.iter().filter(|other| *other == edge).count();
        let open_end = |column: &Column| {
            let (end, _) =
                column.entries(&instance.graph).into_iter().flatten().find(|(v, _)| !rows.contains(v))?;
            Some(format!(
                "The path of {} ends at {}, which is not among your rows.",
                pair(column),
                instance.name(end)
            ))
        };
        if let Some(&v) = rows.iter().find(|v| !walk.vertices().contains(v)) {
            format!("The row {} is not on the walk.", instance.name(v))
        } else if let Some(&edge) = edges.iter().find(|edge| times(edge, &edges) > times(edge, walk.edges()))
        {
            let fault = if walk.edges().contains(&edge) {
                "is in too many of your columns"
            } else {
                "is not on the walk"
            };
            format!("The edge {} {fault}.", Name::of_edge(edge))
        } else {
            columns
                .iter()
                .find_map(open_end)
                .unwrap_or_else(|| "The columns do not join the rows in one round.".into())
        }
    }

    /// How a walk differs from the nearest of those that are wanted.
    fn fault_of(&self, traced: &Walk, wanted: &[Walk]) -> String {
        let strays = |walk: &Walk| {
            traced.edges().iter().copied().filter(|edge| !walk.edges().contains(edge)).collect::<Vec<_>>()
        };
        let Some(nearest) = wanted.iter().min_by_key(|walk| strays(walk).len()) else { return String::new() };
        let is_needed =
            |walk: &Walk| walk.even_repeat().is_none() && Family::Generators.contains(self.instance, walk);
        let role = if is_needed(traced) && !is_needed(nearest) {
            "That is a minimal generator, unlike the walk to find. "
        } else {
            ""
        };
        match (strays(nearest).first(), traced.len() == nearest.len()) {
            (_, false) => format!(
                "{role}Your walk has {} edges, and the one to find has {}.",
                traced.len(),
                nearest.len()
            ),
            (Some(&edge), true) => format!("{role}The walk to find does not use {}.", Name::of_edge(edge)),
            (None, true) => {
                "Its edges are all on the walk to find, but they fall into the two terms differently.".into()
            }
        }
    }

    fn check_trace(&self, wanted: &[Walk]) -> Result<String, String> {
        let traced = self.traced.ok_or(
            "No walk is closed yet. Click vertex after vertex, and end where you began, after an even number of edges.",
        )?;
        let walk = Walk::new(&self.instance.graph, traced.to_vec()).ok_or(CHANGED)?;
        let binomial = walk.binomial();
        match wanted.iter().any(|walk| walk.binomial() == binomial) {
            true => Ok(format!("Alternate edges of your walk give {}.", spoken(&binomial))),
            false => Err(format!(
                "Alternate edges of your walk give {}. {}",
                spoken(&binomial),
                self.fault_of(&walk, wanted)
            )),
        }
    }

    fn check_count(&self, query: &Query, wanted: u64) -> Result<String, String> {
        if !query.conditions.0.iter().all(|condition| condition.part.is_in(self.instance)) {
            return Err(
                "Your graph does not yet have the edges and vertices that the conditions name.".into()
            );
        }
        let tally = quick_tally(self.instance, query);
        let found = tally.total().saturated();
        if !tally.is_complete() && found <= wanted {
            return Err("This graph is too large to check. A small one will do.".into());
        }
        let plural = if found == 1 { "" } else { "s" };
        let results =
            format!("{found} {}{plural}{}", query.family.noun(), query.filters_in_words(self.instance));
        if found == wanted {
            return Ok(results);
        }
        let least = if tally.is_complete() { "" } else { "at least " };
        Err(format!("Your graph has {least}{results}, but should have {wanted}."))
    }

    fn check_counts(&self, wanted: &[(Query, u64)]) -> Result<String, String> {
        if self.instance.is_directed() {
            return Err("This is a digraph; switch to Graph.".into());
        }
        let counts = wanted.iter().map(|(query, number)| self.check_count(query, *number));
        Ok(format!("Your graph has {}.", counts.collect::<Result<Vec<_>, _>>()?.join(" and ")))
    }

    fn check_digraph(&self, [order, out_degree, girth]: [usize; 3]) -> Result<String, String> {
        let check = Check::of(self.instance.digraph.as_ref().ok_or("This is a graph; switch to Digraph.")?);
        if check.order != order {
            Err(format!("Your digraph has {} vertices, but should have {order}.", check.order))
        } else if check.min_out_degree < out_degree {
            Err(format!(
                "Some vertex has out-degree {}, but each needs at least {out_degree}.",
                check.min_out_degree
            ))
        } else if let Some(cycle) = check.cycle.clone().filter(|cycle| cycle.len() < girth) {
            let names: Vec<String> =
                cycle.iter().map(|&v| Name::of_drawn(&self.instance.source, v).to_string()).collect();
            Err(format!("{} is a directed cycle of length {}.", names.join(" → "), cycle.len()))
        } else if check.bound() != Some(girth) {
            Ok(format!("It has no directed cycle shorter than {girth}."))
        } else {
            Ok(format!("Its girth is {girth}, the most that the conjecture allows."))
        }
    }
}
