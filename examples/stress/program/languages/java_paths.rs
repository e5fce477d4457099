//! Where javac looks for the other sources and classes of a Java solution.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// The words that say how a build differs from the first, and its source path.
pub type Fallback = (&'static str, OsString);

pub const WITH_A_NAMESAKE: &str = "with another helper of that name, as plain javac would";

/// Where javac looks when it is not told: the CLASSPATH, or else the current folder.
pub fn usual_path() -> Vec<PathBuf> {
    let entries = env::var_os("CLASSPATH").unwrap_or_default();
    let spell_out = |entry: PathBuf| if entry.as_os_str().is_empty() { ".".into() } else { entry };
    env::split_paths(&entries).map(spell_out).collect()
}

pub fn join_paths<'a>(entries: impl IntoIterator<Item = &'a PathBuf>) -> Result<OsString, String> {
    env::join_paths(entries).map_err(|cause| format!("cannot make a class path: {cause}"))
}

/// The folder that the helpers of `source` are looked for in. If its folders spell its package, as
/// in `src/day1/Flight.java`, that is the package's root, `src`. Otherwise it is the one it is in.
pub fn own_folder(source: &Path, package_prefix: &str) -> PathBuf {
    let folder = source.parent().unwrap_or(source);
    let package: PathBuf = package_prefix.split_terminator('.').collect();
    if folder.ends_with(&package) {
        folder.ancestors().nth(package.iter().count()).unwrap_or(folder).into()
    } else if folder.canonicalize().map_or(false, |real| real.ends_with(&package)) {
        // The path as it was typed does not show the package: the user may be inside it.
        folder.join(package.iter().map(|_| "..").collect::<PathBuf>())
    } else {
        folder.into()
    }
}

/// Where javac is to look for other sources: at first, and in each fallback. Those in the
/// solution's `own` folder may be its helpers, or old exercises that would hide library classes.
pub fn source_paths(
    own: &PathBuf,
    copies: &PathBuf,
    usual_path: &[PathBuf],
) -> Result<(OsString, Vec<Fallback>), String> {
    let plain = join_paths(usual_path)?;
    if usual_path.iter().any(|entry| entry.canonicalize().ok() == own.canonicalize().ok()) {
        return Ok((plain, Vec::new()));
    }
    let copied = usual_path.iter().try_for_each(|entry| copy_namesakes(own, entry, copies));
    copied.map_err(|cause| format!("cannot copy the sources in {own:?}: {cause}"))?;
    let first = join_paths(copies.exists().then_some(copies).into_iter().chain(usual_path))?;
    let all_beside = join_paths([own].into_iter().chain(usual_path));
    let mut fallbacks = Vec::from_iter(all_beside.map(|path| ("with the sources beside it", path)));
    fallbacks.extend(copies.exists().then_some((WITH_A_NAMESAKE, plain)));
    Ok((first, fallbacks))
}

/// Copies to `copies` each source under `own` that has a namesake under `other`. javac would take
/// the namesake, but the one beside the solution is meant. The other sources there stay unseen.
fn copy_namesakes(own: &Path, other: &Path, copies: &Path) -> io::Result<()> {
    for name in fs::read_dir(own).into_iter().flatten().flatten().map(|entry| entry.file_name()) {
        let (own, other) = (own.join(&name), other.join(&name));
        if other.is_dir() {
            copy_namesakes(&own, &other, &copies.join(name))?;
        } else if other.is_file() && own.is_file() && own.extension() == Some("java".as_ref()) {
            fs::create_dir_all(copies)?;
            fs::write(copies.join(name), fs::read(own)?)?;
        }
    }
    Ok(())
}
