//! What a program may ask about the computer that it runs on. The answers do not change during a run.

use ssm_assembly::instruction::Word;

/// Trap 231 asks for one by its number, which never changes. A list has a 0 after each item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    /// Such as `linux`, `windows` or `macos`.
    System = 0,
    SystemVersion = 1,
    /// Such as `x86_64` or `aarch64`.
    Processor = 2,
    User = 3,
    HomeFolder = 4,
    /// The name of the local time zone.
    Zone = 5,
    /// A list of the names of all time zones.
    Zones = 6,
    /// A list of the environment's variables, as `NAME=VALUE`.
    Variables = 7,
    /// `yes` if standard input and output are both a terminal.
    Terminal = 8,
}

impl Fact {
    pub fn from_word(word: Word) -> Option<Fact> {
        use Fact::*;
        let all = [System, SystemVersion, Processor, User, HomeFolder, Zone, Zones, Variables, Terminal];
        all.into_iter().find(|&fact| fact as Word == word)
    }
}

/// How a time zone sets its clocks at some moment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ZoneTime {
    /// In seconds ahead of UTC.
    pub offset: Word,
    pub is_daylight_saving: bool,
    pub abbreviation: String,
}

/// The default one knows no facts, and UTC as its only zone.
#[derive(Clone, Copy, Debug)]
pub struct Computer {
    pub fact: fn(Fact) -> Option<String>,
    /// For a zone's name and a second since 1970; `None` if there is no such zone.
    pub zone_time: fn(&str, i64) -> Option<ZoneTime>,
}

impl Default for Computer {
    fn default() -> Computer {
        Computer {
            fact: |_| None,
            zone_time: |zone, _| {
                (zone == "UTC").then(|| ZoneTime { offset: 0, is_daylight_saving: false, abbreviation: zone.into() })
            },
        }
    }
}
