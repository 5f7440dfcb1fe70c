use super::escape_xml;
use crate::figure::{BASELINE, Figure, Ink, SUBSCRIPT, Shape, Stroke};
use crate::graph::Point;

fn point(p: Point) -> String {
    format!("{:.1},{:.1}", p.x, p.y)
}

fn paint(fill: Option<Ink>, stroke: Option<Stroke>) -> String {
    let fill = fill.map_or("none".into(), |ink| format!("#{}", ink.hex()));
    let dashes = stroke
        .and_then(Stroke::dashes)
        .map_or(String::new(), |[on, off]| format!(" stroke-dasharray=\"{on:.1} {off:.1}\""));
    let stroke = stroke.map_or(String::new(), |stroke| {
        format!(" stroke=\"#{}\" stroke-width=\"{:.1}\"", stroke.ink.hex(), stroke.width)
    });
    format!("fill=\"{fill}\"{stroke}{dashes}")
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Curve { from, control, to, stroke } => {
            let way = control.map_or("L".into(), |control| format!("Q{} ", point(control)));
            format!("<path d=\"M{} {way}{}\" {}/>\n", point(*from), point(*to), paint(None, Some(*stroke)))
        }
        Shape::Polygon { corners, fill, stroke } => {
            let corners: Vec<String> = corners.iter().map(|&corner| point(corner)).collect();
            format!("<polygon points=\"{}\" {}/>\n", corners.join(" "), paint(Some(*fill), *stroke))
        }
        Shape::Disc { centre, radius, fill, stroke } => {
            format!(
                "<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"{radius:.1}\" {}/>\n",
                centre.x,
                centre.y,
                paint(Some(*fill), *stroke)
            )
        }
        Shape::Label { centre, name, size, ink } => format!(
            "<text x=\"{:.1}\" y=\"{:.1}\" font-size=\"{size:.1}\" {}><tspan font-style=\"{}\">{}</tspan>\
             <tspan dy=\"{:.1}\" font-size=\"{:.1}\">{}</tspan></text>\n",
            centre.x,
            centre.y + BASELINE * size,
            paint(Some(*ink), None),
            name.slant(),
            escape_xml(&name.base),
            SUBSCRIPT.1 * size,
            SUBSCRIPT.0 * size,
            escape_xml(&name.subscript)
        ),
    }
}

/// `link` reopens the drawing.
pub fn write(figure: &Figure, link: Option<&str>) -> String {
    let description = link.map_or(String::new(), |link| {
        format!("<desc>Reopen in Circuit Minors: {}</desc>\n", escape_xml(link))
    });
    let (width, height) = (figure.size.x.ceil(), figure.size.y.ceil());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 \
         {width} {height}\" \
         font-family=\"'STIX Two Text', 'Times New Roman', serif\" text-anchor=\"middle\">\n{description}{}</svg>\n",
        figure.shapes.iter().map(element).collect::<String>()
    )
}
