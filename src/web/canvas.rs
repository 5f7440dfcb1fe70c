//! Paints scenes on the canvases, and passes pointer events to the editor.

use super::app::{Action, App, Stale, action};
use super::dom;
use crate::editor::{Camera, Hit, Pointed, Press, Selection, Tool, hit};
use crate::figure::{
    BASELINE, Figure, Geometry, Ink, Marks, Picture, SUBSCRIPT, Shape, Stroke, Tone, shapes,
};
use crate::graph::Point;
use gloo::utils::{document, document_element, window};
use std::f64::consts::TAU;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    CanvasRenderingContext2d as Context, Event, HtmlCanvasElement, MouseEvent, PointerEvent, WheelEvent,
};

const FONT: &str = "px 'STIX Two Text', 'Times New Roman', serif";
/// With more shapes than this, one-pixel lines keep a frame short: wider ones cost far more to draw.
const CROWDED: usize = 1500;

#[derive(Default)]
pub struct Canvases {
    pub stale: bool,
    colours: Vec<String>,
    /// The view of G(D), which always fits.
    bipartite: Camera,
}

impl Canvases {
    pub fn forget_colours(&mut self) {
        self.colours.clear();
    }

    fn colours(&mut self) -> &[String] {
        if self.colours.is_empty()
            && let Ok(Some(style)) = window().get_computed_style(&document_element())
        {
            self.colours = Ink::ALL
                .iter()
                .map(|ink| style.get_property_value(&format!("--{}", ink.name())).unwrap_or_default())
                .collect();
        }
        &self.colours
    }
}

struct Painter<'a> {
    context: Context,
    colours: &'a [String],
    widest_plain: f64,
    stroke: Option<Stroke>,
}

impl Painter<'_> {
    fn stroke(&mut self, stroke: Stroke) {
        if self.stroke.replace(stroke) != Some(stroke) {
            let plain = matches!(stroke.ink, Ink::Line | Ink::Faint);
            self.context.set_stroke_style_str(&self.colours[stroke.ink as usize]);
            self.context.set_line_width(if plain {
                stroke.width.min(self.widest_plain)
            } else {
                stroke.width
            });
            let _ = self.context.set_line_dash(
                &stroke.dashes().into_iter().flatten().map(JsValue::from).collect::<js_sys::Array>(),
            );
        }
        self.context.stroke();
    }

    fn fill(&mut self, fill: Ink, outline: Option<Stroke>) {
        self.context.set_fill_style_str(&self.colours[fill as usize]);
        self.context.fill();
        outline.into_iter().for_each(|stroke| self.stroke(stroke));
    }

    fn shape(&mut self, shape: &Shape) -> Result<(), JsValue> {
        let context = &self.context;
        context.begin_path();
        match shape {
            Shape::Curve { from, control, to, stroke } => {
                context.move_to(from.x, from.y);
                match control {
                    Some(control) => context.quadratic_curve_to(control.x, control.y, to.x, to.y),
                    None => context.line_to(to.x, to.y),
                }
                self.stroke(*stroke);
            }
            Shape::Polygon { corners, fill, stroke } => {
                corners.iter().for_each(|corner| context.line_to(corner.x, corner.y));
                context.close_path();
                self.fill(*fill, *stroke);
            }
            Shape::Disc { centre, radius, fill, stroke } => {
                context.arc(centre.x, centre.y, *radius, 0.0, TAU)?;
                self.fill(*fill, *stroke);
            }
            Shape::Label { centre, name, size, ink } => {
                // Whole sizes let the browser reuse its glyphs while the user zooms.
                let fonts = [
                    format!("italic {}{FONT}", size.round() as u32),
                    format!("{}{FONT}", (size * SUBSCRIPT.0).round() as u32),
                ];
                context.set_fill_style_str(&self.colours[*ink as usize]);
                context.set_font(&fonts[1]);
                let tail = context.measure_text(&name.subscript)?.width();
                context.set_font(&fonts[0]);
                let head = context.measure_text(&name.base)?.width();
                let (left, baseline) = (centre.x - (head + tail) / 2.0, centre.y + BASELINE * size);
                context.fill_text(&name.base, left, baseline)?;
                context.set_font(&fonts[1]);
                context.fill_text(&name.subscript, left + head, baseline + SUBSCRIPT.1 * size)?;
            }
        }
        Ok(())
    }
}

/// Gives the canvas `ratio` device pixels for each of the `size` pixels, and paints on it.
fn paint(
    canvas: &HtmlCanvasElement,
    size: Point,
    ratio: f64,
    shapes: &[Shape],
    colours: &[String],
) -> Result<(), JsValue> {
    let (width, height) = ((size.x * ratio).round() as u32, (size.y * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: Context =
        canvas.get_context("2d")?.filter(|_| !colours.is_empty()).ok_or(JsValue::NULL)?.unchecked_into();
    context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0)?;
    context.set_fill_style_str(&colours[Ink::Paper as usize]);
    context.fill_rect(0.0, 0.0, size.x + 1.0, size.y + 1.0);
    let widest_plain = if shapes.len() > CROWDED { 1.0 / ratio } else { f64::INFINITY };
    let mut painter = Painter { context, colours, widest_plain, stroke: None };
    shapes.iter().try_for_each(|shape| painter.shape(shape))
}

/// A figure on white, at up to three times its size, for PNG.
pub fn rasterise(figure: &Figure) -> Result<HtmlCanvasElement, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let ratio = (4000.0 / figure.size.x.max(figure.size.y)).min(3.0);
    paint(&canvas, figure.size, ratio, &figure.shapes, &Ink::ALL.map(|ink| format!("#{}", ink.hex())))?;
    Ok(canvas)
}

fn size_of(canvas: &HtmlCanvasElement) -> Point {
    let rectangle = canvas.get_bounding_client_rect();
    Point::new(rectangle.width(), rectangle.height())
}

fn place_on(id: &str, event: &MouseEvent) -> Point {
    let corner = dom::by_id::<web_sys::Element>(id)
        .map(|canvas| canvas.get_bounding_client_rect())
        .map(|r| Point::new(r.left(), r.top()));
    Point::new(event.client_x().into(), event.client_y().into()) - corner.unwrap_or_default()
}

/// A wheel zooms, as does a pinch on a touchpad, which comes as a wheel with Control held.
pub fn read_wheel(event: &Event) -> Option<Action> {
    let event: &WheelEvent = event.unchecked_ref();
    // In someone else's page, the wheel belongs to that page.
    if !event.ctrl_key() && dom::closest(event, ".embedded").is_some() {
        return None;
    }
    let rate = if event.delta_mode() != 0 {
        0.05
    } else if event.ctrl_key() {
        0.01
    } else {
        0.0015
    };
    let (factor, fixed) = ((-event.delta_y() * rate).clamp(-0.5, 0.5).exp(), place_on("canvas", event));
    action(move |app| {
        app.study.editor.camera.zoom_by(factor, fixed);
        app.stale = Stale::Canvas;
    })
}

impl App {
    /// What lies over the graph: the focus, the pointer, a walk in progress and the lab's warnings.
    pub fn marks(&self) -> Marks {
        let (study, graph) = (&self.study, &self.study.instance().graph);
        let mut marks = study.focus().map(|focus| focus.marks(graph)).unwrap_or_default();
        let Pointed { mut vertices, mut edges, column } = self.pointed();
        let mut only = None;
        if let Some((walk, steps)) = study.focus().and_then(|focus| focus.walk()).zip(self.playing.walked) {
            only = Some(walk.edges().iter().copied().take(steps).collect());
            vertices.push(walk.vertices()[steps % walk.len()]);
        } else if study.trace.is_under_way() && study.editor.tool() == Tool::Trace {
            only = Some(study.trace.edges(study.instance()));
            vertices.extend(study.trace.vertices.last());
        } else if self.pointing.isolates {
            only = Some(std::mem::take(&mut edges));
        }
        if let Some(only) = only {
            let mut tones = vec![Tone::Plain; graph.size()];
            for edge in only {
                tones[edge.index()] =
                    if marks.tone(edge) == Tone::Plain { Tone::Used } else { marks.tone(edge) };
            }
            marks.tones = tones.into();
        }
        if let Some(column) = column {
            edges.extend([column.j, column.k]);
            vertices.extend(column.mid_point(graph));
        }
        let (flagged, forbidden) = self.lab_warnings();
        let Selection { vertices: selected_vertices, edges: selected_edges } = study.editor.selection.clone();
        Marks {
            glowing_vertices: vertices,
            glowing_edges: edges,
            selected_vertices,
            selected_edges,
            flagged,
            forbidden,
            ..marks
        }
    }

    pub fn paint(&mut self) {
        let Some(canvas) = dom::by_id("canvas").filter(|canvas| size_of(canvas).x > 0.0) else { return };
        let (size, scale, ratio) = (size_of(&canvas), self.scale(), window().device_pixel_ratio());
        let camera = self.study.editor.camera;
        let resized = (camera.size, camera.magnification) != (size, scale);
        if !std::mem::take(&mut self.canvases.stale) && !resized {
            return;
        }
        self.study.editor.resize(size, scale);
        let second = dom::by_id::<HtmlCanvasElement>("bipartite");
        self.canvases.bipartite =
            Camera { size: second.as_ref().map(size_of).unwrap_or_default(), ..self.study.editor.camera };
        let (instance, marks) = (self.study.instance(), self.marks());
        let mut drawn = shapes(&Picture::of_drawn(instance, self.study.editor.geometry(), &marks));
        drawn.extend(self.study.editor.overlay());
        let second = second
            .map(|canvas| (canvas, shapes(&Picture::of_graph(instance, self.bipartite_geometry(), &marks))));
        // A canvas without a context stays blank, and the rest of the page still works.
        for (canvas, shapes) in [(canvas, drawn)].into_iter().chain(second) {
            let _ = paint(&canvas, size_of(&canvas), ratio, &shapes, self.canvases.colours());
        }
    }

    fn bipartite_geometry(&self) -> Geometry {
        Geometry::of_bipartite(
            self.study.instance(),
            self.canvases.bipartite.size,
            self.canvases.bipartite.magnification,
        )
    }

    pub fn on_press(&mut self, event: PointerEvent) {
        // A first finger starts afresh, even if the release of an earlier one never came.
        if event.is_primary() {
            self.study.editor.lose_pointers();
        }
        dom::by_id::<web_sys::Element>("canvas")
            .and_then(|canvas| canvas.set_pointer_capture(event.pointer_id()).ok());
        let (id, at, coarse) =
            (event.pointer_id(), place_on("canvas", &event), event.pointer_type() != "mouse");
        self.study.editor.press(Press {
            id,
            at,
            coarse,
            shift: event.shift_key(),
            pans: event.button() != 0,
        });
    }

    pub fn on_drag(&mut self, event: PointerEvent) {
        let editor = &mut self.study.editor;
        let before = (editor.hint(), editor.hover, editor.outcome.clone(), editor.overlay());
        editor.drag(event.pointer_id(), place_on("canvas", &event));
        if (editor.hint(), editor.hover, &editor.outcome) == (before.0, before.1, &before.2) {
            self.stale = if editor.is_dragging() || editor.overlay() != before.3 {
                Stale::Canvas
            } else {
                Stale::Nothing
            };
        }
    }

    pub fn on_release(&mut self, event: PointerEvent) {
        self.study.editor.release(event.pointer_id(), place_on("canvas", &event));
    }

    pub fn on_bipartite(&mut self, event: PointerEvent) {
        let hit =
            hit(&self.bipartite_geometry(), place_on("bipartite", &event), event.pointer_type() != "mouse");
        let pointed = hit.map(Pointed::of_bipartite).unwrap_or_default();
        let unchanged = std::mem::replace(&mut self.pointing.pointed, pointed) == self.pointing.pointed;
        match hit {
            Some(Hit::Vertex(v))
                if event.type_() == "pointerdown" && self.study.editor.tool() == Tool::Trace =>
            {
                self.study.trace_through(&[v])
            }
            _ if unchanged => self.stale = Stale::Nothing,
            _ => {}
        }
    }
}
