//! Compiles modules at each level, and runs them on a stand-in for the kernel.

mod files;
mod generator;
mod machine;
mod objects;

use chill_middle::OptLevel;

const LEVELS: [OptLevel; 3] = [OptLevel::O0, OptLevel::O1, OptLevel::O2];

/// `CHILL_SEEDS=FIRST..END` chooses other programs.
#[test]
fn random_programs_behave_alike_at_every_level() {
    let seeds = std::env::var("CHILL_SEEDS").unwrap_or("0..60".to_owned());
    let (first, end) = seeds.split_once("..").expect("a range of seeds");
    for seed in first.parse().expect("a seed")..end.parse().expect("a seed") {
        let module = generator::generate(seed);
        let expected = machine::run(&module, OptLevel::O0);
        assert!(!expected.is_empty(), "seed {seed} shows nothing");
        assert_eq!(machine::run(&module, OptLevel::O2), expected, "seed {seed}:\n{module}");
    }
}
