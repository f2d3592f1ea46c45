//! A table whose keys stay valid when other entries are removed.

use cranelift_entity::EntityRef;
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

/// Entities of one kind, in order of creation. Indexing with a removed key panics.
#[derive(Clone, Debug)]
pub struct Arena<K, V> {
    entries: Vec<Option<V>>,
    keys: PhantomData<K>,
}

impl<K: EntityRef, V> Arena<K, V> {
    /// Adds an entry and returns its key.
    pub fn push(&mut self, value: V) -> K {
        self.entries.push(Some(value));
        K::new(self.entries.len() - 1)
    }

    /// The entry, unless it was removed.
    pub fn get(&self, key: K) -> Option<&V> {
        self.entries.get(key.index())?.as_ref()
    }

    /// Takes an entry out. Its key is never used again.
    pub fn remove(&mut self, key: K) -> Option<V> {
        self.entries.get_mut(key.index())?.take()
    }

    /// Removes the entries whose keys `keep` refuses.
    pub fn retain(&mut self, mut keep: impl FnMut(K) -> bool) {
        for (index, entry) in self.entries.iter_mut().enumerate() {
            if entry.is_some() && !keep(K::new(index)) {
                *entry = None;
            }
        }
    }

    /// One more than the highest index ever given out.
    pub fn bound(&self) -> usize {
        self.entries.len()
    }

    /// The entries with their keys.
    pub fn iter(&self) -> impl Iterator<Item = (K, &V)> {
        let entries = self.entries.iter().enumerate();
        entries.filter_map(|(index, entry)| Some((K::new(index), entry.as_ref()?)))
    }

    /// The entries with their keys, for changing.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = (K, &mut V)> {
        let entries = self.entries.iter_mut().enumerate();
        entries.filter_map(|(index, entry)| Some((K::new(index), entry.as_mut()?)))
    }

    /// A snapshot of the keys, so that the arena can change while they are visited.
    pub fn keys(&self) -> Vec<K> {
        self.iter().map(|(key, _)| key).collect()
    }

    /// The entries.
    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.entries.iter().flatten()
    }

    /// The entries, for changing.
    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.entries.iter_mut().flatten()
    }
}

impl<K, V> Default for Arena<K, V> {
    fn default() -> Self {
        Self { entries: Vec::new(), keys: PhantomData }
    }
}

impl<K: EntityRef, V> Index<K> for Arena<K, V> {
    type Output = V;

    fn index(&self, key: K) -> &V {
        self.entries[key.index()].as_ref().expect("a removed entity is still referred to")
    }
}

impl<K: EntityRef, V> IndexMut<K> for Arena<K, V> {
    fn index_mut(&mut self, key: K) -> &mut V {
        self.entries[key.index()].as_mut().expect("a removed entity is still referred to")
    }
}
