//! What a user sees for each kind of mistake. `INSTA_UPDATE=always` rewrites the snapshots.

use crate::parse;
use chill_source::Format;

/// The texts of a case file are separated by empty lines. Each is shown with its messages.
fn assert_messages(name: &str, cases: &str) {
    let shown = cases.trim_end().split("\n\n").map(|text| {
        let messages = parse(text).rendered(Format::Human { colour: false });
        assert!(!messages.is_empty(), "accepted: {text}");
        format!("{text}\n\n{messages}")
    });
    insta::assert_snapshot!(name, shown.collect::<Vec<_>>().join("----------\n"), "");
}

macro_rules! case_files {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            assert_messages(stringify!($name), include_str!(concat!("errors/", stringify!($name), ".txt")));
        }
    )*};
}

case_files!(lexical habits slips closers forms recovery moreta);
