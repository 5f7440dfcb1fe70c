//! Paints shapes on a canvas element.

use crate::figure::{BASELINE, Figure, Ink, SUBSCRIPT, Shape, Stroke};
use crate::graph::{Name, Point};
use gloo::utils::{document, document_element, window};
use std::f64::consts::TAU;
use strum::VariantArray;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement};

const FONT: &str = "px 'STIX Two Text', 'Times New Roman', serif";
/// With more shapes than this, one-pixel lines keep a frame short: wider ones cost far more to draw.
const CROWDED: usize = 1500;
/// The longer side of a PNG, at most.
const LARGEST_PICTURE: f64 = 4000.0;

/// A CSS colour for each ink.
#[derive(PartialEq)]
pub struct Palette(Vec<String>);

impl Palette {
    /// The colours of the theme that the page has now.
    pub fn of_page() -> Self {
        let style = window().get_computed_style(&document_element()).ok().flatten();
        let colour = |ink: Ink| style.as_ref()?.get_property_value(&format!("--{}", ink.name())).ok();
        Self(Ink::VARIANTS.iter().map(|&ink| colour(ink).unwrap_or_default()).collect())
    }

    fn on_paper() -> Self {
        Self(Ink::VARIANTS.iter().map(|ink| format!("#{}", ink.hex())).collect())
    }

    pub fn colour(&self, ink: Ink) -> &str {
        &self.0[ink as usize]
    }
}

struct Painter<'a> {
    context: Context,
    palette: &'a Palette,
    widest_plain: f64,
    stroke: Option<Stroke>,
}

impl Painter<'_> {
    fn stroke(&mut self, stroke: Stroke) {
        if self.stroke.replace(stroke) != Some(stroke) {
            let plain = stroke.ink.is_plain_line();
            let dashes: js_sys::Array = stroke.dashes().into_iter().flatten().map(JsValue::from).collect();
            self.context.set_stroke_style_str(self.palette.colour(stroke.ink));
            self.context.set_line_width(if plain {
                stroke.width.min(self.widest_plain)
            } else {
                stroke.width
            });
            let _ = self.context.set_line_dash(&dashes);
        }
        self.context.stroke();
    }

    fn fill(&mut self, fill: Ink, outline: Option<Stroke>) {
        self.context.set_fill_style_str(self.palette.colour(fill));
        self.context.fill();
        if let Some(stroke) = outline {
            self.stroke(stroke);
        }
    }

    fn label(&self, centre: Point, name: &Name, size: f64, ink: Ink) -> Result<(), JsValue> {
        let context = &self.context;
        // Whole sizes let the browser reuse its glyphs while the user zooms.
        let base_font = format!("{} {}{FONT}", name.slant(), size.round() as u32);
        let subscript_font = format!("{}{FONT}", (size * SUBSCRIPT.0).round() as u32);
        context.set_fill_style_str(self.palette.colour(ink));
        context.set_font(&subscript_font);
        let subscript_width = context.measure_text(&name.subscript)?.width();
        context.set_font(&base_font);
        let base_width = context.measure_text(&name.base)?.width();
        let left = centre.x - (base_width + subscript_width) / 2.0;
        let baseline = centre.y + BASELINE * size;
        context.fill_text(&name.base, left, baseline)?;
        context.set_font(&subscript_font);
        context.fill_text(&name.subscript, left + base_width, baseline + SUBSCRIPT.1 * size)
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
                for corner in corners {
                    context.line_to(corner.x, corner.y);
                }
                context.close_path();
                self.fill(*fill, *stroke);
            }
            Shape::Disc { centre, radius, fill, stroke } => {
                context.arc(centre.x, centre.y, *radius, 0.0, TAU)?;
                self.fill(*fill, *stroke);
            }
            Shape::Label { centre, name, size, ink } => self.label(*centre, name, *size, *ink)?,
        }
        Ok(())
    }
}

/// Gives the canvas `ratio` device pixels for each of the `size` pixels, and clears it to the paper's colour.
pub fn blank(
    canvas: &HtmlCanvasElement,
    size: Point,
    ratio: f64,
    palette: &Palette,
) -> Result<Context, JsValue> {
    let width = (size.x * ratio).round() as u32;
    let height = (size.y * ratio).round() as u32;
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: Context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0)?;
    context.set_fill_style_str(palette.colour(Ink::Paper));
    context.fill_rect(0.0, 0.0, size.x + 1.0, size.y + 1.0);
    Ok(context)
}

fn paint(canvas: &HtmlCanvasElement, figure: &Figure, ratio: f64, palette: &Palette) -> Result<(), JsValue> {
    let context = blank(canvas, figure.size, ratio, palette)?;
    let widest_plain = if figure.shapes.len() > CROWDED { 1.0 / ratio } else { f64::INFINITY };
    let mut painter = Painter { context, palette, widest_plain, stroke: None };
    for shape in &figure.shapes {
        painter.shape(shape)?;
    }
    Ok(())
}

/// A canvas without a context stays blank, and the rest of the page still works.
pub fn on_screen(canvas: &HtmlCanvasElement, figure: &Figure, palette: &Palette) {
    let _ = paint(canvas, figure, window().device_pixel_ratio(), palette);
}

/// A figure on white, at up to three times its size, for PNG.
pub fn rasterise(figure: &Figure) -> Result<HtmlCanvasElement, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let ratio = (LARGEST_PICTURE / figure.size.x.max(figure.size.y)).min(3.0);
    paint(&canvas, figure, ratio, &Palette::on_paper())?;
    Ok(canvas)
}
