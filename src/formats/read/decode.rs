//! Turns bytes into text with `\n` line ends, whatever program saved them.

use crate::formats::Error;
use crate::formats::error::excerpt;

/// The characters of Windows-1252 at 0x80 to 0x9F. The rest of it is Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

fn units(bytes: &[u8], width: usize, big_endian: bool) -> impl Iterator<Item = u32> + '_ {
    let join = |unit: u32, &byte: &u8| (unit << 8) | u32::from(byte);
    bytes
        .chunks_exact(width)
        .map(move |unit| if big_endian { unit.iter().fold(0, join) } else { unit.iter().rev().fold(0, join) })
}

fn wide(bytes: &[u8], width: usize, big_endian: bool) -> Result<String, Error> {
    let units = units(bytes, width, big_endian);
    let text: Option<String> = match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    };
    let complete = bytes.len().is_multiple_of(width);
    let text = if complete { text } else { None };
    text.ok_or_else(|| Error::new(format!("the file is not valid UTF-{}; save it as UTF-8", 8 * width)))
}

fn tidied(text: &str) -> String {
    // Byte-order marks also turn up inside files that were joined, and DOS ends a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}').replace("\r\r\n", "\n").replace("\r\n", "\n");
    let tidy = |c: char| match c {
        '\u{feff}' | '\u{200b}' => None,
        '\r' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '０'..='９' => char::from_digit(u32::from(c) - u32::from('０'), 10),
        other => Some(other),
    };
    // The fence around a Markdown code block becomes an empty line.
    let lines = text.split_inclusive('\n').map(|line| if line.starts_with("```") { "\n" } else { line });
    lines.flat_map(str::chars).filter_map(tidy).collect()
}

/// The text, and whether its encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, bool), Error> {
    let mut guessed = false;
    // Unmarked UTF-16 has a zero beside each separator and digit; a stray zero byte is not that.
    let many_zeros =
        10 * bytes.iter().take(400).filter(|&&byte| byte == 0).count() >= bytes.len().clamp(11, 400);
    let first_zero = if many_zeros { bytes.iter().position(|&byte| byte == 0) } else { None };
    let text = match (bytes, first_zero) {
        ([b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..], _) => {
            return Err(Error::new("this is a workbook or an archive, not text; save the sheet as CSV"));
        }
        ([0x1f, 0x8b, ..], _) => return Err(Error::new("this file is compressed; unpack it first")),
        ([0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..], _) => wide(bytes, 4, false)?,
        ([0, 0, ..], _) => wide(bytes, 4, true)?,
        ([0xff, 0xfe, ..], _) => wide(bytes, 2, false)?,
        ([0xfe, 0xff, ..], _) => wide(bytes, 2, true)?,
        (_, Some(at)) if at < 64 => wide(bytes, 2, at % 2 == 0).map_err(|_| not_text(1))?,
        _ => std::str::from_utf8(bytes).map(str::to_owned).unwrap_or_else(|_| {
            guessed = true;
            let high = |byte: u8| WINDOWS_1252.chars().nth(usize::from(byte - 0x80));
            let letter =
                |&byte: &u8| if (0x80..0xa0).contains(&byte) { high(byte) } else { Some(char::from(byte)) };
            bytes.iter().filter_map(letter).collect()
        }),
    };
    if text.bytes().all(|byte| matches!(byte, b' '..=b'_' | b'a'..=b'~' | b'\n' | b'\t')) {
        return Ok((text, guessed));
    }
    let text = tidied(&text);
    match text.find(|c: char| c.is_control() && !c.is_whitespace()) {
        Some(at) => Err(not_text(1 + text[..at].matches('\n').count())),
        None => Ok((text, guessed)),
    }
}

fn not_text(line: usize) -> Error {
    Error::at(line, "this is not a text file: it holds control characters")
}

/// Western names have accented letters among plain ones. Other names suggest another code page.
pub fn encoding_warning(labels: &[String]) -> Option<String> {
    let odd = |label: &&String| {
        2 * label.chars().filter(|c| !c.is_ascii()).count() > label.chars().count()
            || label.contains(|c: char| ('\u{a1}'..='\u{bf}').contains(&c))
    };
    let advice = "the file is not UTF-8, so it was read as Windows-1252; save it as UTF-8 if names such as";
    labels.iter().find(odd).map(|label| format!("{advice} {} look wrong", excerpt(label)))
}
