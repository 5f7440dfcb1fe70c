//! Replays commands that were recorded from a release, so that a change to their output is seen.

use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

fn run(arguments: &str, input: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_circuit-minors"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    format!("{}\n{}", output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

/// A line of JSON may gain keys. Any other must stay as it is.
fn keeps(recorded: &str, now: &str) -> bool {
    match [recorded, now].map(serde_json::from_str::<Value>) {
        [Ok(Value::Object(recorded)), Ok(now)] => {
            recorded.iter().all(|(key, value)| now.get(key) == Some(value))
        }
        _ => recorded == now,
    }
}

#[test]
fn every_recorded_command_gives_its_recorded_output() {
    let cases: Vec<&str> = include_str!("fixtures/commands.txt").split("\n$ ").skip(1).collect();
    assert!(cases.len() > 100);
    for case in cases {
        let (call, recorded) = case.split_once('\n').unwrap();
        let (arguments, input) = call.split_once(" < ").unwrap();
        let now = run(arguments, &serde_json::from_str::<String>(input).unwrap());
        let is_kept = recorded.lines().count() == now.lines().count()
            && recorded.lines().zip(now.lines()).all(|(recorded, now)| keeps(recorded, now));
        assert!(is_kept, "{call}\nrecorded:\n{recorded}\nnow:\n{now}");
    }
}
