//! Java: the file's name need not be its class's, and it may use other sources.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use crate::program::attempt::Attempt;
use crate::program::languages::java_outline::Outline;
use crate::program::languages::jvm_options;
use crate::program::recipe::{self, Job, Recipe};
use crate::program::{locate, words};

pub fn recipe(job: &Job) -> Result<Recipe, String> {
    let source = job.source;
    let bytes = fs::read(source).map_err(|cause| format!("cannot read {source:?}: {cause}"))?;
    // The text is read as if pasted into a judge, since javac refuses a byte-order mark, and
    // comments in a code page.
    let text = String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').to_owned();
    let outline = Outline::of(&text);

    // javac also refuses a public class in a file of another name. Any such source is copied.
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    let public_class = outline.public_class.as_deref().unwrap_or(&stem);
    let needs_a_copy = public_class != stem || text.as_bytes() != bytes;
    let file =
        if needs_a_copy { job.folder.file(&format!("{public_class}.java")) } else { source.into() };

    // Classes come from this build and from the CLASSPATH, but not from the current folder: an old
    // class file there would stand in for its source.
    let classes = job.folder.file("");
    let usual_path = usual_path();
    let libraries = usual_path.iter().filter(|entry| *entry != Path::new("."));
    let class_path = join_paths([&classes].into_iter().chain(libraries))?;
    let javac = |source_path: OsString| {
        let mut command = words::split("javac -encoding UTF-8 -d");
        command.extend([classes.clone().into(), "-cp".into(), class_path.clone()]);
        command.extend(["-sourcepath".into(), source_path, file.clone().into()]);
        command
    };
    let (plain, fallback) = source_paths(job, &usual_path)?;
    let (plain, fallback) = (javac(plain), fallback.map(javac));

    let main_class = outline.package_prefix + outline.main_class.as_deref().unwrap_or(public_class);
    let mut run = vec![locate::path_or_bare_name("java".as_ref())];
    run.extend(jvm_options::for_limits(job.limits));
    jvm_options::drop_clashes(&run);
    run.extend(["-cp".into(), class_path, main_class.into()]);

    Ok(Recipe::new(run.clone(), move || {
        if needs_a_copy {
            fs::write(&file, text).map_err(|cause| format!("cannot write {file:?}: {cause}"))?;
        }
        match fallback {
            Some(fallback) => compile_either(plain, fallback)?,
            None => recipe::compile(&plain)?,
        }
        recipe::announce_run(&words::join(&run));
        Ok(())
    }))
}

/// Where javac looks when it is not told: the CLASSPATH, or else the current folder.
fn usual_path() -> Vec<PathBuf> {
    let entries = env::var_os("CLASSPATH").unwrap_or_default();
    let spell_out = |entry: PathBuf| if entry.as_os_str().is_empty() { ".".into() } else { entry };
    env::split_paths(&entries).map(spell_out).collect()
}

fn join_paths<'a>(entries: impl IntoIterator<Item = &'a PathBuf>) -> Result<OsString, String> {
    env::join_paths(entries).map_err(|cause| format!("cannot make a class path: {cause}"))
}

/// Where javac is to look for other sources: at first, and if that fails.
fn source_paths(job: &Job, usual_path: &[PathBuf]) -> Result<(OsString, Option<OsString>), String> {
    let own = job.source.parent().unwrap_or(job.source).to_owned();
    if usual_path.iter().any(|entry| entry.canonicalize().ok() == own.canonicalize().ok()) {
        return Ok((join_paths(usual_path)?, None));
    }
    let copies = job.folder.file("beside-the-source");
    let copied = usual_path.iter().try_for_each(|entry| copy_namesakes(&own, entry, &copies));
    copied.map_err(|cause| format!("cannot copy the sources in {own:?}: {cause}"))?;
    let first = join_paths(copies.exists().then_some(&copies).into_iter().chain(usual_path))?;
    Ok((first, join_paths([&own].into_iter().chain(usual_path)).ok()))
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

/// Compiles with `plain`, and if that fails with `fallback`, which also sees the sources beside the
/// solution. They may be its helpers, or old exercises that would hide classes of the library.
fn compile_either(plain: Vec<OsString>, fallback: Vec<OsString>) -> Result<(), String> {
    recipe::announce(&plain);
    let plain = Attempt::run(plain)?;
    if plain.succeeded() {
        return plain.show();
    }
    let fallback = Attempt::run(fallback)?;
    if !fallback.succeeded() {
        let (before, after) = (plain.places(""), fallback.places(""));
        if before.is_subset(&after) {
            return plain.show();
        }
        if !after.is_subset(&before) {
            // Each has errors that the other lacks, so either may hold the true cause.
            let _ = plain.show();
        }
    }
    recipe::announce_fallback("with the sources beside it", &fallback.command);
    fallback.show()
}
