//! Whether a program fits the course's jars, and what to tell the user if it does not.

use mjc_tree::{MethodId, Position};

use crate::costs::{Costs, place};
use crate::error::Error;
use crate::generator::{Generator, Obstacle};
use crate::link::{Linked, Support};
use crate::options::{Runtime, STOCK_MEMORY};

/// The least memory beyond code and globals in which a program is said to fit.
const LEAST_FREE_MEMORY: usize = 250;
/// A collector is left out unless this many words remain for the stack and the heap.
const ROOM_WORTH_COLLECTING: usize = 1500;
/// The same for a program with exceptions, each of which leaves some sixty words of garbage.
const ROOM_WORTH_COLLECTING_EXCEPTIONS: usize = 400;

/// `words` is the memory that code and globals take.
pub fn has_room(words: usize) -> bool {
    words + LEAST_FREE_MEMORY <= STOCK_MEMORY
}

/// The runtime to try next, if the present one leaves too little room.
pub fn smaller_runtime(linked: &Linked, words: usize) -> Option<Runtime> {
    let (wanted_room, smaller) = match linked.options.runtime {
        Runtime::Full => (ROOM_WORTH_COLLECTING, Runtime::SmallCollector),
        Runtime::SmallCollector if linked.support.contains_key(&Support::Uncaught) => {
            (ROOM_WORTH_COLLECTING_EXCEPTIONS, Runtime::WithoutCollector)
        }
        Runtime::SmallCollector => (ROOM_WORTH_COLLECTING, Runtime::WithoutCollector),
        Runtime::WithoutCollector | Runtime::Minimal => return None,
    };
    (linked.allocates && words + wanted_room > STOCK_MEMORY).then_some(smaller)
}

/// `None` if the program can run.
pub fn refusal(generator: &Generator, costs: &Costs, words: usize) -> Option<Error> {
    let (reason, help) = match generator.obstacle {
        Some((obstacle, method, position)) => explain(generator, costs, obstacle, method, position),
        None if has_room(words) => return None,
        None => (
            format!("its code and constants take {words} words of the {STOCK_MEMORY}, leaving no room to run"),
            Some(costs.summary(generator.program, &generator.symbols)),
        ),
    };
    let verdict = if generator.options.is_minimal() { "have the minimal runtime" } else { "run on the stock machine" };
    Some(Error::Refused { reason: format!("this program cannot {verdict}: {reason}"), help })
}

fn explain(
    generator: &Generator,
    costs: &Costs,
    obstacle: Obstacle,
    method: MethodId,
    position: Position,
) -> (String, Option<String>) {
    let program = generator.program;
    let problem = match obstacle {
        Obstacle::WideArithmetic if !generator.options.is_minimal() => {
            "computes with long, float or double, and that machine has only int"
        }
        Obstacle::WideArithmetic => "computes with long, float or double, and the course's jars have only int",
        Obstacle::WideArray => "makes an array of long or double, and the course's jars have only int",
        Obstacle::Exceptions => "has a `throw` or a `try`, and that runtime has no exceptions",
    };
    let help = match program.is_library(method) {
        true => {
            costs.call_that_reaches(program, &generator.symbols, method).map(|call| format!("it is needed for {call}"))
        }
        false => Some(format!("it does so at {}", place(program, method, position.line))),
    };
    (format!("`{}.{}` {problem}", program[program[method].class].name, program[method].name), help)
}
