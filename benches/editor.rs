//! How long an editor waits for `helium lsp` in a module of 2,000 lines: from writing a message to having
//! read the answer.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/end_to_end/lsp_client.rs"]
mod lsp_client;

use std::time::{Duration, Instant};

use lsp_client::{Client, range};
use serde_json::json;

const URI: &str = "untitled:Benchmark";
const LINES: usize = 2000;
const SAMPLES: usize = 200;

/// `#` stands for the number of the block, and `@` for that of the one before, which it uses.
const BLOCK: &str = "\
limit# :: Int
limit# = 1
data Shape# = Dot# | Box# Int Int | Group# [Shape#] deriving (Eq, Show)
area# Dot# = limit@
area# (Box# w h) | w < 0 || h < 0 = 0 | otherwise = min limit# (w * h)
area# (Group# shapes) = sum [area# shape | shape <- shapes, shape /= Dot#]
report# :: [Shape#] -> IO ()
report# shapes = do
  let rows = zipWith (\\n shape -> show n ++ \": \" ++ show (area# shape)) [1 :: Int ..] shapes
  mapM_ putStrLn (if null rows then [\"none\"] else take limit@ rows)
";

fn measure(what: &str, mut action: impl FnMut(usize)) {
    let timed = |sample| {
        let start = Instant::now();
        action(sample);
        start.elapsed()
    };
    let mut times: Vec<_> = (0..SAMPLES).map(timed).collect();
    times.sort();
    let [median, slow] =
        [50, 95].map(|percent| Duration::as_secs_f64(&times[SAMPLES * percent / 100]) * 1000.0);
    println!("{what:32} median {median:5.1} ms, 95th percentile {slow:5.1} ms");
}

fn main() {
    let height = BLOCK.lines().count();
    let block = |n: usize| BLOCK.replace('#', &n.to_string()).replace('@', &n.saturating_sub(1).to_string());
    let text: String = (0..LINES / height).map(block).collect();
    let line = LINES / 2 + 1;
    let column = text.lines().nth(line).unwrap().len() - 1;

    let (mut client, _) = Client::start(json!({"capabilities": {}}));
    assert!(client.open(URI, &text).is_empty());
    let mut edit = |new: String, is_wrong: bool| {
        assert_eq!(!client.edit(URI, range(line, column, 999), &new).is_empty(), is_wrong);
    };
    measure("an edit that checks", |sample| edit(sample.to_string(), false));
    measure("an edit with a type error", |sample| edit(format!("\"{sample}\""), true));
    measure("an edit with a syntax error", |sample| edit(format!("({sample}"), true));
    edit("1".into(), false);
    measure("hover", |sample| assert!(client.hover(URI, sample * height + 5, 2).is_string()));
}
