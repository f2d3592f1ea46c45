//! The initializations in location and loc-identity declarations (4.1).

use crate::checker::Checker;
use crate::codes;
use crate::names::DefinitionId;
use crate::term::{Place, Regionality, Term, Unreferable};
use crate::values::Condition;
use chill_model::*;
use chill_syntax::ast::{Declaration, ExpressionKind, Initialization, Storage};

impl<'a> Checker<'a> {
    pub(crate) fn declaration(
        &mut self,
        syntax: &'a Declaration,
        definitions: &[DefinitionId],
    ) -> Vec<Action> {
        if let Storage::Based(_) = syntax.storage {
            self.check_based(syntax, definitions);
            return Vec::new();
        }
        if let Some(actions) = self.device_declaration(syntax, definitions) {
            return actions;
        }
        let places: Vec<Place> =
            definitions.iter().filter_map(|&definition| self.declared_place(definition)).collect();
        let Some(first) = places.first() else { return Vec::new() };
        self.check_program_unit(first.span(), first.mode());
        let quasi = self.names.reaches[self.at.reach].group.is_quasi();
        let has_objects = !quasi
            && !matches!(syntax.storage, Storage::Loc { .. })
            && self.modes()[first.mode()].properties.objects;
        if has_objects {
            variables(&places).for_each(|variable| self.house_objects(variable));
            // Such an object may be declared just for what its constructor or destructor does.
            if self.constructor_arguments(&syntax.mode).is_some()
                || self.needs_destruction(first.mode(), false)
            {
                definitions.iter().for_each(|&each| self.names.definitions[each].used = true);
            }
            if syntax
                .initialization
                .as_ref()
                .is_none_or(|each| each.lifetime_bound || is_undefined(each))
            {
                return self.created(syntax, &places);
            }
        }
        self.check_constructor_part(syntax, has_objects);
        let Some(initialization) = syntax.initialization.as_ref().filter(|_| !quasi) else {
            self.check_uninitialized(syntax, first, quasi);
            return Vec::new();
        };
        let is_alias = matches!(syntax.storage, Storage::Loc { .. });
        if initialization.lifetime_bound && !is_alias {
            self.lifetime_bound(initialization, &places);
            return Vec::new();
        }
        self.guarded(initialization.handler.as_ref(), |checker| {
            let kind = if is_alias {
                checker.loc_identity(syntax, initialization, &places)
            } else {
                checker.reach_bound(initialization, places)
            };
            kind.map(|kind| Action { kind, span: syntax.span }).into_iter().collect()
        })
    }

    fn declared_place(&mut self, definition: DefinitionId) -> Option<Place> {
        let name = self.names.definitions[definition].name;
        let meaning = self.meaning(definition, name.span)?;
        if let Term::Place(place) = self.of_own_object(meaning, name, false)? {
            Some(place)
        } else {
            None
        }
    }

    /// Locations that hold objects are initialized by their modes.
    fn created(&mut self, syntax: &'a Declaration, places: &[Place]) -> Vec<Action> {
        if let Some(initialization) =
            syntax.initialization.as_ref().filter(|each| !is_undefined(each))
        {
            self.error(
                codes::INITIALIZATION,
                initialization.value.span,
                "an object has no constant value to be initialized with",
            )
            .hint("give the components their own INIT, or write a constructor");
        }
        self.guarded(syntax.handler.as_ref(), |checker| {
            checker
                .creation(syntax, places)
                .into_iter()
                .flatten()
                .map(|kind| Action { kind, span: syntax.span })
                .collect()
        })
    }

    /// A declaration that creates no object by its mode has no constructor's arguments, nor a handler for them.
    fn check_constructor_part(&mut self, syntax: &'a Declaration, has_objects: bool) {
        if let Some(handler) = &syntax.handler {
            self.error(
                codes::HANDLER,
                handler.span,
                "this declaration has no initialization or constructor for a handler to follow",
            );
        } else if has_objects && self.constructor_arguments(&syntax.mode).is_some() {
            self.error(
                codes::INITIALIZATION,
                syntax.span,
                "an object is made by a constructor or from a value, not both",
            )
            .hint("leave one of them out");
        }
    }

    fn check_uninitialized(&mut self, syntax: &Declaration, place: &Place, quasi: bool) {
        let name = self.quote(place.span());
        match (&syntax.initialization, syntax.storage) {
            (Some(initialization), _) => {
                self.error(
                    codes::QUASI,
                    initialization.value.span,
                    "in a spec or context, a declaration has no initialization",
                );
            }
            (None, Storage::Static) if quasi => {
                self.error(
                    codes::QUASI,
                    syntax.span,
                    "in a spec or context, a declaration cannot be STATIC",
                );
            }
            _ if quasi => {}
            (None, Storage::Loc { .. }) => {
                self.error(
                    codes::INITIALIZATION,
                    syntax.span,
                    format!("{name} is a second name for a location, but does not say which"),
                )
                .hint("write `LOC := location`");
            }
            _ if self.modes()[place.mode()].properties.read_only => {
                self.error(
                    codes::INITIALIZATION,
                    place.span(),
                    format!("{name} cannot be assigned to later, so it must be initialized"),
                );
            }
            _ => {}
        }
    }

    fn lifetime_bound(&mut self, syntax: &'a Initialization, places: &[Place]) -> Option<()> {
        if let Some(handler) = &syntax.handler {
            self.error(
                codes::HANDLER,
                handler.span,
                "INIT happens before the program runs, so it cannot have a handler",
            )
            .hint("leave out INIT, or the handler");
        }
        let constant = self.initial_constant(syntax, places[0].mode(), places[0].regionality)?;
        for variable in variables(places) {
            self.program.variables[variable].initial =
                Some(constant.clone()).filter(|constant| *constant != Constant::Undefined);
        }
        Some(())
    }

    pub(crate) fn initial_constant(
        &mut self,
        syntax: &'a Initialization,
        mode: ModeId,
        regionality: Regionality,
    ) -> Option<Constant> {
        let operand = self.needing_constant(|checker| checker.value(&syntax.value, Some(mode)))?;
        self.require_safe(&operand, regionality)?;
        self.constant_of_mode(operand, mode)
    }

    fn reach_bound(
        &mut self,
        syntax: &'a Initialization,
        places: Vec<Place>,
    ) -> Option<ActionKind> {
        let mode = places[0].mode();
        if self.modes()[mode].properties.non_value {
            self.error(
                codes::NON_VALUE,
                syntax.value.span,
                format!("{} has no values to be initialized with", self.describe(mode)),
            )
            .hint("leave the initialization out: it starts empty");
            return None;
        }
        let operand = self.value(&syntax.value, Some(mode))?;
        let operand = self.fit(operand, mode, Condition::Static)?;
        self.require_safe(&operand, places[0].regionality)?;
        Some(ActionKind::Assign {
            targets: places.into_iter().map(|place| place.location).collect(),
            value: operand.value,
        })
    }

    fn loc_identity(
        &mut self,
        declaration: &Declaration,
        syntax: &'a Initialization,
        places: &[Place],
    ) -> Option<ActionKind> {
        let plain = !syntax.lifetime_bound
            && !matches!(declaration.storage, Storage::Loc { nonref: true, .. });
        self.require(
            plain,
            codes::INITIALIZATION,
            declaration.span,
            "a loc-identity declaration has neither INIT nor NONREF",
        )?;
        let target = self.place(&syntax.value)?;
        if target.unreferable == Some(Unreferable::Varying) {
            self.error(
                codes::NOT_REFERABLE,
                target.span(),
                "a part of a varying string cannot have a name, since it may cease to exist",
            )
            .hint("name the whole string, or copy the part");
            return None;
        }
        if self.modes()[target.mode()].dynamic && !self.modes()[places[0].mode()].dynamic {
            self.error(
                codes::LOCATION_MODE,
                target.span(),
                "the size of this location is known only at run time",
            )
            .hint("write LOC DYNAMIC");
            return None;
        }
        self.require_bindable(places[0].mode(), &target)?;
        Some(ActionKind::Bind { aliases: variables(places).collect(), location: target.location })
    }
}

/// `:= *` says the same as no initialization (4.1.2).
fn is_undefined(initialization: &Initialization) -> bool {
    matches!(initialization.value.kind, ExpressionKind::Undefined)
        && initialization.handler.is_none()
}

fn variables(places: &[Place]) -> impl Iterator<Item = VariableId> {
    places.iter().filter_map(|place| {
        if let LocationKind::Variable(variable) = place.location.kind {
            Some(variable)
        } else {
            None
        }
    })
}
