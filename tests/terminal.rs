//! The command on a terminal.
#![cfg(unix)]

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use std::fs::File;
use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::channel;
use std::time::Duration;

/// Two quick graphs, and K30, whose minors nobody will see the end of.
fn stream() -> String {
    format!("C~\nD~{{\n]{}w\nC~\n", "~".repeat(72))
}

/// What a dumb terminal is sent until it has `awaited`, or the command has been silent for a minute.
fn screen_until(awaited: &str, arguments: &str, prints_there: bool) -> String {
    let screen = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&screen).and_then(|()| unlockpt(&screen)).unwrap();
    let name = ptsname(&screen, Vec::new()).unwrap().into_string().unwrap();
    let terminal = || Stdio::from(File::options().write(true).open(&name).unwrap());
    let mut command = Command::new(env!("CARGO_BIN_EXE_circuit-minors"));
    command.args(arguments.split(' ')).env("TERM", "dumb").stdin(Stdio::piped()).stderr(terminal());
    let mut child = command.stdout(if prints_there { terminal() } else { Stdio::null() }).spawn().unwrap();
    child.stdin.take().unwrap().write_all(stream().as_bytes()).unwrap();

    let (sender, pieces) = channel();
    std::thread::spawn(move || {
        let (mut screen, mut piece) = (File::from(screen), [0; 256]);
        while let Ok(length @ 1..) = screen.read(&mut piece) {
            let _ = sender.send(String::from_utf8_lossy(&piece[..length]).into_owned());
        }
    });
    let mut shown = String::new();
    while !shown.contains(awaited)
        && shown.len() < 5000
        && let Ok(piece) = pieces.recv_timeout(Duration::from_secs(60))
    {
        shown += &piece;
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    shown
}

#[test]
fn a_slow_graph_in_a_stream_shows_its_progress_with_no_escapes() {
    for (threads, prints_there) in [(1, true), (2, true), (2, false)] {
        let awaited = " s: graph 3: at least ";
        let shown =
            screen_until(awaited, &format!("count --family minors --threads {threads}"), prints_there);
        assert!(shown.contains(awaited) && !shown.contains('\x1b'), "{shown:?}");
        assert_eq!(shown.starts_with("3\r\n"), prints_there, "{shown:?}");
    }
}
