use chill_abi::Status;
use chill_abi::io::RecordForm::{Dynamic, Static};
use chill_abi::io::RecordMode;
use chill_abi::io::Usage::{ReadOnly, ReadWrite, WriteOnly};
use chill_abi::io::Where::{First, Last, Same};

use super::file_calls::*;
use super::text_calls::*;

const OK: Status = Status::OK;

#[test]
fn record_files_have_the_documented_bytes() {
    let mut fixed = Bench::new(b"");
    assert_eq!(fixed.connect(characters(Static, 2), WriteOnly, First), OK);
    assert_eq!(fixed.put(1, b"ab"), OK);
    assert_eq!(fixed.stored(), b"\x89CHILL\r\n\x01\0\0\0\x02\0\0\0\x02\0\0\0\0\0ab");

    let mut variable = Bench::new(b"");
    assert_eq!(variable.connect(characters(Dynamic, 9), WriteOnly, First), OK);
    assert_eq!(variable.put(0, b"c"), OK);
    assert_eq!(
        variable.stored(),
        b"\x89CHILL\r\n\x01\0\x01\0\0\0\0\0\0\0\0\0\x01\0\0\0\x01\0\0\0c"
    );
}

#[test]
fn other_versions_are_refused() {
    for contents in [&b"\x89CHILL\r\n\x02\0\x01\0\0\0\0\0\0\0\0\0"[..], b"\x89CHILL\r\n"] {
        assert_eq!(Bench::new(contents).connect_text(ReadOnly, First), Status::CONNECTFAIL);
    }
}

#[test]
fn utf16_is_not_appended_to() {
    assert_eq!(Bench::new(b"\xFF\xFEa\0").connect_text(WriteOnly, Last), Status::CONNECTFAIL);
}

#[test]
fn a_record_that_is_cut_short_fails() {
    let mut bench = Bench::new(b"\x89CHILL\r\n\x01\0\0\0\x02\0\0\0\x02\0\0\0abc");
    assert_eq!(bench.connect(characters(Static, 2), ReadOnly, First), OK);
    assert_eq!(
        [0, 1, 2].map(|at| bench.get(at)),
        [Ok(Some(b"ab".to_vec())), Err(Status::READFAIL), Ok(None)]
    );
}

#[test]
fn io_codes_place_records_on_lines() {
    let mut bench = Bench::new(b"old");
    assert_eq!(bench.connect_text(WriteOnly, Last), OK);
    assert_eq!(bench.rig.write(bench.text, "a%+b%?c%!d%/e%-f%+%=g%/h", &[]), OK);
    assert_eq!(bench.stored(), b"old\na\nbc\nd\ne\r\n\x0Cf\n\x0Cg\n");
}

#[test]
fn writing_from_the_same_position_removes_the_rest() {
    let mut bench = Bench::new(b"\xEF\xBB\xBFone\r\ntwo\r\nthree");
    assert_eq!(bench.connect_text(ReadOnly, First), OK);
    assert_eq!(bench.rig.line(bench.text).as_deref(), Ok("one"));
    assert_eq!(bench.connect_text(WriteOnly, Same), OK);
    assert_eq!(bench.put(0, b"2"), OK);
    assert_eq!(bench.stored(), b"\xEF\xBB\xBFone\r\n2\n");
}

#[test]
fn wide_text_is_utf8() {
    let mut bench = Bench::new(b"\xC3\n");
    bench.text.wide = true;
    assert_eq!(bench.connect_text(WriteOnly, Last), OK);
    assert_eq!(bench.rig.write(bench.text, "%C%/", &[wide("é€😀")]), OK);
    assert_eq!(bench.stored()[2..], *"é€😀\n".as_bytes());

    let found = wide("1234").location().within(0, 0xFFFF);
    assert_eq!(bench.connect_text(ReadOnly, First), OK);
    assert_eq!(bench.rig.read(bench.text, "%/", &[]), Status::READFAIL);
    assert_eq!(bench.rig.read(bench.text, "%/%C", &[found]), OK);
    assert_eq!(String::from_utf16(&found.contents::<[u16; 4]>()).unwrap(), "é€😀");
}

/// Random reads and writes, of enough records to cross buffers and to thin out the marks.
#[test]
fn an_indexed_file_behaves_as_an_array() {
    let lines = RecordMode { text: true, ..characters(Dynamic, 40) };
    for mode in [characters(Static, 40), characters(Dynamic, 40), lines] {
        let mut bench = Bench::new(b"");
        assert_eq!(bench.connect(mode, ReadWrite, First), OK);
        let (mut model, mut seed) = (Vec::new(), 1u64);
        let mut random = |limit: u64| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
            (seed >> 33) % limit
        };
        for round in 0..3000 {
            let index = random(5 + round / 6);
            if random(2) == 0 {
                let length = mode.least + random(mode.most - mode.least + 1);
                let record = vec![b'a' + random(26) as u8; length as usize];
                assert_eq!(bench.put(index, &record), OK);
                model.resize(model.len().max(index as usize + 1), vec![0; mode.least as usize]);
                model[index as usize] = record;
            } else {
                assert_eq!(bench.get(index), Ok(model.get(index as usize).cloned()), "{round}");
            }
        }
    }
}

#[test]
fn a_gap_takes_no_storage_and_has_a_limit() {
    let mut bench = Bench::new(b"");
    assert_eq!(bench.connect(characters(Static, 4), ReadWrite, First), OK);
    assert_eq!(bench.put(1 << 31, b"last"), OK);
    assert_eq!(bench.put(1 << 62, b"none"), Status::WRITEFAIL);
    assert_eq!(bench.get(1 << 30), Ok(Some(vec![0; 4])));
    assert_eq!(bench.get(1 << 31), Ok(Some(b"last".to_vec())));
}

#[test]
fn a_full_store_fails_once_and_deleting_frees_it() {
    let mut bench = Bench::new(b"");
    let [first, second] = [(); 2].map(|()| {
        assert_eq!(bench.connect(characters(Static, 500), WriteOnly, First), OK);
        let count = (0..).take_while(|&index| bench.put(index, &[7; 500]) == OK).count();
        assert_eq!(bench.put(0, &[7; 500]), Status::WRITEFAIL);
        assert_eq!(bench.disconnect(), OK);
        // SAFETY: the location is leaked.
        unsafe {
            assert_eq!(bench.rig.kernel.delete_file(bench.association), OK);
            assert_eq!(bench.rig.kernel.create_file(bench.association), OK);
        }
        count
    });
    assert!(first > 1500 && first == second, "{first} {second}");
}

#[test]
fn buffered_records_are_never_lost_in_silence() {
    let unflushed = || {
        let mut bench = Bench::new(b"");
        assert_eq!(bench.connect_text(WriteOnly, First), OK);
        assert_eq!(bench.rig.write(bench.text, "a%/", &[]), OK);
        while !bench.rig.kernel.allocate(512).is_null() {}
        bench
    };
    assert_eq!(unflushed().disconnect(), Status::WRITEFAIL);
    let mut bench = unflushed();
    bench.rig.kernel.halt(0);
    assert_eq!(
        bench.rig.world.console(),
        "warning: the last records of data could not be written\n"
    );
}
