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
    let saved = Saved {
        name: "Week 3".into(),
        time: 1_797_724_800_000.0,
        drawing: drawing.clone(),
        view: String::new(),
        changes: None,
        base: None,
        is_aside: false,
    };
    assert_eq!(Saved::read(include_str!("../../../tests/fixtures/autosave-v1.json")).unwrap(), saved);
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
    let opened = Box::new(DrawingLink {
        drawing,
        query: Query { max_length: Some(8), ..Query::all(Family::Walks) },
        panel: "rees".into(),
        camera: Some(link::Framing { centre: Point::new(160.0, -80.0), zoom: 1.25, canvas: None }),
        walk: [0, 1, 2, 3, 4, 2].map(Vertex).to_vec(),
        form: 2,
        shows_shares: false,
    });
    assert_eq!(opened.fragment(), include_str!("../../../tests/fixtures/link-v1.txt").trim());
    assert_eq!(
        Fragment::parse(&opened.fragment()).unwrap(),
        Fragment::Drawing { link: opened, embed: false, exercise: false }
    );
}

#[test]
fn a_link_may_say_how_large_its_canvas_was() {
    let link = include_str!("../../../tests/fixtures/link-v1-canvas.txt").trim();
    let Ok(Fragment::Drawing { link: opened, .. }) = Fragment::parse(link) else {
        panic!("{link} did not open")
    };
    assert_eq!(opened.camera.unwrap().canvas, Some(Point::new(640.0, 400.0)));
    assert_eq!((&opened.drawing, opened.fragment().as_str()), (&fixture_drawing(), link));
}

#[test]
fn a_link_may_keep_to_one_role() {
    let link = include_str!("../../../tests/fixtures/link-v1-role.txt").trim();
    let opened = DrawingLink::of_fragment(link).unwrap();
    assert_eq!((opened.query.role, opened.fragment().as_str()), (Some(crate::algebra::Role::Minimal), link));
}

#[test]
fn a_link_may_hold_conditions_and_shading() {
    let link = include_str!("../../../tests/fixtures/link-v1-conditions.txt").trim();
    let opened = DrawingLink::of_fragment(link).unwrap();
    let words = opened.query.conditions.in_words(&Instance::new(opened.drawing.graph.clone()));
    assert_eq!((words.as_str(), opened.shows_shares), (" through T1 and T4, avoiding T2", true));
    assert_eq!(opened.fragment(), link);
    assert!(Fragment::parse(&link.replace("T4", "T")).unwrap_err().to_string().contains("damaged"));
}

#[test]
fn links_that_are_cut_short_or_newer_say_so() {
    let link = DrawingLink::plain(fixture_drawing()).fragment();
    assert!(
        (5..link.len()).all(|end| Fragment::parse(&link[..end]).unwrap_err().to_string().contains("damaged"))
    );
    assert!(Fragment::parse("#v=2&d=AAAA").unwrap_err().to_string().contains("newer version"));
    assert!(Saved::read("{\"version\": 3}").unwrap_err().to_string().contains("newer version"));
}

#[test]
fn a_tiny_drawing_keeps_its_positions_in_an_autosave_and_a_link() {
    let drawing = Drawing::new(
        LabelledGraph::numbered(false, 2, [(0, 1)]),
        vec![Point::new(3.0, 4.0), Point::new(9.0, 4.0)],
    );
    let saved = Saved {
        name: String::new(),
        time: 1.0,
        drawing: drawing.clone(),
        view: String::new(),
        changes: None,
        base: None,
        is_aside: false,
    };
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
    let opened = Box::new(DrawingLink::plain(drawing));
    assert_eq!(
        Fragment::parse(&opened.fragment()).unwrap(),
        Fragment::Drawing { link: opened, embed: false, exercise: false }
    );
}

#[test]
fn an_autosave_may_name_its_base_and_be_kept_in_passing() {
    let text = include_str!("../../../tests/fixtures/autosave-v2-base.json").trim();
    let saved = Saved::read(text).unwrap();
    assert_eq!(
        (saved.base, saved.is_aside, &saved.drawing),
        (Some(1_797_720_000_000.0), true, &fixture_drawing())
    );
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
}

#[test]
fn version_2_of_the_autosave_has_its_view_and_its_original() {
    let saved = Saved::read(include_str!("../../../tests/fixtures/autosave-v2.json")).unwrap();
    let view = DrawingLink::of_fragment(&saved.view).unwrap();
    assert_eq!((view.query.family, view.walk.len()), (Family::Walks, 6));
    assert_eq!(
        (&saved.drawing, saved.changes.as_deref()),
        (&fixture_drawing(), Some("circuit-minors:drawing:1"))
    );
    assert_eq!(Saved::read(&saved.write()).unwrap(), saved);
}

#[test]
fn version_2_of_slides_has_lines_and_the_state_of_a_tab() {
    let file = include_str!("../../../tests/fixtures/slides-v2.json");
    let deck = slides::Deck::read(file).unwrap();
    let slide = &deck.slides[0];
    assert_eq!((slide.text.lines().count(), deck.write().as_str()), (2, file));
    assert!(slide.link.panel.starts_with("algorithm at-rows="), "{}", slide.link.panel);
}

#[test]
fn version_1_of_slides_answers_and_backups_opens_whole() {
    let file = include_str!("../../../tests/fixtures/slides-v1.json");
    let deck = slides::Deck::read(file).unwrap();
    let slide = &deck.slides[0];
    assert_eq!(
        (deck.title.as_str(), slide.text.as_str(), slide.mode),
        ("Week 3", "Find $T_1$.", slides::SlideMode::Trace)
    );
    assert_eq!(slide.link.drawing, fixture_drawing());
    assert_eq!(deck.write(), file.replace("\"version\":1", "\"version\":2"));
    let link = include_str!("../../../tests/fixtures/slides-link-v1.txt").trim();
    assert_eq!(Fragment::parse(link).unwrap(), Fragment::Slides { file: file.into(), slide: 1 });
    assert!(Fragment::parse(&link[..100]).unwrap_err().to_string().contains("cut short"));

    let attempt = answer::Attempt::read(include_str!("../../../tests/fixtures/answer-v1.json")).unwrap();
    assert_eq!(
        (&attempt.drawing, attempt.pick.columns[1].numbers(), attempt.trace.len()),
        (&fixture_drawing(), [4, 5], 2)
    );
    assert_eq!(answer::Attempt::read(&attempt.write()), Some(attempt));

    let entries = backup::read(include_str!("../../../tests/fixtures/backup-v1.json")).unwrap();
    assert_eq!(Saved::read(&entries[0].1).unwrap().drawing, fixture_drawing());
}

#[test]
fn a_link_may_have_a_least_length() {
    let link = include_str!("../../../tests/fixtures/link-v1-min.txt").trim();
    let opened = DrawingLink::of_fragment(link).unwrap();
    assert_eq!(
        (opened.query.min_length, opened.query.max_length, opened.fragment().as_str()),
        (6, Some(8), link)
    );
}
