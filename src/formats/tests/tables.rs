//! Random graphs with awkward names, saved as a spreadsheet saves them.

use super::*;

const NAMES: [&str; 34] = [
    "Rheinland-Pfalz",
    "Baden-Württemberg",
    "R-1",
    "R-2",
    "a-b",
    "north-east",
    "x~y",
    "St. Gallen",
    "New York",
    "Place A",
    "Smith, Jo",
    "Lee; Kim",
    "O'Neil",
    "say \"hi\" twice",
    "Node1",
    "Node2",
    "start",
    "end",
    "from",
    "to",
    "head",
    "tail",
    "x1*x2",
    "ab",
    "12",
    "7",
    "f(x)",
    "chr1:5",
    "k=2",
    "A & B",
    "50$",
    "p -> q",
    "{u}",
    "東京",
];
const SEPARATORS: [char; 3] = [',', ';', '\t'];

type Edges = Vec<[&'static str; 2]>;

/// A path through some of the names, and chords, in any order and either way round.
fn random_edges(random: &mut Random) -> Edges {
    let order = 5 + random.below(6);
    let names = random.sample(NAMES.to_vec(), order);
    let mut edges = Vec::new();
    for b in 1..order {
        for a in 0..b {
            if a + 1 == b || random.below(5) == 0 {
                edges.push(if random.below(2) == 0 { [names[a], names[b]] } else { [names[b], names[a]] });
            }
        }
    }
    let size = edges.len();
    random.sample(edges, size)
}

fn saved(rows: &[[&str; 2]], separator: char, quotes_all: bool) -> String {
    let cell = |name: &str| match quotes_all || name.contains([separator, '"']) {
        true => format!("\"{}\"", name.replace('"', "\"\"")),
        false => name.to_owned(),
    };
    rows.iter().map(|&[a, b]| format!("{}{separator}{}\n", cell(a), cell(b))).collect()
}

/// Each graph under the heading, with each separator and both ways to quote.
fn tables(heading: Option<[&'static str; 2]>) -> Vec<(Edges, String)> {
    let mut random = Random::seeded(28);
    let mut tables = Vec::new();
    for _ in 0..400 {
        let edges = random_edges(&mut random);
        let rows: Edges = heading.into_iter().chain(edges.iter().copied()).collect();
        for separator in SEPARATORS {
            tables
                .extend([false, true].map(|quotes_all| (edges.clone(), saved(&rows, separator, quotes_all))));
        }
    }
    tables
}

fn assert_all(tables: Vec<(Edges, String)>, holds: impl Fn(&Edges, &str) -> bool) {
    let failures: Vec<String> = tables
        .iter()
        .filter(|(edges, text)| !holds(edges, text))
        .map(|(_, text)| format!("{text:?}\n  {}", graph(text)))
        .collect();
    assert!(
        failures.is_empty(),
        "{} failures:\n{}",
        failures.len(),
        failures[..failures.len().min(12)].join("\n")
    );
}

fn gives(edges: &Edges, text: &str, options: ReadOptions) -> bool {
    read(text.as_bytes(), options)
        .is_ok_and(|imported| imported.graph.edge_labels().eq(edges.iter().copied()))
}

#[test]
fn a_cell_is_one_name_and_a_row_whose_names_recur_is_an_edge() {
    assert_all(tables(None), |edges, text| gives(edges, text, ReadOptions::default()));
}

#[test]
fn a_known_heading_is_no_edge() {
    for heading in [["source", "target"], ["From", "To"], ["Vertex 1", "Vertex 2"]] {
        assert_all(tables(Some(heading)), |edges, text| gives(edges, text, ReadOptions::default()));
    }
}

#[test]
fn a_first_row_whose_names_never_recur_may_be_a_heading() {
    for heading in [["V1", "V2"], ["0", "1"], ["Town A", "Town B"], ["first-end", "other-end"]] {
        assert_all(tables(Some(heading)), |edges, text| {
            let is_doubted = read(text.as_bytes(), ReadOptions::default()).is_ok_and(|imported| {
                imported.readings.contains(&Reading::Header) && imported.warnings.concat().contains("heading")
            });
            is_doubted && gives(edges, text, Reading::Header.applied_to(ReadOptions::default()))
        });
    }
}

#[test]
fn our_own_table_may_have_vertices_named_as_its_columns() {
    let drawing = laid_out(from_pairs([("source", "a"), ("a", "target")], false).unwrap().graph);
    assert_eq!(graph(&written(&drawing, Target::Csv).unwrap()), "source a target | source-a a-target");
}
