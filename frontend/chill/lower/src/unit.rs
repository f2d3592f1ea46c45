//! What the routines of a program share: functions, data, exceptions and positions.

use crate::Options;
use crate::convention::{Record, Unwinding, procedure_signature};
use crate::debug::Description;
use crate::frame::Frames;
use crate::io::IoData;
use crate::summary::Summary;
use chill_abi::Status;
use chill_middle::debug::Scope;
use chill_middle::{self as ir, Contents, Data, DataId, FuncId, Module, Type};
use chill_model::{
    Constant, Exception, ModeId, Program, RegionId, RoutineId, RoutineKind, VariableId,
};
use chill_source::{FileId, Position, SourceMap, Span};
use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub struct Unit<'p> {
    pub program: &'p Program,
    pub sources: &'p SourceMap,
    pub options: Options,
    pub module: Module,
    pub summary: Summary<'p>,
    pub frames: Frames<'p>,
    pub functions: PrimaryMap<RoutineId, FuncId>,
    /// The index of each process definition in the module.
    pub processes: FxHashMap<RoutineId, u32>,
    /// Zeroed data that the outermost process must first fill with a repetitive constant.
    pub unfilled: Vec<(DataId, ModeId, &'p Constant)>,
    pub statics: FxHashMap<VariableId, DataId>,
    /// Composite constants that have been encoded, by where they are in the program.
    pub encoded: FxHashMap<(*const (), ModeId), DataId>,
    pub io: IoData,
    /// Present if debug information is wanted.
    pub description: Option<Description>,
    unwinding: FxHashMap<Option<RoutineId>, Unwinding>,
    shared_bytes: FxHashMap<Vec<u8>, DataId>,
    regions: FxHashMap<RegionId, DataId>,
    exceptions: FxHashMap<Exception, Status>,
    file_names: FxHashMap<FileId, Arc<str>>,
}

impl<'p> Unit<'p> {
    pub fn new(program: &'p Program, sources: &'p SourceMap, options: Options) -> Self {
        let summary = Summary::new(program);
        let frames = Frames::new(program, &summary);
        let mut unit = Self {
            program,
            sources,
            options,
            module: Module::new(program.modes.pointer_bytes() as u8),
            unwinding: Unwinding::of_all(program, &summary, &frames),
            summary,
            frames,
            functions: PrimaryMap::new(),
            processes: FxHashMap::default(),
            unfilled: Vec::new(),
            statics: FxHashMap::default(),
            encoded: FxHashMap::default(),
            io: IoData::default(),
            description: None,
            shared_bytes: FxHashMap::default(),
            regions: FxHashMap::default(),
            exceptions: FxHashMap::default(),
            file_names: FxHashMap::default(),
        };
        unit.description = Description::new(&unit);
        unit.declare_routines();
        unit.declare_signals();
        unit
    }

    /// How a procedure can unwind, or with None an indirect call.
    pub fn unwinding(&self, routine: Option<RoutineId>) -> Unwinding {
        self.unwinding[&routine]
    }

    pub fn status(&mut self, exception: Exception) -> Status {
        let names = &mut self.module.exceptions;
        *self.exceptions.entry(exception).or_insert_with(|| {
            let predefined = Status::PREDEFINED.iter().find(|each| exception.0 == each.1);
            predefined.map(|each| each.0).unwrap_or_else(|| {
                names.push(exception.0.to_string());
                Status::own(names.len() as u32 - 1)
            })
        })
    }

    pub fn position(
        &mut self,
        span: Span,
        procedure: &Arc<str>,
        scope: Option<Scope>,
    ) -> ir::Position {
        let (sources, span) = (self.sources, self.sources.origin(span));
        let name = self.file_names.entry(span.file);
        let file = name.or_insert_with(|| sources.name(span.file).into()).clone();
        let Position { line, column } = sources.position(span);
        let procedure = procedure.clone();
        self.module.position(ir::PositionData {
            file,
            line,
            column,
            procedure,
            inlined_at: None,
            scope,
        })
    }

    /// Read-only data with these bytes, shared by all who ask for the same.
    pub fn bytes(&mut self, bytes: Vec<u8>, align: u64) -> DataId {
        let module = &mut self.module;
        let id = *self.shared_bytes.entry(bytes).or_insert_with_key(|bytes| {
            let contents = Contents::Bytes(bytes.clone(), Vec::new());
            module.add_data(Data { name: "constant".into(), align: 1, writable: false, contents })
        });
        module.data[id].align = module.data[id].align.max(align as u32);
        id
    }

    /// Writable data that starts as zeros.
    pub fn zeroed(&mut self, name: &str, bytes: u64, align: u64) -> DataId {
        let (name, contents) = (name.into(), Contents::Zeroed(bytes));
        self.module.add_data(Data { name, align: align as u32, writable: true, contents })
    }

    /// The lock of a region.
    pub fn region(&mut self, region: RegionId) -> DataId {
        if let Some(&lock) = self.regions.get(&region) {
            return lock;
        }
        let name = self.program.regions[region];
        let lock = self.zeroed(&name, size_of::<chill_abi::Region>() as u64, 8);
        self.regions.insert(region, lock);
        lock
    }

    fn declare_routines(&mut self) {
        let (program, modes) = (self.program, &self.program.modes);
        let mut uses = FxHashMap::<String, u32>::default();
        for (id, routine) in &program.routines {
            let mut name = self.qualified_name(id);
            let count = uses.entry(name.clone()).or_default();
            *count += 1;
            if *count > 1 {
                name = format!("{name}.{count}");
            }
            let signature = modes.signature(routine.signature);
            let types = match routine.kind {
                RoutineKind::Process => ir::Signature { params: vec![Type::Ptr], results: vec![] },
                RoutineKind::Procedure => {
                    let linked = self.frames.link(id).is_some();
                    procedure_signature(modes, signature, linked, self.unwinding(Some(id)))
                }
            };
            let entry = self.module.declare_function(name, types);
            self.functions.push(entry);
            if routine.kind == RoutineKind::Process {
                self.processes.insert(id, self.module.processes.len() as u32);
                let name = routine.name.to_string();
                let argument_size = Record::of_arguments(modes, signature).bytes;
                let priority = program.directed.priorities.get(&id).copied().unwrap_or(0);
                let reserve = program.directed.stacks.get(&id).copied().unwrap_or(0);
                self.module.processes.push(ir::Process {
                    name,
                    entry,
                    argument_size,
                    priority,
                    reserve,
                });
            }
        }
    }

    fn qualified_name(&self, id: RoutineId) -> String {
        let routine = &self.program.routines[id];
        match routine.parent.filter(|&parent| parent != RoutineId::OUTERMOST) {
            Some(parent) => format!("{}.{}", self.qualified_name(parent), routine.name),
            None => routine.name.to_string(),
        }
    }

    fn declare_signals(&mut self) {
        for signal in self.program.signals.values() {
            self.module.signals.push(ir::Signal {
                name: signal.name.to_string(),
                payload_size: Record::of_values(&self.program.modes, &signal.modes).bytes,
                receiver: signal.receiver.map(|process| self.processes[&process]),
            });
        }
    }
}
