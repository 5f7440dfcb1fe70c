//! graph6, sparse6 and digraph6, as described by Brendan McKay in nauty's `formats.txt`.

use crate::formats::builder::Builder;
use crate::formats::conventions::{BIAS, vertex_width};
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};
use crate::graph::Vertex;

pub fn without_header(line: &str) -> &str {
    let header = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"]
        .into_iter()
        .find(|header| line.get(..header.len()).is_some_and(|start| start.eq_ignore_ascii_case(header)));
    &line[header.map_or(0, str::len)..]
}

/// The formats that this module reads.
#[derive(Clone, Copy, PartialEq)]
enum Code {
    Graph6,
    Sparse6,
    Digraph6,
}

fn code_of(line: &str) -> Code {
    match without_header(line).bytes().next() {
        Some(b':') => Code::Sparse6,
        Some(b'&') => Code::Digraph6,
        _ => Code::Graph6,
    }
}

pub fn format_of(line: &str) -> Format {
    match code_of(line) {
        Code::Graph6 => Format::Graph6,
        Code::Sparse6 => Format::Sparse6,
        Code::Digraph6 => Format::Digraph6,
    }
}

fn body(line: &str) -> &[u8] {
    &without_header(line).as_bytes()[usize::from(code_of(line) != Code::Graph6)..]
}

fn is_coded(byte: &u8) -> bool {
    (BIAS..=126).contains(byte)
}

/// The number of vertices, and the bytes after it.
fn split_order(body: &[u8]) -> Option<(u64, &[u8])> {
    let (digits, rest) = match body {
        [126, 126, rest @ ..] => rest.split_at_checked(6)?,
        [126, rest @ ..] => rest.split_at_checked(3)?,
        _ => body.split_at_checked(1)?,
    };
    Some((digits.iter().fold(0, |order, byte| (order << 6) | u64::from(byte - BIAS)), rest))
}

fn bytes_needed(code: Code, order: u64) -> Option<u128> {
    let order = u128::from(order);
    match code {
        Code::Graph6 => Some((order * order.saturating_sub(1) / 2).div_ceil(6)),
        Code::Digraph6 => Some((order * order).div_ceil(6)),
        Code::Sparse6 => None,
    }
}

pub fn is_valid(line: &str) -> bool {
    let fits = |(order, rest): (u64, &[u8])| {
        bytes_needed(code_of(line), order).is_none_or(|needed| needed == rest.len() as u128)
    };
    body(line).iter().all(is_coded) && split_order(body(line)).is_some_and(fits)
}

/// Whether it uses only the format's characters.
pub fn has_its_characters(line: &str) -> bool {
    body(line).iter().all(is_coded) && !body(line).is_empty()
}

/// Whether the bits after the last edge are zero, as a program writes them. In a word, they seldom are.
pub fn is_padded(line: &str) -> bool {
    if code_of(line) != Code::Graph6 {
        return true;
    }
    let Some((order, rest)) = split_order(body(line)) else {
        return true;
    };
    bits(rest).skip((order * order.saturating_sub(1) / 2) as usize).all(|set| !set)
}

fn bits(bytes: &[u8]) -> impl Iterator<Item = bool> + '_ {
    bytes.iter().flat_map(|byte| (0..6).rev().map(move |place| ((byte - BIAS) >> place) & 1 == 1))
}

fn upper_triangle(order: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..order).flat_map(|b| (0..b).map(move |a| (a, b)))
}

pub fn read(line: &str, builder: &mut Builder) -> Result<(), Error> {
    let code = code_of(line);
    let name = format_of(line).name();
    if !body(line).iter().all(is_coded) {
        return Err(builder.error(format!("{} holds a character that {name} does not use", excerpt(line))));
    }
    let (order, rest) = split_order(body(line))
        .ok_or_else(|| builder.error(format!("the {name} text ends before its number of vertices")))?;
    let vertices = builder.numbered(order)?;
    if let Some(needed) = bytes_needed(code, order).filter(|&needed| needed != rest.len() as u128) {
        let fault = if needed > rest.len() as u128 { "short" } else { "long" };
        return Err(builder.error(format!(
            "{name} text too {fault} for {order} vertices: {} characters of edges, not {needed}",
            rest.len()
        )));
    }
    let order = vertices.len();
    builder.directed |= code == Code::Digraph6;
    match code {
        Code::Sparse6 => read_sparse(rest, &vertices, builder),
        Code::Digraph6 => {
            let mut arcs = (0..order * order).zip(bits(rest)).filter(|&(_, set)| set);
            arcs.try_for_each(|(at, _)| builder.edge(vertices[at / order], vertices[at % order]))
        }
        Code::Graph6 => {
            let mut edges = upper_triangle(order).zip(bits(rest)).filter(|&(_, set)| set);
            edges.try_for_each(|((a, b), _)| builder.two_way(vertices[a], vertices[b]))
        }
    }
}

fn read_sparse(bytes: &[u8], vertices: &[Vertex], builder: &mut Builder) -> Result<(), Error> {
    let mut bits = bits(bytes);
    let mut current = 0;
    while let Some(step) = bits.next() {
        let number = (0..vertex_width(vertices.len()))
            .try_fold(0, |number, _| Some(2 * number + usize::from(bits.next()?)));
        current += usize::from(step);
        match number {
            Some(other) if other > current => current = other,
            Some(other) if current < vertices.len() => builder.two_way(vertices[other], vertices[current])?,
            _ => break,
        }
    }
    Ok(())
}
