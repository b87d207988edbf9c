//! The type graph of a group that fails (thesis ch. 7), and the heuristics that work on it alone (8.1 to 8.3).

use helium_rules::typing::{Constraint, Origin, Reason};
use top_solver::{
    ConstraintNumber, ErrorPath, GraphSolver, ShareInErrorPaths, Solver, State, Trust, TypeError, TypeGraph,
};

/// The steps that the search for error paths may take when they are only evidence.
const EVIDENCE_STEPS: u32 = 30_000;

/// The minimal error paths, or none if finding them takes too long.
pub(super) fn error_paths(state: &mut State<Origin>, constraints: &[Constraint]) -> Vec<ErrorPath> {
    let graph = TypeGraph::new(state, &Vec::from_iter(constraints)).ok();
    graph.and_then(|graph| graph.error_paths(EVIDENCE_STEPS)).map_or_else(Vec::new, |paths| paths.minimal())
}

/// The constraints that the thesis's general heuristics blame.
pub(super) fn blamed(state: &mut State<Origin>, constraints: &[Constraint]) -> Vec<TypeError<Origin>> {
    let solver =
        GraphSolver::new().with(ShareInErrorPaths::default()).with(Trust(trust)).with(ConstraintNumber);
    solver.solve(state, &Vec::from_iter(constraints))
}

/// The trust factor (thesis 8.3): the constraint with the least is blamed.
fn trust(origin: &Origin) -> i32 {
    use Reason::*;
    match origin.reason {
        // These hold pro forma.
        Body | Function | Generalization | SectionType => 100,
        // At most, a name is used wrongly.
        Global | Constructor | Declared(_) => 50,
        Signature(_) | Annotation(_) | Annotated | Method => 30,
        Parameter | AlternativePattern | ConstructorPattern => 20,
        Application | Infix | Section => 0,
        reason if reason.is_demand() => 0,
        // What is left says what a term is, as the folklore algorithm M would, and reads less well.
        _ => 10,
    }
}
