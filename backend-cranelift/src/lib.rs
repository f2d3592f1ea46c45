//! Machine code from the IR, for the JIT and for object files.
