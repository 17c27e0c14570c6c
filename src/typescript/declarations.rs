//! Gathers ts-rs's declarations into a file, as interfaces with a key to a line.

use std::any::TypeId;
use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::{Config, TS, TypeVisitor};

#[derive(Default)]
pub(super) struct Module {
    declared: BTreeMap<String, Declaration>,
    /// The public types, and those of them that this module names.
    importable: BTreeMap<TypeId, String>,
    imports: BTreeSet<String>,
}

struct Declaration {
    rust: Option<TypeId>,
    docs: String,
    body: String,
    /// The keys that must be there, where that is not as ts-rs has it.
    required: Option<BTreeSet<String>>,
}

fn config() -> Config {
    Config::new().with_large_int("number")
}

impl Module {
    pub fn importing(public: &Self) -> Self {
        let named = public.declared.iter().filter_map(|(name, declared)| Some((declared.rust?, name.clone())));
        Self { importable: named.collect(), ..Self::default() }
    }

    /// Declares a type and all that it names.
    pub fn add<T: TS + 'static + ?Sized>(&mut self) {
        let rust = Some(TypeId::of::<T>());
        if T::output_path().is_none() {
            return;
        } else if let Some(name) = self.importable.get(&TypeId::of::<T>()) {
            self.imports.insert(name.clone());
            return;
        }
        let name = T::ident(&config());
        if let Some(known) = self.declared.get(&name) {
            return assert!(known.rust == rust, "two types are called {name}: give one #[ts(rename)]");
        }
        // A link to a Rust item means nothing there.
        let docs = T::docs().unwrap_or_default().replace("[`", "`").replace("`]", "`");
        self.declared.insert(name, Declaration { rust, docs, body: T::inline(&config()), required: None });
        T::visit_dependencies(self);
    }

    /// Declares a type that is written without its defaults. The keys that `least` is written without are optional.
    pub fn sparse<T: TS + Serialize + 'static>(&mut self, least: &T) {
        let written = serde_json::to_value(least).unwrap();
        self.require::<T>(written.as_object().unwrap().keys().cloned().collect());
    }

    /// Declares a type of which any key may be left out on input.
    pub fn partial<T: TS + 'static>(&mut self) {
        self.require::<T>(BTreeSet::new());
    }

    fn require<T: TS + 'static>(&mut self, keys: BTreeSet<String>) {
        self.add::<T>();
        self.declared.get_mut(&T::ident(&config())).unwrap().required = Some(keys);
    }

    pub fn union<'a>(&mut self, name: &str, docs: &str, words: impl Iterator<Item = &'a str>) {
        let body = words.map(|word| format!("\"{word}\"")).collect::<Vec<_>>().join(" | ");
        let docs = format!("/** {docs} */\n");
        self.declared.insert(name.to_owned(), Declaration { rust: None, docs, body, required: None });
    }

    pub fn text(&self) -> String {
        let mut text = String::from("// Generated from the Rust types by `npm run types`. Do not edit.\n");
        if !self.imports.is_empty() {
            let names = self.imports.iter().map(String::as_str).collect::<Vec<_>>().join(", ");
            text += &format!("\nimport type {{ {names} }} from \"./public.js\";\n");
        }
        for (name, declared) in &self.declared {
            text += &format!("\n{}export {}\n", comment(&declared.docs, ""), declared.text(name));
        }
        text
    }
}

impl TypeVisitor for Module {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        self.add::<T>();
    }
}

impl Declaration {
    fn text(&self, name: &str) -> String {
        let Some(members) = members(&self.body) else {
            return format!("type {name} = {};", self.body.replace(", }", " }"));
        };
        let lines = members.into_iter().map(|member| {
            let (docs, member) = member.rsplit_once("*/").unwrap_or(("", member));
            let (key, value) = member.trim().split_once(": ").unwrap();
            let is_optional = key.ends_with('?') || self.required.as_ref().is_some_and(|keys| !keys.contains(key));
            // Rust leaves such a key out, and never writes null for it.
            let (mark, value) = if is_optional { ("?", value.trim_end_matches(" | null")) } else { ("", value) };
            format!("{}  {}{mark}: {value};\n", comment(docs, "  "), key.trim_end_matches('?'))
        });
        format!("interface {name} {{\n{}}}", lines.collect::<String>())
    }
}

/// A comment of ts-rs's on one line.
fn comment(docs: &str, indent: &str) -> String {
    let words: Vec<&str> = docs.split_whitespace().filter(|word| !["/**", "*", "*/"].contains(word)).collect();
    if words.is_empty() { String::new() } else { format!("{indent}/** {} */\n", words.join(" ")) }
}

/// Each key with its comment and type, if the type is one plain object.
fn members(body: &str) -> Option<Vec<&str>> {
    let inner = body.strip_prefix('{')?.strip_suffix('}')?;
    let (mut members, mut from, mut depth, mut in_comment) = (Vec::new(), 0, 0_usize, false);
    for (at, character) in inner.char_indices() {
        match character {
            '/' if inner[at..].starts_with("/**") => in_comment = true,
            '/' if inner[..at].ends_with('*') => in_comment = false,
            _ if in_comment => {}
            '{' | '[' | '<' | '(' => depth += 1,
            '}' | ']' | '>' | ')' => depth = depth.checked_sub(1)?,
            ',' if depth == 0 => members.push(&inner[std::mem::replace(&mut from, at + 1)..at]),
            _ => {}
        }
    }
    Some(members)
}
