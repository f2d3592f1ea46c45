//! A switch becomes a binary search among clusters: jump tables where the cases are dense, and
//! single ranges elsewhere.

use super::Lowerer;
use crate::Error;
use chill_middle::{Case, Edge, Value};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I32;
use cranelift_codegen::ir::{self, InstBuilder};

const MIN_TABLE_CASES: usize = 5;
const MAX_ENTRIES_PER_CASE: u64 = 10;
/// So many clusters are tested in turn rather than halved.
const MAX_SEQUENCE: usize = 3;

impl Lowerer<'_, '_> {
    pub(super) fn switch(
        &mut self,
        value: Value,
        cases: &[Case],
        default: &Edge,
    ) -> Result<(), Error> {
        let value = self.value(value)?;
        self.search(value, &clusters(cases), default)
    }

    fn search(
        &mut self,
        value: ir::Value,
        clusters: &[&[Case]],
        default: &Edge,
    ) -> Result<(), Error> {
        if clusters.len() <= MAX_SEQUENCE {
            for cluster in clusters {
                self.try_cluster(value, cluster, default)?;
            }
            let (target, args) = self.edge(default)?;
            self.builder.ins().jump(target, &args);
            return Ok(());
        }
        let (lower, upper) = clusters.split_at(clusters.len() / 2);
        let [below, above] = [(); 2].map(|()| self.new_block(self.in_cold_block));
        let is_below = self.builder.ins().icmp_imm_s(IntCC::SignedLessThan, value, upper[0][0].low);
        self.builder.ins().brif(is_below, below, &[], above, &[]);
        self.builder.switch_to_block(below);
        self.search(value, lower, default)?;
        self.builder.switch_to_block(above);
        self.search(value, upper, default)
    }

    /// Leaves the builder in the block that is reached if the value is outside the cluster.
    fn try_cluster(
        &mut self,
        value: ir::Value,
        cluster: &[Case],
        default: &Edge,
    ) -> Result<(), Error> {
        let (low, high) = (cluster[0].low, cluster[cluster.len() - 1].high);
        let inside = self.in_constant_range(value, low, high);
        let next = self.new_block(self.in_cold_block);
        if let [case] = cluster {
            let (target, args) = self.edge(&case.edge)?;
            self.builder.ins().brif(inside, target, &args, next, &[]);
        } else {
            let dispatch = self.new_block(self.in_cold_block);
            self.builder.ins().brif(inside, dispatch, &[], next, &[]);
            self.builder.switch_to_block(dispatch);
            let index = self.builder.ins().iadd_imm_s(value, low.wrapping_neg());
            let index = self.builder.ins().ireduce(I32, index);
            self.jump_table(index, cluster, default)?;
        }
        self.builder.switch_to_block(next);
        Ok(())
    }

    fn jump_table(
        &mut self,
        index: ir::Value,
        cluster: &[Case],
        default: &Edge,
    ) -> Result<(), Error> {
        // An edge with arguments goes through a block of its own, so that only the chosen one's
        // are computed.
        let mut detours = Vec::new();
        let mut target = |edge: &Edge| {
            let Edge { block, args } = edge;
            if args.is_empty() {
                return self.blocks[*block];
            }
            let detour = self.new_block(self.in_cold_block || self.cold[*block]);
            detours.push((detour, edge.clone()));
            detour
        };
        let (otherwise, mut targets) = (target(default), Vec::new());
        for case in cluster {
            targets.resize(case.low.abs_diff(cluster[0].low) as usize, otherwise);
            targets.resize(case.high.abs_diff(cluster[0].low) as usize + 1, target(&case.edge));
        }
        let mut entry = |block| self.builder.func.dfg.block_call(block, &[]);
        let entries: Vec<_> = targets.into_iter().map(&mut entry).collect();
        let table = ir::JumpTableData::new(entry(otherwise), &entries);
        let table = self.builder.create_jump_table(table);
        self.builder.ins().br_table(index, table);
        for (detour, edge) in detours {
            self.builder.switch_to_block(detour);
            let (target, args) = self.edge(&edge)?;
            self.builder.ins().jump(target, &args);
        }
        Ok(())
    }
}

/// Grows each table greedily for as long as it stays dense.
fn clusters(mut cases: &[Case]) -> Vec<&[Case]> {
    let mut clusters = Vec::new();
    while let Some(first) = cases.first() {
        let dense = |&(count, case): &(u64, &Case)| {
            case.high.abs_diff(first.low) < MAX_ENTRIES_PER_CASE * count.max(MIN_TABLE_CASES as u64)
        };
        let length = (1..).zip(cases).take_while(dense).count();
        let (cluster, rest) = cases.split_at(if length < MIN_TABLE_CASES { 1 } else { length });
        clusters.push(cluster);
        cases = rest;
    }
    clusters
}
