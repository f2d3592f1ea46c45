//! Lays the data objects out in three pools, so that one register reaches many variables.

use crate::Error;
use chill_middle::{Contents, Data, DataId, Module};
use cranelift_entity::SecondaryMap;

/// Far beyond any machine's memory, and small enough for sums of sizes not to wrap.
const MAX_BYTES: u64 = 1 << 46;

/// The objects that can share a section.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Pool {
    #[default]
    Zeroed,
    Writable,
    Constant,
}

impl Pool {
    pub const ALL: [Self; 3] = [Self::Zeroed, Self::Writable, Self::Constant];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Zeroed => "chill_pool_zeroed",
            Self::Writable => "chill_pool_writable",
            Self::Constant => "chill_pool_constant",
        }
    }

    fn of(data: &Data) -> Self {
        match &data.contents {
            Contents::Zeroed(_) => Self::Zeroed,
            Contents::Bytes(..) if !data.writable => Self::Constant,
            Contents::Bytes(bytes, links) if links.is_empty() && bytes.iter().all(|&b| b == 0) => {
                Self::Zeroed
            }
            Contents::Bytes(..) => Self::Writable,
        }
    }
}

/// The size and alignment of a pool.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub size: u64,
    pub align: u64,
}

/// Where each data object lies.
pub(crate) struct Pools {
    places: SecondaryMap<DataId, (Pool, u64)>,
    extents: [Extent; 3],
}

impl Pools {
    /// Puts small objects first, where the short offsets of RISC machines reach them.
    pub fn new(module: &Module) -> Result<Self, Error> {
        let mut objects: Vec<_> = module.data.iter().collect();
        objects.sort_by_key(|(_, data)| data.contents.size());
        let mut places = SecondaryMap::new();
        let mut extents = [Extent { size: 0, align: 8 }; 3];
        for (id, data) in objects {
            // Even an empty object has an address of its own.
            let size = data.contents.size().max(1);
            let (pool, align) = (Pool::of(data), padded_alignment(size, data.align));
            let extent = &mut extents[pool as usize];
            let offset = extent.size.next_multiple_of(align);
            *extent = Extent { size: offset.saturating_add(size), align: extent.align.max(align) };
            if extent.size > MAX_BYTES {
                return Err(Error::DataTooLarge { limit: MAX_BYTES });
            }
            places[id] = (pool, offset);
        }
        Ok(Self { places, extents })
    }

    /// The pool that holds an object, and its offset there.
    pub fn place(&self, data: DataId) -> (Pool, u64) {
        self.places[data]
    }

    pub fn extent(&self, pool: Pool) -> Extent {
        self.extents[pool as usize]
    }
}

/// The alignment that a slot or data object really gets: enough to copy it by words.
pub(crate) fn padded_alignment(size: u64, align: u32) -> u64 {
    u64::from(align).max(1 << size.clamp(1, 8).ilog2())
}
