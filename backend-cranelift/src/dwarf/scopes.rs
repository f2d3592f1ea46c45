//! Procedures, the copies of procedures that are inlined in them, and blocks.

use super::Writer;
use super::variables::Frame;
use crate::code_map::CodeMap;
use chill_middle::Position;
use chill_middle::debug::{Scope, ScopeKind};
use gimli::write::{AttributeValue, Expression, RangeList, UnitEntryId};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A scope in one copy of its procedure.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Instance {
    pub scope: Scope,
    pub inlined_at: Option<Position>,
}

/// The instances that have code in a function, each after its parent.
#[derive(Default)]
struct Tree {
    nodes: Vec<Node>,
    index: FxHashMap<Instance, usize>,
}

struct Node {
    instance: Instance,
    parent: Option<usize>,
    code: Vec<Range<u32>>,
}

impl Writer<'_> {
    pub(super) fn procedure(&mut self, map: &CodeMap, scope: Scope) {
        let frame = Frame::new(self.module, map);
        let entry = self.subprogram(scope);
        let (start, mut base) = (self.code_address(map, 0), Expression::new());
        base.op(gimli::DW_OP_call_frame_cfa);
        self.set(entry, gimli::DW_AT_low_pc, AttributeValue::Address(start));
        self.set_number(entry, gimli::DW_AT_high_pc, map.size());
        self.set(entry, gimli::DW_AT_frame_base, AttributeValue::Exprloc(base));

        let mut entries = Vec::new();
        for Node { instance, parent, code } in self.tree(map, scope).nodes {
            let own =
                parent.map_or(entry, |parent| self.inner(map, entries[parent], instance, code));
            self.variables(own, &frame, instance);
            entries.push(own);
        }
    }

    fn subprogram(&mut self, scope: Scope) -> UnitEntryId {
        let entry = self.add(self.dwarf.unit.root(), gimli::DW_TAG_subprogram);
        if let ScopeKind::Procedure { heading, result } = self.info.scopes[scope].kind {
            self.set_declaration(entry, &self.module.position_data(heading).procedure, heading);
            self.set(entry, gimli::DW_AT_external, AttributeValue::FlagPresent);
            result.into_iter().for_each(|result| self.set_type(entry, result));
        }
        entry
    }

    /// The entry of a block or an inlined procedure. A block without variables needs none.
    fn inner(
        &mut self,
        map: &CodeMap,
        parent: UnitEntryId,
        instance: Instance,
        code: Vec<Range<u32>>,
    ) -> UnitEntryId {
        let entry =
            match instance.inlined_at.filter(|_| self.info.heading(instance.scope).is_some()) {
                Some(call) => self.inlined(parent, instance.scope, call),
                None if self.info.scopes[instance.scope].variables.is_empty() => return parent,
                None => self.add(parent, gimli::DW_TAG_lexical_block),
            };
        let ranges = RangeList(code.into_iter().map(|code| self.range(map, code)).collect());
        let ranges = self.dwarf.unit.ranges.add(ranges);
        self.set(entry, gimli::DW_AT_ranges, AttributeValue::RangeListRef(ranges));
        entry
    }

    fn inlined(&mut self, parent: UnitEntryId, scope: Scope, call: Position) -> UnitEntryId {
        let origin = self.origins.get(&scope).copied().unwrap_or_else(|| self.subprogram(scope));
        self.origins.insert(scope, origin);
        self.set(origin, gimli::DW_AT_inline, AttributeValue::Inline(gimli::DW_INL_inlined));
        let entry = self.add(parent, gimli::DW_TAG_inlined_subroutine);
        self.set(entry, gimli::DW_AT_abstract_origin, AttributeValue::UnitRef(origin));
        self.set_place(entry, [gimli::DW_AT_call_file, gimli::DW_AT_call_line], call);
        entry
    }

    fn tree(&self, map: &CodeMap, scope: Scope) -> Tree {
        let (mut tree, root) = (Tree::default(), Instance { scope, inlined_at: None });
        tree.nodes.push(Node { instance: root, parent: None, code: Vec::new() });
        tree.index.insert(root, 0);
        for stretch in &map.stretches {
            let mut next = self.instance(stretch.position).and_then(|it| self.node(&mut tree, it));
            while let Some(node) = next.map(|index| &mut tree.nodes[index]) {
                match node.code.last_mut().filter(|last| last.end == stretch.code.start) {
                    Some(last) => last.end = stretch.code.end,
                    None => node.code.push(stretch.code.clone()),
                }
                next = node.parent;
            }
        }
        tree
    }

    /// None if the instance does not lie within the tree's root.
    fn node(&self, tree: &mut Tree, instance: Instance) -> Option<usize> {
        if let Some(&index) = tree.index.get(&instance) {
            return Some(index);
        }
        let outer = match self.info.scopes[instance.scope].kind {
            ScopeKind::Block { parent } => Instance { scope: parent, ..instance },
            ScopeKind::Procedure { .. } => self.instance(instance.inlined_at?)?,
        };
        let parent = Some(self.node(tree, outer)?);
        tree.index.insert(instance, tree.nodes.len());
        tree.nodes.push(Node { instance, parent, code: Vec::new() });
        Some(tree.nodes.len() - 1)
    }

    fn instance(&self, position: Position) -> Option<Instance> {
        let place = self.module.position_data(position);
        Some(Instance { scope: place.scope?, inlined_at: place.inlined_at })
    }
}
