//! A signature or annotation that is itself the mistake (thesis 9.3.4).

use helium_rules::outline::Node;
use helium_rules::typing::Constraint;
use helium_rules::wording::count;
use helium_syntax::tree::{Decl, Expr, Lhs, Signature, TypeExpr};
use helium_syntax::{Detail, Edit, HintKind, Span};
use top_solver::{ErrorKind, Predicate, Printer, Scheme, TyVar, Type};

use crate::diagnosis::clash::{Knowledge, anonymous, instance, is_rigid, rigid};
use crate::diagnosis::codes;
use crate::diagnosis::cost::Cost;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::problem::Change;
use crate::diagnosis::proposal::{Complaint, Proposal};
use crate::diagnosis::scene::Scene;

pub(super) fn signature(scene: &Scene<'_>, proposals: &mut Vec<Proposal>) {
    proposals.extend(scene.signatures.iter().filter_map(|&site| Review::new(scene, site)?.proposal()));
}

/// A signature beside the type that its term has without it.
struct Review<'a> {
    scene: &'a Scene<'a>,
    site: TyVar,
    term: TermId,
    written: &'a Signature,
    /// "the signature of `f`"
    title: String,
    /// How many patterns the definition's clauses have.
    patterns: usize,
    declared: Scheme,
    /// The declared context and type, with constants for the variables.
    given: Vec<Predicate>,
    rigid: Type,
    inferred: Scheme,
}

/// What a signature's parameters and result have to be, with the predicates that they need.
struct Fit {
    parts: Vec<Type>,
    missing: Vec<Predicate>,
}

impl<'a> Review<'a> {
    fn new(scene: &'a Scene<'a>, site: TyVar) -> Option<Self> {
        let (problem, term) = (scene.problem, scene.outline().owner(site)?);
        let subject = problem.signed(site)?;
        let (written, title): (&Signature, _) = match scene[term].node {
            Node::Decl(Decl::Signature { ty, .. }) => {
                (ty, format!("the signature of {}", scene.quote_span(problem.sites.find(subject)?.span)))
            }
            Node::Expr(Expr::Typed { ty, .. }) => (ty, "the annotation".to_owned()),
            _ => return None,
        };
        let patterns = match scene[scene.outline().owner(subject)?].node {
            Node::Decl(Decl::Function { clauses, .. }) => match &*clauses.first()?.left {
                Lhs::Prefix { pats, .. } => pats.len(),
                _ => 2,
            },
            _ => 0,
        };
        let inferred = problem.solve_with(&scene.and([Change::Unsign(site)]), |_, solution| {
            let ty = solution.resolve(&subject.into());
            Scheme::close(Knowledge::about(&ty, solution).context, &ty)
        });
        let declared = scene.environment().scheme(written, &Default::default());
        let constants: Option<Vec<_>> = declared.names().iter().map(|name| name.clone().map(rigid)).collect();
        let (given, rigid) = declared.instantiate(&constants?);
        Some(Self { scene, site, term, written, title, patterns, declared, given, rigid, inferred })
    }

    /// The parameters and the result, as far as the arrows are written out.
    fn parts(&self) -> Vec<(Span, Type)> {
        let (mut written, mut ty, mut parts) = (&*self.written.ty, &self.rigid, Vec::new());
        while let (TypeExpr::Function { from, to, .. }, Type::Fun(arrow)) = (written, ty) {
            parts.push((*from.span(), arrow.left().clone()));
            (written, ty) = (to, arrow.right());
        }
        parts.push((*written.span(), ty.clone()));
        parts
    }

    /// Fits the inferred type to the parts that are `kept`; the others become what they have to be.
    fn fit(&self, kept: &[Option<Type>]) -> Option<Fit> {
        let variables: Vec<Type> = (0..kept.len() as u32).map(Type::var).collect();
        let (result, parameters) = variables.split_last()?;
        let whole = Type::functions(parameters.iter().cloned(), result.clone());
        let equations = variables
            .iter()
            .zip(kept)
            .filter_map(|(variable, ty)| Some(Constraint::equal(variable, ty.as_ref()?, anonymous())));
        let assumptions = self.given.iter().map(|given| Constraint::assume(given.clone(), anonymous()));
        let constraints: Vec<_> =
            assumptions.chain([instance(&whole, &self.inferred)]).chain(equations).collect();
        self.scene.problem.solve(&constraints, |errors, solution| {
            let missing = errors.iter().map(|error| match &error.kind {
                ErrorKind::NoInstance(unproved) if unproved.predicate.arguments().iter().all(is_rigid) => {
                    Some(unproved.predicate.clone())
                }
                _ => None,
            });
            let mut missing = missing.collect::<Option<Vec<_>>>()?;
            let environment = self.scene.environment();
            let knowledge = Knowledge::about(&solution.resolve(&whole), solution);
            let parts: Vec<_> = variables
                .iter()
                .map(|part| knowledge.everyday(&solution.resolve(part), environment))
                .collect();
            let remains = |predicate: &Predicate| {
                predicate.arguments().iter().all(|ty| knowledge.everyday(ty, environment) == *ty)
            };
            missing.extend(knowledge.context.iter().filter(|predicate| remains(predicate)).cloned());
            Some(Fit { parts, missing: environment.classes().simplify(missing) })
        })
    }

    fn proposal(&self) -> Option<Proposal> {
        let parts = self.parts();
        let mut kept = vec![None; parts.len()];
        let Some(mut fit) = self.fit(&kept) else {
            return Some(self.replacement());
        };
        for (position, (_, ty)) in parts.iter().enumerate() {
            kept[position] = Some(ty.clone());
            match self.fit(&kept) {
                Some(better) => fit = better,
                None => kept[position] = None,
            }
        }

        let mut printer = Printer::new();
        printer.reserve(&self.declared);
        let wrong: Vec<usize> = (0..parts.len()).filter(|&position| kept[position].is_none()).collect();
        let mut edits: Vec<_> = (wrong.iter())
            .map(|&position| {
                let ty = &fit.parts[position];
                let is_parameter = position + 1 < parts.len() && matches!(ty, Type::Fun(_));
                Edit::replace(parts[position].0, if is_parameter { printer.atom(ty) } else { printer.ty(ty) })
            })
            .collect();
        let (result, parameters) = fit.parts.split_last()?;
        let needed = Type::functions(parameters.iter().cloned(), result.clone());
        let text = printer.ty(&needed);
        let missing: Vec<_> = fit.missing.iter().map(|predicate| printer.predicate(predicate)).collect();
        edits.extend(self.context_edit(&missing, &text));
        let edits = merged(edits);

        let Some(&first) = wrong.first() else {
            let missing = missing.join(", ");
            let complaint = self.complaint(
                codes::MISSING_CONTEXT,
                self.written.span,
                format!("{} lacks `{missing}`", self.title),
                Vec::new(),
            );
            let proposal = Proposal::new(
                self.term,
                22,
                HintKind::Signature,
                format!("add `{missing}` to the context"),
                edits,
            );
            return (!missing.is_empty()).then_some(Proposal { complaint, ..proposal });
        };
        let [(declared, declared_marks), (inferred, inferred_marks)] =
            printer.differences(&self.rigid, &needed);
        let details = vec![
            Detail::new("declared type", declared).with_marks(declared_marks),
            Detail::new("inferred type", inferred).with_marks(inferred_marks),
        ];
        let allowed = self.rigid.function_parts().0.len();
        let is_too_general = self.declared.ty().matches(&needed).is_some();
        let (code, cost, message) = if self.patterns > allowed && !is_too_general {
            let message = format!(
                "{} allows {}, but the definition has {}",
                self.title,
                count(allowed, "parameter"),
                self.patterns
            );
            (codes::SIGNATURE, 30, message)
        } else if is_too_general {
            (codes::TOO_GENERAL, 30, format!("{} is too general", self.title))
        } else {
            (
                codes::SIGNATURE,
                54 + 6 * (wrong.len() as Cost - 1),
                format!(
                    "{} does not fit {}",
                    self.title,
                    if self.scene[self.term].expr().is_some() {
                        "its expression"
                    } else {
                        "its definition and its uses"
                    }
                ),
            )
        };
        let proposal = Proposal::new(
            self.term,
            cost,
            HintKind::Signature,
            format!("change the type to `{text}`"),
            edits,
        );
        Some(Proposal { complaint: self.complaint(code, parts[first].0, message, details), ..proposal })
    }

    /// The edit that adds predicates to the context, and drops those whose variables have gone from `ty`.
    fn context_edit(&self, missing: &[String], ty: &str) -> Option<Edit> {
        let is_variable = |word: &&str| word.starts_with(char::is_lowercase);
        let words = |text: &'_ str| -> Vec<String> {
            text.split(|character: char| !character.is_alphanumeric() && character != '\'')
                .filter(is_variable)
                .map(str::to_owned)
                .collect()
        };
        let written = self.written.context.iter().map(|assertion| self.scene.text(assertion.span));
        let kept: Vec<&str> = written
            .filter(|assertion| words(assertion).iter().all(|word| words(ty).contains(word)))
            .collect();
        if missing.is_empty() && kept.len() == self.written.context.len() {
            return None;
        }
        let context: Vec<&str> = kept.into_iter().chain(missing.iter().map(String::as_str)).collect();
        let text = match context[..] {
            [] => String::new(),
            [only] => format!("{only} => "),
            _ => format!("({}) => ", context.join(", ")),
        };
        let forall = self.written.forall.iter().flatten().map(|name| format!(" {name}")).collect::<String>();
        let forall = if forall.is_empty() { forall } else { format!("forall{forall}. ") };
        Some(Edit::replace(self.written.span.before().to(self.written.ty.span().before()), forall + &text))
    }

    /// The proposal to write the inferred type, for a signature with more arrows than the term has.
    fn replacement(&self) -> Proposal {
        let inferred = Printer::new().scheme(&self.inferred);
        let details = vec![
            Detail::new("declared type", Printer::new().scheme(&self.declared)),
            Detail::new("inferred type", inferred.as_str()),
        ];
        let (declared, taken) =
            (self.rigid.function_parts().0.len(), self.inferred.ty().function_parts().0.len());
        let message = format!(
            "{} has {}, but the definition takes {}",
            self.title,
            count(declared, "parameter"),
            if taken == 0 { "none".to_owned() } else { taken.to_string() }
        );
        let advice = format!("change the type to `{inferred}`");
        let proposal = Proposal::new(
            self.term,
            44,
            HintKind::Signature,
            advice,
            [Edit::replace(self.written.span, inferred)],
        );
        Proposal {
            complaint: self.complaint(codes::SIGNATURE, self.written.span, message, details),
            ..proposal
        }
    }

    fn complaint(
        &self,
        code: helium_syntax::Code,
        span: Span,
        message: String,
        details: Vec<Detail>,
    ) -> Option<Complaint> {
        Some(Complaint { code, span, message, details, change: Change::Unsign(self.site) })
    }
}

/// Joins edits that touch, whose order would otherwise be unclear.
fn merged(mut edits: Vec<Edit>) -> Vec<Edit> {
    edits.sort_by_key(|edit| edit.span);
    edits.dedup_by(|next, edit| {
        let touches = edit.span.end == next.span.start;
        if touches {
            *edit = Edit::replace(edit.span.to(next.span), format!("{}{}", edit.text, next.text));
        }
        touches
    });
    edits
}
