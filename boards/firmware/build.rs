//! Tells `chill-boards` where this crate's source is, so that it can carry a copy for firmware builds.

fn main() {
    println!("cargo::metadata=root={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
}
