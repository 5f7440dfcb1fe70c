//! Answers a stream of graphs on several threads, and gives the answers in order.
//!
//! A worker takes the graphs that have arrived, up to a batch, and queues a channel for their output.
//! The channels are bounded, so a worker that is far ahead waits, and memory stays small.

use super::progress::{Board, Progress, REFRESH};
use super::{Failure, Output, Turn};
use crate::formats::{Error, Imported};
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread;

const BATCH: usize = 64;
const CHUNK: usize = 1 << 16;
/// How many chunks a batch may have waiting.
const BACKLOG: usize = 64;

pub type Numbered = (u64, Result<Imported, Error>);

/// How far its worker has got, and its output.
type Batch = (Board, Receiver<Part>);

enum Part {
    Bytes(Vec<u8>),
    Note(String),
    Failed(Failure),
}

struct Relay {
    bytes: Vec<u8>,
    parts: SyncSender<Part>,
    board: Board,
}

impl Write for Relay {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bytes.extend_from_slice(bytes);
        if self.bytes.len() >= CHUNK {
            self.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.parts
            .send(Part::Bytes(std::mem::take(&mut self.bytes)))
            .map_err(|_| io::ErrorKind::BrokenPipe.into())
    }
}

impl Output for Relay {
    fn note(&mut self, message: String) {
        let _ = self.flush().map(|()| self.parts.send(Part::Note(message)));
    }
}

/// The next batch, whose place in the output is taken under the same lock.
fn take_batch(queues: &Mutex<(Receiver<Numbered>, SyncSender<Batch>)>) -> Option<(Vec<Numbered>, Relay)> {
    let (graphs, batches) = &*queues.lock().ok()?;
    let first = graphs.recv().ok()?;
    let (parts, output) = sync_channel(BACKLOG);
    let board = Board::default();
    board.post(format!("at graph {}", first.0));
    batches.send((board.clone(), output)).ok()?;
    // Early batches are small, so that a few hard graphs are still shared out.
    let more = (first.0 as usize / 16).min(BATCH - 1);
    Some((
        std::iter::once(first).chain(graphs.try_iter().take(more)).collect(),
        Relay { bytes: Vec::new(), parts, board },
    ))
}

/// The threads are not joined, so that a failure ends the command even while its input stays open.
pub fn answer_all(
    graphs: impl Iterator<Item = Numbered> + Send + 'static,
    turn: Turn,
    out: &mut dyn Output,
) -> Result<(), Failure> {
    let (arrivals, arrived) = sync_channel(4 * BATCH * turn.threads);
    let (batches, outputs) = sync_channel(4 * turn.threads);
    thread::spawn(move || graphs.into_iter().try_for_each(|graph| arrivals.send(graph).ok()));
    let queues = Arc::new(Mutex::new((arrived, batches)));
    for _ in 0..turn.threads {
        let queues = queues.clone();
        let turn = Turn { threads: 1, shared_by: turn.threads, ..turn.clone() };
        thread::spawn(move || {
            while let Some((batch, mut relay)) = take_batch(&queues) {
                let mut progress = Progress::posted_on(relay.board.clone());
                let outcome =
                    batch.into_iter().try_for_each(|graph| turn.answer(graph, &mut relay, &mut progress));
                let _ = relay.flush();
                if let Err(failure) = outcome {
                    let _ = relay.parts.send(Part::Failed(failure));
                }
            }
        });
    }
    drop(queues);
    pass_on(outputs, out)
}

/// Writes each batch's output in its turn. Answers on the terminal are their own progress, until they pause.
fn pass_on(outputs: Receiver<Batch>, out: &mut dyn Output) -> Result<(), Failure> {
    let shares_terminal = io::stdout().is_terminal();
    let mut progress = Progress::new(false);
    let mut is_within_line = false;
    for (board, output) in outputs {
        loop {
            match output.recv_timeout(REFRESH) {
                Ok(Part::Bytes(bytes)) => {
                    if shares_terminal {
                        progress.clear();
                        is_within_line = bytes.last().map_or(is_within_line, |&last| last != b'\n');
                    } else {
                        progress.show(|| board.read());
                    }
                    out.write_all(&bytes).and_then(|()| out.flush())?;
                }
                Ok(Part::Note(message)) => {
                    progress.clear();
                    out.note(message);
                }
                Ok(Part::Failed(failure)) => return Err(failure),
                Err(RecvTimeoutError::Timeout) if is_within_line => {}
                Err(RecvTimeoutError::Timeout) => progress.show(|| board.read()),
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
    }
    Ok(())
}
