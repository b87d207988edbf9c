//! The rustdoc of a grammar's module: what was declared, and what was derived.

use crate::diagnostics::text;
use crate::model::{AttrId, Attribute, Direction, Grammar, Nonterminal, NtId, Origin};
use crate::schedule::protocols::Schedule;
use crate::types::display;

pub(crate) fn describe(grammar: &Grammar, schedule: &Schedule) -> String {
    let mut lines = vec![String::new(), "# Attributes, visits and default rules".to_owned()];
    for (id, nonterminal) in grammar.nonterminals.iter().enumerate() {
        let protocols: Vec<_> = schedule.of(NtId(id)).map(|position| &schedule.protocols[position]).collect();
        if protocols.is_empty() {
            continue;
        }
        lines.push(format!("\n## `{}`\n\n```text", text(&nonterminal.name)));
        lines.extend(nonterminal.attributes.iter().filter_map(declaration));
        for protocol in &protocols {
            lines.push(if protocols.len() > 1 {
                format!("\norder {}", protocol.number + 1)
            } else {
                String::new()
            });
            for (number, visit) in (1..).zip(&protocol.visits) {
                let (takes, gives) =
                    (names(nonterminal, &visit.inherited), names(nonterminal, &visit.synthesized));
                lines.push(format!("visit {number}: {takes} -> {gives}"));
            }
        }
        for production in grammar.productions.iter().filter(|production| production.nonterminal == NtId(id)) {
            let mut heading = Some(format!("\ndefault rules of {}", grammar.title(production)));
            for rule in &production.rules {
                if let Origin::Default(rule) = &rule.origin {
                    lines.extend(heading.take().into_iter().chain([format!("    {rule}")]));
                }
            }
        }
        lines.push("```".to_owned());
    }
    lines.join("\n")
}

fn declaration(attribute: &Attribute) -> Option<String> {
    let flow = match (attribute.partner, attribute.direction) {
        (None, direction) => direction.word(),
        (Some(_), Direction::Inherited) => "chained",
        (Some(_), Direction::Synthesized) => return None,
    };
    let more = match &attribute.fold {
        Some(fold) => format!(" USE {{{}}} {{{}}}", display(&fold.combine), display(&fold.unit)),
        None if attribute.backward => " BACKWARD".to_owned(),
        None => String::new(),
    };
    Some(format!("{flow:<12}{}: {}{more}", attribute.text, attribute.ty.text))
}

fn names(nonterminal: &Nonterminal, attributes: &[AttrId]) -> String {
    let names: Vec<_> = attributes.iter().map(|&id| nonterminal.attributes[id].text.as_str()).collect();
    format!("({})", names.join(", "))
}
