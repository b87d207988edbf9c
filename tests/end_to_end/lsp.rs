//! `helium lsp`, over its standard input and output.

use serde_json::{Value, json};

use crate::command_support::Folder;
use crate::lsp_client::{Client, range};

const URI: &str = "untitled:Untitled-1";
const CLEAN: [Value; 0] = [];

fn start() -> Client {
    Client::start(json!({"capabilities": {}})).0
}

fn ask(client: &mut Client, method: &str, range: Value) -> Value {
    client.request(method, json!({"textDocument": {"uri": URI}, "range": range}))["result"].take()
}

#[test]
fn the_session_follows_the_protocol_and_survives_bad_messages() {
    let code = |response: Value| response["error"]["code"].as_i64();
    let mut client = Client::spawn();
    assert_eq!(code(client.request("textDocument/hover", json!({}))), Some(-32002));
    assert_eq!(code(client.request("initialize", json!({"capabilities": {}}))), None);
    client.send("{not json");
    assert_eq!(code(client.receive()), Some(-32700));
    client.notify("textDocument/didChange", json!({"contentChanges": 3}));
    assert_eq!(code(client.request("textDocument/rename", json!({}))), Some(-32601));
    assert_eq!(code(client.request("textDocument/hover", json!({}))), Some(-32602));
    assert_eq!(client.hover("file:///not/open.hs", 0, 0), Value::Null);
    assert_eq!(code(client.request("shutdown", Value::Null)), None);
    assert_eq!(code(client.request("textDocument/hover", json!({}))), Some(-32600));
    assert_eq!(client.exit(), Some(0));
    assert_eq!(start().exit(), Some(1));
}

#[test]
fn diagnostics_and_edits_use_the_negotiated_encoding() {
    for (offered, chosen, column) in
        [("utf-8", "utf-8", 16), ("utf-32", "utf-32", 12), ("ebcdic", "utf-16", 13)]
    {
        let (mut client, server) =
            Client::start(json!({"capabilities": {"general": {"positionEncodings": [offered]}}}));
        assert_eq!(server["positionEncoding"], chosen);
        let diagnostics = client.open(URI, "\u{feff}-- first\r\ns = \"é😀\" ++ revrse s\r\n");
        assert_eq!(diagnostics[0]["range"], range(1, column, column + 6));
        assert_eq!(client.edit(URI, range(1, column + 3, column + 3), "e"), CLEAN);
    }
}

#[test]
fn a_code_action_mends_its_diagnostic() {
    let mut client = start();
    let diagnostics = client.open(URI, "n :: Int\nn = lenght \"\"\n");
    let action = &ask(&mut client, "textDocument/codeAction", range(1, 5, 5))[0];
    assert_eq!((&action["diagnostics"][0], &action["isPreferred"]), (&diagnostics[0], &json!(true)));
    let edit = &action["edit"]["changes"][URI][0];
    assert_eq!(client.edit(URI, edit["range"].clone(), edit["newText"].as_str().unwrap()), CLEAN);
}

#[test]
fn hover_gives_the_smallest_term_also_among_errors() {
    let mut client = start();
    assert!(!client.open(URI, "broken = not 'c'\nf x = map not (x : [])\nworse = (\n").is_empty());
    assert_eq!(client.hover(URI, 1, 7), "map :: (Bool -> Bool) -> [Bool] -> [Bool]");
    assert_eq!(client.hover(URI, 1, 2), "x :: Bool");
    assert_eq!(client.hover(URI, 1, 0), "f :: Bool -> [Bool]");
    assert_eq!(client.hover(URI, 0, 14), "'c' :: Char");
    assert_eq!(client.hover(URI, 99, 99), Value::Null);
    let selected = ask(&mut client, "textDocument/hover", range(1, 15, 21));
    assert_eq!(selected["contents"]["value"], "x : [] :: [Bool]");
}

#[test]
fn hover_knows_operators_and_names_outside_terms() {
    let mut client = start();
    client.open(URI, "flop :: Bool -> Bool\nflop True = False\nflop x = x `seq` x || x\n");
    assert_eq!(client.hover(URI, 0, 1), "flop :: Bool -> Bool");
    assert_eq!(client.hover(URI, 2, 1), "flop :: Bool -> Bool");
    assert_eq!(client.hover(URI, 2, 13), "seq :: Bool -> Bool -> Bool");
    assert_eq!(client.hover(URI, 2, 19), "(||) :: Bool -> Bool -> Bool");
}

#[test]
fn a_missing_signature_is_a_hint_and_an_action() {
    let mut client = start();
    assert_eq!(client.open(URI, "c :: Char\nc = 'c'\ntwice f = f . f\n"), CLEAN);
    let all = json!({"start": {"line": 0, "character": 0}, "end": {"line": 3, "character": 0}});
    let edits = json!([{"range": range(2, 0, 0), "newText": "twice :: (a -> a) -> a -> a\n"}]);
    let hints = ask(&mut client, "textDocument/inlayHint", all);
    assert_eq!(hints.as_array().unwrap().len(), 1);
    assert_eq!((&hints[0]["label"], &hints[0]["textEdits"]), (&json!("twice :: (a -> a) -> a -> a"), &edits));
    assert_eq!(ask(&mut client, "textDocument/codeAction", range(2, 9, 9))[0]["edit"]["changes"][URI], edits);
}

#[cfg(unix)]
#[test]
fn an_importer_follows_the_unsaved_text_of_its_import() {
    let folder = Folder::new(&[("week 1/Lib.hs", "module Lib where\nflag = True\n")]);
    let uri = |name| format!("file://{}/week%201/{name}", folder.path("").components().as_path().display());
    let (main, library) = (uri("Main.hs"), uri("Lib.hs"));
    let mut client = start();
    assert_eq!(client.open(&main, "import Lib\nx = not flag\n"), CLEAN);

    client.open(&library, "module Lib where\nflag = nowhereToBeFound\n");
    let location = &client.diagnostics(&main)[0]["relatedInformation"][0]["location"];
    assert_eq!(*location, json!({"uri": library, "range": range(1, 7, 23)}));

    assert_eq!(client.edit(&library, range(1, 7, 23), "'c'"), CLEAN);
    assert!(client.diagnostics(&main)[0]["code"].as_str().unwrap().starts_with("type."));

    client.notify("textDocument/didClose", json!({"textDocument": {"uri": library}}));
    assert_eq!(client.diagnostics(&main), CLEAN);

    folder.write("week 1/Lib.hs", "module Lib where\n");
    client.notify("workspace/didChangeWatchedFiles", json!({"changes": []}));
    assert_ne!(client.diagnostics(&main), CLEAN);
}

#[test]
fn an_edit_solves_only_the_groups_that_it_affects() {
    let (mut client, _) = Client::start(json!({"capabilities": {}, "trace": "messages"}));
    let solved = |client: &mut Client| {
        let log = client.wait_for(|parameters| parameters["message"].is_string());
        log["message"].as_str().unwrap().rsplit(' ').next().unwrap().parse::<usize>().unwrap()
    };
    client.open(URI, "a = 'a'\nb = [a]\nc = True\n");
    assert_eq!(solved(&mut client), 3);
    client.edit(URI, range(0, 4, 7), "'\\n'");
    assert_eq!(solved(&mut client), 1);
    client.edit(URI, range(0, 4, 8), "()");
    assert_eq!(solved(&mut client), 2);
}

#[test]
fn the_client_may_choose_the_dialect() {
    let (mut client, _) =
        Client::start(json!({"capabilities": {}, "initializationOptions": {"dialect": "simple"}}));
    assert_eq!(client.open(URI, "x = 1.0 +. 2.0\n"), CLEAN);
}

#[test]
fn a_fault_in_the_modules_type_file_is_shown_in_the_module() {
    let folder = Folder::new(&[("Lib.type", "siblings flag, nowhereToBeFound\n")]);
    let uri = |name| format!("file://{}", folder.path(name).display());
    let said = start().open(&uri("Lib.hs"), "module Lib where\nflag = True\n");
    assert!(said[0]["code"].as_str().unwrap().starts_with("directive."));
    assert_eq!(
        said[0]["relatedInformation"][0]["location"],
        json!({"uri": uri("Lib.type"), "range": range(0, 15, 31)})
    );
}
