//! A GDB server's memory map, which says where writing takes flash commands.

use std::num::NonZeroU64;
use std::ops::Range;

use roxmltree::{Document, Node, ParsingOptions};

/// A stretch of addresses that is all written in one way.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Part {
    pub addresses: Range<u64>,
    /// For flash, the whole blocks that it touches.
    pub erase: Option<Range<u64>>,
}

struct Region {
    addresses: Range<u64>,
    kind: Kind,
}

enum Kind {
    Ram,
    Rom,
    Flash { block: NonZeroU64 },
}

/// Cuts `image` at the borders of the regions in `map`. An error completes "the memory map ...".
pub(super) fn divide(image: Range<u64>, map: Option<&str>) -> Result<Vec<Part>, String> {
    let regions = map.map_or(Some(Vec::new()), parse).ok_or("is malformed")?;
    if regions.is_empty() {
        return Ok(vec![Part { addresses: image, erase: None }]);
    }
    let (mut parts, mut start) = (Vec::new(), image.start);
    while start < image.end {
        let region = regions.iter().find(|region| region.addresses.contains(&start));
        let region = region.ok_or_else(|| format!("has no memory at {start:#x}"))?;
        let (base, end) = (region.addresses.start, region.addresses.end.min(image.end));
        let erase = match region.kind {
            Kind::Ram => None,
            Kind::Rom => return Err(format!("has read-only memory at {start:#x}")),
            Kind::Flash { block } => {
                let block_of = |address: u64| address - (address - base) % block;
                Some(block_of(start)..block_of(end - 1).saturating_add(block.get()))
            }
        };
        parts.push(Part { addresses: start..end, erase });
        start = end;
    }
    Ok(parts)
}

fn parse(map: &str) -> Option<Vec<Region>> {
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(map, options).ok()?;
    document.descendants().filter(|node| node.has_tag_name("memory")).map(region).collect()
}

fn region(node: Node) -> Option<Region> {
    let (start, length) = (number(node.attribute("start")?)?, number(node.attribute("length")?)?);
    let kind = match node.attribute("type")? {
        "ram" => Kind::Ram,
        "rom" => Kind::Rom,
        "flash" => {
            let size = node.children().find(|child| child.attribute("name") == Some("blocksize"));
            Kind::Flash { block: NonZeroU64::new(number(size?.text()?)?)? }
        }
        _ => return None,
    };
    // OpenOCD gives a region that spans all addresses a length that has wrapped to 0.
    let end = if (start, length) == (0, 0) { u64::MAX } else { start.saturating_add(length) };
    Some(Region { addresses: start..end, kind })
}

fn number(text: &str) -> Option<u64> {
    let text = text.trim().to_ascii_lowercase();
    text.strip_prefix("0x").map_or_else(|| text.parse(), |hex| u64::from_str_radix(hex, 16)).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    const MAP: &str = r#"<?xml version="1.0"?>
        <!DOCTYPE memory-map PUBLIC "+//IDN gnu.org//DTD GDB Memory Map V1.0//EN" "gdb-memory-map.dtd">
        <memory-map>
          <memory type="rom" start="0" length="0x100"/>
          <memory type="flash" start="0x100" length="0x600">
            <property name="blocksize">0x200</property>
          </memory>
          <memory type="ram" start="0x700" length="256"/>
        </memory-map>"#;

    #[test]
    fn flash_is_erased_in_blocks_counted_from_its_start() {
        let parts = [
            Part { addresses: 0x310..0x700, erase: Some(0x300..0x700) },
            Part { addresses: 0x700..0x710, erase: None },
        ];
        assert_eq!(divide(0x310..0x710, Some(MAP)).unwrap(), parts);
        assert_eq!(divide(0x100..0x301, Some(MAP)).unwrap()[0].erase, Some(0x100..0x500));
    }

    #[test]
    fn what_cannot_be_written_is_refused() {
        assert_eq!(divide(0xff..0x101, Some(MAP)).unwrap_err(), "has read-only memory at 0xff");
        assert_eq!(divide(0x7ff..0x801, Some(MAP)).unwrap_err(), "has no memory at 0x800");
        assert_eq!(divide(0..1, Some(&MAP.replace("0x200", "0"))).unwrap_err(), "is malformed");
    }
}
