//! The no_std kernel and run-time services.
