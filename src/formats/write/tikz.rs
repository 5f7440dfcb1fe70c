//! TikZ that needs no library or style file. It has no `#`, so it can stand in any Beamer frame.

use super::tex_names;
use crate::figure::{Figure, Ink, Shape, Stroke};
use crate::graph::Point;
use strum::VariantArray;

/// The picture is scaled down to fit a Beamer slide: at most this many points wide and high.
const SLIDE: Point = Point::new(300.0, 200.0);
/// A chart's small numbers need the width of an article's page.
const PAGE: Point = Point::new(340.0, 420.0);

/// `scale` is in points a pixel.
pub fn picture(figure: &Figure, scale: f64) -> String {
    let point = |p: Point| format!("({:.2},{:.2})", p.x * scale, -p.y * scale);
    let style = |fill: Option<Ink>, stroke: Option<Stroke>| {
        let fill = fill.map(|ink| format!("fill=cm{}", ink.name()));
        let line = stroke
            .map(|stroke| format!("draw=cm{}, line width={:.2}pt", stroke.ink.name(), stroke.width * scale));
        let dashes = stroke
            .and_then(Stroke::dashes)
            .map(|[on, off]| format!("dash pattern=on {:.2}pt off {:.2}pt", on * scale, off * scale));
        [fill, line, dashes].into_iter().flatten().collect::<Vec<_>>().join(", ")
    };
    let command = |shape: &Shape| match shape {
        Shape::Curve { from, control, to, stroke } => {
            let cubic = |control| {
                format!(
                    ".. controls {} and {} ..",
                    point(from.towards(control, 2.0 / 3.0)),
                    point(to.towards(control, 2.0 / 3.0))
                )
            };
            format!(
                "  \\path[{}] {} {} {};\n",
                style(None, Some(*stroke)),
                point(*from),
                control.map_or("--".into(), cubic),
                point(*to)
            )
        }
        Shape::Polygon { corners, fill, stroke } => {
            format!(
                "  \\path[{}] {}cycle;\n",
                style(Some(*fill), *stroke),
                corners.iter().map(|&p| point(p) + " -- ").collect::<String>()
            )
        }
        Shape::Disc { centre, radius, fill, stroke } => {
            format!(
                "  \\path[{}] {} circle ({:.2}pt);\n",
                style(Some(*fill), *stroke),
                point(*centre),
                radius * scale
            )
        }
        Shape::Label { centre, name, size, ink } => {
            format!(
                "  \\node[text=cm{}, scale={:.2}] at {} {{${}$}};\n",
                ink.name(),
                size * scale / 10.5,
                point(*centre),
                tex_names::name(name)
            )
        }
    };
    let commands: String = figure.shapes.iter().map(command).collect();
    let inks = Ink::VARIANTS.iter().filter(|ink| commands.contains(&format!("cm{}", ink.name())));
    let colours: String =
        inks.map(|ink| format!("  \\definecolor{{cm{}}}{{HTML}}{{{}}}\n", ink.name(), ink.hex())).collect();
    format!("\\begin{{tikzpicture}}[x=1pt, y=1pt, inner sep=0pt]\n{colours}{commands}\\end{{tikzpicture}}\n")
}

/// `link` is the address that reopens the drawing.
pub fn write(figure: &Figure, link: &str) -> String {
    write_within(figure, link, SLIDE)
}

pub fn write_chart(figure: &Figure, link: &str) -> String {
    write_within(figure, link, PAGE)
}

fn write_within(figure: &Figure, link: &str, largest: Point) -> String {
    let scale = (largest.x / figure.size.x).min(largest.y / figure.size.y).min(0.6);
    // TeX cannot read a line of more than 200,000 characters, even a comment.
    let link: Vec<_> = link.as_bytes().chunks(100_000).map(String::from_utf8_lossy).collect();
    format!("% Reopen this drawing in Circuit Minors: {}\n{}", link.join("\n% "), picture(figure, scale))
}
