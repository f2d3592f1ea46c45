//! A stand-in for the kernel that records what a program does.
//!
//! `allocate(n)` shows the number `n`. `unhandled` shows the status and the backtrace.

use chill_abi::{Image, Name, Site, Table};
use chill_backend_cranelift::jit;
use chill_middle::{Module, OptLevel, optimise, verify};
use std::cell::{Cell, OnceCell};
use std::sync::mpsc::{Sender, channel};

const SLICE: i64 = 7;
/// How much stack a recursion may take.
const RESERVE: usize = 64 << 10;

thread_local! {
    /// `None` ends the record.
    static RECORD: OnceCell<Sender<Option<String>>> = const { OnceCell::new() };
    static IMAGE: Cell<*const Image> = const { Cell::new(std::ptr::null()) };
    static BUDGET: Cell<i64> = const { Cell::new(SLICE) };
    static STACK_LIMIT: Cell<usize> = const { Cell::new(0) };
}

/// A copy of the module that is ready for the back end.
pub fn prepare(module: &Module, level: OptLevel) -> Module {
    verify(module).unwrap_or_else(|error| panic!("{error}\n{module}"));
    let mut module = module.clone();
    optimise(&mut module, level);
    verify(&module).unwrap_or_else(|error| panic!("{error}\n{module}"));
    module
}

/// Runs the outermost process, on a thread that stays parked if the program fails.
pub fn run(module: &Module, level: OptLevel) -> Vec<String> {
    let (module, (sender, receiver)) = (prepare(module, level), channel());
    std::thread::spawn(move || {
        RECORD.with(|record| record.set(sender)).expect("the thread is new");
        let program = jit(&module, level, &resolve).unwrap_or_else(|error| panic!("{error}"));
        IMAGE.set(program.image());
        STACK_LIMIT.set(std::ptr::from_ref(&program).addr() - RESERVE);
        // SAFETY: the entry is compiled code of this type, and `program` outlives the call.
        unsafe { (rows(&image().processes)[0].entry)(std::ptr::null_mut()) };
        record(None);
    });
    std::iter::from_fn(|| receiver.recv().expect("the program was compiled")).collect()
}

pub fn resolve(symbol: &str) -> Option<*const u8> {
    Some(match symbol {
        "chill_allocate" => show as *const u8,
        "chill_unhandled" => unhandled as *const u8,
        "chill_start" => start as *const u8,
        "chill_yield_now" => yield_now as *const u8,
        "chill_bytes_copy" => copy as *const u8,
        "chill_bytes_fill" => fill as *const u8,
        "chill_bytes_compare" => compare as *const u8,
        "chill_budget" => BUDGET.with(Cell::as_ptr).cast(),
        "chill_stack_limit" => STACK_LIMIT.with(Cell::as_ptr).cast(),
        _ => return None,
    })
}

pub fn rows<T>(table: &Table<T>) -> &[T] {
    // SAFETY: the back end points each table at `count` rows, within the image.
    unsafe { std::slice::from_raw_parts(table.first, table.count as usize) }
}

fn image<'a>() -> &'a Image {
    // SAFETY: only a running program's thread gets here, and it keeps the image alive.
    unsafe { &*IMAGE.get() }
}

fn record(event: Option<String>) {
    RECORD.with(|record| record.get().map(|sender| sender.send(event)));
}

extern "C" fn show(number: i64) -> usize {
    record(Some(number.to_string()));
    0
}

extern "C" fn start(_definition: u64, _arguments: usize) -> u64 {
    1
}

extern "C" fn yield_now() {
    record(Some("yield".to_owned()));
    BUDGET.set(SLICE);
}

extern "C" fn unhandled(status: u64, site: u64, mut frame: *const [usize; 2]) {
    let mut sites = vec![site];
    // SAFETY: compiled code keeps frame records, and the walk stops at its first foreign caller.
    while let [caller, address] = unsafe { *frame }
        && let Some(call) =
            rows(&image().call_sites).iter().find(|call| call.return_address.addr() == address)
    {
        sites.push(call.site);
        frame = caller as *const _;
    }
    let site = |index: u32| rows(&image().sites).get(index as usize);
    let inlined =
        |&index: &u64| std::iter::successors(site(index as u32), move |at| site(at.inlined_at));
    let places = sites
        .iter()
        .flat_map(inlined)
        .map(|at: &Site| format!("{}:{}", name(at.procedure), at.line));
    record(Some(format!("exception {status} in {}", places.collect::<Vec<_>>().join(" "))));
    record(None);
    loop {
        std::thread::park();
    }
}

fn name(name: Name) -> String {
    let text = &rows(&image().names)[name.0 as usize..];
    text.iter().take_while(|&&byte| byte != 0).map(|&byte| char::from(byte)).collect()
}

extern "C" fn copy(to: *mut u8, from: *const u8, count: usize) {
    // SAFETY: the test programs pass areas of this size.
    unsafe { to.copy_from(from, count) }
}

extern "C" fn fill(to: *mut u8, byte: u64, count: usize) {
    // SAFETY: the test programs pass an area of this size.
    unsafe { to.write_bytes(byte as u8, count) }
}

extern "C" fn compare(left: *const u8, right: *const u8, count: u64) -> i64 {
    rows(&Table { first: left, count }).cmp(rows(&Table { first: right, count })) as i64
}
