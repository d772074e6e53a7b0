//! Serves notes until SIGINT or SIGTERM.

use std::backtrace::BacktraceStatus;
use std::io;
use std::process::ExitCode;

use anyhow::Result;
use notes::config::Config;
use notes::server::Server;

const USAGE: &str = "usage: server [IP:PORT [DATABASE]]";

#[tokio::main]
async fn main() -> ExitCode {
    let Some(config) = parse(std::env::args().skip(1)) else {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    };
    tracing_subscriber::fmt().with_target(false).init();
    match run(config).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            if error.backtrace().status() == BacktraceStatus::Captured {
                eprintln!("{}", error.backtrace());
            }
            ExitCode::FAILURE
        }
    }
}

async fn run(config: Config) -> Result<()> {
    // Before the start, so that a signal that arrives during it still runs the hooks.
    let server: Server = Server::bind(&config, stop_signal()?).await?;
    notes::wiring::run(config, server).await
}

fn parse(mut args: impl Iterator<Item = String>) -> Option<Config> {
    let mut config: Config = Config::default();
    if let Some(address) = args.next() {
        config.address = address.parse().ok()?;
    }
    if let Some(database) = args.next() {
        config.database = database.into();
    }
    args.next().is_none().then_some(config)
}

#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{Signal, SignalKind, signal};

    let mut interrupt: Signal = signal(SignalKind::interrupt())?;
    let mut terminate: Signal = signal(SignalKind::terminate())?;
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(windows)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt: tokio::signal::windows::CtrlC = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
