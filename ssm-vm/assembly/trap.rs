//! The traps, declared once: the stock machine's, and from 100 up our extensions.
//!
//! A stack effect reads `before -- after`, with the top on the right; `:2` marks a value of two words. A long or a
//! double has its low word first, so the high word is on top. Arithmetic follows Java. Numbers never change.

use crate::instruction::Word;

macro_rules! traps {
    ($($number:literal $name:ident $effect:literal $meaning:literal;)*) => {
        /// A service that `trap` asks of the host. `trap as Word` is its number.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(u8)]
        pub enum Trap {
            $(#[doc = $meaning] $name = $number,)*
        }

        impl Trap {
            pub const ALL: &[Trap] = &[$(Trap::$name,)*];

            pub const fn from_word(word: Word) -> Option<Trap> {
                match word {
                    $($number => Some(Trap::$name),)*
                    _ => None,
                }
            }

            pub const fn name(self) -> &'static str {
                match self { $(Trap::$name => stringify!($name),)* }
            }

            pub const fn effect(self) -> &'static str {
                match self { $(Trap::$name => $effect,)* }
            }

            pub const fn meaning(self) -> &'static str {
                match self { $(Trap::$name => $meaning,)* }
            }

            /// The words popped and the words pushed, or `None` if text of any length is among them.
            pub const fn words(self) -> Option<(Word, Word)> {
                match self { $(Trap::$name => const { count_words($effect.as_bytes()) },)* }
            }
        }
    };
}

traps! {
    // The stock machine's.
      0 PrintInteger           "n --"                 "Print n in decimal, then a newline (on radboud, no newline)";
      1 PrintCharacter         "c --"                 "Print the code point c";
     10 ReadInteger            "-- n"                 "Read a line as an integer";
     11 ReadCharacter          "-- c"                 "Read a line; push its first character";
     12 ReadLine               "-- 0 ..."             "Read a line; push 0, then its characters, last first";
     20 OpenForReading         "0 ... -- handle"
        "Open the file whose name is on the stack, first character on top";
     21 OpenForWriting         "0 ... -- handle"
        "Create the file whose name is on the stack, first character on top";
     22 ReadFile               "handle -- c"          "Read a code point, or -1 at the end";
     23 WriteFile              "handle c -- handle"   "Write the code point c";
     24 CloseFile              "handle --"            "Close the file";
    // The host. These replace a default, so that a machine which skips them carries on with it.
    100 MemorySize             "default -- words"     "The number of words of memory";
    101 StackLimit             "limit handler -- limit handler"
        "From now on, a call that finds SP above limit calls handler instead";
    102 ExitStatus             "status -- status"     "Set the exit status that halt will give";
    103 SelectErrorOutput      "--"                   "Send traps 0 and 1 to standard error";
    104 SelectStandardOutput   "--"                   "Send traps 0 and 1 to standard output again";
    105 ReadByte               "default -- byte"      "Read a byte of standard input as UTF-8, or -1 at the end";
    106 ArgumentCount          "default -- n"         "The number of program arguments";
    107 ArgumentCharacter      "index position -- c"  "A UTF-16 unit of a program argument, or -1 past its end";
    108 NanoTime               "default:2 -- time:2"  "Nanoseconds since the run began";
    109 CurrentTimeMillis      "default:2 -- time:2"  "Milliseconds since 1970";
    110 PrintBacktrace         "--"
        "Print a line `at function(file:line)` to standard error for each visible frame";
    111 CaptureBacktrace       "buffer room default -- buffer room n"
        "Store the addresses of the innermost n calls, at most room and 4096, from buffer on; with buffer 0, only count";
    112 FrameCharacter         "address position -- c"
        "A UTF-16 unit of the lines `function(file:line)` of the visible frames at address, or -1 past their end";
    113 InputAvailable         "default -- n"         "How many bytes of standard input can be read without waiting";
    114 NoteCharacter          "address position -- c"
        "A UTF-16 unit of the source map's note on the call at address, or -1 past its end";
    // Longs.
    120 LongAdd                "a:2 b:2 -- c:2"       "a + b on longs";
    121 LongSubtract           "a:2 b:2 -- c:2"       "a - b on longs";
    122 LongMultiply           "a:2 b:2 -- c:2"       "a * b on longs";
    123 LongDivide             "a:2 b:2 -- c:2"       "a / b on longs";
    124 LongRemainder          "a:2 b:2 -- c:2"       "a % b on longs";
    125 LongNegate             "a:2 -- c:2"           "-a on longs";
    126 LongEqual              "a:2 b:2 -- truth"     "a == b on longs";
    127 LongNotEqual           "a:2 b:2 -- truth"     "a != b on longs";
    128 LongLess               "a:2 b:2 -- truth"     "a < b on longs";
    129 LongGreater            "a:2 b:2 -- truth"     "a > b on longs";
    130 LongLessOrEqual        "a:2 b:2 -- truth"     "a <= b on longs";
    131 LongGreaterOrEqual     "a:2 b:2 -- truth"     "a >= b on longs";
    132 LongAnd                "a:2 b:2 -- c:2"       "Bitwise and on longs";
    133 LongOr                 "a:2 b:2 -- c:2"       "Bitwise or on longs";
    134 LongXor                "a:2 b:2 -- c:2"       "Bitwise exclusive or on longs";
    135 LongShiftLeft          "a:2 b -- c:2"         "a << b on a long";
    136 LongShiftRight         "a:2 b -- c:2"         "a >> b on a long";
    137 LongShiftRightUnsigned "a:2 b -- c:2"         "a >>> b on a long";
    // Floats.
    140 FloatAdd               "a b -- c"             "a + b on floats";
    141 FloatSubtract          "a b -- c"             "a - b on floats";
    142 FloatMultiply          "a b -- c"             "a * b on floats";
    143 FloatDivide            "a b -- c"             "a / b on floats";
    144 FloatRemainder         "a b -- c"             "a % b on floats";
    145 FloatNegate            "a -- c"               "-a on floats";
    146 FloatEqual             "a b -- truth"         "a == b on floats";
    147 FloatNotEqual          "a b -- truth"         "a != b on floats";
    148 FloatLess              "a b -- truth"         "a < b on floats";
    149 FloatGreater           "a b -- truth"         "a > b on floats";
    150 FloatLessOrEqual       "a b -- truth"         "a <= b on floats";
    151 FloatGreaterOrEqual    "a b -- truth"         "a >= b on floats";
    // Doubles.
    160 DoubleAdd              "a:2 b:2 -- c:2"       "a + b on doubles";
    161 DoubleSubtract         "a:2 b:2 -- c:2"       "a - b on doubles";
    162 DoubleMultiply         "a:2 b:2 -- c:2"       "a * b on doubles";
    163 DoubleDivide           "a:2 b:2 -- c:2"       "a / b on doubles";
    164 DoubleRemainder        "a:2 b:2 -- c:2"       "a % b on doubles";
    165 DoubleNegate           "a:2 -- c:2"           "-a on doubles";
    166 DoubleEqual            "a:2 b:2 -- truth"     "a == b on doubles";
    167 DoubleNotEqual         "a:2 b:2 -- truth"     "a != b on doubles";
    168 DoubleLess             "a:2 b:2 -- truth"     "a < b on doubles";
    169 DoubleGreater          "a:2 b:2 -- truth"     "a > b on doubles";
    170 DoubleLessOrEqual      "a:2 b:2 -- truth"     "a <= b on doubles";
    171 DoubleGreaterOrEqual   "a:2 b:2 -- truth"     "a >= b on doubles";
    // Conversions. A long becomes an int by dropping its top word.
    180 IntToLong              "a -- c:2"             "Convert int to long";
    181 IntToFloat             "a -- c"               "Convert int to float";
    182 IntToDouble            "a -- c:2"             "Convert int to double";
    183 LongToFloat            "a:2 -- c"             "Convert long to float";
    184 LongToDouble           "a:2 -- c:2"           "Convert long to double";
    185 FloatToInt             "a -- c"               "Convert float to int";
    186 FloatToLong            "a -- c:2"             "Convert float to long";
    187 FloatToDouble          "a -- c:2"             "Convert float to double";
    188 DoubleToInt            "a:2 -- c"             "Convert double to int";
    189 DoubleToLong           "a:2 -- c:2"           "Convert double to long";
    190 DoubleToFloat          "a:2 -- c"             "Convert double to float";
    191 FloatToText            "a buffer -- length"
        "Store the text of a float, at most 32 characters, from buffer on";
    192 DoubleToText           "a:2 buffer -- length"
        "Store the text of a double, at most 32 characters, from buffer on";
    193 TextToFloat            "buffer length -- c"   "The float nearest to a decimal or hexadecimal literal, or NaN";
    194 TextToDouble           "buffer length -- c:2" "The double nearest to a decimal or hexadecimal literal, or NaN";
    // Functions of doubles.
    200 Sqrt                   "a:2 -- c:2"           "Square root";
    201 Cbrt                   "a:2 -- c:2"           "Cube root";
    202 Sin                    "a:2 -- c:2"           "Sine";
    203 Cos                    "a:2 -- c:2"           "Cosine";
    204 Tan                    "a:2 -- c:2"           "Tangent";
    205 Asin                   "a:2 -- c:2"           "Arc sine";
    206 Acos                   "a:2 -- c:2"           "Arc cosine";
    207 Atan                   "a:2 -- c:2"           "Arc tangent";
    208 Sinh                   "a:2 -- c:2"           "Hyperbolic sine";
    209 Cosh                   "a:2 -- c:2"           "Hyperbolic cosine";
    210 Tanh                   "a:2 -- c:2"           "Hyperbolic tangent";
    211 Exp                    "a:2 -- c:2"           "e to the power a";
    212 Expm1                  "a:2 -- c:2"           "e to the power a, less 1";
    213 Log                    "a:2 -- c:2"           "Natural logarithm";
    214 Log10                  "a:2 -- c:2"           "Logarithm to base 10";
    215 Log1p                  "a:2 -- c:2"           "Natural logarithm of 1 + a";
    216 Floor                  "a:2 -- c:2"           "Round down";
    217 Ceil                   "a:2 -- c:2"           "Round up";
    218 Rint                   "a:2 -- c:2"           "Round to the nearest, a tie to even";
    219 Atan2                  "a:2 b:2 -- c:2"       "The angle of the point (b, a)";
    220 Pow                    "a:2 b:2 -- c:2"       "a to the power b";
    221 Hypot                  "a:2 b:2 -- c:2"       "The length of the vector (a, b)";
    222 IeeeRemainder          "a:2 b:2 -- c:2"       "The remainder of a / b as IEEE 754 defines it";
    223 StrictSin              "a:2 -- c:2"           "Sine, rounded as by StrictMath";
    224 StrictCos              "a:2 -- c:2"           "Cosine, rounded as by StrictMath";
    225 StrictTan              "a:2 -- c:2"           "Tangent, rounded as by StrictMath";
    226 StrictExp              "a:2 -- c:2"           "e to the power a, rounded as by StrictMath";
    227 StrictLog              "a:2 -- c:2"           "Natural logarithm, rounded as by StrictMath";
    228 StrictLog10            "a:2 -- c:2"           "Logarithm to base 10, rounded as by StrictMath";
    229 StrictPow              "a:2 b:2 -- c:2"       "a to the power b, rounded as by StrictMath";
    // More of the host. These leave their operands and replace a default; spec/machine.md explains texts and codes.
    230 Sleep                  "time:2 -- time:2"     "Wait for so many nanoseconds";
    231 HostFact               "fact buffer room default -- fact buffer room length"
        "Offer the text of a fact about the host, or give -1 if it is not known";
    232 ZoneTime               "name length second:2 buffer default -- name length second:2 buffer n"
        "Store a zone's offset, summer flag and n letters of abbreviation, or give -1 if there is no such zone";
    233 PrintByte              "byte default -- byte 1" "Print a byte as it is, on the stream of traps 0 and 1";
    234 CloseStream            "--"
        "From now on, drop what is printed on the stream of traps 0 and 1";
    // Files, in the same manner. A negative result is the number of an error.
    240 FileOpen               "name length mode default -- name length mode handle" "Open a file";
    241 FileRead               "handle buffer room default -- handle buffer room n"
        "Read n bytes, at most room and 8192; n is 0 at the end";
    242 FileWrite              "handle buffer length default -- handle buffer length n"
        "Write the first n bytes, at most length and 8192";
    243 FileSeek               "handle origin offset:2 default:2 -- handle origin offset:2 position:2"
        "Move to an offset from the start (origin 0), the present position (1) or the end (2)";
    244 FileResize             "handle size:2 default -- handle size:2 0" "Cut a file short, or pad it with zeros";
    245 FileClose              "handle default -- handle 0" "Close a file";
    246 FileDescribe           "name length follow buffer default -- name length follow buffer kind"
        "Store five longs about a file; about a link itself if follow is 0";
    247 FileList               "name length buffer room default -- name length buffer room length"
        "Offer the sorted list of a folder's names";
    248 FileRealName           "name length buffer room default -- name length buffer room length"
        "Offer a file's absolute name, without links, `.` and `..`";
    249 FileCreateFolder       "name length default -- name length 0" "Create a folder";
    250 FileDelete             "name length later default -- name length later 0"
        "Delete a file, a link or an empty folder; at the end of the run unless later is 0";
    251 FileRename             "name length new length default -- name length new length 0"
        "Rename a file or folder, replacing a file that has the new name";
    252 FileChange             "name length what value:2 default -- name length what value:2 0"
        "Set when a file was modified (what 0), or whether it is read-only (1)";
    253 FileFolder             "which buffer room default -- which buffer room length"
        "Offer the absolute name of the working folder (which 0) or the temporary one (1)";
}

impl Trap {
    /// Whether the stock machines skip this trap.
    pub const fn is_extension(self) -> bool {
        self as u8 >= 100
    }

    /// Whether this trap computes with longs, floats or doubles.
    pub const fn is_arithmetic(self) -> bool {
        self as u8 >= Trap::LongAdd as u8 && self as u8 <= Trap::StrictPow as u8
    }

    /// The change to SP, if it is always the same.
    pub fn stack_growth(self) -> Option<Word> {
        self.words().map(|(popped, pushed)| pushed - popped)
    }
}

/// Counts the words on each side of a stack effect.
const fn count_words(effect: &[u8]) -> Option<(Word, Word)> {
    let (mut counts, mut side, mut index) = ([0, 0], 0, 0);
    while index < effect.len() {
        let starts_name = index == 0 || effect[index - 1] == b' ';
        match effect[index] {
            b'.' => return None,
            b'-' => side = 1,
            b':' => counts[side] += 1,
            _ if starts_name => counts[side] += 1,
            _ => {}
        }
        index += 1;
    }
    Some((counts[0], counts[1]))
}
