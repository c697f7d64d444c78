//! The facts and time zones of the computer that we run on.

use std::io::{self, IsTerminal};
use std::{env, fs};

use jiff::Timestamp;
use jiff::tz::{self, TimeZone};
use ssm_machine::host::{Computer, Fact, ZoneTime};

/// 400 years, after which the calendar repeats.
const CALENDAR_CYCLE_SECONDS: i64 = 146_097 * 86_400;

pub const THIS_COMPUTER: Computer = Computer { fact, zone_time };

/// For a program that is not the user's own, such as a submission: the environment may hold secrets.
pub const THIS_COMPUTER_WITHOUT_VARIABLES: Computer = Computer {
    fact: |asked| if matches!(asked, Fact::Variables | Fact::Terminal) { None } else { fact(asked) },
    zone_time,
};

fn fact(fact: Fact) -> Option<String> {
    match fact {
        Fact::System => Some(env::consts::OS.into()),
        Fact::SystemVersion => fs::read_to_string("/proc/sys/kernel/osrelease").ok().map(|text| text.trim().into()),
        Fact::Processor => Some(env::consts::ARCH.into()),
        Fact::User => ["USER", "USERNAME", "LOGNAME"].into_iter().find_map(|name| env::var(name).ok()),
        Fact::HomeFolder => env::home_dir().map(|folder| folder.to_string_lossy().into_owned()),
        Fact::Zone => local_zone(),
        Fact::Zones => Some(tz::db().available().map(|name| format!("{name}\0")).collect()),
        Fact::Variables => {
            Some(env::vars_os().map(|(name, value)| format!("{}={}\0", name.display(), value.display())).collect())
        }
        Fact::Terminal => (io::stdin().is_terminal() && io::stdout().is_terminal()).then(|| "yes".into()),
    }
}

/// A zone without a name, such as that of `TZ=CET-1`, is called by its present offset: `GMT+01:00`.
fn local_zone() -> Option<String> {
    let zone = TimeZone::try_system().ok()?;
    let minutes = zone.to_offset(Timestamp::now()).seconds() / 60;
    let by_offset =
        || format!("GMT{}{:02}:{:02}", if minutes < 0 { '-' } else { '+' }, minutes.abs() / 60, minutes.abs() % 60);
    Some(zone.iana_name().map_or_else(by_offset, String::from))
}

fn zone_time(name: &str, second: i64) -> Option<ZoneTime> {
    // The database ignores case, which would give a zone many names.
    let zone = TimeZone::get(name).ok().filter(|zone| zone.iana_name() == Some(name))?;
    // The database ends with the year 9999. A later moment is moved to the same place in the calendar before that.
    let (first, last) = (Timestamp::MIN.as_second(), Timestamp::MAX.as_second());
    let near =
        if second > last { last - (last - second).rem_euclid(CALENDAR_CYCLE_SECONDS) } else { second.max(first) };
    let info = zone.to_offset_info(Timestamp::from_second(near).ok()?);
    let (offset, is_daylight_saving) = (info.offset().seconds(), info.dst().is_dst());
    Some(ZoneTime { offset, is_daylight_saving, abbreviation: info.abbreviation().into() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_zone_has_one_spelling_and_rules_for_all_time() {
        let described = |name, second| zone_time(name, second).map(|time| (time.offset, time.abbreviation));
        let july_2020 = 1_594_000_000;
        assert_eq!(described("UTC", i64::MIN), Some((0, "UTC".into())));
        assert_eq!(described("Nowhere/Else", 0).or(described("europe/amsterdam", 0)).or(described("../x", 0)), None);
        // A bare container may have no zones.
        if zone_time("Europe/Amsterdam", 0).is_some() {
            assert_eq!(described("Europe/Amsterdam", 0), Some((3600, "CET".into())));
            let much_later = july_2020 + 1000 * CALENDAR_CYCLE_SECONDS;
            assert_eq!(described("Europe/Amsterdam", much_later), Some((7200, "CEST".into())));
        }
    }
}
