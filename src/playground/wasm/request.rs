//! Reads the fields of a request. One that is absent reads as empty, false or `None`.

use serde_json::Value;
use ssm_assembly::MachineKind;

#[derive(Clone, Copy)]
pub struct Request<'a>(pub &'a Value);

impl<'a> Request<'a> {
    pub fn text(self, key: &str) -> &'a str {
        self.0[key].as_str().unwrap_or_default()
    }

    pub fn flag(self, key: &str) -> bool {
        self.0[key] == true
    }

    pub fn number<N: TryFrom<i64>>(self, key: &str) -> Option<N> {
        self.0[key].as_i64()?.try_into().ok()
    }

    pub fn list(self, key: &str) -> impl Iterator<Item = Request<'a>> + use<'a> {
        self.0[key].as_array().into_iter().flatten().map(Request)
    }

    pub fn machine(self) -> MachineKind {
        let stock = [MachineKind::Utrecht, MachineKind::Radboud];
        stock.into_iter().find(|kind| kind.name() == self.text("machine")).unwrap_or_default()
    }
}
