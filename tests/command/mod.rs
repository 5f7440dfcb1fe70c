//! Runs the command as a user does.

use serde_json::Value;
use std::io::Write;
use std::process::{Child, Command, Stdio};

pub fn start(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_circuit-minors"));
    command
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// The exit status, standard output and standard error.
pub fn run(arguments: &str, input: &[u8]) -> (i32, String, String) {
    let mut child = start(arguments);
    // A usage error ends the command before it reads.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

pub fn objects(arguments: &str, input: &[u8]) -> Vec<Value> {
    run(arguments, input).1.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
