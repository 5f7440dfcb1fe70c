//! No damage to an input makes a reader panic or hang.

use super::*;

#[test]
fn mangled_input_gives_an_error_or_a_simple_graph() {
    let mut random = Random::seeded(9);
    let mut texts: Vec<String> = samples()
        .step_by(41)
        .flat_map(|(drawing, _)| {
            Target::VARIANTS.iter().filter_map(move |&target| written(&drawing, target).ok())
        })
        .collect();
    texts.extend(
        ["$I=(x_1x_2, x_3x_{10})$", "intmat A[2][2] = 0,1,1,0;", "{0: [1], 1: {2: {}}}"].map(String::from),
    );
    texts.extend(typed::all_texts());
    let scraps: Vec<&str> =
        "( ) [ ] { } < > \" ' \\ , ; : - -> * ^ = # & ~ \n \t 0 1 é → ideal graph _ . | + % -- … \\\\ $ i1 o1 /* \u{feff}"
            .split(' ')
            .chain([" "])
            .collect();
    for text in texts.iter().cycle().take(texts.len() * 60) {
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..=random.below(3) {
            let from = random.below(bytes.len() + 1);
            let to = (from + [0, 1, 5, 1000][random.below(4)]).min(bytes.len());
            bytes.splice(from..to, scraps[random.below(scraps.len())].bytes());
        }
        for format in [None, Some(Format::VARIANTS[random.below(Format::VARIANTS.len())])] {
            match read(&bytes, ReadOptions { format, ..ReadOptions::default() }) {
                Ok(Imported { graph, .. }) => {
                    let arcs = graph.arcs();
                    assert_eq!(arcs.iter().collect::<std::collections::HashSet<_>>().len(), arcs.len());
                    assert!(graph.labels.iter().all(|label| check_label(label).is_ok()));
                }
                Err(error) => assert!((10..400).contains(&error.to_string().len()), "{error}"),
            }
        }
    }
}
