//! One plain HTTP request.

use std::{collections::HashMap, net::SocketAddr};

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

#[derive(Clone, Debug)]
pub struct HttpResponse {
    pub status: u16,
    /// By lowercase name.
    pub headers: HashMap<String, String>,
    /// Each `Set-Cookie` line.
    pub cookies: Vec<String>,
    pub body: String,
}

impl HttpResponse {
    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.body).unwrap_or_else(|_| panic!("not JSON: {self:?}"))
    }

    /// The status, and the OAuth error if there is one.
    pub fn outcome(&self) -> String {
        let error = serde_json::from_str::<serde_json::Value>(&self.body)
            .ok()
            .and_then(|body| Some(format!(" {}", body["error"].as_str()?)));
        format!("{}{}", self.status, error.unwrap_or_default())
    }
}

/// `request` is the method and the path. HTTP/1.0 keeps the body in one piece.
pub async fn http(
    address: SocketAddr,
    request: &str,
    headers: &[(&str, &str)],
    body: &[u8],
) -> HttpResponse {
    let headers: String =
        headers.iter().map(|(name, value)| format!("{name}: {value}\r\n")).collect();
    let head = format!(
        "{request} HTTP/1.0\r\nhost: {address}\r\ncontent-length: {}\r\n{headers}\r\n",
        body.len()
    );
    let (mut stream, mut response) = (TcpStream::connect(address).await.unwrap(), Vec::new());
    stream.write_all(&[head.as_bytes(), body].concat()).await.unwrap();
    stream.read_to_end(&mut response).await.unwrap();

    let response = String::from_utf8_lossy(&response);
    let (head, body) = response.split_once("\r\n\r\n").unwrap();
    let headers = head
        .lines()
        .filter_map(|line| line.split_once(": "))
        .map(|(name, value)| (name.to_lowercase(), value.to_owned()));
    HttpResponse {
        status: head.split(' ').nth(1).unwrap().parse().unwrap(),
        cookies: headers
            .clone()
            .filter(|(name, _)| name == "set-cookie")
            .map(|(_, line)| line)
            .collect(),
        headers: headers.collect(),
        body: body.to_owned(),
    }
}
