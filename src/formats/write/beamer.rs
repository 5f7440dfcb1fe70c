//! Slides as a whole Beamer document. Lengths are in points.

use super::array::Array;
use super::expression::{self, Style};
use super::{prose, tikz};
use crate::algebra::Minor;
use crate::figure::{Figure, Ink};
use crate::formats::expression::Expression;
use crate::formats::tex::{self, Formula, Run};
use crate::graph::Point;

/// At this scale, the least label of a figure is of footnote size.
pub const POINTS_A_PIXEL: f64 = 0.72;
/// Under a title of one line.
const BODY: Point = Point::new(427.0, 214.0);
const LINE: f64 = 12.0;
const LETTERS_A_LINE: usize = 92;
/// A determinant with more binomials ends in dots.
const MOST_BINOMIALS: usize = 6;

/// Titles and keys are our own words, with mathematics between dollar signs.
pub enum Content {
    Figure(Figure),
    Matrix { title: String, strips: Vec<Array>, determinant: Option<Minor> },
    List { title: String, lines: Vec<Expression>, columns: usize },
    Key { entries: Vec<(Figure, String)>, note: &'static str },
}

pub struct Placement {
    pub corner: Point,
    pub size: Point,
    pub content: Content,
}

pub struct Frame {
    pub title: String,
    pub text: String,
    /// Our own words, and then plain text.
    pub caption: String,
    pub note: String,
    pub placements: Vec<Placement>,
}

fn own(words: &str) -> String {
    prose::write(words, &|_| true)
}

/// An estimate. TeX shrinks the subject if it is too low.
fn height_of(text: &str) -> f64 {
    let mut letters = vec![0];
    let mut displays = 0.0;
    for run in tex::runs(text) {
        let count = match &run {
            Run::Text(words, _) => words.chars().count(),
            Run::Formula(formula) if !formula.is_displayed => formula.source.len() / 2,
            Run::Formula(formula) => {
                displays += (2.0 + formula.source.matches("\\\\").count() as f64) * LINE;
                letters.push(0);
                0
            }
            Run::LineBreak => {
                letters.push(0);
                0
            }
        };
        let last = letters.len() - 1;
        letters[last] += count;
    }
    displays + LINE * letters.iter().map(|count| count.div_ceil(LETTERS_A_LINE)).sum::<usize>() as f64
}

impl Frame {
    fn height(&self) -> f64 {
        let title_lines = self.title.chars().count().div_ceil(54);
        (BODY.y - 19.0 * (title_lines as f64 - 1.0)).max(0.4 * BODY.y)
    }

    /// What its words leave for the placements.
    pub fn room(&self) -> Point {
        let words = height_of(&self.text) + height_of(&format!("{}{}", self.caption, self.note));
        Point::new(BODY.x, (self.height() - words).max(0.4 * BODY.y))
    }
}

/// As many pieces to a line as are likely to fit in `width`.
fn determinant_lines(minor: &Minor, width: f64) -> Vec<String> {
    let width_of = |tex: &str| 30.0 + 12.5 * tex.matches("T_").count() as f64;
    let mut pieces =
        expression::breakable_parts(&Expression::determinant(minor, MOST_BINOMIALS), Style::Beamer);
    if let Some(first) = pieces.first_mut() {
        first.insert_str(0, "\\det = ");
    }
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if width_of(line) + width_of(&piece) < width => *line += &piece,
            _ => lines.push(piece),
        }
    }
    lines.iter().map(|line| format!("\\rule{{0pt}}{{12pt}}${line}$")).collect()
}

fn table(cells: &[String], columns: usize) -> String {
    let depth = cells.len().div_ceil(columns).max(1);
    let row = |at: usize| cells.iter().skip(at).step_by(depth).cloned().collect::<Vec<_>>().join(" & ");
    let rows: Vec<String> = (0..depth).map(row).collect();
    format!("\\begin{{tabular}}{{*{{{columns}}}{{l}}}}\n{}\n\\end{{tabular}}", rows.join(" \\\\[1pt]\n"))
}

fn content(content: &Content, width: f64) -> String {
    let titled = |title: &str, rows: Vec<String>| {
        let heading = format!("\\small\\color{{black!70}}{}", own(title));
        format!("\\arraycolsep=2.5pt\\cmstack{{{}}}", [vec![heading], rows].concat().join(" \\\\[2pt]\n"))
    };
    match content {
        Content::Figure(figure) => tikz::picture(figure, POINTS_A_PIXEL).trim_end().to_owned(),
        Content::Matrix { title, strips, determinant } => {
            let lines = determinant.iter().flat_map(|minor| determinant_lines(minor, width));
            titled(title, strips.iter().map(Array::written).chain(lines).collect())
        }
        Content::List { title, lines, columns } => {
            let line = |line| format!("${{}}{}$", expression::write(line, Style::Beamer));
            titled(title, vec![table(&lines.iter().map(line).collect::<Vec<_>>(), *columns)])
        }
        Content::Key { entries, note } => {
            let entry = |(swatch, words): &(Figure, String)| {
                format!("{} {}", tikz::picture(swatch, POINTS_A_PIXEL).trim_end(), own(words))
            };
            let key = table(&entries.iter().map(entry).collect::<Vec<_>>(), 2);
            format!("\\small\\cmstack{{{key} \\\\[2pt]\n{}}}", own(note))
        }
    }
}

fn frame(frame: &Frame, is_accepted: &dyn Fn(&Formula) -> bool) -> String {
    let room = frame.room();
    let put = |Placement { corner, size, content: shown }: &Placement| {
        let (left, bottom) = (corner.x, room.y - corner.y - size.y);
        let fitted =
            format!("\\cmfit{{{:.1}pt}}{{{:.1}pt}}{{%\n{}}}", size.x, size.y, content(shown, size.x));
        format!("\\put({left:.1},{bottom:.1}){{\\makebox({:.1},{:.1}){{{fitted}}}}}\n", size.x, size.y)
    };
    let subject: String = frame.placements.iter().map(put).collect();
    let title = prose::line(&frame.title, is_accepted);
    [
        "\\begin{frame}\n".to_owned(),
        if title.is_empty() { title } else { format!("\\frametitle{{{title}}}\n") },
        format!("\\cmslide{{{:.0}pt}}{{{}}}%\n", frame.height(), prose::write(&frame.text, is_accepted)),
        format!("{{\\begin{{picture}}({:.0},{:.0})\n{subject}\\end{{picture}}}}%\n", room.x, room.y),
        format!("{{{} {}}}\n\\end{{frame}}\n\n", own(&frame.caption), prose::plain(&frame.note)),
    ]
    .concat()
}

fn preamble() -> String {
    include_str!("preamble.tex").replace("PLUS_INK", Ink::Plus.hex()).replace("MINUS_INK", Ink::Minus.hex())
}

/// A formula of the user's is written as text unless it `is_accepted`.
pub fn write(title: &str, frames: &[Frame], is_accepted: &dyn Fn(&Formula) -> bool) -> String {
    let title_page = if title.is_empty() { "" } else { "\\frame{\\titlepage}\n\n" };
    format!(
        "{}\n\\title[]{{\\texorpdfstring{{{}}}{{}}}}\n\\date{{}}\n\\begin{{document}}\n\n{title_page}{}\\end{{document}}\n",
        preamble(),
        prose::line(title, is_accepted),
        frames.iter().map(|each| frame(each, is_accepted)).collect::<String>()
    )
}
