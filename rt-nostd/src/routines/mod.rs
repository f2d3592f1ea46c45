//! The services that need no kernel, under their names in the table of services.

mod bits;
mod bytes;

pub(crate) use bits::{bits_compare, bits_copy, bits_fill};
pub(crate) use bytes::{bytes_compare, bytes_copy, bytes_fill};
// The host uses the same software routines as the boards, so that results agree to the bit.
pub(crate) use libm::{acos, asin, atan, cos, exp, log as ln, log10, pow, sin, tan};

pub(crate) use crate::calendar::inttime;
