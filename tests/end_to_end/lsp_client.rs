//! A client of `helium lsp`, for the tests and the benchmark.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

pub struct Client {
    server: Child,
    replies: BufReader<ChildStdout>,
    /// The notifications that have arrived and have not been taken.
    pub inbox: VecDeque<Value>,
}

impl Client {
    pub fn spawn() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_helium"));
        let mut server = command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        Self { replies: BufReader::new(server.stdout.take().unwrap()), server, inbox: VecDeque::new() }
    }

    /// A client past the handshake, and the server's capabilities.
    pub fn start(parameters: Value) -> (Self, Value) {
        let mut client = Self::spawn();
        let mut answer = client.request("initialize", parameters);
        client.notify("initialized", json!({}));
        (client, answer["result"]["capabilities"].take())
    }

    pub fn send(&mut self, body: &str) {
        let message = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.server.stdin.as_mut().unwrap().write_all(message.as_bytes()).unwrap();
    }

    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert_ne!(self.replies.read_line(&mut header).unwrap(), 0, "the server has gone");
        }
        let mut body = vec![0; header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
        self.replies.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    pub fn notify(&mut self, method: &str, parameters: Value) {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": parameters}).to_string());
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, parameters: Value) -> Value {
        self.send(&json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": parameters}).to_string());
        loop {
            match self.receive() {
                response if response["method"].is_null() => return response,
                notification => self.inbox.push_back(notification),
            }
        }
    }

    /// The parameters of the next notification that `wanted` accepts.
    pub fn wait_for(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            match self.inbox.iter().position(|message| wanted(&message["params"])) {
                Some(index) => return self.inbox.remove(index).unwrap()["params"].take(),
                None => {
                    let message = self.receive();
                    self.inbox.push_back(message);
                }
            }
        }
    }

    pub fn diagnostics(&mut self, uri: &str) -> Vec<Value> {
        self.wait_for(|parameters| parameters["uri"] == uri)["diagnostics"].as_array().unwrap().clone()
    }

    /// Opens a document and gives its diagnostics.
    pub fn open(&mut self, uri: &str, text: &str) -> Vec<Value> {
        let document = json!({"uri": uri, "languageId": "haskell", "version": 1, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
        self.diagnostics(uri)
    }

    /// Replaces a range, or everything for `null`, and gives the new diagnostics.
    pub fn edit(&mut self, uri: &str, range: Value, text: &str) -> Vec<Value> {
        let changes = json!([{"range": range, "text": text}]);
        self.notify(
            "textDocument/didChange",
            json!({"textDocument": {"uri": uri, "version": 2}, "contentChanges": changes}),
        );
        self.diagnostics(uri)
    }

    pub fn hover(&mut self, uri: &str, line: usize, character: usize) -> Value {
        let parameters =
            json!({"textDocument": {"uri": uri}, "position": {"line": line, "character": character}});
        self.request("textDocument/hover", parameters)["result"]["contents"]["value"].take()
    }

    /// Sends `exit`, and gives the server's status.
    pub fn exit(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        // This closes the server's input first, which ends it.
        let _ = self.server.wait();
    }
}

/// A range within one line.
pub fn range(line: usize, start: usize, end: usize) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": line, "character": end}})
}
