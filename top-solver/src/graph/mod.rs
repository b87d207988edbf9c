//! Type graphs (thesis ch. 7): all the equalities of a chunk at once, contradictions included.

mod conflicts;
mod groups;
mod path;
mod search;
mod terms;
mod view;

pub use path::{ErrorPath, ErrorPaths, PathKind, PathStep};
pub use terms::{Edge, Side, Vertex, VertexId};
pub use view::TypeGraph;
