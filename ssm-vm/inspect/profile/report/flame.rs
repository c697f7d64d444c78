//! The call tree as a flame graph of nested boxes, which the browser lays out.

use std::fmt::Write;

use ssm_source::escape_markup;

use super::numbers::grouped;
use crate::profile::Profile;

const COLORS: usize = 5;

pub(super) fn graph(profile: &Profile) -> String {
    let (totals, children) = profile.flames();
    let mut html = String::new();
    Graph { profile, totals, children }.write(0, &mut html);
    html
}

struct Graph<'a> {
    profile: &'a Profile,
    totals: Vec<u64>,
    /// Last called first.
    children: Vec<Vec<usize>>,
}

impl Graph<'_> {
    fn write(&self, index: usize, html: &mut String) {
        let (node, total) = (self.profile.tree[index], self.totals[index]);
        let name = self.profile.node_name(node);
        // The last two parts of a qualified name tell most.
        let short = escape_markup(&name[name.rmatch_indices('.').nth(1).map_or(0, |(dot, _)| dot + 1)..]);
        let width = 100.0 * total as f64 / self.totals[node.parent].max(1) as f64;
        let figures =
            format!("{}: {} cycles, {:.1}%", escape_markup(name), grouped(total), self.profile.percentage(total));
        let color = node.function.unwrap_or(0) % COLORS;
        let _ = write!(
            html,
            r#"<div class="call" style="--width:{width:.3}%"><button class="flame{color}" data-figures="{figures}">{short}</button><div>"#
        );
        self.children[index].iter().rev().for_each(|&child| self.write(child, html));
        html.push_str("</div></div>\n");
    }
}
