//! Source files and diagnostics, shared by the front ends.
