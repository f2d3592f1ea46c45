//! The parameters, result and exceptions of procedure modes and of definitions (3.8, 10.4).

use super::Deferred;
use crate::checker::Checker;
use chill_model::*;
use chill_syntax::ast::{self, ParameterAttribute, ResultAttribute};
use std::sync::Arc;

impl<'a> Checker<'a> {
    pub(crate) fn defer_signature(&mut self, syntax: &'a ast::Signature) -> SignatureId {
        let signature = self.program.modes.new_signature();
        self.tables.signatures.insert(signature, Deferred { reach: self.at.reach, syntax });
        signature
    }

    /// The signature of a routine of the current reach. That of a component starts with its object.
    pub(crate) fn routine_signature(&mut self, syntax: &'a ast::Signature) -> SignatureId {
        let written = self.defer_signature(syntax);
        let Some(owner) = self.component_owner(self.at.reach) else { return written };
        let signature = self.program.modes.new_signature();
        self.objects.receivers.insert(signature, (owner, written));
        self.tables.without_object.insert(signature);
        signature
    }

    /// A parameter or result whose mode is at fault has the error mode.
    pub(crate) fn signature(&mut self, id: SignatureId) -> Arc<Signature> {
        if let Some(Deferred { reach, syntax }) = self.tables.signatures.remove(&id) {
            // A mode in the heading may mention a call of the procedure, as in SIZE (p ()), and so come back here.
            self.program.modes.set_signature(id, outline(syntax));
            let signature = self.elsewhere(reach, |checker| checker.evaluate_signature(syntax));
            self.program.modes.set_signature(id, signature);
        }
        if self.tables.without_object.remove(&id) {
            let (owner, written) = self.objects.receivers[&id];
            self.open_moreta(owner);
            let (mut signature, mode) = (
                Signature::clone(&self.signature(written)),
                self.moreta_mode(owner).unwrap_or(ModeId::ERROR),
            );
            signature.parameters.insert(0, Parameter { mode, passing: Passing::Loc });
            self.program.modes.set_signature(id, signature);
        }
        self.modes().signature(id).clone()
    }

    fn evaluate_signature(&mut self, syntax: &'a ast::Signature) -> Signature {
        let mut signature = outline(syntax);
        let mut parameters = signature.parameters.iter_mut();
        for group in &syntax.parameters {
            let mode = match group.attribute {
                ParameterAttribute::Loc { dynamic } => self.alias_mode(&group.mode, dynamic),
                _ => self.value_mode(&group.mode, "a parameter without LOC"),
            };
            parameters
                .by_ref()
                .take(group.names.len().max(1))
                .for_each(|each| each.mode = mode.unwrap_or(ModeId::ERROR));
        }
        if let (Some(result), Some(written)) = (&mut signature.result, &syntax.result) {
            let mode = match written.attribute {
                ResultAttribute::Loc { dynamic, .. } => self.alias_mode(&written.mode, dynamic),
                ResultAttribute::Value => self.value_mode(&written.mode, "a result without LOC"),
            };
            result.mode = mode.unwrap_or(ModeId::ERROR);
        }
        self.check_distinct(&syntax.exceptions, "exception");
        signature.exceptions = syntax.exceptions.iter().map(|&name| self.exception(name)).collect();
        signature
    }

    /// The mode in front of `LOC [DYNAMIC]`.
    pub(crate) fn alias_mode(&mut self, syntax: &'a ast::Mode, dynamic: bool) -> Option<ModeId> {
        let mode = self.mode(syntax)?;
        self.require_known(mode, syntax.span)?;
        if !dynamic {
            return Some(mode);
        }
        self.parameterizable(mode, syntax.span, "DYNAMIC")?;
        Some(self.dynamic_mode(mode))
    }
}

/// A signature without its modes and exceptions.
fn outline(syntax: &ast::Signature) -> Signature {
    let parameters = syntax.parameters.iter().flat_map(|group| {
        let passing = match group.attribute {
            ParameterAttribute::In => Passing::In,
            ParameterAttribute::Out => Passing::Out,
            ParameterAttribute::InOut => Passing::InOut,
            ParameterAttribute::Loc { .. } => Passing::Loc,
        };
        std::iter::repeat_n(Parameter { mode: ModeId::ERROR, passing }, group.names.len().max(1))
    });
    let result = syntax.result.as_ref().map(|result| {
        let kind = match result.attribute {
            ResultAttribute::Value => ResultKind::Value,
            ResultAttribute::Loc { nonref: false, .. } => ResultKind::Loc,
            ResultAttribute::Loc { nonref: true, .. } => ResultKind::NonRefLoc,
        };
        ResultSpec { mode: ModeId::ERROR, kind }
    });
    Signature { parameters: parameters.collect(), result, exceptions: Vec::new() }
}
