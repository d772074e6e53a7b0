//! One trait over two HTTP libraries. Both talk to the given address only: no proxy, no redirect.

use std::time::Duration;

use ureq::config::Config;

pub type ClientError = Box<dyn std::error::Error + Send + Sync>;

pub struct Reply {
    pub status: u16,
    pub body: String,
}

/// A reply of any status is `Ok`.
pub trait HttpClient {
    fn get(&self, url: &str) -> Result<Reply, ClientError>;
    fn post(&self, url: &str, body: &str) -> Result<Reply, ClientError>;
}

/// Keeps connections open between requests.
pub struct Ureq(ureq::Agent);

impl Ureq {
    pub fn new(timeout: Duration) -> Self {
        let config: Config =
            Config::builder().proxy(None).max_redirects(0).http_status_as_error(false).timeout_global(Some(timeout)).build();
        Self(config.new_agent())
    }

    fn read(mut response: ureq::http::Response<ureq::Body>) -> Result<Reply, ClientError> {
        Ok(Reply { status: response.status().as_u16(), body: response.body_mut().read_to_string()? })
    }
}

impl HttpClient for Ureq {
    fn get(&self, url: &str) -> Result<Reply, ClientError> {
        Self::read(self.0.get(url).call()?)
    }

    fn post(&self, url: &str, body: &str) -> Result<Reply, ClientError> {
        Self::read(self.0.post(url).send(body)?)
    }
}

/// Opens a connection for each request. minreq knows no proxies while its `proxy` feature is off.
pub struct Minreq {
    timeout: Duration,
}

impl Minreq {
    pub fn new(timeout: Duration) -> Self {
        Self { timeout }
    }

    fn send(&self, request: minreq::Request) -> Result<Reply, ClientError> {
        let request: minreq::Request = request.with_header("User-Agent", "minreq").with_follow_redirects(false);
        let response: minreq::Response = request.with_timeout(self.timeout.as_secs()).send()?;
        Ok(Reply { status: response.status_code.try_into()?, body: response.as_str()?.to_owned() })
    }
}

impl HttpClient for Minreq {
    fn get(&self, url: &str) -> Result<Reply, ClientError> {
        self.send(minreq::get(url))
    }

    fn post(&self, url: &str, body: &str) -> Result<Reply, ClientError> {
        self.send(minreq::post(url).with_body(body))
    }
}
