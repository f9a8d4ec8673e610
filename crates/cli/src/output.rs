//! Files that are written whole or not at all.

use std::{
    fmt,
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};
use tempfile::NamedTempFile;

use crate::wrong_call;

#[derive(Default)]
pub struct Outputs(Vec<(PathBuf, Vec<u8>)>);

impl Outputs {
    /// Checks that each path can be written, before there is any work to lose.
    pub fn new<'a>(paths: impl IntoIterator<Item = &'a PathBuf>, inputs: &[&Path]) -> Result<Self> {
        let mut taken: Vec<_> =
            inputs.iter().filter_map(|input| input.canonicalize().ok()).collect();
        for path in paths {
            if path == "-" || path.to_string_lossy().ends_with(std::path::is_separator) {
                return Err(wrong_call(format!("{} names no file to write", path.display())));
            }
            let Some((target, _)) = stage(path).with_context(|| cannot_write(path))? else {
                continue;
            };
            if taken.contains(&target) {
                return Err(wrong_call(format!(
                    "{} is also an input or another output",
                    path.display()
                )));
            }
            taken.push(target);
        }
        Ok(Self::default())
    }

    /// Makes a file's contents, if it was asked for.
    pub fn write(
        &mut self,
        path: &Option<PathBuf>,
        make: impl FnOnce(&mut Vec<u8>) -> Result<()>,
    ) -> Result<()> {
        if let Some(path) = path {
            let mut contents = Vec::new();
            make(&mut contents)?;
            self.0.push((path.clone(), contents));
        }
        Ok(())
    }

    pub fn write_text(&mut self, path: &Option<PathBuf>, text: impl fmt::Display) -> Result<()> {
        self.write(path, |out| Ok(write!(out, "{text}")?))
    }

    /// Puts the files in place, once all of them have been written.
    pub fn commit(self) -> Result<()> {
        let mut staged = Vec::new();
        for (path, contents) in &self.0 {
            let write = || match stage(path)? {
                Some((target, mut file)) => {
                    file.as_file_mut().write_all(contents).map(|()| Some((target, file)))
                }
                None => fs::write(path, contents).map(|()| None),
            };
            staged.extend(write().with_context(|| cannot_write(path))?);
        }
        staged.into_iter().try_for_each(|(target, file)| {
            file.persist(&target).map(drop).with_context(|| cannot_write(&target))
        })
    }
}

/// Replaces a plain file whole, and returns once that would outlast a power cut.
pub fn replace_durably(path: &Path, contents: &[u8]) -> Result<()> {
    let replace = || {
        let (target, mut file) = stage(path)?.ok_or(io::ErrorKind::InvalidInput)?;
        file.as_file_mut().write_all(contents)?;
        file.as_file().sync_all()?;
        file.persist(&target)?;
        // Not every system can sync a folder.
        let _ = target.parent().map(|folder| File::open(folder)?.sync_all());
        io::Result::Ok(())
    };
    replace().with_context(|| cannot_write(path))
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

/// Where a path leads, and a temporary file beside that. A device or a pipe must not be replaced,
/// and gets `None`.
fn stage(path: &Path) -> io::Result<Option<(PathBuf, NamedTempFile)>> {
    let existing = match fs::metadata(path) {
        Ok(found) if !found.is_file() && !found.is_dir() => return Ok(None),
        Ok(found) => File::options().write(true).open(path).map(|_| Some(found))?,
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let path = if existing.is_some() { path.canonicalize() } else { std::path::absolute(path) }?;
    let (folder, name) = path.parent().zip(path.file_name()).ok_or(io::ErrorKind::IsADirectory)?;
    let folder = folder.canonicalize()?;
    let file = tempfile::Builder::new().make_in(&folder, |path| File::create_new(path))?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    Ok(Some((folder.join(name), file)))
}
