//! The two programs, as processes.

use std::io::{BufRead, BufReader, ErrorKind};
use std::net::{SocketAddr, TcpListener};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};

use crate::support::*;

/// The real server, as a process of its own.
struct Process {
    child: Child,
    lines: Receiver<String>,
}

impl Process {
    fn start(database: &Path) -> (Self, SocketAddr) {
        Self::spawn(&mut server(database))
    }

    fn spawn(command: &mut Command) -> (Self, SocketAddr) {
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || stdout.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));

        let process = Self { child, lines };
        assert_eq!(process.line(), "database opened");
        let address = process.line().strip_prefix("listening on ").unwrap().parse().unwrap();
        (process, address)
    }

    /// The next line of the log, without its time and level.
    fn line(&self) -> String {
        self.lines.recv_timeout(PATIENCE).unwrap().split_whitespace().skip(2).collect::<Vec<_>>().join(" ")
    }

    /// Uses the shell's `kill`, as a minimal system has no other.
    fn signal(&self, name: &str) {
        assert!(Command::new("sh").arg("-c").arg(format!("kill -s {name} {}", self.child.id())).status().unwrap().success());
        assert_eq!(self.line(), "stopping");
    }

    /// The exit code and standard error, once the database is closed.
    fn end(mut self) -> (i32, String) {
        assert_eq!(self.line(), "database closed");
        assert_eq!(self.lines.recv_timeout(PATIENCE), Err(mpsc::RecvTimeoutError::Disconnected));
        let errors = std::io::read_to_string(self.child.stderr.take().unwrap()).unwrap();
        (self.child.wait().unwrap().code().unwrap(), errors)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// The exit code, standard output and standard error.
fn outcome(command: &mut Command) -> (i32, String, String) {
    let output = command.output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

fn server(database: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_server"));
    command.arg("127.0.0.1:0").arg(database).env("RUST_LIB_BACKTRACE", "0");
    command
}

fn client(server: SocketAddr) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_client"));
    command.args(["--server", &server.to_string()]);
    command
}

#[test]
fn either_signal_runs_the_hooks_and_the_notes_survive_a_restart() {
    let (_folder, config) = scratch();
    for (id, signal) in [(1, "TERM"), (2, "INT")] {
        let (server, address) = Process::start(&config.database);
        assert_eq!(post(address, "/notes", signal), (201, id.to_string()));
        assert_eq!(get(address, "/notes/1"), (200, "TERM".into()));
        assert!(server.line().contains("status=201") && server.line().contains("status=200"));

        server.signal(signal);
        assert_eq!(server.end(), (0, String::new()));
        assert_eq!(std::fs::read_to_string(config.metrics_file().unwrap()).unwrap(), "cache_misses 1\n");
        std::fs::remove_file(config.metrics_file().unwrap()).unwrap();
    }
}

#[test]
fn a_request_under_way_is_committed_before_the_database_closes() {
    let (_folder, config) = scratch();
    let (server, address) = Process::start(&config.database);
    let request = Unfinished::begin(address, 10).send("early\n");
    server.signal("TERM");
    assert!(request.send("late").response().starts_with("HTTP/1.1 201 "));
    assert_eq!(server.line(), r#"request{method=POST path="/import"}: status=201 agent=-"#);
    assert_eq!(server.end(), (0, String::new()));

    let (_server, address) = Process::start(&config.database);
    assert_eq!([get(address, "/notes/1").1, get(address, "/notes/2").1], ["early", "late"]);
}

#[test]
fn a_failing_hook_is_reported_and_the_database_still_closes() {
    let (_folder, config) = scratch();
    let file = config.metrics_file().unwrap();
    std::fs::create_dir(&file).unwrap();
    let (server, _) = Process::start(&config.database);
    server.signal("TERM");
    let report = format!("error: `metrics` failed to shut down: cannot write {}: Is a directory (os error 21)\n", file.display());
    assert_eq!(server.end(), (1, report));
}

#[test]
fn a_failed_start_names_the_binding_and_exits_with_1() {
    let (_folder, config) = scratch();
    std::fs::write(&config.database, "This is not an SQLite file.").unwrap();
    let (code, log, errors) = outcome(&mut server(&config.database));
    assert_eq!((code, log.as_str()), (1, ""));
    assert!(
        errors.starts_with("error: `database` failed to start: cannot open ") && errors.contains("not a database"),
        "{errors}"
    );
}

#[test]
fn a_backtrace_leads_into_the_constructor_or_the_hook_that_failed() {
    let (folder, config) = scratch();
    let (_, _, errors) = outcome(server(&folder.path().join("absent/notes.db")).env("RUST_LIB_BACKTRACE", "1"));
    assert!(errors.contains("notes::sqlite::open"), "{errors}");

    std::fs::create_dir(config.metrics_file().unwrap()).unwrap();
    let (server, _) = Process::spawn(server(&config.database).env("RUST_LIB_BACKTRACE", "1"));
    server.signal("TERM");
    let (_, errors) = server.end();
    assert!(errors.contains("notes::services::metrics::"), "{errors}");
}

#[test]
fn memory_is_private_and_leaves_no_file() {
    let (folder, _) = scratch();
    let (server, address) = Process::spawn(server(Path::new(":memory:")).current_dir(&folder).env("TMPDIR", folder.path()));
    assert_eq!(post(address, "/notes", "tea"), (201, "1".into()));
    assert_eq!(get(address, "/notes/1"), (200, "tea".into()));
    assert!(server.line().contains("status=201") && server.line().contains("status=200"));
    let modes = || folder.path().read_dir().unwrap().map(|entry| entry.unwrap().metadata().unwrap().permissions().mode() & 0o777);
    assert_eq!(modes().collect::<Vec<_>>(), [0o700]);

    server.signal("TERM");
    assert_eq!(server.end(), (0, String::new()));
    assert_eq!(modes().count(), 0);
}

#[test]
fn bad_arguments_get_the_usage() {
    for program in [env!("CARGO_BIN_EXE_server"), env!("CARGO_BIN_EXE_client")] {
        let (code, _, errors) = outcome(Command::new(program).arg("--unknown"));
        assert!(code == 2 && errors.starts_with("usage: "), "{errors}");
    }
}

#[test]
fn the_client_reads_with_one_library_what_it_wrote_with_the_other() {
    let (_folder, config) = scratch();
    let (server, address) = Process::start(&config.database);
    assert_eq!(outcome(client(address).args(["add", "tea"])), (0, "1\n".into(), String::new()));
    assert!(server.line().contains("status=201 agent=ureq/"));
    assert_eq!(outcome(client(address).args(["--minreq", "get", "1"])), (0, "tea\n".into(), String::new()));
    assert!(server.line().ends_with("status=200 agent=minreq"));
    assert_eq!(outcome(client(address).args(["get", "2"])), (1, String::new(), "error: no such note\n".into()));
}

#[test]
fn the_client_ignores_proxies_in_the_environment() {
    let (_folder, config) = scratch();
    let (_server, address) = Process::start(&config.database);
    let proxy = TcpListener::bind("127.0.0.1:0").unwrap();
    proxy.set_nonblocking(true).unwrap();
    let url = format!("http://{}", proxy.local_addr().unwrap());
    let proxies = ["http_proxy", "HTTP_PROXY", "all_proxy", "ALL_PROXY"].map(|name| (name, &url));
    for args in [&["add", "tea"][..], &["--minreq", "add", "tea"]] {
        assert_eq!(outcome(client(address).args(args).env_remove("no_proxy").env_remove("NO_PROXY").envs(proxies)).0, 0);
    }
    assert_eq!(proxy.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
}
