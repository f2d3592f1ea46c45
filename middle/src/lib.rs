//! The IR, its text form, verifier and passes.
