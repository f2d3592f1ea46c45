//! Board descriptions, platforms and loaders.
