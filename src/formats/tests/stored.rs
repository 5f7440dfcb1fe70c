//! What users have stored opens whole.

use super::*;

/// What the version-1 fixtures hold: the bowtie, with its last vertex renamed.
fn fixture_drawing() -> Drawing {
    let bowtie = named::bowtie();
    Drawing::new(
        LabelledGraph {
            labels: ["1", "2", "3", "4", "Zürich"].map(String::from).to_vec(),
            ..(*bowtie.graph).clone()
        },
        bowtie.positions,
    )
}

#[test]
fn version_1_of_the_file_the_autosave_and_the_link_open_whole() {
    let drawing = fixture_drawing();
    assert_eq!(
        read(include_bytes!("../../../tests/fixtures/file-v1.json"), ReadOptions::default())
            .unwrap()
            .into_drawing(),
        drawing
    );
    let saved = Saved { name: "Week 3".into(), time: 1_797_724_800_000.0, drawing: drawing.clone() };
    assert_eq!(Saved::read(include_str!("../../../tests/fixtures/autosave-v1.json")).unwrap(), saved);
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
    let shared = Box::new(Shared {
        drawing,
        query: Query { family: Family::Walks, max_length: Some(8) },
        panel: "rees".into(),
        camera: Some(link::View { centre: Point::new(160.0, -80.0), zoom: 1.25, canvas: None }),
        walk: [0, 1, 2, 3, 4, 2].map(Vertex).to_vec(),
        form: 2,
    });
    assert_eq!(shared.fragment(), include_str!("../../../tests/fixtures/link-v1.txt").trim());
    assert_eq!(
        Fragment::parse(&shared.fragment()).unwrap(),
        Fragment::Drawing { shared, embed: false, exercise: false }
    );
}

#[test]
fn a_link_may_say_how_large_its_canvas_was() {
    let link = include_str!("../../../tests/fixtures/link-v1-canvas.txt").trim();
    let Ok(Fragment::Drawing { shared, .. }) = Fragment::parse(link) else { panic!("{link} did not open") };
    assert_eq!(shared.camera.unwrap().canvas, Some(Point::new(640.0, 400.0)));
    assert_eq!((&shared.drawing, shared.fragment().as_str()), (&fixture_drawing(), link));
}

#[test]
fn links_that_are_cut_short_or_newer_say_so() {
    let link = Shared::plain(fixture_drawing()).fragment();
    assert!(
        (5..link.len()).all(|end| Fragment::parse(&link[..end]).unwrap_err().to_string().contains("damaged"))
    );
    assert!(Fragment::parse("#v=2&d=AAAA").unwrap_err().to_string().contains("newer version"));
    assert!(Saved::read("{\"version\": 2}").unwrap_err().to_string().contains("newer version"));
}

#[test]
fn a_tiny_drawing_keeps_its_positions_in_an_autosave_and_a_link() {
    let drawing = Drawing::new(
        LabelledGraph::numbered(false, 2, [(0, 1)]),
        vec![Point::new(3.0, 4.0), Point::new(9.0, 4.0)],
    );
    let saved = Saved { name: String::new(), time: 1.0, drawing: drawing.clone() };
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
    let shared = Box::new(Shared::plain(drawing));
    assert_eq!(
        Fragment::parse(&shared.fragment()).unwrap(),
        Fragment::Drawing { shared, embed: false, exercise: false }
    );
}
