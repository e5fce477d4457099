//! Java: the file's name need not be its class's, and the JVM is told the judge's limits.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::program::languages::java_outline::Outline;
use crate::program::recipe::{self, Job, Recipe};
use crate::program::{locate, words};
use crate::runner::{Limits, MB};
use crate::support::progress;

/// The resident megabytes of a JVM apart from its heap and stack, with some to spare.
const JVM_ITSELF: u64 = 48;
/// With less, the JVM may refuse to start, and that would look like a crash.
const SMALLEST_HEAP: u64 = 16;
/// A collector or a heap size in one of these would stop the JVM, or override the limit.
const USER_S_OPTIONS: [&str; 3] = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

pub fn recipe(job: &Job) -> Result<Recipe, String> {
    for name in USER_S_OPTIONS.into_iter().filter(|name| env::var_os(name).is_some()) {
        progress::complain(&format!("note: ignoring {name}, which a judge would not have"));
        env::remove_var(name);
    }
    let source = job.source;
    let bytes = fs::read(source).map_err(|cause| format!("cannot read {source:?}: {cause}"))?;
    // As if pasted into a judge: javac refuses a byte-order mark, and comments in a code page.
    let text = String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').to_owned();
    let outline = Outline::of(&text);

    // It also refuses a public class in a file of another name. Any such source is copied.
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    let public_class = outline.public_class.as_deref().unwrap_or(&stem);
    let needs_a_copy = public_class != stem || text.as_bytes() != bytes;
    let file =
        if needs_a_copy { job.folder.file(&format!("{public_class}.java")) } else { source.into() };

    let classes = OsString::from(job.folder.file(""));
    let mut compile = words::split("javac -encoding UTF-8 -d");
    // Other sources may be used, but no old class: `java` will see only what is compiled now.
    compile.extend([classes.clone(), "-cp".into(), classes.clone()]);
    compile.extend(["-sourcepath".into(), source_path(source), file.clone().into()]);

    let main_class = outline.package_prefix + outline.main_class.as_deref().unwrap_or(public_class);
    let mut run = vec![locate::as_a_path("java".as_ref())];
    run.extend(jvm_options(job.limits));
    run.extend(["-cp".into(), classes, main_class.into()]);

    Ok(Recipe::new(run, move || {
        if needs_a_copy {
            fs::write(&file, text).map_err(|cause| format!("cannot write {file:?}: {cause}"))?;
        }
        recipe::compile(&compile)
    }))
}

/// The source's own folder, and then wherever javac would look unasked.
fn source_path(source: &Path) -> OsString {
    let usual = env::var_os("CLASSPATH").filter(|it| !it.is_empty()).unwrap_or_else(|| ".".into());
    let mut folders: Vec<_> = source.parent().map(PathBuf::from).into_iter().collect();
    folders.extend(env::split_paths(&usual));
    folders.dedup();
    env::join_paths(folders).unwrap_or(usual)
}

/// Left to itself, the JVM ignores the stack limit and sizes its heap by the machine's memory.
fn jvm_options(limits: Limits) -> Vec<OsString> {
    let stack = limits.fixed_stack() / MB;
    let heap = (limits.memory / MB).saturating_sub(JVM_ITSELF).max(SMALLEST_HEAP);
    // A small young generation keeps garbage from counting as memory that the solution needs.
    let young = (heap / 8).min(64);
    let sizes = format!("-Xss{stack}m -Xmx{heap}m -Xms{}m -Xmn{young}m", 2 * young);
    // Without performance data, a JVM that is killed leaves no file behind.
    words::split(&format!("{sizes} -XX:+UseSerialGC -XX:-UsePerfData -DONLINE_JUDGE=true"))
}
