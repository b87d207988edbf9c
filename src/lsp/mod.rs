//! A server for the Language Server Protocol.
//!
//! One thread reads messages and another answers them, so a burst of edits is seen whole and checked once.

mod features;
mod position;
mod server;
mod transport;
mod uri;
mod workspace;

use std::io::{self, BufWriter, Write};
use std::sync::mpsc;

use helium::Options;

pub(crate) use server::Ending;
use server::{Presentation, Server};

/// Serves the client on standard input and output until it leaves.
pub(crate) fn serve(options: Options, present: Presentation) -> io::Result<Ending> {
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new().spawn(move || {
        let mut input = io::stdin().lock();
        std::iter::from_fn(|| transport::read(&mut input).transpose()).try_for_each(|body| sender.send(body))
    })?;
    let mut output = BufWriter::new(io::stdout().lock());
    let mut server = Server::new(options, present);
    while !server.has_exited() {
        let Ok(first) = receiver.recv() else { break };
        let handled = [first].into_iter().chain(receiver.try_iter()).try_for_each(|body| {
            server.handle(&body?);
            io::Result::Ok(())
        });
        server.publish();
        server.outbox.drain(..).try_for_each(|message| transport::write(&mut output, &message))?;
        output.flush()?;
        handled?;
    }
    let ending = server.ending();
    std::mem::forget(server);
    Ok(ending)
}
