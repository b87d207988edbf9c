//! What is found out about one error, as plain data for the formats.

use helium_syntax::{Diagnostic, Span};

use super::drawing::Drawing;
use super::step::Chain;

/// Where one way of solving the constraints puts the blame.
#[derive(Debug)]
pub(super) struct Blame {
    pub algorithm: &'static str,
    pub span: Span,
    pub message: String,
}

#[derive(Debug)]
pub(super) struct Account {
    pub error: Diagnostic,
    pub chain: Chain,
    /// The declarations that take part, if this is a type error.
    pub declarations: Vec<Span>,
    pub blames: Vec<Blame>,
    pub figures: Option<Figures>,
}

/// The two pictures of a chunk of constraints.
#[derive(Debug)]
pub(super) struct Figures {
    pub title: String,
    pub graph: Drawing,
    pub tree: Drawing,
}
