//! The public Rust interface. The JavaScript module is a thin layer over it.

use crate::formats::records::{Found, Info};
use crate::formats::{self, Error, ReadOptions};
use crate::graph::Instance;
use crate::search::{self, Family, Listing, Query, walk_of};
use std::rc::Rc;

/// A graph or digraph, with its edges T_1, T_2, … in input order.
#[derive(Clone, Debug)]
pub struct Graph {
    pub(crate) instance: Rc<Instance>,
    warnings: Vec<String>,
}

impl Graph {
    /// Reads a graph in any supported format and encoding. Of a file of many, it reads the first.
    ///
    /// # Errors
    /// If the input is malformed, has two readings, or is past a limit.
    pub fn read(input: impl AsRef<[u8]>) -> Result<Self, Error> {
        Self::read_with(input.as_ref(), ReadOptions::default())
    }

    pub(crate) fn read_with(input: &[u8], options: ReadOptions) -> Result<Self, Error> {
        let imported = formats::read(input, options)?;
        Ok(Self { instance: Rc::new(Instance::new(Rc::new(imported.graph))), warnings: imported.warnings })
    }

    /// What was left out or assumed in reading, such as loops and repeated edges.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The vertices and edges, with the size and rank of the reduced Jacobian dual.
    pub fn info(&self) -> Info {
        Info::new(&self.instance)
    }

    /// The results of a family, lazily and shortest first, each binomial once.
    ///
    /// A length counts the edges of a walk, or the arcs of a directed cycle. An undirected graph has
    /// no directed cycles.
    pub fn search(&self, family: Family, max_length: Option<usize>) -> impl Iterator<Item = Found> + use<> {
        let instance = self.instance.clone();
        let mut listing = Listing::new(instance.clone(), Query { family, max_length });
        std::iter::from_fn(move || {
            Some(Found::new(&instance, &walk_of(&instance, family, listing.next_walk()?)))
        })
    }

    /// How many results [`Graph::search`] gives. It visits each one, on one thread, in constant memory.
    pub fn count(&self, family: Family, max_length: Option<usize>) -> u64 {
        search::count(&self.instance.graph, self.instance.digraph.as_ref(), Query { family, max_length })
    }
}
