//! Java: the file's name need not be its class's, and the JVM is told the judge's limits.

use std::ffi::OsString;
use std::fs;

use crate::program::languages::java_outline::Outline;
use crate::program::recipe::{self, Job, Recipe};
use crate::program::{locate, words};
use crate::runner::{Limits, MB};

/// The resident megabytes of a JVM apart from its heap and stack, with some to spare.
const JVM_ITSELF: u64 = 48;
/// With less, the JVM may refuse to start, and that would look like a crash.
const SMALLEST_HEAP: u64 = 16;

pub fn recipe(job: &Job) -> Result<Recipe, String> {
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
    compile.extend([classes.clone(), file.clone().into()]);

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
