//! The relations between two modes (12.1.2.3 to 12.1.2.14).

use crate::checker::Checker;
use chill_model::*;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Relation {
    Similar,
    VEquivalent,
    Equivalent,
    LEquivalent,
    Alike,
    /// The first mode is read-compatible with the second.
    ReadCompatible,
    /// The first mode is restrictable to the second.
    Restrictable,
}

use Relation::*;

impl Relation {
    /// What it asks of elements and fields.
    fn of_components(self) -> Self {
        if matches!(self, Similar | VEquivalent) { Equivalent } else { self }
    }

    /// What it asks of referenced modes.
    fn of_referents(self) -> Self {
        match self {
            Similar | VEquivalent | Equivalent => Equivalent,
            LEquivalent | ReadCompatible => LEquivalent,
            Restrictable => ReadCompatible,
            Alike => Alike,
        }
    }

    /// What it asks of other inner modes, for which `similar` names a relation.
    fn or(self, usual: Self) -> Self {
        if self == Alike { Alike } else { usual }
    }

    fn minds_storage(self) -> bool {
        !matches!(self, Similar | VEquivalent)
    }
}

impl Checker<'_> {
    /// The dynamic part of a relation is taken to hold, and the error mode is related to every mode.
    pub(crate) fn related(&mut self, a: ModeId, b: ModeId, relation: Relation) -> bool {
        a == b || Comparison::new(self).modes(a, b, relation)
    }

    pub(crate) fn signatures_related(
        &mut self,
        a: SignatureId,
        b: SignatureId,
        relation: Relation,
    ) -> bool {
        Comparison::new(self).signatures(a, b, relation)
    }

    /// Dynamic equivalence or dynamic read-compatibility (12.1.2.13): some parameters make `origin` match `mode`.
    pub(crate) fn dynamically_related(
        &mut self,
        origin: ModeId,
        mode: ModeId,
        relation: Relation,
    ) -> bool {
        let modes = self.modes();
        let fits = modes[mode].dynamic
            || modes.structure(mode).is_some()
            || modes.extent(mode) <= modes.extent(origin);
        let origin = self.dynamic_mode(origin);
        (fits || self.sound(origin).is_none()) && self.related(origin, mode, relation)
    }
}

/// Works through a list of pairs rather than by recursion, so that long chains of references need no stack.
struct Comparison<'c, 'a> {
    checker: &'c mut Checker<'a>,
    pending: Vec<(ModeId, ModeId, Relation)>,
    /// A pair that comes up again holds unless something else contradicts it (12.1.2.2).
    seen: FxHashSet<(ModeId, ModeId, Relation)>,
}

impl<'c, 'a> Comparison<'c, 'a> {
    fn new(checker: &'c mut Checker<'a>) -> Self {
        Self { checker, pending: Vec::new(), seen: FxHashSet::default() }
    }

    fn modes(mut self, a: ModeId, b: ModeId, relation: Relation) -> bool {
        self.pair(a, b, relation) && self.finish()
    }

    fn signatures(mut self, a: SignatureId, b: SignatureId, relation: Relation) -> bool {
        self.signature(a, b, relation) && self.finish()
    }

    fn finish(&mut self) -> bool {
        while let Some((a, b, relation)) = self.pending.pop() {
            if !self.pair(a, b, relation) {
                return false;
            }
        }
        true
    }

    /// Always true, so that it reads as one more condition.
    fn also(&mut self, a: ModeId, b: ModeId, relation: Relation) -> bool {
        if a != b && self.seen.insert((a, b, relation)) {
            self.pending.push((a, b, relation));
        }
        true
    }

    fn both(&mut self, a: Option<ModeId>, b: Option<ModeId>, relation: Relation) -> bool {
        a.zip(b).map_or(a.is_none() && b.is_none(), |(a, b)| self.also(a, b, relation))
    }

    fn components(
        &mut self,
        wholes: (ModeId, ModeId),
        a: ModeId,
        b: ModeId,
        relation: Relation,
    ) -> bool {
        let (a, b) = (self.checker.component(wholes.0, a), self.checker.component(wholes.1, b));
        self.also(a, b, relation.of_components())
    }

    fn pair(&mut self, a: ModeId, b: ModeId, relation: Relation) -> bool {
        if a == ModeId::ERROR || b == ModeId::ERROR {
            return true;
        }
        let (x, y) = (self.checker.modes()[a].clone(), self.checker.modes()[b].clone());
        let read_only_agrees = match relation {
            LEquivalent | Alike => x.read_only == y.read_only,
            ReadCompatible => x.read_only || !y.read_only,
            _ => true,
        };
        read_only_agrees
            && (relation == Similar || self.novelties(x.novelty, y.novelty, relation))
            && self.kinds((a, b), &x, &y, relation)
    }

    /// Matching a quasi definition binds its novelties to the real ones that stand in the same places (12.1.2.11).
    fn novelties(&mut self, a: Option<Novelty>, b: Option<Novelty>, relation: Relation) -> bool {
        let (Some(a), Some(b)) = (a, b) else { return a == b };
        let (tables, definitions) = (&mut self.checker.tables, &self.checker.names.definitions);
        let bound =
            |novelty: Novelty| tables.bound_novelties.get(&novelty).copied().unwrap_or(novelty);
        let (a, b) = (bound(a), bound(b));
        let definition =
            |novelty| tables.novelties.get(&novelty).map(|&definition| &definitions[definition]);
        if a != b
            && relation == Alike
            && definition(a).is_some_and(|each| each.quasi)
            && definition(b).is_some()
        {
            let reach = definition(a).map(|each| each.reach);
            let rival = |(&quasi, &real): (&Novelty, &Novelty)| {
                real == b && definition(quasi).map(|each| each.reach) == reach
            };
            if !tables.bound_novelties.iter().any(rival) {
                tables.bound_novelties.insert(a, b);
                return true;
            }
        }
        a == b
    }

    fn kinds(&mut self, wholes: (ModeId, ModeId), x: &Mode, y: &Mode, relation: Relation) -> bool {
        use ModeKind as K;
        let dynamic = x.dynamic || y.dynamic;
        match (&x.kind, &y.kind) {
            (K::Discrete(p), K::Discrete(q)) => discretes(p, q, relation),
            (K::Float(p), K::Float(q)) => {
                let storage = |float: &Float| {
                    (float.width, float.parent.is_some(), float.low, float.high, float.precision)
                };
                !relation.minds_storage() || storage(p) == storage(q)
            }
            (K::Powerset { member: p }, K::Powerset { member: q }) => {
                self.also(*p, *q, relation.or(Equivalent))
            }
            (K::Ref(p), K::Ref(q)) | (K::Row(p), K::Row(q)) => {
                let (p, q) = (self.checker.referent(*p), self.checker.referent(*q));
                self.also(p, q, relation.of_referents())
            }
            (K::Procedure(p), K::Procedure(q)) => self.signature(*p, *q, relation),
            (K::Event { length: p }, K::Event { length: q }) => p == q,
            (K::Buffer { length: m, element: p }, K::Buffer { length: n, element: q }) => {
                m == n && self.also(*p, *q, relation.or(LEquivalent))
            }
            (K::Access(p), K::Access(q)) => {
                let records = p.record.zip(q.record);
                self.both(p.index, q.index, relation.or(Equivalent))
                    && records.is_none_or(|(r, s)| {
                        p.dynamic == q.dynamic && self.also(r, s, relation.or(LEquivalent))
                    })
            }
            (K::Text(p), K::Text(q)) => {
                self.also(p.record, q.record, relation.or(LEquivalent))
                    && self.also(p.access, q.access, relation.or(LEquivalent))
            }
            (K::String(p), K::String(q)) => {
                p.element == q.element
                    && (!relation.minds_storage()
                        || p.header() == q.header() && (dynamic || p.length == q.length))
            }
            (K::Array(p), K::Array(q)) => {
                (dynamic || p.count == q.count)
                    && (p.packing, p.stride) == (q.packing, q.stride)
                    && self.also(p.index, q.index, relation.or(VEquivalent))
                    && self.components(wholes, p.element, q.element, relation)
            }
            (
                K::Struct { structure: p, parameters: m },
                K::Struct { structure: q, parameters: n },
            ) => {
                let parameters_agree = match (x.dynamic, y.dynamic) {
                    (false, false) => m == n,
                    (first, second) => (first || m.is_some()) && (second || n.is_some()),
                };
                let same = std::sync::Arc::ptr_eq(p, q)
                    && (x.read_only == y.read_only || !matches!(relation, LEquivalent | Alike));
                parameters_agree
                    && p.moreta == q.moreta
                    && (same || p.moreta.is_some() || self.structures(wholes, p, q, relation))
            }
            (K::Ptr, K::Ptr) | (K::Instance, K::Instance) | (K::Association, K::Association) => {
                true
            }
            (K::Lock, K::Lock) | (K::Duration, K::Duration) | (K::Time, K::Time) => true,
            _ => false,
        }
    }

    /// 12.1.2.7, 12.1.2.10
    fn structures(
        &mut self,
        wholes: (ModeId, ModeId),
        p: &Structure,
        q: &Structure,
        relation: Relation,
    ) -> bool {
        let variants = |a: &Variant, b: &Variant| a.labels == b.labels && a.fields == b.fields;
        pairwise(&p.alternatives, &q.alternatives, |a, b| {
            a.selectors == b.selectors && pairwise(&a.variants, &b.variants, variants)
        }) && pairwise(&p.parameters, &q.parameters, |a, b| {
            a.tag == b.tag && self.also(a.mode, b.mode, Similar)
        }) && pairwise(&p.fields, &q.fields, |a, b| {
            (a.packing, a.placement, a.variant) == (b.packing, b.placement, b.variant)
                && (relation != Alike || a.name == b.name)
                && self.components(wholes, a.mode, b.mode, relation)
        })
    }

    fn signature(&mut self, a: SignatureId, b: SignatureId, relation: Relation) -> bool {
        let (p, q) = (self.checker.signature(a), self.checker.signature(b));
        let mut modes = |a: ModeId, b: ModeId| {
            let modes = self.checker.modes();
            let (x, y) = (&modes[a], &modes[b]);
            x.dynamic == y.dynamic
                && (!x.dynamic || modes.extent(a) == modes.extent(b))
                && self.also(a, b, relation.or(LEquivalent))
        };
        let faulty = |signature: &Signature| {
            signature.parameters.iter().any(|each| each.mode == ModeId::ERROR)
        };
        let covers = |p: &Signature, q: &Signature| {
            p.exceptions.iter().all(|exception| q.exceptions.contains(exception))
        };
        faulty(&p)
            || faulty(&q)
            || covers(&p, &q)
                && covers(&q, &p)
                && pairwise(&p.parameters, &q.parameters, |a, b| {
                    a.passing == b.passing && modes(a.mode, b.mode)
                })
                && pairwise(p.result.as_slice(), q.result.as_slice(), |a, b| {
                    a.kind == b.kind && modes(a.mode, b.mode)
                })
    }
}

fn discretes(p: &Discrete, q: &Discrete, relation: Relation) -> bool {
    let similar = match (&p.kind, &q.kind) {
        (DiscreteKind::Set(p), DiscreteKind::Set(q)) => {
            std::sync::Arc::ptr_eq(p, q) || p.numbered == q.numbered && p.elements == q.elements
        }
        (p, q) => std::mem::discriminant(p) == std::mem::discriminant(q),
    };
    let storage = |discrete: &Discrete| {
        (discrete.bytes, discrete.parent.is_some(), discrete.low, discrete.high)
    };
    similar && (!relation.minds_storage() || storage(p) == storage(q))
}

fn pairwise<T>(a: &[T], b: &[T], mut agree: impl FnMut(&T, &T) -> bool) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| agree(a, b))
}
