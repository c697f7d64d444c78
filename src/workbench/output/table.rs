//! Aligned tables.

use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::Result;
use crate::limits::OUTPUT_BYTES;

const GAP: &str = "  ";
/// A longer cell pushes the rest of its row aside instead of widening every row.
const WIDEST_COLUMN: usize = 100;

pub struct Table {
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    right_aligned: Option<usize>,
    bytes: usize,
}

impl Table {
    pub fn new(header: impl IntoIterator<Item = impl Into<String>>) -> Table {
        Table { header: header.into_iter().map(Into::into).collect(), rows: Vec::new(), right_aligned: None, bytes: 0 }
    }

    pub fn with_rows<Row: IntoIterator<Item = String>>(mut self, rows: impl IntoIterator<Item = Row>) -> Result<Table> {
        rows.into_iter().try_for_each(|row| self.row(row))?;
        Ok(self)
    }

    pub fn align_right(self, column: usize) -> Table {
        Table { right_aligned: Some(column), ..self }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) -> Result<()> {
        let mut row = Vec::with_capacity(self.header.len());
        for cell in cells {
            self.bytes += cell.len() + 2 * GAP.len();
            OUTPUT_BYTES.check(self.bytes, "the output")?;
            row.push(cell);
        }
        self.rows.push(row);
        Ok(())
    }

    pub fn render(&self) -> Result<String> {
        if self.rows.is_empty() {
            return Ok(format!("{GAP}none\n"));
        }
        let mut widths = vec![1; self.header.len()];
        for row in std::iter::once(&self.header).chain(&self.rows) {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = cell.width().min(WIDEST_COLUMN).max(*width);
            }
        }
        let rule = widths.iter().map(|&width| "─".repeat(width)).collect();
        let mut text = String::new();
        for row in [&self.header, &rule].into_iter().chain(&self.rows) {
            text.push_str(self.line(row, &widths).trim_end());
            text.push('\n');
            OUTPUT_BYTES.check(text.len(), "the output")?;
        }
        Ok(text)
    }

    fn line(&self, row: &[String], widths: &[usize]) -> String {
        let mut line = String::new();
        for (column, (cell, width)) in row.iter().zip(widths).enumerate() {
            let padding = " ".repeat(width.saturating_sub(cell.width()));
            line.extend(if self.right_aligned == Some(column) { [GAP, &padding, cell] } else { [GAP, cell, &padding] });
        }
        line
    }

    /// An array of rows, the header first.
    pub fn to_json(&self) -> Value {
        std::iter::once(&self.header).chain(&self.rows).cloned().collect()
    }
}
