//! Adds a note, or prints one.

use std::net::SocketAddr;
use std::process::ExitCode;

use notes::client::NotesClient;
use notes::client::http::ClientError;
use notes::client::wiring::{OverMinreq, OverUreq};
use notes::config::DEFAULT_ADDRESS;

const USAGE: &str = "usage: client [--minreq] [--server IP:PORT] (add TEXT | get ID)";

enum Command {
    Add(String),
    Get(String),
}

struct Options {
    minreq: bool,
    server: SocketAddr,
    command: Command,
}

fn main() -> ExitCode {
    let Some(Options { minreq, server, command }) = parse(std::env::args().skip(1)) else {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    };
    let result: Result<String, ClientError> =
        if minreq { run(OverMinreq::new(server).notes(), &command) } else { run(OverUreq::new(server).notes(), &command) };
    match result {
        Ok(output) => {
            println!("{output}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(notes: &NotesClient<'_>, command: &Command) -> Result<String, ClientError> {
    match command {
        Command::Add(text) => Ok(notes.add(text)?.to_string()),
        Command::Get(id) => Ok(notes.get(id.parse()?)?.ok_or("no such note")?),
    }
}

fn parse(mut args: impl Iterator<Item = String>) -> Option<Options> {
    let mut minreq: bool = false;
    let mut server: SocketAddr = DEFAULT_ADDRESS;
    let command: Command = loop {
        match args.next()?.as_str() {
            "--minreq" => minreq = true,
            "--server" => server = args.next()?.parse().ok()?,
            "add" => break Command::Add(args.next()?),
            "get" => break Command::Get(args.next()?),
            _ => return None,
        }
    };
    args.next().is_none().then_some(Options { minreq, server, command })
}
