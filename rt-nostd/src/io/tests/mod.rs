//! The services of clause 7, called as compiled code calls them.

mod console;
mod file_calls;
mod files;
mod reading;
mod text_calls;
mod writing;
