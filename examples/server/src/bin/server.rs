//! Serves notes until SIGINT or SIGTERM.

use std::error::Error;
use std::io;
use std::process::ExitCode;

use notes::config::Config;
use notes::server::Server;
use notes::wiring::App;
use wirewrap::Started;

const USAGE: &str = "usage: server [IP:PORT [DATABASE]]";

#[tokio::main]
async fn main() -> ExitCode {
    let Some(config) = parse(std::env::args().skip(1)) else {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    };
    match run(config).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

async fn run(config: Config) -> Result<(), Box<dyn Error>> {
    // Before the start, so that a signal that arrives during it still runs the hooks.
    let stop = stop_signal()?;

    // axum's handlers are `'static`, so the container must be.
    let app: &'static App = Box::leak(Box::new(App::new(config)));
    let app: &'static App<Started> = app.start().await?;
    let server: Server<'_> = app.server().expect("nothing else takes the server");
    let served: io::Result<()> = server.run(stop).await;
    app.shutdown();
    Ok(served?)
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
