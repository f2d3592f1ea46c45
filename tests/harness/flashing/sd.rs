//! Boot files on a card.

use std::fs;
use std::os::unix::fs::symlink;

use super::bench::{Bench, Terminal};
use super::{Built, ONE, VIRTUAL, expect_the_program_ran, tests, uboot};
use crate::sandbox::{Run, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

tests! {
    uboot_boots_the_card: VIRTUAL, needs uboot::FOLDER;
    a_cards_own_files_are_kept: &["raspi3b"];
    only_a_folder_is_written_to: ONE;
}

fn uboot_boots_the_card(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    fs::create_dir(built.sandbox.path("card"))?;
    built.flash("--via sd --mount card")?.expect_status(0)?;

    // A second run writes the same files elsewhere, and listens before the board is switched on.
    fs::create_dir(built.sandbox.path("twin"))?;
    let terminal = Terminal::open()?;
    let options = format!("--via sd --mount twin --port {} --timeout 60", terminal.port);
    let mut child = built.command(&options)?.spawn()?;
    super::read_until(child.stderr.as_mut(), "start the board")?;
    let mut machine = uboot::machine(built.board);
    machine.current_dir(built.sandbox.path("")).args(["-device", "virtio-blk-device,drive=card"]);
    machine.args(["-drive", "if=none,id=card,format=raw,readonly=on,file=fat:card"]);
    let _bench = Bench::start(terminal, &mut machine, |_| ())?;
    expect_the_program_ran(Run::finish(child)?).map(drop)
}

fn a_cards_own_files_are_kept(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    let sandbox = &built.sandbox;
    sandbox.write("card/kernel8.img", "Linux")?;
    sandbox.write("card/config.txt", "settings")?;
    for _ in 0..2 {
        let run = built.flash("--via sd --mount card")?.expect_status(0)?;
        run.expect_stderr("also needs start.elf")?;
        expect_same("the image", sandbox.read("firmware.bin")?, sandbox.read("card/kernel8.img")?)?;
        expect_same("the old kernel", "Linux", sandbox.read("card/kernel8.img.bak")?)?;
        expect_same("the old settings", "settings", sandbox.read("card/config.txt.bak")?)?;
    }
    sandbox.write("card/config.txt", "newer settings")?;
    built.expect_failure("--via sd --mount card", "is in the way")?;
    expect_same("the newer settings", "newer settings", sandbox.read("card/config.txt")?)
}

fn only_a_folder_is_written_to(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    let (sandbox, device) = (&built.sandbox, Terminal::open()?);
    sandbox.write("disk", "sectors")?;
    for mount in [&device.port, "disk", "absent"] {
        built
            .expect_failure(&format!("--via sd --mount {mount}"), "is not a folder on a mounted")?;
    }

    fs::create_dir(sandbox.path("card"))?;
    built.flash("--via sd --mount card")?.expect_status(0)?;
    fs::remove_file(sandbox.path("card/chill.img"))?;
    symlink("../disk", sandbox.path("card/chill.img"))?;
    built.flash("--via sd --mount card")?.expect_status(0)?;
    ensure(!sandbox.path("card/chill.img").is_symlink(), || "the link is still there".into())?;
    expect_same("what the link led to", "sectors", sandbox.read("disk")?)
}
