//! The values in signals and buffers, read back from their bytes and written as CHILL writes them.

use crate::convention::Record;
use chill_model::layout::{Placement, Stride};
use chill_model::visit::{Visitor, walk_action};
use chill_model::{
    Action, ActionKind, Discrete, DiscreteKind, FloatWidth, ModeId, ModeKind, Modes, Program,
    SignalId, StringElement, StringMode, Structure,
};
use chill_source::{SourceMap, Span};
use cranelift_entity::EntityRef;
use rustc_hash::FxHashMap;

/// What a long string, array or powerset is cut down to.
const MOST_ELEMENTS: u64 = 8;
const MOST_CHARACTERS: u64 = 40;

/// Names the process that an instance value stands for.
pub type InstanceNames<'a> = &'a dyn Fn(u64) -> String;

pub struct Legend {
    program: Program,
    /// The element mode for each buffer send, by file, line and the text of the buffer.
    elements: FxHashMap<(String, u32, String), ModeId>,
}

impl Legend {
    pub fn new(program: Program, sources: &SourceMap) -> Self {
        let mut sends = Sends { modes: &program.modes, sources, elements: FxHashMap::default() };
        program.routines.values().for_each(|routine| sends.block(&routine.body));
        Self { elements: sends.elements, program }
    }

    /// Each value of the signal with this index.
    pub fn signal(&self, index: u32, bytes: &[u8], instance: InstanceNames) -> Vec<String> {
        let modes = &self.program.modes;
        let values = &self.program.signals[SignalId::new(index as usize)].modes;
        let reader = Reader { modes, bytes, instance };
        let placed = values.iter().zip(Record::of_values(modes, values).offsets);
        placed.map(|(&mode, offset)| reader.value(mode, 8 * offset, None)).collect()
    }

    /// The value that an action on this line sends to the buffer that has this text.
    pub fn element(
        &self,
        (file, line): (&str, u32),
        buffer: &str,
        bytes: &[u8],
        instance: InstanceNames,
    ) -> Option<String> {
        let mode = *self.elements.get(&(file.to_owned(), line, buffer.to_owned()))?;
        Some(Reader { modes: &self.program.modes, bytes, instance }.value(mode, 0, None))
    }
}

/// How the kernel is told of an event or buffer location.
pub(crate) fn location_text(sources: &SourceMap, span: Span) -> String {
    sources.slice(span).split_whitespace().collect::<Vec<_>>().join(" ")
}

struct Sends<'a> {
    modes: &'a Modes,
    sources: &'a SourceMap,
    elements: FxHashMap<(String, u32, String), ModeId>,
}

impl Visitor for Sends<'_> {
    fn action(&mut self, action: &Action) {
        if let ActionKind::SendBuffer { buffer, .. } = &action.kind
            && let ModeKind::Buffer { element, .. } = self.modes[buffer.mode].kind
        {
            let file = self.sources.name(self.sources.origin(action.span).file).to_owned();
            let line = self.sources.position(action.span).line;
            self.elements.insert((file, line, location_text(self.sources, buffer.span)), element);
        }
        walk_action(self, action);
    }
}

struct Reader<'a> {
    modes: &'a Modes,
    bytes: &'a [u8],
    instance: InstanceNames<'a>,
}

impl Reader<'_> {
    /// The value at a bit offset. `width` is that of a packed field.
    fn value(&self, mode: ModeId, at: u64, width: Option<u64>) -> String {
        let word = || self.bits(at, 64);
        match &self.modes[mode].kind {
            ModeKind::Discrete(discrete) => literal(discrete, self.number(discrete, at, width)),
            ModeKind::Float(float) if float.width == FloatWidth::Single => {
                format!("{:?}", f32::from_bits(word() as u32))
            }
            ModeKind::Float(_) => format!("{:?}", f64::from_bits(word())),
            ModeKind::Instance if word() != 0 => (self.instance)(word()),
            ModeKind::Duration => format!("MILLISECS ({})", word()),
            ModeKind::Time => format!("{} ms after 1970", word() as i64),
            ModeKind::String(string) => self.string(*string, at),
            ModeKind::Powerset { member } => self.powerset(*member, at),
            ModeKind::Array(array) => {
                let width = match array.stride {
                    Stride::Bits { width, .. } => Some(width),
                    Stride::Bytes { .. } => None,
                };
                let place = |position| at + array.stride.bit_offset(position);
                tuple((0..array.count).map(|each| self.value(array.element, place(each), width)))
            }
            ModeKind::Struct { structure, parameters } => {
                self.structure(structure, parameters.as_deref(), at)
            }
            // An address would differ from run to run.
            _ if word() == 0 => "NULL".to_owned(),
            _ => "->".to_owned(),
        }
    }

    fn number(&self, discrete: &Discrete, at: u64, width: Option<u64>) -> i128 {
        let encoding = width.map(|width| discrete.encoding(width));
        let (signed, bias) = encoding.map_or((discrete.signed, 0), |it| (it.signed, it.bias));
        let width = width.unwrap_or(8 * u64::from(discrete.bytes)).clamp(1, 64);
        let bits = i128::from(self.bits(at, width));
        bias + if signed && bits >> (width - 1) == 1 { bits - (1 << width) } else { bits }
    }

    fn string(&self, string: StringMode, at: u64) -> String {
        let (length, first) = match string.varying {
            true => {
                (self.bits(at, 8 * string.header()).min(string.length), at + 8 * string.header())
            }
            false => (string.length, at),
        };
        let step = string.element.bits();
        let codes = (0..length.min(MOST_CHARACTERS)).map(|it| self.bits(first + it * step, step));
        let rest = if length > MOST_CHARACTERS { "..." } else { "" };
        match string.element {
            StringElement::Bool => {
                format!("B'{}{rest}'", codes.map(|bit| bit.to_string()).collect::<String>())
            }
            _ => format!("\"{}{rest}\"", codes.map(|it| character(it, '"')).collect::<String>()),
        }
    }

    fn powerset(&self, member: ModeId, at: u64) -> String {
        let Some(discrete) = self.modes.discrete(member) else { return tuple([].into_iter()) };
        let members = (0..self.modes.value_count(member)).filter(|bit| self.bits(at + bit, 1) == 1);
        tuple(members.map(|bit| literal(discrete, discrete.low + i128::from(bit))))
    }

    /// Leaves out the variant fields that are not known to exist.
    fn structure(&self, structure: &Structure, parameters: Option<&[i128]>, at: u64) -> String {
        let place = |index: usize| {
            let field = &structure.fields[index];
            let width = match field.placement {
                Placement::Bits { width, .. } => Some(width),
                Placement::Bytes(_) => None,
            };
            (field.mode, at + field.placement.bit_offset(), width)
        };
        let parameter = |index: usize| {
            parameters.map(|values| values[index]).or_else(|| {
                let (mode, at, width) = place(structure.parameters[index].tag?);
                Some(self.number(self.modes.discrete(mode)?, at, width))
            })
        };
        let chosen = |alternative: usize| {
            let alternative = &structure.alternatives[alternative];
            let values: Vec<_> =
                alternative.selectors.iter().map(|&it| parameter(it)).collect::<Option<_>>()?;
            alternative.variants.iter().position(|variant| match &variant.labels {
                Some(labels) => labels.iter().zip(&values).all(|(set, &it)| set.contains(it)),
                None => !values.is_empty(),
            })
        };
        let exists = |&index: &usize| {
            let variant = structure.fields[index].variant;
            variant.is_none_or(|it| chosen(it.alternative) == Some(it.variant))
        };
        let fields = (0..structure.fields.len()).filter(exists).map(place);
        tuple(fields.map(|(mode, at, width)| self.value(mode, at, width)))
    }

    /// Bits past the end read as zeros.
    fn bits(&self, at: u64, width: u64) -> u64 {
        let bit = |at: u64| self.bytes.get(at as usize / 8).map_or(0, |byte| byte >> (at % 8) & 1);
        (0..width).fold(0, |word, index| word | u64::from(bit(at + index)) << index)
    }
}

fn literal(discrete: &Discrete, value: i128) -> String {
    match &discrete.kind {
        DiscreteKind::Integer => value.to_string(),
        DiscreteKind::Boolean => if value == 0 { "FALSE" } else { "TRUE" }.to_owned(),
        DiscreteKind::Character => format!("'{}'", character(value as u64, '\'')),
        DiscreteKind::Set(set) => {
            set.name_of(value).map_or_else(|| value.to_string(), |name| name.to_string())
        }
    }
}

fn character(code: u64, quote: char) -> String {
    match char::from_u32(code as u32) {
        Some(special) if special == quote || special == '^' => format!("{special}{special}"),
        Some(plain) if !plain.is_control() => plain.to_string(),
        _ => format!("^({code})"),
    }
}

fn tuple(mut elements: impl Iterator<Item = String>) -> String {
    let mut shown: Vec<_> = elements.by_ref().take(MOST_ELEMENTS as usize).collect();
    shown.extend(elements.next().map(|_| "...".to_owned()));
    format!("[{}]", shown.join(", "))
}
