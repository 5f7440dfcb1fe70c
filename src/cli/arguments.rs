use crate::formats::{Format, Target};
use crate::search::{Family, Inquiry};
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;

pub const USUAL_MEGABYTES: usize = 1536;

/// Even circuits of a graph as minors of the reduced Jacobian dual of its edge ideal.
#[derive(Parser)]
#[command(
    name = "circuit-minors",
    version,
    after_help = "Example: echo '1-2, 2-3, 3-4, 4-1' | circuit-minors list"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// List the results, shortest first
    List {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        search: Search,
        /// Stop after N results of each graph
        #[arg(long, value_name = "N")]
        limit: Option<u64>,
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
        /// Print results as they are found, which is faster
        #[arg(long)]
        unordered: bool,
        /// Add the roles of each primitive walk in the toric ideal
        #[arg(long)]
        roles: bool,
        /// Print N independent, uniform draws from the results
        #[arg(long, value_name = "N", conflicts_with_all = ["limit", "unordered"])]
        #[arg(value_parser = clap::value_parser!(u32).range(..=Inquiry::MOST_DRAWS as i64))]
        sample: Option<u32>,
        /// Make the same draws each time
        #[arg(long, value_name = "S", requires = "sample")]
        seed: Option<u64>,
    },
    /// Print the number of results of each graph
    Count {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        search: Search,
        /// Print one JSON object a graph, with the number of results of each length
        #[arg(long)]
        by_length: bool,
        /// Print one JSON object a graph, with the number of results that use each edge
        #[arg(long)]
        by_edge: bool,
        /// The most memory for counting without visiting each result
        #[arg(long, value_name = "MB", default_value_t = USUAL_MEGABYTES)]
        memory: usize,
    },
    /// Describe the graph and its matrix
    Info {
        #[command(flatten)]
        input: Input,
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
    },
    /// Count a minimal generating set of the Rees ideal, and say what follows from it
    Rees {
        #[command(flatten)]
        input: Input,
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
    },
    /// Print the nonzero columns of the reduced Jacobian dual
    Matrix {
        #[command(flatten)]
        input: Input,
    },
    /// Write the graph in another format
    Convert {
        #[command(flatten)]
        input: Input,
        /// edges, csv, matrix, adjacency, graph6, sparse6, digraph6, dot, graphml, json, node-link, python,
        /// numpy, matlab, mathematica, ideal, macaulay2, singular, sage, 4ti2, svg or tikz
        #[arg(long, value_name = "FORMAT")]
        to: Target,
        #[command(flatten)]
        search: Search,
    },
    /// Check the Caccetta–Häggkvist conjecture on each digraph
    Conjecture {
        #[command(flatten)]
        input: Input,
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
    },
    /// Print a script that completes this command's words in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Input {
    /// The file to read [default: standard input]
    pub file: Option<PathBuf>,
    /// edges, csv, matrix, adjacency, graph6, sparse6, digraph6, dot, graphml, json, literal, ideal, pairs,
    /// incidence, name, gml, dimacs, pajek, matrix-market, link or script [default: detected]
    #[arg(long)]
    pub format: Option<Format>,
    /// Read each edge as an arc
    #[arg(long)]
    pub directed: bool,
    /// Take the first line of a list or table as a heading or a count
    #[arg(long)]
    pub header: bool,
    /// How many threads to use [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

#[derive(Args)]
pub struct Search {
    /// circuits (the indecomposable ones), cycles, minors, walks, generators, directed or chordless
    /// [default: circuits, or directed for a digraph]
    #[arg(long, value_name = "F")]
    pub family: Option<Family>,
    /// Keep walks of at most N edges, or directed cycles of at most N arcs
    #[arg(long, value_name = "N")]
    pub max_length: Option<usize>,
    /// Keep walks of at least N edges, or directed cycles of at least N arcs
    #[arg(long, value_name = "N")]
    pub min_length: Option<usize>,
    /// Keep the results that use the edge T_K; can be repeated
    #[arg(long, value_name = "K")]
    pub through_edge: Vec<usize>,
    /// Keep the results that do not use the edge T_K; can be repeated
    #[arg(long, value_name = "K")]
    pub avoid_edge: Vec<usize>,
    /// Keep the results that pass the vertex with this label; can be repeated
    #[arg(long, value_name = "V")]
    pub through_vertex: Vec<String>,
    /// Keep the results that do not pass the vertex with this label; can be repeated
    #[arg(long, value_name = "V")]
    pub avoid_vertex: Vec<String>,
}

impl Command {
    pub fn input(&self) -> Option<&Input> {
        match self {
            Self::List { input, .. }
            | Self::Count { input, .. }
            | Self::Info { input, .. }
            | Self::Rees { input, .. }
            | Self::Matrix { input }
            | Self::Convert { input, .. }
            | Self::Conjecture { input, .. } => Some(input),
            Self::Completions { .. } => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use clap::CommandFactory;
    use strum::VariantArray;

    #[test]
    fn the_help_names_every_format_and_family() {
        let command = Arguments::command();
        let convert = command.find_subcommand("convert").unwrap();
        for (option, names) in [
            ("format", Vec::from_iter(Format::VARIANTS.iter().map(|format| format.name()))),
            ("to", Vec::from_iter(Target::VARIANTS.iter().map(|target| target.name()))),
            ("family", Vec::from(Family::ALL.map(Family::name))),
        ] {
            let argument = convert.get_arguments().find(|argument| argument.get_id() == option).unwrap();
            let help = argument.get_help().unwrap().to_string();
            for name in names {
                assert!(help.split([' ', ',']).any(|word| word == name), "--{option} leaves out {name}");
            }
        }
    }
}
