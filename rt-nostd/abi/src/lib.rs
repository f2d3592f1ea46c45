//! The interface between compiled code and the kernel.
