//! Shared libraries, for the foreign code of a program on the host.

use std::ffi::{CStr, CString, c_void};
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::ptr::NonNull;

use tempfile::TempDir;

use crate::{Error, find_linker};

/// Libraries that have been loaded. They stay for the life of this process.
pub struct Libraries(Vec<NonNull<c_void>>);

impl Libraries {
    /// Loads each library in turn, and lets it call the `exports` by their symbols. A name that is
    /// no file is looked for where the system keeps its libraries.
    ///
    /// # Safety
    ///
    /// Loading a library runs its code. Each export must be a function that lasts for as long as a
    /// library may call it.
    pub unsafe fn load(paths: &[PathBuf], exports: &[(String, *const u8)]) -> Result<Self, Error> {
        if !paths.is_empty() && !exports.is_empty() {
            publish(exports)?;
        }
        // SAFETY: the caller vouches for the library.
        let load = |path: &PathBuf| unsafe { open(path) };
        paths.iter().map(load).collect::<Result<_, _>>().map(Self)
    }

    /// The address of a symbol of the libraries, or else of this process and its C library.
    pub fn find(&self, symbol: &str) -> Option<*const u8> {
        let symbol = CString::new(symbol).ok()?;
        let libraries = self.0.iter().map(|library| library.as_ptr()).chain([libc::RTLD_DEFAULT]);
        // SAFETY: each handle is open, and the name is a C string.
        let mut addresses = libraries.map(|handle| unsafe { libc::dlsym(handle, symbol.as_ptr()) });
        addresses.find(|address| !address.is_null()).map(|address| address.cast_const().cast())
    }
}

/// The dynamic loader takes symbols only from libraries, so this makes and loads one that has
/// nothing but the absolute address of each export.
fn publish(exports: &[(String, *const u8)]) -> Result<(), Error> {
    let host = Libraries(Vec::new());
    if let Some((symbol, _)) = exports.iter().find(|(symbol, _)| host.find(symbol).is_some()) {
        return Err(Error::Exports(format!("the host has a symbol `{symbol}` of its own")));
    }
    let folder = TempDir::new().map_err(Error::io("create", Path::new("a temporary folder")))?;
    let (script, library) = (folder.path().join("exports.ld"), folder.path().join("exports.so"));
    let lines =
        exports.iter().map(|(symbol, address)| format!("{symbol:?} = {:#x};\n", address.addr()));
    fs::write(&script, lines.collect::<String>()).map_err(Error::io("write", &script))?;

    let machine = match std::env::consts::ARCH {
        "aarch64" => "aarch64linux",
        "riscv64" => "elf64lriscv",
        _ => "elf_x86_64",
    };
    let linker = find_linker()?;
    let mut command = Command::new(&linker);
    command.args(["-flavor", "gnu", "-shared", "-m", machine]).arg(&script).arg("-o").arg(&library);
    let output = command.output().map_err(Error::io("run", &linker))?;
    if !output.status.success() {
        return Err(Error::Exports(String::from_utf8_lossy(&output.stderr).trim_end().to_owned()));
    }
    // SAFETY: this library has no code.
    unsafe { open(&library) }.map(drop)
}

/// # Safety
///
/// The library's initialisation must be sound to run.
unsafe fn open(path: &Path) -> Result<NonNull<c_void>, Error> {
    let failure = |cause: String| Error::Library { path: path.to_owned(), cause };
    // The loader would not look for a bare name in the current folder.
    let name = if path.exists() { Path::new(".").join(path) } else { path.to_owned() };
    let name = CString::new(name.as_os_str().as_bytes()).map_err(|it| failure(it.to_string()))?;
    // SAFETY: the name is a C string, and the caller vouches for what it names.
    NonNull::new(unsafe { libc::dlopen(name.as_ptr(), libc::RTLD_NOW | libc::RTLD_GLOBAL) })
        .ok_or_else(|| {
            // SAFETY: after a failure `dlerror` gives a C string, which is copied at once.
            let cause = unsafe { CStr::from_ptr(libc::dlerror()) }.to_string_lossy();
            let named = format!("{}: ", name.to_string_lossy());
            failure(cause.strip_prefix(&named).unwrap_or(&cause).to_owned())
        })
}
