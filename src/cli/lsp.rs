//! `helium lsp`.

use std::io;

use super::console::{Console, Status};
use super::flags::Flags;
use super::warnings::Warnings;
use crate::lsp::{self, Ending};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Accepted because many clients pass it; there is no other transport
    #[arg(long, hide = true)]
    stdio: bool,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    warnings: Warnings,
}

pub(super) fn run(arguments: Arguments, console: &mut Console) {
    let options = arguments.warnings.configure(arguments.flags.options());
    match lsp::serve(options, Box::new(move |diagnostics| arguments.warnings.promote(diagnostics))) {
        Ok(Ending::AfterShutdown) => {}
        // The protocol prescribes this status.
        Ok(Ending::Abrupt) => console.raise(Status::Errors),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => console.raise(Status::Errors),
        Err(error) => console.fail(format_args!("the connection to the editor has failed: {error}")),
    }
}
