use std::io::{BufRead, BufReader, ErrorKind};
use std::net::{SocketAddr, TcpListener};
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
        let mut child =
            Command::new(env!("CARGO_BIN_EXE_server")).arg("127.0.0.1:0").arg(database).stdout(Stdio::piped()).spawn().unwrap();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || stdout.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));

        let process = Self { child, lines };
        assert_eq!(process.line(), "database opened");
        let address = process.line().strip_prefix("listening on ").unwrap().parse().unwrap();
        (process, address)
    }

    fn line(&self) -> String {
        self.lines.recv_timeout(PATIENCE).unwrap()
    }

    /// Uses the shell's `kill`, as a minimal system has no other.
    fn signal(&self, name: &str) {
        assert!(Command::new("sh").arg("-c").arg(format!("kill -s {name} {}", self.child.id())).status().unwrap().success());
        assert_eq!(self.line(), "stopping");
    }

    fn ends_cleanly_with(mut self, notes: u32) {
        assert_eq!([self.line(), self.line()], [format!("notes stored: {notes}"), "database closed".into()]);
        assert_eq!(self.lines.recv_timeout(PATIENCE), Err(mpsc::RecvTimeoutError::Disconnected));
        assert!(self.child.wait().unwrap().success());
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

fn client(server: SocketAddr) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_client"));
    command.args(["--server", &server.to_string()]);
    command
}

#[test]
fn either_signal_runs_the_hooks_and_the_notes_survive_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let (database, write_ahead_log) = (folder.path().join("notes.db"), folder.path().join("notes.db-wal"));
    for (id, signal) in [(1, "TERM"), (2, "INT")] {
        let (server, address) = Process::start(&database);
        assert_eq!(post(address, signal), (201, id.to_string()));
        assert_eq!(get(address, "1"), (200, "TERM".into()));
        assert!(server.line().starts_with("request 1: create 201") && server.line().starts_with("request 2: show 200"));
        assert!(write_ahead_log.exists());

        server.signal(signal);
        server.ends_cleanly_with(id);
        // The container is never dropped, so only the hook can have removed it.
        assert!(!write_ahead_log.exists());
    }
}

#[test]
fn a_request_under_way_is_answered_before_the_hooks_run() {
    let (server, address) = Process::start(Path::new(":memory:"));
    let request = Unfinished::begin(address);
    server.signal("TERM");
    assert!(request.finish().starts_with("HTTP/1.1 201 "));
    assert_eq!(server.line(), "request 1: create 201 -");
    server.ends_cleanly_with(1);
}

#[test]
fn a_failed_start_names_the_binding_and_exits_with_1() {
    let folder = tempfile::tempdir().unwrap();
    let database = folder.path().join("notes.db");
    std::fs::write(&database, "This is not an SQLite file.").unwrap();
    let result = outcome(Command::new(env!("CARGO_BIN_EXE_server")).arg("127.0.0.1:0").arg(database));
    assert_eq!(result, (1, String::new(), "error: `repository` failed to start: file is not a database\n".into()));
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
    let (server, address) = Process::start(Path::new(":memory:"));
    assert_eq!(outcome(client(address).args(["add", "tea"])), (0, "1\n".into(), String::new()));
    assert!(server.line().starts_with("request 1: create 201 ureq/"));
    assert_eq!(outcome(client(address).args(["--minreq", "get", "1"])), (0, "tea\n".into(), String::new()));
    assert_eq!(server.line(), "request 2: show 200 minreq");
    assert_eq!(outcome(client(address).args(["get", "2"])), (1, String::new(), "error: no such note\n".into()));
}

#[test]
fn the_client_ignores_proxies_in_the_environment() {
    let (_server, address) = Process::start(Path::new(":memory:"));
    let proxy = TcpListener::bind("127.0.0.1:0").unwrap();
    proxy.set_nonblocking(true).unwrap();
    let url = format!("http://{}", proxy.local_addr().unwrap());
    let proxies = ["http_proxy", "HTTP_PROXY", "all_proxy", "ALL_PROXY"].map(|name| (name, &url));
    for args in [&["add", "tea"][..], &["--minreq", "add", "tea"]] {
        assert_eq!(outcome(client(address).args(args).env_remove("no_proxy").env_remove("NO_PROXY").envs(proxies)).0, 0);
    }
    assert_eq!(proxy.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
}
