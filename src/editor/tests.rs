use super::*;
use crate::figure::{Marks, Picture};
use crate::graph::{Instance, Random, named};

/// Runs a script. A letter is a spot on the canvas; `a` clicks it, `a>b` drags, and `!` is Escape.
fn run(editor: &mut Editor, script: &str) {
    let spot = |letter: u8| {
        Point::new(
            60.0 + 130.0 * f64::from((letter - b'a') % 4),
            60.0 + 130.0 * f64::from((letter - b'a') / 4),
        )
    };
    for word in script.split(' ').map(str::as_bytes) {
        if word == b"!" {
            editor.escape();
            continue;
        }
        editor.press(Press { at: spot(word[0]), ..Press::default() });
        word.iter().skip(2).step_by(2).for_each(|&stop| editor.drag(0, spot(stop)));
        editor.release(0, spot(word[word.len() - 1]));
    }
}

fn drawn(script: &str) -> Editor {
    let mut editor = Editor::default();
    run(&mut editor, script);
    editor
}

fn shown(editor: &Editor) -> String {
    let graph = &editor.drawing().graph;
    format!(
        "{} | {}",
        graph.labels.join(" "),
        graph.edge_labels().map(|ends| ends.join("-")).collect::<Vec<_>>().join(" ")
    )
}

#[test]
fn clicks_and_drags_draw() {
    assert_eq!(shown(&drawn("a b f a>b b>g")), "1 2 3 4 | 1-2 2-4");
    assert_eq!(shown(&drawn("a b f a b f a ! h")), "1 2 3 4 | 1-2 2-3 3-1");
    assert_eq!(shown(&drawn("a a b f f h")), "1 2 3 4 | 1-2 2-3");
}

#[test]
fn loops_and_repeats_are_declined_with_a_reason() {
    for (script, reason) in [("a a>b a>f>a", "No loops"), ("a a>b b>a", "already an edge")] {
        let editor = drawn(script);
        assert_eq!(shown(&editor), "1 2 | 1-2");
        assert!(editor.outcome.unwrap().unwrap_err().contains(reason));
    }
}

#[test]
fn deleting_a_vertex_renames_no_other() {
    let mut editor = drawn("a a>b b>f f>a");
    editor.set_tool(Tool::Erase);
    run(&mut editor, "b");
    assert_eq!(shown(&editor), "1 3 | 3-1");
}

#[test]
fn a_drag_of_several_is_one_step_and_keeps_the_graph() {
    let mut editor = drawn("f f>g");
    let before = editor.drawing().clone();
    editor.set_tool(Tool::Move);
    run(&mut editor, "a>l f>e>j");
    assert!(Rc::ptr_eq(&before.graph, &editor.drawing().graph));
    assert_eq!(
        editor.drawing().positions,
        before.positions.iter().map(|&p| p + Point::new(0.0, 130.0)).collect::<Vec<_>>()
    );
    editor.update(Action::Undo);
    assert_eq!(*editor.drawing(), before);
}

#[test]
fn the_switch_reversal_renaming_and_clearing_can_be_undone() {
    let mut editor = drawn("a a>b");
    editor.set_directed(true);
    editor.selection = Selection::of(Hit::Edge(0));
    editor.reverse_selection();
    assert!(editor.rename(Vertex(0), "9") && !editor.rename(Vertex(0), "9"));
    assert_eq!(shown(&editor), "2 9 | 2-9");
    editor.clear();
    assert_eq!((shown(&editor).as_str(), editor.snapshot().id > DocumentId::default()), (" | ", true));
    for _ in 0..4 {
        editor.update(Action::Undo);
    }
    assert_eq!(
        (shown(&editor).as_str(), editor.snapshot().id, editor.drawing().graph.directed),
        ("1 2 | 1-2", DocumentId::default(), false)
    );
    for _ in 0..3 {
        editor.update(Action::Redo);
    }
    assert_eq!(shown(&editor), "2 9 | 2-9");
}

#[test]
fn two_fingers_zoom_and_draw_nothing() {
    let mut editor = Editor::default();
    for (id, x) in [(1, 200.0), (2, 300.0)] {
        editor.press(Press { id, at: Point::new(x, 200.0), coarse: true, ..Press::default() });
    }
    editor.release(2, Point::new(400.0, 200.0));
    editor.release(1, Point::new(200.0, 200.0));
    assert_eq!((shown(&editor).as_str(), editor.camera.zoom()), (" | ", 2.0));
}

#[test]
fn random_use_keeps_the_graph_simple_and_can_all_be_undone() {
    let (mut random, mut editor) = (Random::seeded(5), Editor::default());
    for _ in 0..20_000 {
        let at = Point::new(60.0 * random.below(5) as f64, 60.0 * random.below(5) as f64);
        let (id, flag) = (i32::from(random.below(8) == 0), random.below(4) == 0);
        match random.below(40) {
            0..10 => editor.press(Press { id, at, shift: flag, ..Press::default() }),
            10..16 => editor.drag(id, at),
            16..28 => drop(editor.release(id, at)),
            28 => editor.set_tool([Tool::Draw, Tool::Draw, Tool::Move, Tool::Erase][random.below(4)]),
            29 => drop(editor.update(Action::Undo)),
            30 => drop(editor.update(Action::Redo)),
            31 => editor.set_directed(flag),
            32 => editor.reverse_selection(),
            33 => editor.delete_selection(),
            34 => editor.escape(),
            _ => drop(editor.key(
                [
                    Key::NextVertex { back: flag },
                    Key::NextEdge { back: flag },
                    Key::Click { shift: flag },
                    Key::Nudge(at * 0.01),
                    Key::SelectAll,
                ][random.below(5)],
            )),
        }
        let instance = Instance::new(editor.drawing().graph.clone());
        let mut arcs = instance.source.arcs();
        arcs.sort();
        assert!(
            arcs.windows(2).all(|pair| pair[0] != pair[1])
                && editor.hint(flag, flag).is_ok_and(|hint| !hint.is_empty())
                    != matches!(editor.outcome, Some(Err(_)))
        );
        let Selection { vertices, edges } = editor.selection.clone();
        let marks = Marks { selected_vertices: vertices, selected_edges: edges, ..Marks::default() };
        assert_eq!(
            Picture::of_drawn(&instance, editor.geometry(), &marks).vertices.len(),
            instance.source.order()
        );
        assert!(editor.overlay().len() <= 8);
    }
    while editor.can_undo() {
        editor.update(Action::Undo);
    }
    assert_eq!(shown(&editor), " | ");
}

fn resized(editor: &mut Editor, width: usize, height: usize) {
    editor.update(Action::Resize { size: Point::new(width as f64, height as f64), magnification: 1.0 });
}

fn in_view(editor: &Editor) -> Vec<bool> {
    editor.drawing().positions.iter().map(|&p| editor.camera.shows(p)).collect()
}

#[test]
fn whatever_was_in_view_stays_so_on_any_other_canvas() {
    let mut random = Random::seeded(8);
    let mut some_canvas =
        |editor: &mut Editor| resized(editor, 200 + random.below(1400), 150 + random.below(900));
    for step in 0..300 {
        let mut sender = Editor::showing(named::grid(5, 7));
        some_canvas(&mut sender);
        sender.update(Action::Zoom {
            factor: 0.5 + f64::from(step % 7) / 2.0,
            fixed: Point::new(f64::from(step), 90.0),
        });
        let seen = in_view(&sender);
        let view = sender.camera.framing().unwrap();
        let before = sender.camera;

        // Links made before the canvas's size was part of them have none.
        for canvas in [view.canvas, None] {
            let mut reader = Editor::showing(named::grid(5, 7));
            reader.adopt_framing(Framing { canvas, ..view });
            some_canvas(&mut reader);
            assert!(seen.iter().zip(in_view(&reader)).all(|(&was, is)| is || !was));
        }
        some_canvas(&mut sender);
        assert!(seen.iter().zip(in_view(&sender)).all(|(&was, is)| is || !was));
        resized(&mut sender, before.size().x as usize, before.size().y as usize);
        assert_eq!(sender.camera, before);
    }
}

#[test]
fn a_view_of_nothing_is_noticed_and_not_passed_on() {
    let mut sender = Editor::showing(named::bowtie());
    sender.camera.pan(Point::new(2000.0, 0.0));
    assert!(sender.is_out_of_sight());
    let mut reader = Editor::showing(named::bowtie());
    reader.adopt_framing(sender.camera.framing().unwrap());
    assert_eq!(in_view(&reader), [true; 5]);
    sender.reveal([Vertex(0), Vertex(4)].into_iter());
    assert!(in_view(&sender)[0] && in_view(&sender)[4]);
}

#[test]
fn renamed_vertices_come_in_reading_order_and_never_look_alike() {
    let mut editor = drawn("a a>b b>c c>d");
    for (old, new) in [("1", "a"), ("2", "b"), ("3", "v10"), ("4", "v_2")] {
        assert!(editor.rename(editor.drawing().graph.find(old).unwrap(), new));
    }
    assert_eq!(shown(&editor), "a b v_2 v10 | a-b b-v10 v10-v_2");
    assert!(!editor.rename(Vertex(0), "v2") && editor.rename(Vertex(0), "x1"));
    run(&mut editor, "k");
    assert!(editor.drawing().graph.find("1").is_none() && editor.drawing().graph.find("2").is_some());
}

#[test]
fn a_dragged_vertex_snaps_to_a_row_unless_the_key_is_held() {
    for (freely, offset) in [(false, 0.0), (true, 5.0)] {
        let mut editor = drawn("a f");
        editor.set_tool(Tool::Move);
        editor.update(Action::MoveFreely(freely));
        editor.press(Press { at: Point::new(190.0, 190.0), ..Press::default() });
        editor.drag(0, Point::new(300.0, 65.0));
        let [first, moved] = editor.drawing().positions[..] else { panic!("two vertices were drawn") };
        assert_eq!((moved.y - first.y, editor.guides().len()), (offset, usize::from(!freely)));
    }
}

#[test]
fn a_selection_is_duplicated_and_an_edge_subdivided() {
    let mut editor = drawn("a a>b");
    editor.key(Key::SelectAll);
    editor.update(Action::Duplicate);
    assert_eq!(shown(&editor), "1 2 3 4 | 1-2 3-4");
    editor.update(Action::Subdivide);
    assert_eq!(shown(&editor), "1 2 3 4 5 | 1-2 3-5 5-4");
}

#[test]
fn the_keys_say_where_a_path_is_and_the_cursor_waits_for_its_return() {
    let mut editor = drawn("a b");
    let mut said_after = |actions: &[Action]| {
        for action in actions {
            editor.update(action.clone());
        }
        editor.announcement().unwrap()
    };
    let (next, enter) =
        (Action::Key(Key::NextVertex { back: false }), Action::Key(Key::Click { shift: false }));
    assert!(said_after(&[next.clone(), Action::Blur, enter.clone()]).starts_with("A path starts at x1."));
    assert!(said_after(&[next.clone(), enter.clone()]).ends_with("x1 and x2. The path goes on from x2."));
    assert_eq!(said_after(&[enter]), "The path has ended.");
    assert_eq!(said_after(&[next]), "Vertex x1, joined to x2 by T1.");
}

#[test]
fn one_new_name_is_a_pattern_for_all_only_if_it_keeps_its_number() {
    let renamed = |editor: &mut Editor, typed: &str| {
        editor.renaming = Some((Vertex(1), typed.into()));
        editor.update(Action::RenameAll);
        shown(editor)
    };
    let mut editor = drawn("a a>b b>f");
    assert_eq!(renamed(&mut editor, "v_7"), "1 2 3 | 1-2 2-3");
    assert_eq!(renamed(&mut editor, "v_2"), "v_1 v_2 v_3 | v_1-v_2 v_2-v_3");
    assert_eq!(renamed(&mut editor, "a_{2}"), "a_{1} a_{2} a_{3} | a_{1}-a_{2} a_{2}-a_{3}");
    editor.rename(Vertex(2), "b1");
    assert_eq!(renamed(&mut editor, "c2"), "a_{1} a_{2} b1 | a_{1}-a_{2} a_{2}-b1");
}

#[test]
fn a_double_tap_starts_a_path_where_a_double_click_renames() {
    for coarse in [true, false] {
        let mut editor = Editor::default();
        let at = Point::new(50.0, 50.0);
        for _ in 0..2 {
            editor.press(Press { at, first: true, coarse, ..Press::default() });
            editor.release(0, at);
        }
        editor.update(Action::DoubleClick(at));
        assert_eq!((editor.anchor.is_some(), editor.renaming.is_some()), (coarse, !coarse));
    }
}
