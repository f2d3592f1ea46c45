//! Name binding and the static conditions of CHILL.
