//! Java: the file's name need not be its class's, and it may use other sources.

use std::ffi::OsString;
use std::fs;
use std::path::Path;

use crate::program::attempt::Attempt;
use crate::program::built::{Kind, Program};
use crate::program::job::Job;
use crate::program::languages::java_outline::Outline;
use crate::program::languages::java_paths::{self, WITH_A_NAMESAKE};
use crate::program::languages::java_start::{self, Start};
use crate::program::languages::jvm_options;
use crate::program::{locate, toolchain, words};

pub fn build(job: &Job) -> Result<Program, String> {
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
    let classes = job.folder.file("classes");
    let usual_path = java_paths::usual_path();
    let libraries = usual_path.iter().filter(|entry| *entry != Path::new("."));
    let class_path = java_paths::join_paths([&classes].into_iter().chain(libraries))?;
    let javac = |source_path: OsString| {
        let mut command = words::split("javac -encoding UTF-8 -d");
        command.extend([classes.clone().into(), "-cp".into(), class_path.clone()]);
        command.extend(["-sourcepath".into(), source_path, file.clone().into()]);
        command
    };
    let own = java_paths::own_folder(source, &outline.package_prefix);
    let copies = job.folder.file("beside-the-source");
    // Where javac finds a `module-info.java`, it refuses a source that is not on the source path.
    let mut usual_sources = usual_path.clone();
    usual_sources.extend(needs_a_copy.then(|| job.folder.path()));
    let (first, fallbacks) = java_paths::source_paths(&own, &copies, &usual_sources)?;
    let fallbacks = fallbacks.into_iter().map(|(how, path)| (how, javac(path))).collect();
    let first = javac(first);

    // javac runs on a JVM too, so an option that would stop one is dropped before the build.
    let mut java = vec![locate::path_or_bare_name("java".as_ref())];
    java.extend(jvm_options::for_limits(job.limits));
    jvm_options::drop_clashes(&java);

    if needs_a_copy {
        fs::write(&file, text).map_err(|cause| format!("cannot write {file:?}: {cause}"))?;
    }
    compile(first, fallbacks, |command| {
        // A build that fails may leave some classes, and the next must not use them.
        let _ = fs::remove_dir_all(&classes);
        fs::create_dir(&classes).map_err(|cause| format!("cannot make {classes:?}: {cause}"))?;
        Ok(Attempt::run(command)?.naming_originals(&copies, &own))
    })?;

    java.extend(["-cp".into(), class_path]);
    let full_name = |class: &str| format!("{}{class}", outline.package_prefix);
    let start = java_start::choose(&outline, &stem, |class| can_start(&java, &full_name(class)));
    let Start { class, note } = start.unwrap_or(Start { class: public_class, note: None });
    java.push(full_name(class).into());
    toolchain::announce_run(&words::join(&java));
    Ok(Program::new(java, Kind::Other).with_warning(note))
}

/// Asks `java` whether it could start the `class`. None of the class's code is run. Java 8 lacks
/// the option, and so always says no.
fn can_start(java: &[OsString], class: &str) -> bool {
    toolchain::ask(java, &format!("--dry-run {class}")).is_some()
}

/// Has `attempt` run the `first` command, and then the `fallbacks`, until one compiles.
fn compile(
    first: Vec<OsString>,
    fallbacks: Vec<(&str, Vec<OsString>)>,
    attempt: impl Fn(Vec<OsString>) -> Result<Attempt, String>,
) -> Result<(), String> {
    toolchain::announce(&first);
    let mut shown = attempt(first)?;
    let first_errors = shown.places("");
    for (how, command) in fallbacks {
        if shown.succeeded() {
            break;
        }
        let retry = attempt(command)?;
        let errors = retry.places("");
        let cures_some = !first_errors.is_subset(&errors);
        let has_new_errors = !retry.succeeded() && !errors.is_subset(&first_errors);
        if retry.succeeded() || cures_some {
            // The earlier errors may hold the true cause, or be in the helper that is meant.
            if has_new_errors || how == WITH_A_NAMESAKE {
                let _ = shown.show();
            }
            toolchain::announce_fallback(how, &retry.command);
            shown = retry;
        }
    }
    shown.show()
}
