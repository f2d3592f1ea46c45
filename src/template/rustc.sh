#!/bin/sh
# For a machine without the Rust target: chill picks a compiler that has Rust's library source, and
# builds that once.
exec "${CHILL:-chill}" rustc {architecture} -- "$@"
