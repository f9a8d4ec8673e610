//! LLVM puts all constants of 4, 8, 16 or 32 bytes in one section for each size, which the linker keeps
//! or drops whole. On an AVR, the other panels' would take a quarter of an Uno's RAM.

use anyhow::{Context, Result};
use object::{
    build::elf::{Builder, SectionData, SectionId, SymbolId},
    elf,
};

/// Gives each such constant of an AVR object a section of its own.
pub fn split(object: &[u8]) -> Result<Vec<u8>> {
    let mut file = Builder::read(object)?;
    let mut pools = Vec::new();
    for section in &file.sections {
        if let SectionData::Data(bytes) = &section.data
            && section.name.starts_with(b".rodata.cst")
        {
            pools.push((section.id(), section.sh_entsize, bytes.to_vec()));
        }
    }
    for (pool, len, bytes) in pools {
        let pieces: Vec<_> =
            bytes.chunks(len as usize).map(|piece| add(&mut file, piece)).collect();
        let locate = |offset: u64| {
            let piece =
                pieces.get((offset / len) as usize).context("a place outside the constants");
            piece.map(|&(section, symbol)| (section, symbol, offset % len))
        };

        // A relocation names either a constant's own symbol, or the pool's and an offset.
        let mut pool_symbol = None;
        for symbol in file.symbols.iter_mut().filter(|symbol| symbol.section == Some(pool)) {
            if symbol.st_type() == elf::STT_SECTION {
                pool_symbol = Some(symbol.id());
            } else {
                let (section, _, offset) = locate(symbol.st_value)?;
                (symbol.section, symbol.st_value) = (Some(section), offset);
            }
        }
        for section in &mut file.sections {
            let SectionData::Relocation(relocations) = &mut section.data else { continue };
            for relocation in relocations {
                if pool_symbol.is_some() && relocation.symbol == pool_symbol {
                    let (_, symbol, offset) = locate(relocation.r_addend.try_into()?)?;
                    (relocation.symbol, relocation.r_addend) = (Some(symbol), offset.try_into()?);
                }
            }
        }
    }
    // LLVM keeps the sections' names with the symbols', and the writer wants them apart.
    let names = file.sections.add();
    (names.name, names.sh_type) = (".shstrtab".into(), elf::SHT_STRTAB);
    names.data = SectionData::SectionString;
    let mut edited = Vec::new();
    file.write(&mut edited)?;
    Ok(edited)
}

/// Adds a section, and a symbol at its start.
fn add(file: &mut Builder<'_>, bytes: &[u8]) -> (SectionId, SymbolId) {
    let section = file.sections.add();
    section.name = ".rodata.constant".into();
    (section.sh_type, section.sh_flags) = (elf::SHT_PROGBITS, elf::SHF_ALLOC.into());
    (section.sh_addralign, section.data) = (1, SectionData::Data(bytes.to_vec().into()));
    let section = section.id();
    let symbol = file.symbols.add();
    symbol.set_st_info(elf::STB_LOCAL, elf::STT_SECTION);
    symbol.section = Some(section);
    (section, symbol.id())
}
