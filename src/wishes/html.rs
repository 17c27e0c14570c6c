//! Writes the form: as a page of its own, or as the questions for `<komawari-wish-form>`.

use std::io::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;

use super::messages::{FORM_TITLE, NO_TEACHERS};
use super::questions::Questions;
use crate::formats::{Export, Writer};
use crate::notice::{Errors, Lang, Notice};

pub(crate) const FORM_WRITER: Writer = Writer { extension: "form.html", write: write_form };
pub(crate) const QUESTIONS_WRITER: Writer = Writer { extension: "form.json", write: write_questions };

/// By this a blank form is known when it comes back in place of an answer.
pub(super) const ELEMENT: &str = "<komawari-wish-form>";
const STYLES: &str = include_str!("../../www/wish-form/form.css");
const SCRIPTS: &[&str] = &[
    include_str!("../../www/wish-form/words.js"),
    include_str!("../../www/wish-form/dom.js"),
    include_str!("../../www/wish-form/entries.js"),
    include_str!("../../www/wish-form/rows.js"),
    include_str!("../../www/wish-form/code.js"),
    include_str!("../../www/wish-form/grid.js"),
    include_str!("../../www/wish-form/sections.js"),
    include_str!("../../www/wish-form/send.js"),
    include_str!("../../www/wish-form/element.js"),
];
/// Longer questions are gzipped, which keeps a campus's form under 100 KB but needs a browser from 2023 or later.
const LONGEST_PLAIN: usize = 55_000;

fn write_questions(export: &Export) -> Result<Vec<u8>, Errors> {
    Ok(questions(export)?.into_bytes())
}

/// JSON with no `<`, so that it can stand inside a script element whatever the names are.
fn questions(export: &Export) -> Result<String, Errors> {
    if export.problem.teachers.is_empty() {
        return Err(Notice::new(NO_TEACHERS).into());
    }
    let json = serde_json::to_string(&Questions::of(export.problem, export.options)).expect("the keys are all text");
    Ok(json.replace('<', "\\u003c"))
}

pub(crate) fn write_form(export: &Export) -> Result<Vec<u8>, Errors> {
    let json = questions(export)?;
    let (kind, data) = if json.len() > LONGEST_PLAIN { ("gzip", packed(&json)) } else { ("json", json) };
    let lang = if export.options.lang == Lang::Ja { "ja" } else { "en" };
    let title = Notice::new(FORM_TITLE).worded(export.options.lang).message;
    let (styles, scripts) = (serde_json::Value::from(STYLES), SCRIPTS.concat());
    let page = format!(
        r#"<!doctype html>
<html lang="{lang}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>body {{ margin: 0 }}</style>
<main>{ELEMENT}
<p lang="en">This form does not work in a preview. Open it in a web browser, with JavaScript on.</p>
<p lang="ja">このフォームはプレビューでは動きません。JavaScript が有効なブラウザーで開いてください。</p>
<script type="application/{kind}">{data}</script>
</komawari-wish-form></main>
<script>"use strict"; const STYLES = {styles};
{scripts}</script>
</html>
"#
    );
    Ok(page.into_bytes())
}

fn packed(json: &str) -> String {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    let bytes = encoder.write_all(json.as_bytes()).and_then(|()| encoder.finish());
    BASE64_STANDARD.encode(bytes.expect("writing to memory cannot fail"))
}
