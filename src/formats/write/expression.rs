//! An [`Expression`] as TeX, for math mode.

use super::tex_names::{escape, name};
use crate::figure::Tone;
use crate::formats::expression::{Expression, Factor, Piece, Symbol, shown_factors};

/// On a slide, a longer product has dots in place of some factors.
const MOST_FACTORS_ON_SLIDE: usize = 24;
/// In an article, a line may break inside a product of a higher degree.
const HIGHEST_UNBROKEN_DEGREE: usize = 10;

#[derive(Clone, Copy)]
pub enum Style {
    /// Whole and in black. It needs only `amsmath`.
    Article,
    /// In the page's colours and strokes, by the macros of `preamble.tex`.
    Beamer,
}

pub fn write(expression: &Expression, style: Style) -> String {
    expression.pieces().iter().map(|each| piece(each, style)).collect()
}

/// The parts between which a line may break. Each can start a formula of its own.
pub fn breakable_parts(expression: &Expression, style: Style) -> Vec<String> {
    let mut parts = Vec::new();
    let mut follows_space = false;
    for each in expression.pieces() {
        let is_space = *each == Piece::Symbol(Symbol::Space);
        if !is_space {
            // An operator follows each space. With an empty group on its left, TeX still spaces it as binary.
            let operand = if follows_space { "{}" } else { "" };
            parts.push(format!("{operand}{}", piece(each, style)));
        }
        follows_space = is_space;
    }
    parts
}

fn piece(piece: &Piece, style: Style) -> String {
    match piece {
        Piece::Symbol(symbol) => symbol.text().replace('−', "-").replace('↦', "\\mapsto"),
        Piece::Words(words) => format!("\\text{{{}}}", escape(words)),
        Piece::Product(factors) => product(factors, style),
        Piece::Toned(tone, inside) => match (style, tone) {
            (Style::Beamer, Tone::Plus) => format!("\\cmplus{{{}}}", write(inside, style)),
            (Style::Beamer, Tone::Minus) => format!("\\cmminus{{{}}}", write(inside, style)),
            (Style::Beamer, Tone::Plain | Tone::Used) | (Style::Article, _) => write(inside, style),
        },
        Piece::Group(_, inside) => write(inside, style),
        Piece::MoreBinomials { .. } => "\\cdots".into(),
    }
}

fn product(factors: &[Factor], style: Style) -> String {
    let degree: usize = factors.iter().map(Factor::exponent).sum();
    let (most, gap) = match style {
        Style::Article if degree > HIGHEST_UNBROKEN_DEGREE => (usize::MAX, "\\allowbreak "),
        Style::Article => (usize::MAX, ""),
        Style::Beamer => (MOST_FACTORS_ON_SLIDE, ""),
    };
    let (leading, last) = shown_factors(factors, most);
    let mut powers: Vec<String> = leading.iter().map(|factor| power(factor, style)).collect();
    powers.extend(last.map(|factor| format!("\\cdots {}", power(factor, style))));
    powers.join(gap).trim_end().to_owned()
}

fn power(factor: &Factor, style: Style) -> String {
    let base = name(&factor.name().shortened());
    match (style, factor.exponent()) {
        (Style::Article, 1) if base.ends_with('}') => base,
        // The space keeps a command such as \alpha apart from a letter after it.
        (_, 1) => base + " ",
        (Style::Article, digit @ ..=9) => format!("{base}^{digit}"),
        (_, exponent) => format!("{base}^{{{exponent}}}"),
    }
}
