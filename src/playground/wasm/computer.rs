//! What a program may know of the computer: the time zones, which are the browser's, and nothing else.

use serde_json::json;
use ssm_machine::host::{Computer, Fact, ZoneTime};

use crate::boundary::ask_of_zones;
use crate::request::Request;

pub const BROWSER: Computer = Computer { fact, zone_time };

fn fact(fact: Fact) -> Option<String> {
    let wanted = match fact {
        Fact::Zone => "local",
        Fact::Zones => "all",
        _ => return None,
    };
    ask_of_zones(&json!({ "wanted": wanted })).as_str().map(str::to_owned)
}

fn zone_time(zone: &str, seconds: i64) -> Option<ZoneTime> {
    let answer = ask_of_zones(&json!({ "wanted": "time", "zone": zone, "seconds": seconds }));
    let answer = Request(&answer);
    Some(ZoneTime {
        offset: answer.number("offset")?,
        is_daylight_saving: answer.flag("isDaylightSaving"),
        abbreviation: answer.text("abbreviation").to_owned(),
    })
}
