//! What a run says when it fails, and what it writes first.

use std::ptr;

use chill_abi::{EXIT_DEADLOCK, EXIT_UNHANDLED, Status};

use super::rig::*;
use crate::Stream;
use crate::kernel::Flush;

#[test]
fn a_backtrace_shows_inlined_and_real_calls_alike() {
    let mut rig = Rig::new();
    let worker = rig.start(WORKER);
    let outermost_frame = [0, 0xBAD];
    let frame = [outermost_frame.as_ptr().expose_provenance(), TO_WORKER];
    // SAFETY: the frames are linked as compiled code links them.
    unsafe { rig.on(worker).kernel.unhandled(Status::own(0), IN_INNER, frame.as_ptr().cast()) };
    assert_eq!(rig.kernel.exit_status, Some(EXIT_UNHANDLED));
    assert_eq!(
        rig.world.console(),
        "unhandled exception busy at x.ch:30 in process worker #1
  in inner at x.ch:30
  in outer at x.ch:20
  in worker at x.ch:10
"
    );
}

#[test]
fn a_deep_backtrace_is_cut_short() {
    let mut rig = Rig::new();
    let mut frame = [0, TO_INNER];
    let endless = &raw mut frame;
    // SAFETY: the frame is its own caller, as in recursion without end.
    unsafe {
        (*endless)[0] = endless.expose_provenance();
        rig.kernel.unhandled(Status::SPACEFAIL, IN_INNER, endless.cast());
    }
    let calls = "  in inner at x.ch:30\n  in outer at x.ch:20\n".repeat(8);
    let heading = "unhandled exception SPACEFAIL at x.ch:30 in the outermost process";
    assert_eq!(rig.world.console(), format!("{heading}\n{calls}  ...\n"));
}

#[test]
fn a_deadlock_says_what_each_process_waits_for() {
    let (mut rig, region) = (Rig::new(), Location::new());
    rig.workers::<5>();
    rig.receive(&[PING, PONG]);
    rig.delay(&[&Location::new(), &Location::new()], 0);
    rig.get(&[&Location::new()]);
    rig.put(&Location::of_length(0), 0, 0);
    rig.enter(&region);
    rig.wait();
    rig.enter(&region);
    assert_eq!(rig.kernel.exit_status, Some(EXIT_DEADLOCK));
    assert_eq!(
        rig.world.console(),
        "deadlock: nothing can wake 6 processes
  the outermost process waits at x.ch:10 for signal ping or pong
  process worker #1 waits at x.ch:10 for event first or second
  process worker #2 waits at x.ch:10 for a value in buffer first
  process worker #3 waits at x.ch:10 for room in buffer first
  process worker #4 waits at x.ch:10 for a timeout, outside any timing action
  process worker #5 waits at x.ch:10 for region pool, held by process worker #4
"
    );
}

#[test]
fn a_long_deadlock_lists_the_oldest_processes() {
    let mut rig = Rig::new();
    rig.start(WORKER);
    rig.end();
    rig.workers::<209>();
    (0..210).for_each(|_| _ = rig.receive(&[PING]));
    let line = |n| format!("  process worker #{n} waits at x.ch:10 for signal ping\n");
    let listed: String = (1..=200).map(line).collect();
    let expected = format!("deadlock: nothing can wake 210 processes\n{listed}  ... and 10 more\n");
    assert_eq!(rig.world.console(), expected);
}

fn with_pending_text() -> Rig {
    let mut rig = Rig::new();
    rig.kernel.pending_text = Some(|kernel, reason| {
        let text: &[u8] = if reason == Flush::Exit { b"exit " } else { b"pause " };
        kernel.platform.write(Stream::Output, text);
    });
    rig
}

#[test]
fn pending_text_comes_first_at_every_kind_of_exit() {
    let exits: [fn(&mut Rig); 4] = [
        |rig| rig.end(),
        |rig| rig.kernel.halt(1),
        |rig| rig.wait(),
        // SAFETY: a null frame has no callers.
        |rig| unsafe { rig.kernel.unhandled(Status::EMPTY, IN_WORKER, ptr::null()) },
    ];
    for exit in exits {
        let mut rig = with_pending_text();
        exit(&mut rig);
        assert!(rig.world.console().starts_with("exit "), "{}", rig.world.console());
    }
}

#[test]
fn pending_text_is_written_before_sleeping_and_reading() {
    let mut rig = with_pending_text();
    rig.after(1);
    rig.wait();
    rig.kernel.read_console(&mut [0]);
    assert_eq!(rig.world.console(), "pause pause ");
}
