//! `helium fix`.

use std::fs;

use insta::assert_snapshot;

use crate::command_support::{Folder, finish};

const WRONG: &str = "-- café\nsize :: [a] -> Int\nsize xs = lenght xs\n";

fn right(text: &str) -> String {
    text.replace("lenght", "length")
}

#[test]
fn without_write_it_only_shows_a_diff() {
    let folder = Folder::new(&[("A.hs", WRONG)]);
    assert_snapshot!(folder.run("fix A.hs"), @r"
    --- A.hs
    +++ A.hs
    @@ -1,3 +1,3 @@
     -- café
     size :: [a] -> Int
    -size xs = lenght xs
    +size xs = length xs
    [stderr]
    found 1 fix in 1 file; `--write` changes the files
    [status 1]
    ");
    assert_eq!(folder.read("A.hs"), WRONG);
}

#[test]
fn encoding_and_line_ends_are_kept() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.trim_end().replace('\n', "\r").into(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for encode in encodings {
        let folder = Folder::new(&[]);
        folder.write("A.hs", encode(WRONG));
        assert_eq!(folder.run("fix --write A.hs").status, 0);
        assert_eq!(fs::read(folder.path("A.hs")).unwrap(), encode(&right(WRONG)));
    }
}

#[cfg(unix)]
#[test]
fn links_and_permissions_are_kept_and_a_read_only_file_is_left() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new(&[("real/A.hs", WRONG), ("Locked.hs", WRONG)]);
    fs::set_permissions(folder.path("real/A.hs"), fs::Permissions::from_mode(0o750)).unwrap();
    fs::set_permissions(folder.path("Locked.hs"), fs::Permissions::from_mode(0o444)).unwrap();
    symlink("real/A.hs", folder.path("Link.hs")).unwrap();
    let run = folder.run("fix --write .");
    assert_snapshot!(run.stderr, @r"
    helium: cannot write Locked.hs: it is read-only
    made 1 fix in 1 file
    ");
    assert_eq!(run.status, 2);
    assert_eq!([folder.read("real/A.hs"), folder.read("Locked.hs")], [right(WRONG), WRONG.into()]);
    assert!(folder.path("Link.hs").is_symlink());
    assert_eq!(fs::metadata(folder.path("real/A.hs")).unwrap().permissions().mode() & 0o777, 0o750);
    assert_eq!(fs::read_dir(folder.path("real")).unwrap().count(), 1);
}

#[test]
fn errors_that_a_fix_uncovers_are_mended_too() {
    let folder = Folder::new(&[("A.hs", "half xs = lenght xs 'div' 2\n")]);
    assert_eq!(folder.run("fix --write A.hs").status, 0);
    assert_eq!(folder.read("A.hs"), "half xs = length xs `div` 2\n");
}

#[test]
fn a_fix_that_causes_an_error_is_left_out() {
    let text = format!("{WRONG}b :: Bool\nb = revrse 'c'\nc = not 'c' 'c' 'c'\n");
    let folder = Folder::new(&[("A.hs", &text)]);
    assert_eq!(folder.run("fix --write A.hs").status, 1);
    assert_eq!(folder.read("A.hs"), right(&text));
}

#[test]
fn a_warning_is_mended_only_on_request() {
    let folder = Folder::new(&[
        ("A.hs", "x <+> y = x ++ y\n(a, b) = ('a', True)\n"),
        ("B.lhs", "> module B where\n>   c = 'c'\n"),
        ("C.hs", "module C where { c = 'c'\n; d = c }\n"),
    ]);
    assert_eq!(folder.run("fix --write -W all .").stdout, "");
    assert_eq!(folder.run("fix --write -W type.missing-signature .").status, 0);
    assert_snapshot!(["A.hs", "B.lhs", "C.hs"].map(|name| folder.read(name)).concat(), @r"
    (<+>) :: [a] -> [a] -> [a]
    x <+> y = x ++ y
    a :: Char
    b :: Bool
    (a, b) = ('a', True)
    > module B where
    >   c :: Char
    >   c = 'c'
    module C where { c :: Char; c = 'c'
    ; d :: Char; d = c }
    ");
}

#[test]
fn standard_input_gives_a_diff_but_cannot_be_written() {
    let folder = Folder::new(&[]);
    assert!(finish(&mut folder.command("fix -"), WRONG).stdout.contains("\n+size xs = length xs\n"));
    assert_eq!(finish(&mut folder.command("fix --write -"), WRONG).status, 2);
}
