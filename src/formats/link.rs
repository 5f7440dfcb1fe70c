//! What the fragment of the page's address can hold.
//!
//! | Fragment | Opens |
//! | --- | --- |
//! | `g=TEXT` | any percent-encoded text that the importer reads |
//! | `v=1&d=DATA`, then `&canvas=WxH`, `&min=LENGTH`, `&role=ROLE`, `&through=PARTS`, `&avoid=PARTS`, `&shares`, `&embed` or `&exercise` if wanted | a drawing with its view and selected result |
//! | `lesson=NAME&step=N` | a step of a lesson, from 1 |
//! | `lab` | the Caccetta–Häggkvist lab |
//! | `slides=1&d=FILE&slide=N` | a set of slides, as its file in the same Base64 |
//!
//! `DATA` is [`Version1`] in the postcard wire format, as URL-safe Base64 with no padding.
//! `PARTS` is a list such as `T3,v12`: edges by their numbers, and vertices by their places, both from 1.

use super::{Error, Format, builder::Builder};
use crate::algebra::Role;
use crate::graph::{Drawing, Edge, Point, Vertex};
use crate::search::{Condition, Conditions, Family, Part, Query};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use serde::{Deserialize, Serialize};

/// Frozen: a change to these fields or their order is a new version.
#[derive(Serialize, Deserialize)]
struct Version1 {
    directed: bool,
    /// A label, empty if it is the vertex's place counted from 1; then x and y.
    vertices: Vec<(String, i32, i32)>,
    edges: Vec<(u32, u32)>,
    family: String,
    max_length: Option<u32>,
    /// Its name, and then the words of `app/document/words.rs`.
    panel: String,
    /// The centre of the view and its zoom in thousandths, unless it is fitted to the drawing.
    camera: Option<(i32, i32, u32)>,
    /// The walk of the selected result, in G or G(D), and which of its submatrices is shown.
    walk: Vec<u32>,
    form: u32,
}

/// A view that someone chose: the point of the drawing at its centre, and its scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    pub centre: Point,
    pub zoom: f64,
    /// The size of their canvas in pixels, if the link gives it.
    pub canvas: Option<Point>,
}

/// A drawing as someone sees it.
#[derive(Clone, Debug, PartialEq)]
pub struct DrawingLink {
    pub drawing: Drawing,
    pub query: Query,
    pub panel: String,
    pub camera: Option<Framing>,
    pub walk: Vec<Vertex>,
    pub form: usize,
    /// Whether the edges are shaded by their shares.
    pub shows_shares: bool,
}

#[derive(Debug, PartialEq)]
pub enum Fragment {
    Nothing,
    Lab,
    Text(Vec<u8>),
    Drawing {
        link: Box<DrawingLink>,
        embed: bool,
        exercise: bool,
    },
    Lesson {
        name: String,
        step: usize,
    },
    /// The text of a file of slides, and one of them, from 1.
    Slides {
        file: String,
        slide: usize,
    },
    /// The text of a file of work that was handed in.
    Work(String),
}

impl DrawingLink {
    pub fn plain(drawing: Drawing) -> Self {
        let query = Query::all(Family::default_for(drawing.graph.directed));
        Self {
            drawing,
            query,
            panel: String::new(),
            camera: None,
            walk: Vec::new(),
            form: 0,
            shows_shares: false,
        }
    }

    pub fn of_fragment(fragment: &str) -> Option<Self> {
        if let Fragment::Drawing { link, .. } = Fragment::parse(fragment).ok()? { Some(*link) } else { None }
    }

    /// The fragment, with its `#`.
    pub fn fragment(&self) -> String {
        let graph = &self.drawing.graph;
        let vertex = |(number, (label, p)): (usize, (&String, &Point))| {
            (
                if *label == number.to_string() { String::new() } else { label.clone() },
                p.x.round() as i32,
                p.y.round() as i32,
            )
        };
        let data = Version1 {
            directed: graph.directed,
            vertices: (1..).zip(graph.labels.iter().zip(&self.drawing.positions)).map(vertex).collect(),
            edges: graph.edges.iter().map(|[a, b]| (a.0, b.0)).collect(),
            family: self.query.family.name().to_owned(),
            max_length: self.query.max_length.map(|length| length as u32),
            panel: self.panel.clone(),
            camera: self.camera.map(|Framing { centre, zoom, .. }| {
                (centre.x as i32, centre.y as i32, (zoom * 1000.0).round() as u32)
            }),
            walk: self.walk.iter().map(|v| v.0).collect(),
            form: self.form as u32,
        };
        let coded = BASE64_URL_SAFE_NO_PAD.encode(postcard::to_allocvec(&data).unwrap_or_default());
        let mut fragment = format!("#v=1&d={coded}");
        if let Some(canvas) = self.camera.and_then(|view| view.canvas) {
            fragment += &format!("&canvas={:.0}x{:.0}", canvas.x, canvas.y);
        }
        if self.query.min_length > 0 {
            fragment += &format!("&min={}", self.query.min_length);
        }
        if let Some(role) = self.query.role {
            fragment += &format!("&role={}", role.name());
        }
        for (key, is_through) in CONDITION_KEYS {
            let parts: Vec<String> = self.query.conditions.parts(is_through).map(written_part).collect();
            if !parts.is_empty() {
                fragment += &format!("&{key}={}", parts.join(","));
            }
        }
        if self.shows_shares {
            fragment += "&shares";
        }
        fragment
    }

    fn decode(text: &str, canvas: Option<Point>) -> Option<Self> {
        // No drawing within the limits takes more than this.
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(Some(text).filter(|text| text.len() < 3 << 20)?).ok()?;
        let data: Version1 = postcard::from_bytes(&bytes).ok()?;
        let mut builder = Builder::new(Format::Json, data.directed);
        builder.keeps_order = true;
        let mut vertices = Vec::new();
        for (label, x, y) in data.vertices {
            let v = builder
                .vertex(&if label.is_empty() { (vertices.len() + 1).to_string() } else { label })
                .ok()?;
            builder.place(v, x.into(), y.into());
            vertices.push(v);
        }
        for (a, b) in data.edges {
            builder.edge(*vertices.get(a as usize)?, *vertices.get(b as usize)?).ok()?;
        }
        Some(Self {
            drawing: builder.finish().ok()?.into_exact_drawing(),
            query: Query {
                max_length: data.max_length.map(|length| length as usize),
                ..Query::all(data.family.parse().ok()?)
            },
            panel: data.panel,
            camera: data.camera.map(|(x, y, zoom)| Framing {
                centre: Point::new(x.into(), y.into()),
                zoom: f64::from(zoom) / 1000.0,
                canvas,
            }),
            walk: data.walk.into_iter().map(Vertex).collect(),
            form: data.form as usize,
            shows_shares: false,
        })
    }
}

/// The fragment for the text of a file of slides.
pub fn of_slides(file: &str) -> String {
    format!("#slides=1&d={}", BASE64_URL_SAFE_NO_PAD.encode(file))
}

pub fn of_work(file: &str) -> String {
    format!("#work=1&d={}", BASE64_URL_SAFE_NO_PAD.encode(file))
}

const CONDITION_KEYS: [(&str, bool); 2] = [("through", true), ("avoid", false)];

fn written_part(part: Part) -> String {
    match part {
        Part::Edge(edge) => format!("T{}", edge.number()),
        Part::Vertex(v) => format!("v{}", v.0 + 1),
        Part::Side(v) => format!("s{}", v.0 + 1),
    }
}

fn read_part(text: &str) -> Option<Part> {
    let (kind, number) = text.split_at_checked(1)?;
    let place = number.parse::<u32>().ok()?.checked_sub(1)?;
    match kind {
        "T" => Some(Part::Edge(Edge(place))),
        "v" => Some(Part::Vertex(Vertex(place))),
        "s" => Some(Part::Side(Vertex(place))),
        _ => None,
    }
}

fn canvas_size(text: &str) -> Option<Point> {
    let (width, height) = text.split_once('x')?;
    let pixels = |text: &str| text.parse::<u16>().ok().filter(|&pixels| pixels > 0).map(f64::from);
    Some(Point::new(pixels(width)?, pixels(height)?))
}

impl Fragment {
    /// Reads a fragment, with or without its `#`.
    pub fn parse(fragment: &str) -> Result<Self, Error> {
        let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        if let Some(text) = fragment.strip_prefix("g=") {
            return Ok(Self::Text(percent_encoding::percent_decode_str(text).collect()));
        }
        let value = |key: &str| {
            fragment
                .split('&')
                .map(|part| part.split_once('=').unwrap_or((part, "")))
                .find(|pair| pair.0 == key)
                .map(|pair| pair.1)
        };
        let damaged = || Error::new("this link is damaged or cut short; ask for it again");
        let file = |version: &str| match version.parse::<u64>() {
            Ok(version @ 2..) => Err(Error::newer("link", version)),
            _ => {
                let bytes = value("d").and_then(|data| BASE64_URL_SAFE_NO_PAD.decode(data).ok());
                bytes
                    .and_then(|bytes| String::from_utf8(bytes).ok())
                    .filter(|file| file.ends_with("]}\n"))
                    .ok_or_else(damaged)
            }
        };
        if let Some(version) = value("slides") {
            return Ok(Self::Slides {
                file: file(version)?,
                slide: value("slide").and_then(|slide| slide.parse().ok()).unwrap_or(1),
            });
        }
        if let Some(version) = value("work") {
            return Ok(Self::Work(file(version)?));
        }
        match (value("v").map(str::parse::<u64>), value("lesson")) {
            (Some(Ok(1)), _) => {
                let canvas = value("canvas").and_then(canvas_size);
                let mut link = Box::new(
                    value("d").and_then(|data| DrawingLink::decode(data, canvas)).ok_or_else(damaged)?,
                );
                link.query.min_length = value("min").and_then(|least| least.parse().ok()).unwrap_or(0);
                if link.query.family == Family::Walks {
                    link.query.role = value("role").and_then(Role::named);
                }
                let mut conditions = Vec::new();
                for (key, is_through) in CONDITION_KEYS {
                    for part in value(key).into_iter().flat_map(|parts| parts.split(',')) {
                        conditions.push(Condition { part: read_part(part).ok_or_else(damaged)?, is_through });
                    }
                }
                link.query.conditions = Conditions(conditions);
                link.shows_shares = value("shares").is_some();
                Ok(Self::Drawing {
                    link,
                    embed: value("embed").is_some(),
                    exercise: value("exercise").is_some(),
                })
            }
            (Some(Ok(version @ 2..)), _) => Err(Error::newer("link", version)),
            (Some(_), _) => Err(damaged()),
            (None, Some(name)) => Ok(Self::Lesson {
                name: name.to_owned(),
                step: value("step").and_then(|step| step.parse().ok()).unwrap_or(1),
            }),
            (None, None) if value("lab").is_some() => Ok(Self::Lab),
            (None, None) => Ok(Self::Nothing),
        }
    }
}

/// The fragment of a whole link of ours: alone, in an embed code, or at the top of a figure that we exported.
pub fn find_in(text: &str) -> Option<String> {
    let mut lines = text.trim_start().lines();
    let first = lines.next()?.trim_end();
    let is_markup = first.starts_with("<svg") || first.starts_with("<iframe");
    let line = if first.starts_with("<svg") {
        lines.next().filter(|line| line.starts_with("<desc>"))?
    } else {
        first
    };
    let is_alone = !line.contains(' ') && lines.all(|line| line.trim().is_empty());
    if !(is_markup || line.starts_with("% Reopen") || is_alone) {
        return None;
    }
    let at = ["#v=", "#lesson=", "#slides=", "#work=", "#g="].iter().find_map(|start| line.find(start))?;
    Some(match is_markup {
        true => line[at..].split(['"', '<']).next()?.replace("&amp;", "&"),
        // A link in a message may stand in brackets, or end a sentence.
        false if line[at..].starts_with("#g=") => line[at..].to_owned(),
        false => line[at..].trim_end_matches(['>', ')', '.']).to_owned(),
    })
}
