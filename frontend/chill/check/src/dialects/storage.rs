//! Based names (V.9), map reference names (V.8), and GNU's ways with locations.

use super::{heading, hidden_name, monadic};
use crate::checker::Checker;
use crate::codes;
use crate::modes::Relation;
use crate::names::{DefinitionId, Group};
use crate::objects::Pen;
use crate::term::{Class, Operand, Place, Regionality, Term};
use crate::values::Builtin;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Declaration, Dyadic, Expression, ExpressionKind, Name};
use chill_syntax::{Form, Rule};

/// A smaller location is kept even if nothing uses it.
const IDLE_BYTES: u64 = 1 << 16;

impl<'a> Checker<'a> {
    /// What a based name denotes: a reference is followed at each use.
    pub(crate) fn based(
        &mut self,
        name: Name,
        syntax: &'a Declaration,
        base: Name,
    ) -> Option<Place> {
        let (mode, reference) = (
            self.mode(&syntax.mode),
            self.name_of(base, "a location", |term| {
                if let Term::Place(place) = term { Some(place.clone()) } else { None }
            })?,
        );
        let mode = self.storable(mode?, name.span)?;
        let problem = match self.modes()[reference.mode()].kind {
            ModeKind::Ptr => None,
            ModeKind::Ref(referent) => {
                let referenced = self.referent(referent);
                let fits = self.related(mode, referenced, Relation::ReadCompatible)
                    || self.has(Rule::GnuLeniency, base.span);
                (!fits).then(|| {
                    format!(
                        "`{}` refers to {}, which cannot be used as {}",
                        base.text,
                        self.describe(referenced),
                        self.describe(mode)
                    )
                })
            }
            _ => Some(format!(
                "BASED needs a REF or PTR location, but `{}` is {}",
                base.text,
                self.describe(reference.mode())
            )),
        };
        if let Some(problem) = problem {
            self.error_at_place(codes::DEREFERENCE, &reference, problem)
                .hint("base the name on a PTR, or on a REF of its mode");
            return None;
        }
        let regionality = reference.regionality;
        Some(Place::new(
            LocationKind::Dereference(Box::new(self.load(reference)?.value)),
            mode,
            name.span,
            regionality,
        ))
    }

    /// A based declaration creates nothing, so there is nothing to initialize.
    pub(crate) fn check_based(&mut self, syntax: &Declaration, definitions: &[DefinitionId]) {
        definitions.iter().for_each(|&definition| _ = self.meaning(definition, syntax.span));
        if let Some(initialization) = &syntax.initialization {
            self.error(
                codes::INITIALIZATION,
                initialization.value.span,
                "a based declaration has no initialization",
            )
            .hint("assign to the name instead");
        }
    }

    /// The word of a POS, if it is a name that only the command line defines.
    pub(crate) fn map_reference(&self, word: &Expression) -> Option<u64> {
        let ExpressionKind::Name(name) = word.kind else { return None };
        let is_free = self.has(Rule::MapReferences, name.span)
            && self.names.visible(self.at.reach, name.text).is_none();
        let (_, value) = self
            .options
            .definitions
            .iter()
            .rfind(|each| is_free && each.0 == name.text.as_str())?;
        value.parse::<u16>().ok().map(u64::from)
    }

    pub(crate) fn may_be_idle(&self, mode: ModeId, syntax: &Declaration) -> bool {
        self.modes()[mode].size.bytes > IDLE_BYTES
            && syntax.initialization.is_none()
            && self.has(Rule::IdleLocations, syntax.span)
    }

    pub(crate) fn note_idle(
        &mut self,
        definition: DefinitionId,
        variable: VariableId,
        syntax: &Declaration,
    ) {
        if self.may_be_idle(self.program.variables[variable].mode, syntax) {
            self.dialects.idle.push((definition, variable));
        }
    }

    /// One that nothing has named becomes empty, and any other must be of a size that can be stored.
    pub(super) fn settle_idle_locations(&mut self) {
        for (definition, variable) in std::mem::take(&mut self.dialects.idle) {
            let Variable { mode, span, .. } = self.program.variables[variable];
            if self.names.definitions[definition].used {
                self.storable(mode, span);
            } else {
                self.program.variables[variable].mode = self.fixed_string(StringElement::Char, 0);
            }
        }
    }

    /// A location that holds a value until the current block ends, or this is evaluated again.
    pub(super) fn kept(&mut self, operand: Operand) -> Option<Place> {
        let (pen, mode) = (Pen(operand.span()), operand.mode());
        self.require(
            !self.modes()[mode].dynamic,
            codes::NOT_REFERABLE,
            pen.0,
            "the size of this value is known only at run time",
        )?;
        let constant = operand.value.constant().cloned();
        let variable = self.new_variable(hidden_name(pen.0), mode, None, constant.is_some());
        let home = self.place_of(variable, Regionality::Extra);
        if constant.is_some() {
            self.program.variables[variable].initial = constant;
            return Some(home);
        }
        let heading =
            heading([(mode, Passing::Loc), (mode, Passing::In)], Some((mode, ResultKind::Loc)));
        let keep = self.drafted(pen.0, heading, |_, parameters| {
            let (home, value) = (parameters[0].clone(), parameters[1].clone());
            vec![
                pen.assign(home.clone(), pen.load(value)),
                pen.action(ActionKind::ResultLocation(home)),
            ]
        });
        let call = self.call_with(
            pen,
            keep,
            vec![Argument::Location(home.location), Argument::Value(operand.value)],
        );
        Some(Place::new(LocationKind::Call(Box::new(call)), mode, pen.0, Regionality::Extra))
    }

    /// The string of `LENGTH (string)`. None, and no error, for anything else.
    pub(crate) fn length_target(&self, target: &'a Expression) -> Option<&'a Expression> {
        let ExpressionKind::Apply { base, arguments } = &target.kind else { return None };
        let (ExpressionKind::Name(name), [ast::Argument::Single(string)]) =
            (&base.kind, &arguments[..])
        else {
            return None;
        };
        let is_length = matches!(self.predefined(*name), Some(Term::Builtin(Builtin::Length)));
        (is_length && self.names.visible(self.at.reach, name.text).is_none()).then_some(string)
    }

    /// `LENGTH (string) operator := length` keeps that much of the string, and never more than there is.
    pub(crate) fn shorten(
        &mut self,
        string: &'a Expression,
        operator: Option<(Dyadic, Span)>,
        length: &'a Expression,
        span: Span,
    ) -> Option<ActionKind> {
        self.admit(Form::LengthTarget, span)?;
        let (place, ()) = self.place_of_kind(string, "a varying string", |kind| {
            matches!(kind, ModeKind::String(string) if string.varying).then_some(())
        })?;
        self.require_assignable(&place)?;
        let (pen, mode, reach) =
            (Pen(span), place.mode(), self.names.new_reach(self.at.reach, Group::Actions));
        let alias = Some(Alias { referable: true, maybe_unbound: false });
        let (variable, string) =
            self.within(reach, |checker| checker.hidden_variable(pen, mode, alias));
        let mut length = self.integer(length)?;
        if let Some((operator, at)) = operator {
            let current = Operand::new(
                ValueKind::Length(Box::new(string.clone())),
                ModeId::LONG,
                Class::Derived,
                span,
            );
            length = self.combine(operator, at, current, length)?;
        }
        let (first, size) =
            (pen.discrete(0, ModeId::LONG), monadic(Monadic::Assign, length.value, ModeId::UINT));
        let part = LocationKind::Slice {
            base: Box::new(string.clone()),
            first: Box::new(first),
            end: SliceEnd::Size(Box::new(size)),
        };
        let fixed = self.unvarying(mode);
        let part = pen.load(pen.location(part, self.dynamic_mode(fixed)));
        let actions = vec![
            pen.action(ActionKind::Bind { aliases: vec![variable], location: place.location }),
            pen.assign(string, part),
        ];
        Some(ActionKind::Block(self.finish_block(reach, actions)))
    }
}
