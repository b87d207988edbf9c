//! The type rules, put together.

use helium_syntax::tree::*;
use helium_syntax::{Dialect, Symbol};
use top_solver::{Monos, Scheme, TyVar, Type};

use super::assumptions::{Assumptions, assume};
use super::bga::{Triple, bga};
use super::binders::{Env, bind, binder};
use super::methods::Methods;
use super::mono::Mono;
use super::origin::{Origin, Reason, Tree};
use super::place::Place;
use super::record_types::{Rebuilt, arity, given_fields, replaced_fields};
use super::signatures::{Declared, forall};
use super::sites::{Sites, Sort};
use super::specialised::Plan;
use super::types::*;
use super::{judgements, node_kinds, rules, sites, specialised};
use crate::environment::{Environment, free_variables};
use crate::supply::Supply;
use crate::tree;

pub(super) use typing::{TopDeclInh, top_decl};

ag_runtime::grammar! { pub mod typing;
    INCLUDE
        helium_syntax::tree::Syntax,
        judgements::Judgements,
        rules::patterns::PatternRules,
        rules::expressions::ExpressionRules,
        rules::sides::SideRules,
        rules::declarations::DeclarationRules,
        rules::lets::LetRules,
        rules::operators::OperatorRules,
        rules::cases::CaseRules,
        rules::enumerations::EnumerationRules,
        rules::statements::StatementRules,
        rules::comprehensions::ComprehensionRules,
        rules::records::RecordRules,
        rules::top_level::TopLevelRules,
        node_kinds::NodeKinds,
        sites::RecordSites,
        specialised::SpecialisedRules;
    CONTEXT Environment;
    ENTRY TopDecl;
}
