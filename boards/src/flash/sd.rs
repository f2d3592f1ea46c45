//! Boot files in the folder where a card is mounted.

use std::fs::{self, File};
use std::io::{self, Write};
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use serde::Deserialize;

use super::uboot_image::{self, Program};
use super::{Error, Firmware, Job};

/// What on the board reads the card.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Boot {
    #[default]
    UBoot,
    RaspberryPi,
}

/// Begins each boot script, so that a later run knows which files it may replace.
const SIGNATURE: &str = "# Written by chill flash\n";

struct Layout {
    /// Each is a name and its content.
    script: (&'static str, Vec<u8>),
    image: (&'static str, Vec<u8>),
    /// What the card needs from the board's maker.
    others: &'static [&'static str],
}

pub(super) fn write(job: &Job, folder: &Path) -> Result<(), Error> {
    check_folder(job, folder)?;
    let layout = match job.board.loaders.sd {
        Boot::UBoot => for_uboot(job)?,
        Boot::RaspberryPi => for_raspberry_pi(job.firmware),
    };
    if !is_signed(&folder.join(layout.script.0)) {
        set_aside(job, folder, &[layout.image.0, layout.script.0])?;
    }
    // The script comes first, so that an interrupted run leaves no image that is taken for another's.
    for (name, content) in [&layout.script, &layout.image] {
        let path = folder.join(name);
        replace(&path, content).map_err(crate::Error::io("write", &path))?;
        if fs::read(&path).map_err(crate::Error::io("read", &path))? != *content {
            return Err(Error::Mismatch(format!("{} reads back changed", path.display())));
        }
        job.progress.note(&format!("wrote {} ({} bytes)", path.display(), content.len()));
    }
    for name in layout.others.iter().filter(|name| !folder.join(name).exists()) {
        job.progress.note(&format!("the card also needs {name}, from the board's maker"));
    }
    Ok(())
}

fn check_folder(job: &Job, folder: &Path) -> Result<(), Error> {
    let refuse = || Error::NotACard(folder.display().to_string());
    let real = fs::canonicalize(folder).map_err(|_| refuse())?;
    if !real.is_dir() || real.parent().is_none() || real.starts_with("/dev") {
        return Err(refuse());
    }
    let device = |path: &Path| fs::metadata(path).map(|folder| folder.dev()).ok();
    if device(&real) == real.parent().and_then(device) {
        job.progress.note(&format!("{} is not where a card is mounted", folder.display()));
    }
    Ok(())
}

fn is_signed(script: &Path) -> bool {
    let signed = |content: Vec<u8>| String::from_utf8_lossy(&content).contains(SIGNATURE);
    script.is_file() && fs::read(script).is_ok_and(signed)
}

/// Renames the card's own boot files, and none unless all can be.
fn set_aside(job: &Job, folder: &Path, names: &[&str]) -> Result<(), Error> {
    let pairs = names.iter().map(|name| (folder.join(name), folder.join(format!("{name}.bak"))));
    let moves: Vec<_> = pairs.filter(|(file, _)| file.symlink_metadata().is_ok()).collect();
    if let Some((file, backup)) = moves.iter().find(|(_, to)| to.symlink_metadata().is_ok()) {
        let (file, backup) = (file.display().to_string(), backup.display().to_string());
        return Err(Error::InTheWay { file, backup });
    }
    for (file, backup) in &moves {
        fs::rename(file, backup).map_err(crate::Error::io("rename", file))?;
        job.progress.note(&format!("kept {} as {}", file.display(), backup.display()));
    }
    Ok(())
}

/// Only a new file is ever opened, so no link can lead the bytes to a device.
fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    file.write_all(content)?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    File::open(folder)?.sync_all()
}

fn for_uboot(job: &Job) -> Result<Layout, Error> {
    const IMAGE: &str = "chill.img";
    let program = Program::new(job)?;
    let card = "${devtype} ${devnum}:${distro_bootpart}";
    let (address, start) = (program.address, program.start_command());
    let script =
        format!("{SIGNATURE}if load {card} {address:x} ${{prefix}}{IMAGE}; then {start}; fi\n");
    Ok(Layout {
        script: ("boot.scr", uboot_image::script(job, &script)),
        image: (IMAGE, program.bytes),
        others: &[],
    })
}

fn for_raspberry_pi(firmware: &Firmware) -> Layout {
    const IMAGE: &str = "kernel8.img";
    let settings = format!(
        "{SIGNATURE}arm_64bit=1\nkernel={IMAGE}\nkernel_address={:#x}\n\
         enable_uart=1\ninit_uart_clock=48000000\nenable_jtag_gpio=1\n",
        firmware.address
    );
    Layout {
        script: ("config.txt", settings.into()),
        image: (IMAGE, firmware.bytes.clone()),
        others: &["bootcode.bin", "start.elf", "fixup.dat"],
    }
}
