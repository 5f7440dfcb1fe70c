//! The rules on imports of docs/architecture.md, checked on the source. Tests may import anything.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const CORE: [&str; 9] =
    ["graph", "algebra", "search", "rees", "conjecture", "figure", "formats", "api", "cli"];

type Imports = BTreeMap<String, BTreeSet<String>>;

fn source(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder)
}

fn files_in(path: &Path) -> Vec<PathBuf> {
    let name = path.file_stem().unwrap();
    match fs::read_dir(path) {
        _ if name == "tests" || name == "claims" || name == "oracle" => Vec::new(),
        Ok(entries) => entries.flat_map(|entry| files_in(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => vec![path.to_owned()],
        Err(_) => Vec::new(),
    }
}

fn code_of(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()
}

/// The names that follow `prefix`, alone or at the start of each item of a list in braces.
fn names_after(code: &str, prefix: &str) -> Vec<String> {
    let name =
        |text: &str| text.trim_start().chars().take_while(|&c| c.is_alphanumeric() || c == '_').collect();
    let mut names = Vec::new();
    for rest in code.split(prefix).skip(1) {
        names.push(name(rest));
        let mut depth = 0;
        for (at, sign) in rest.char_indices() {
            depth += i32::from(sign == '{') - i32::from(sign == '}');
            match (depth, sign) {
                (0, _) => break,
                (1, '{' | ',') => names.push(name(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names
}

/// For each module of a folder, the others there that it imports.
fn imports_within(folder: &str) -> Imports {
    let root = source(folder);
    let from_crate = if folder.is_empty() { "crate::".to_owned() } else { format!("crate::{folder}::") };
    let mut imports = Imports::new();
    for file in files_in(&root) {
        let within = file.strip_prefix(&root).unwrap().with_extension("");
        let steps: Vec<&str> = within.iter().map(|step| step.to_str().unwrap()).collect();
        let mut names = names_after(&code_of(&file), &from_crate);
        if matches!(steps[..], [_] | [_, "mod"]) {
            names.extend(names_after(&code_of(&file), "super::"));
        }
        imports.entry(steps[0].to_owned()).or_default().extend(names);
    }
    let modules: BTreeSet<String> = imports.keys().cloned().collect();
    for (module, imported) in &mut imports {
        imported.retain(|other| other != module && modules.contains(other));
    }
    imports
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    for folder in ["", "app", "web"] {
        let mut left = imports_within(folder);
        assert!(left.values().any(|imported| !imported.is_empty()));
        let is_free =
            |left: &Imports, module: &String| left[module].iter().all(|other| !left.contains_key(other));
        while let Some(free) = left.keys().find(|module| is_free(&left, module)).cloned() {
            left.remove(&free);
        }
        assert!(left.is_empty(), "in src/{folder}: {left:#?}");
    }
}

#[test]
fn the_core_does_not_know_that_there_is_a_page() {
    let imports = imports_within("");
    for module in CORE {
        assert!(
            imports[module].iter().all(|other| CORE.contains(&other.as_str()) || other == "normal_forms"),
            "{module}"
        );
        for file in [source(module), source(module).with_extension("rs")]
            .iter()
            .filter(|path| path.exists())
            .flat_map(|path| files_in(path))
        {
            assert!(!code_of(&file).contains("feature ="), "{} has a feature gate", file.display());
        }
    }
}

#[test]
fn no_feature_of_the_page_imports_another() {
    let list = code_of(&source("app/mod.rs"));
    let block = list.split("\n\n").find(|block| block.starts_with("// Features")).unwrap();
    let features = names_after(block, "pub mod ");
    assert!(features.len() > 10);
    for (module, imported) in imports_within("app") {
        if !["action", "keys", "router"].contains(&module.as_str()) {
            assert!(
                !features.iter().any(|feature| imported.contains(feature)),
                "{module} imports {imported:?}"
            );
        }
    }
}
