//! The session: its phases, and the answer to each message.

use std::path::Path;
use std::sync::Arc;

use helium::{Diagnostic, Dialect, Options, OtherFile, Report, Span};
use serde_json::{Value, json};

use super::features::{QUICK_FIX, View};
use super::position::Units;
use super::workspace::Workspace;

/// How many diagnostics of a document are sent. Editors slow down long before they stop being useful.
const DIAGNOSTICS_SENT: usize = 500;

const INCREMENTAL_SYNC: u8 = 2;
const LOG: u8 = 4;

/// Gives diagnostics the severities that the user wants.
pub(crate) type Presentation = Box<dyn Fn(&[Diagnostic]) -> Vec<Diagnostic>>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    AfterShutdown,
    Abrupt,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
    Exited(Ending),
}

enum Refusal {
    Malformed,
    InvalidRequest,
    UnknownMethod,
    InvalidParameters(&'static str),
    NotInitialized,
}

impl Refusal {
    fn to_json(&self) -> Value {
        let (code, message) = match *self {
            Refusal::Malformed => (-32700, "the message is not JSON"),
            Refusal::InvalidRequest => (-32600, "the request is not valid now"),
            Refusal::UnknownMethod => (-32601, "the method is not supported"),
            Refusal::InvalidParameters(why) => (-32602, why),
            Refusal::NotInitialized => (-32002, "the first request must be `initialize`"),
        };
        json!({"code": code, "message": message})
    }
}

pub(super) struct Server {
    /// The messages to send.
    pub outbox: Vec<Value>,
    phase: Phase,
    options: Options,
    present: Presentation,
    workspace: Workspace,
    units: Units,
    reads_markdown: bool,
    watches_files: bool,
    is_tracing: bool,
}

impl Server {
    pub fn new(options: Options, present: Presentation) -> Self {
        Self {
            outbox: Vec::new(),
            phase: Phase::Starting,
            workspace: Workspace::new(options.clone()),
            options,
            present,
            units: Units::default(),
            reads_markdown: false,
            watches_files: false,
            is_tracing: false,
        }
    }

    pub fn has_exited(&self) -> bool {
        matches!(self.phase, Phase::Exited(_))
    }

    pub fn ending(&self) -> Ending {
        match self.phase {
            Phase::Starting | Phase::Running => Ending::Abrupt,
            Phase::ShutDown => Ending::AfterShutdown,
            Phase::Exited(ending) => ending,
        }
    }

    pub fn handle(&mut self, body: &[u8]) {
        if self.has_exited() {
            return;
        }
        let Ok(message) = serde_json::from_slice::<Value>(body) else {
            return self.respond(&Value::Null, Err(Refusal::Malformed));
        };
        match (message.get("id"), message["method"].as_str()) {
            (Some(id), Some(method)) => {
                // An answer must not overtake the diagnostics of the edits before it.
                self.publish();
                let result = self.request(method, &message["params"]);
                self.respond(id, result);
            }
            (None, Some("exit")) => {
                self.publish();
                self.phase = Phase::Exited(self.ending());
            }
            (None, Some(method)) if self.phase == Phase::Running => {
                // A notification has no answer, so a faulty one can only be dropped.
                self.notification(method, &message["params"]);
            }
            (None, None) => self.respond(&Value::Null, Err(Refusal::InvalidRequest)),
            _ => {}
        }
    }

    fn respond(&mut self, id: &Value, result: Result<Value, Refusal>) {
        self.outbox.push(match result {
            Ok(result) => json!({"jsonrpc": "2.0", "id": id, "result": result}),
            Err(refusal) => json!({"jsonrpc": "2.0", "id": id, "error": refusal.to_json()}),
        });
    }

    fn notify(&mut self, method: &str, parameters: Value) {
        let mut message = json!({"jsonrpc": "2.0", "method": method});
        message["params"] = parameters;
        self.outbox.push(message);
    }

    fn request(&mut self, method: &str, parameters: &Value) -> Result<Value, Refusal> {
        let answer = match (self.phase, method) {
            (Phase::Starting, "initialize") => return self.initialize(parameters),
            (Phase::Starting, _) => return Err(Refusal::NotInitialized),
            (Phase::ShutDown | Phase::Exited(_), _) | (_, "initialize") => {
                return Err(Refusal::InvalidRequest);
            }
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                return Ok(Value::Null);
            }
            (_, "textDocument/hover") => Self::hover,
            (_, "textDocument/codeAction") => Self::actions,
            (_, "textDocument/inlayHint") => Self::hints,
            _ => return Err(Refusal::UnknownMethod),
        };
        let uri =
            parameters["textDocument"]["uri"].as_str().ok_or(Refusal::InvalidParameters("no document"))?;
        let Some(document) = self.workspace.documents.get(uri) else { return Ok(Value::Null) };
        let at = |offset| Span { start: offset, end: offset };
        let span = self.units.span(&document.source, &parameters["range"]);
        let span = span.or_else(|| self.units.offset(&document.source, &parameters["position"]).map(at));
        Ok(answer(self, uri, span.ok_or(Refusal::InvalidParameters("no position or range"))?).into())
    }

    fn initialize(&mut self, parameters: &Value) -> Result<Value, Refusal> {
        if let Some(name) = parameters["initializationOptions"]["dialect"].as_str() {
            let unknown = Refusal::InvalidParameters("the dialect must be haskell, helium or simple");
            self.workspace =
                Workspace::new(self.options.clone().with_dialect(Dialect::from_name(name).ok_or(unknown)?));
        }
        let client = &parameters["capabilities"];
        let formats = client["textDocument"]["hover"]["contentFormat"].as_array();
        self.reads_markdown =
            formats.is_some_and(|formats| formats.iter().any(|format| format == "markdown"));
        self.watches_files = client["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true;
        self.units = Units::negotiate(&client["general"]["positionEncodings"]);
        self.set_trace(&parameters["trace"]);
        self.phase = Phase::Running;
        Ok(json!({
            "capabilities": {
                "positionEncoding": self.units.name(),
                "textDocumentSync": {"openClose": true, "change": INCREMENTAL_SYNC, "save": true},
                "hoverProvider": true,
                "codeActionProvider": {"codeActionKinds": [QUICK_FIX]},
                "inlayHintProvider": true,
            },
            "serverInfo": {"name": "helium", "version": env!("CARGO_PKG_VERSION")},
        }))
    }

    fn set_trace(&mut self, value: &Value) {
        self.is_tracing = value.as_str().is_some_and(|level| level != "off");
    }

    fn notification(&mut self, method: &str, parameters: &Value) -> Option<()> {
        let document = &parameters["textDocument"];
        let (uri, version) = (document["uri"].as_str(), document["version"].as_i64());
        match method {
            "initialized" if self.watches_files => self.outbox.push(json!({
                "jsonrpc": "2.0",
                "id": "watch",
                "method": "client/registerCapability",
                "params": {"registrations": [{
                    "id": "watch",
                    "method": "workspace/didChangeWatchedFiles",
                    "registerOptions": {"watchers": [{"globPattern": "**/*.{hs,lhs,type}"}]},
                }]},
            })),
            "$/setTrace" => self.set_trace(&parameters["value"]),
            "textDocument/didOpen" => self.workspace.open(uri?, document["text"].as_str()?, version),
            "textDocument/didChange" => {
                for change in parameters["contentChanges"].as_array()? {
                    let source = &self.workspace.documents.get(uri?)?.source;
                    let span = match &change["range"] {
                        Value::Null => None,
                        range => Some(self.units.span(source, range)?),
                    };
                    self.workspace.change(uri?, span, change["text"].as_str()?, version)?;
                }
            }
            "textDocument/didClose" => {
                self.workspace.close(uri?);
                self.notify("textDocument/publishDiagnostics", json!({"uri": uri, "diagnostics": []}));
            }
            // Saving is the moment to notice other changes on disk, for a client that does not watch files.
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => self.workspace.invalidate(|_| true),
            _ => {}
        }
        Some(())
    }

    /// Checks the documents that have changed, or whose imports have, and sends their diagnostics.
    pub fn publish(&mut self) {
        let documents = self.workspace.documents.iter_mut();
        let due = documents.filter_map(|(uri, document)| {
            std::mem::take(&mut document.is_unpublished).then(|| (uri.clone(), document.version))
        });
        for (uri, version) in due.collect::<Vec<_>>() {
            let report = self.workspace.report(&uri);
            let mut parameters = json!({"uri": uri, "diagnostics": []});
            if let Some(version) = version {
                parameters["version"] = version.into();
            }
            if let Some(report) = &report {
                let view = self.view(&uri, report);
                parameters["diagnostics"] =
                    self.published(report).iter().map(|each| view.diagnostic(each)).collect();
            }
            match report {
                None => self.log(&format!("{uri}: internal error; please report it")),
                Some(report) if self.is_tracing => {
                    self.log(&format!("{uri}: binding groups solved: {}", report.solved_groups()));
                }
                Some(_) => {}
            }
            self.notify("textDocument/publishDiagnostics", parameters);
        }
    }

    fn log(&mut self, message: &str) {
        self.notify("window/logMessage", json!({"type": LOG, "message": message}));
    }

    fn published(&self, report: &Report) -> Vec<Diagnostic> {
        let mut diagnostics = (self.present)(report.diagnostics());
        // A `.type` file is no document of ours, so its faults are shown at the top of its module.
        let own_directives = Path::new(report.source().name()).with_extension("type");
        for file in report.imports().iter().filter(|file| Path::new(file.source().name()) == own_directives) {
            diagnostics.extend(file.errors().map(|fault| {
                let message = format!("in this module's `.type` file: {}", fault.message);
                let place = OtherFile::Source(file.source().clone());
                Diagnostic::error(fault.code, Span::default(), message)
                    .with_related_in(place, fault.span, "here")
            }));
        }
        if diagnostics.len() > DIAGNOSTICS_SENT {
            diagnostics.sort_by_key(|diagnostic| diagnostic.severity);
            diagnostics.truncate(DIAGNOSTICS_SENT);
        }
        diagnostics
    }

    fn view<'a>(&'a self, uri: &'a str, report: &'a Arc<Report>) -> View<'a> {
        View { uri, report, units: self.units, workspace: &self.workspace }
    }

    fn hover(&mut self, uri: &str, span: Span) -> Option<Value> {
        // The last check has the terms of the definition that was last asked about.
        let covers = |report: &Arc<Report>| report.terms().iter().any(|(term, _)| term.contains(span));
        let known = self.workspace.report(uri).filter(covers);
        let report = known.or_else(|| self.workspace.check(uri, Some(span)))?;
        self.view(uri, &report).hover(span, self.reads_markdown)
    }

    fn actions(&mut self, uri: &str, span: Span) -> Option<Value> {
        let report = self.workspace.report(uri)?;
        Some(self.view(uri, &report).actions(span, &self.published(&report)))
    }

    fn hints(&mut self, uri: &str, span: Span) -> Option<Value> {
        let report = self.workspace.report(uri)?;
        Some(self.view(uri, &report).hints(span))
    }
}
