//! What the module imports and exports. The page calls `reserve`, writes a request there, calls `reply`, and reads
//! `reply_length` bytes from where that points.

mod allocator;

use std::cell::RefCell;

use serde_json::Value;

use crate::Toolchain;

/// Room for the names of all time zones.
const LONGEST_ZONE_ANSWER: usize = 32 << 10;

thread_local! {
    static TOOLCHAIN: RefCell<Toolchain> = RefCell::default();
    /// The request, and then the reply.
    static MESSAGE: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

// SAFETY: `toolchain/instance.ts` supplies these functions, with these types. `clock` touches no memory.
#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn clock() -> f64;
    /// Reads `length` bytes of `question`, writes at most `room` bytes to `answer`, and gives how many it wrote.
    fn zones(question: *const u8, length: usize, answer: *mut u8, room: usize) -> usize;
}

/// Milliseconds since 1970.
pub fn now() -> f64 {
    clock()
}

/// `toolchain/zones.ts` has the questions and the answers.
pub fn ask_of_zones(question: &Value) -> Value {
    let (question, mut answer) = (question.to_string(), vec![0; LONGEST_ZONE_ANSWER]);
    // SAFETY: each pointer comes with the length of its own buffer, and both buffers outlive the call.
    let length = unsafe { zones(question.as_ptr(), question.len(), answer.as_mut_ptr(), answer.len()) };
    serde_json::from_slice(&answer[..length]).unwrap_or_default()
}

// SAFETY: as for the other two exports, nothing else in the module has this name.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    MESSAGE.set(vec![0; length]);
    MESSAGE.with_borrow_mut(|message| message.as_mut_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn reply() -> *const u8 {
    MESSAGE.set(TOOLCHAIN.with_borrow_mut(|toolchain| toolchain.reply(&MESSAGE.take())).into_bytes());
    MESSAGE.with_borrow(|message| message.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn reply_length() -> usize {
    MESSAGE.with_borrow(Vec::len)
}
