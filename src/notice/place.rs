//! Where in the input something lies.

use std::fmt;

use serde::Serialize;

use super::Lang;

/// A place in the input. Rows and lines count from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Place {
    /// The file's name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// The sheet of a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The row of a sheet.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
    /// The line of a text file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// A sheet's column letters, or the position in a line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
    /// The way to a JSON value, such as `courses[3].teachers[0]`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<String>,
}

impl Place {
    pub(super) fn worded(&self, lang: Lang) -> String {
        let [sheet, row, line, column] = match lang {
            Lang::En => ["sheet {}", "row {}", "line {}", "column {}"],
            Lang::Ja => ["シート「{}」", "{} 行目", "{} 行目", "{} 列"],
        };
        let parts = [
            ("{}", self.file.clone()),
            (sheet, self.sheet.clone()),
            (row, self.row.map(|row| row.to_string())),
            (line, self.line.map(|line| line.to_string())),
            (column, self.column.clone()),
            ("{}", self.path.clone()),
        ];
        let filled = parts.into_iter().filter_map(|(form, value)| Some(form.replace("{}", &value?)));
        filled.collect::<Vec<_>>().join(lang.list_separator())
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(Lang::En))
    }
}
