//! The `helium` command.
#![forbid(unsafe_code)]

mod cli;
mod lsp;

fn main() -> std::process::ExitCode {
    cli::run()
}
