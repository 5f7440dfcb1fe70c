//! A set of slides, as a file, in storage and in a link.
//!
//! Version 2 is `{"format": "circuit-minors-slides", "version": 2, "title": "", "slides": [SLIDE, …]}`.
//! A slide is `{"title": "", "text": "", "mode": "shown", "link": "#v=1&d=…"}`.
//! Version 1 is the same, with a text of one line and at most 2,000 bytes.

use super::link::DrawingLink;
use super::tex::{self, Formula};
use super::write::json::string;
use super::{Error, read};
use serde_json::Value;
use strum::VariantArray;

pub const FORMAT: &str = "circuit-minors-slides";
const VERSION: u64 = 2;
pub const MOST_SLIDES: usize = 100;
/// Of a title or a text.
pub const MOST_CHARACTERS: usize = 10_000;

/// How a slide treats its results.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
pub enum SlideMode {
    Shown,
    Hidden,
    Column,
    Pick,
    Trace,
    Draw,
    Digraph,
}

impl SlideMode {
    /// Its name in the file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Shown => "shown",
            Self::Hidden => "hidden",
            Self::Column => "column",
            Self::Pick => "pick",
            Self::Trace => "trace",
            Self::Draw => "draw",
            Self::Digraph => "digraph",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Shown => "Show the results",
            Self::Hidden => "Hide them until revealed",
            Self::Column => "Exercise: pick the result’s first column",
            Self::Pick => "Exercise: pick its submatrix",
            Self::Trace => "Exercise: trace its walk",
            Self::Draw => "Exercise: draw a graph with as many results",
            Self::Digraph => "Exercise: draw a digraph with its n, r and girth",
        }
    }

    pub fn is_exercise(self) -> bool {
        !matches!(self, Self::Shown | Self::Hidden)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|mode| mode.name() == name)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Slide {
    pub title: String,
    /// As `tex/` reads it.
    pub text: String,
    pub link: DrawingLink,
    pub mode: SlideMode,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Deck {
    pub title: String,
    pub slides: Vec<Slide>,
}

fn text(value: &Value) -> Option<String> {
    let text = value.as_str().filter(|text| text.chars().count() <= MOST_CHARACTERS)?;
    Some(text.replace(|c: char| c.is_control() && c != '\n', " "))
}

pub(super) fn line(value: &Value) -> Option<String> {
    Some(text(value)?.replace('\n', " "))
}

/// Why the slide with this number cannot be read.
fn refusal(number: usize, slide: &Value) -> Error {
    let is_too_long = |part: &&str| slide[*part].is_string() && text(&slide[*part]).is_none();
    Error::new(match ["title", "text"].into_iter().find(is_too_long) {
        Some(part) => {
            format!("the {part} of slide {number} is longer than the limit of {MOST_CHARACTERS} characters")
        }
        None => format!("slide {number} is damaged"),
    })
}

impl Slide {
    pub(super) fn read(value: &Value) -> Option<Self> {
        Some(Self {
            title: line(&value["title"])?,
            text: text(&value["text"])?,
            link: DrawingLink::of_fragment(value["link"].as_str()?)?,
            mode: SlideMode::named(value["mode"].as_str()?)?,
        })
    }

    pub(super) fn write(&self) -> String {
        let mode = self.mode.name();
        format!(
            "\n{{\"title\":{},\"text\":{},\"mode\":\"{mode}\",\"link\":\"{}\"}}",
            string(&self.title),
            string(&self.text),
            self.link.fragment()
        )
    }
}

impl Deck {
    pub fn formulas(&self) -> Vec<Formula> {
        let texts = self.slides.iter().flat_map(|slide| [&slide.title, &slide.text]).chain([&self.title]);
        texts.flat_map(|text| tex::formulas(text)).collect()
    }

    pub fn write(&self) -> String {
        let slides: Vec<String> = self.slides.iter().map(Slide::write).collect();
        format!(
            "{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\"title\":{},\"slides\":[{}]}}\n",
            string(&self.title),
            slides.join(",")
        )
    }

    pub fn read(text: &str) -> Result<Self, Error> {
        let root = read::json::versioned(text, "set of slides", VERSION)?;
        let slides = root["slides"].as_array().filter(|slides| slides.len() <= MOST_SLIDES);
        let slides = slides
            .ok_or_else(|| Error::new(format!("a set needs a list of at most {MOST_SLIDES} “slides”")))?;
        let slide = |(number, value)| Slide::read(value).ok_or_else(|| refusal(number, value));
        Ok(Self {
            title: line(&root["title"]).unwrap_or_default(),
            slides: (1..).zip(slides).map(slide).collect::<Result<_, _>>()?,
        })
    }
}
