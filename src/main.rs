//! The `helium` command.
#![forbid(unsafe_code)]

mod cli;
mod lsp;

// A check makes many small allocations. On Linux, linking mimalloc replaces `malloc`, which is quicker than
// its Rust interface: that asks for an alignment each time.
#[cfg(target_os = "linux")]
use mimalloc as _;

#[cfg(not(target_os = "linux"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::run()
}
