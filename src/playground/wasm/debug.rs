//! The page's commands to the debugger's model.

use serde_json::Value;
use ssm_assembly::instruction::Word;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::history::{Tape, Timeline};
use ssm_inspect::debugger::moves::Move;

use crate::clock::{self, SLICE_MILLISECONDS};
use crate::computer::BROWSER;
use crate::request::Request;
use crate::{load, moment};

pub struct Debugging {
    session: Session,
}

impl Debugging {
    pub fn new(request: Request) -> Result<Debugging, String> {
        let (machine, input) = (load::machine(request)?, load::input(request).map(str::to_owned));
        let mut tape = Tape::new(input, Some(Box::new(load::files(request)?)), clock::milliseconds());
        tape.computer = BROWSER;
        let timeline =
            if request.flag("checks") { Timeline::checked(machine, tape) } else { Timeline::new(machine, tape) };
        Ok(Debugging { session: Session::new(timeline) })
    }

    pub fn start(&mut self) -> Value {
        self.session.start(&mut one_slice());
        moment::describe(&self.session)
    }

    pub fn act(&mut self, request: Request) -> Value {
        self.set_stops(request);
        self.session.notice = None;
        if let Err(why) = self.carry_out(request) {
            self.session.complain(why);
        }
        moment::describe(&self.session)
    }

    /// A move backward takes no longer than the run so far, and cannot be resumed, so it is made whole.
    fn carry_out(&mut self, request: Request) -> Result<(), String> {
        let (session, slice, whole) = (&mut self.session, &mut one_slice(), &mut |_| false);
        match request.text("action") {
            "forward" => session.forward(move_named(request.text("move"), session)?, slice),
            "backward" => session.backward(move_named(request.text("move"), session)?, whole),
            "resume" => session.resume(slice),
            "goTo" => session.go_to_step(request.number("step").ok_or("that is not the number of a step")?, slice),
            "findWriter" => session.backward(Move::ToWriter(request.number("address").ok_or("no word")?), whole),
            "input" => session.give_input(request.0["line"].as_str(), slice),
            "pickFrame" => session.pick_frame(request.number("frame").ok_or("no call")?),
            "print" => session.print(request.text("expression"))?,
            "assign" => session.assign(request.text("target"), request.text("value"))?,
            action => return Err(format!("there is no action `{action}`")),
        }
        Ok(())
    }

    /// The page owns the breakpoints, since they outlast a session.
    fn set_stops(&mut self, request: Request) {
        let of_lines = request.list("breakLines").flat_map(|place| {
            self.session.line_addresses(place.text("file"), place.number("line").unwrap_or_default())
        });
        let addresses = request.list("breakAddresses").filter_map(|address| Word::try_from(address.0.as_i64()?).ok());
        let breakpoints = of_lines.chain(addresses).map(|address| (address, None)).collect();
        let stops = &mut self.session.navigator.stops;
        (stops.breakpoints, stops.at_every_throw) = (breakpoints, request.flag("stopsAtThrows"));
    }
}

/// Without source lines, a line is an instruction.
fn move_named(name: &str, session: &Session) -> Result<Move, String> {
    let has_lines = session.navigator.stops.has_lines();
    Ok(match name {
        "line" if has_lines => Move::Line,
        "over" if has_lines => Move::OverLine,
        "instruction" | "line" => Move::Instruction,
        "over" => Move::OverInstruction,
        "out" => Move::Out,
        "continue" => Move::Continue,
        _ => return Err(format!("there is no move `{name}`")),
    })
}

/// A poll that ends a move when its time is up. It spares the search back from a crash to its throw, which would
/// otherwise start again in every slice.
fn one_slice() -> impl FnMut(u64) -> bool {
    let (end, mut furthest, mut is_searching_back) = (clock::now() + SLICE_MILLISECONDS, 0, false);
    move |step| {
        is_searching_back |= step <= furthest;
        furthest = furthest.max(step);
        !is_searching_back && clock::now() > end
    }
}
