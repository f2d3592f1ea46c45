//! The rows of clause 7 in the table of services.

/// Calls `$callback` with the given rows and those of input and output; see
/// [`with_services`](crate::with_services). Types of this crate are written `$crate::io::Name`.
#[doc(hidden)]
#[macro_export]
macro_rules! with_io_services {
    ($callback:ident $($rows:tt)*) => {
        $callback! {
            $($rows)*
        }
    };
}
