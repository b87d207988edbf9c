//! Haskell 2010's syntax tree, lexer, layout rule and parser.
#![forbid(unsafe_code)]
