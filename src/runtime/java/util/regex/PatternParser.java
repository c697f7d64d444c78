package java.util.regex;

/** Parses a regular expression by recursive descent, straight into the fragments of its Program. */
final class PatternParser {
    /** The letters of the inline flags, in the order of their bits in Pattern. */
    private static final String FLAG_LETTERS = "dixm\0su\0U";

    private final PatternReader reader;
    private final Program program = new Program();

    private PatternParser(PatternReader reader) {
        this.reader = reader;
    }

    static Program parse(String regex, int flags) {
        PatternParser parser = new PatternParser(new PatternReader(regex, flags));
        parser.program.code = parser.alternatives().finish();
        if (parser.reader.peek() != PatternReader.END) {
            throw parser.reader.error("Unmatched closing ')'");
        }
        return parser.program;
    }

    /** alternatives: (atom quantifier?)* ('|' alternatives)? */
    private Fragment alternatives() {
        Fragment sequence = new Fragment(0);
        for (int next = reader.peek(); next != '|' && next != ')' && next != PatternReader.END; next = reader.peek()) {
            sequence.then(quantified(atom()));
        }
        return reader.skip('|') ? sequence.or(alternatives()) : sequence;
    }

    /** quantifier: ('?' | '*' | '+' | '{' number (',' number?)? '}') ('?' | '+')? */
    private Fragment quantified(Fragment atom) {
        if (reader.skip('?')) {
            return repeated(atom, 0, 1);
        }
        if (reader.skip('*')) {
            return repeated(atom, 0, Program.UNBOUNDED);
        }
        if (reader.skip('+')) {
            return repeated(atom, 1, Program.UNBOUNDED);
        }
        if (!reader.skip('{')) {
            return atom;
        }
        int least = reader.required(count(), "Illegal repetition");
        int most = !reader.skip(',') ? least : reader.peek() == '}' ? Program.UNBOUNDED : count();
        if (reader.next() != '}') {
            throw reader.error("Unclosed counted closure");
        }
        if (most < least) {
            throw reader.error("Illegal repetition range");
        }
        return repeated(atom, least, most);
    }

    private int count() {
        return reader.number(10, Program.UNBOUNDED, Program.UNBOUNDED);
    }

    private Fragment repeated(Fragment atom, int least, int most) {
        int greed = reader.skip('?') ? Program.RELUCTANT : reader.skip('+') ? Program.POSSESSIVE : Program.GREEDY;
        return atom.repeated(least, most, greed, program);
    }

    /** atom: '(' group | '[' characterClass | '\' escape | '.' | '^' | '$' | character | nothing before a '{' */
    private Fragment atom() {
        if (reader.peek() == '{') {
            return new Fragment(0);
        }
        int character = reader.next();
        return switch (character) {
            case '(' -> group();
            case '[' -> Fragment.oneOf(reader.characterClass(), program);
            case '\\' -> escape(reader.nextExactly());
            case '.' -> Fragment.oneOf(CharacterSet.dot(reader.flags), program);
            case '^', '$' -> anchor(character);
            case '?', '*', '+' -> throw reader.error("Dangling meta character '" + (char) character + "'");
            default -> literal(character);
        };
    }

    private Fragment literal(int character) {
        if (character > Character.MAX_VALUE || CharacterSet.ignoresCaseOf(character, reader.flags)) {
            return Fragment.oneOf(CharacterSet.range(character, character, reader.flags), program);
        }
        return new Fragment(1, Program.UNIT, character);
    }

    private Fragment anchor(int letter) {
        return new Fragment(0, Program.ANCHOR, letter, reader.flags);
    }

    private Fragment escape(int letter) {
        if ("bBAGZz".indexOf(letter) >= 0) {
            return anchor(letter);
        }
        if (letter >= '1' && letter <= '9') {
            reader.position--;
            return sameAs(reader.number(10, Program.UNBOUNDED, Math.max(program.groupCount(), 9)));
        }
        if (letter == 'k') {
            return sameAs(namedGroup());
        }
        if (letter == 'R') {
            Fragment pair = literal('\r').then(literal('\n'));
            Fragment lineEnd = pair.or(Fragment.oneOf(CharacterSet.escaped('v', 0), program));
            // Java never splits the pair for the sake of a count.
            return "?*+{".indexOf(reader.peek()) >= 0 ? lineEnd.atomic() : lineEnd;
        }
        CharacterSet set = reader.escapedSet(letter);
        return set != null ? Fragment.oneOf(set, program) : literal(reader.escapedCharacter(letter));
    }

    private Fragment sameAs(int group) {
        Fragment reference = new Fragment(Program.UNBOUNDED, Program.SAME_AS, group, reader.flags);
        reference.isEndless = true;
        return reference;
    }

    private int namedGroup() {
        if (reader.next() != '<') {
            throw reader.error("\\k is not followed by '<' for named capturing group");
        }
        String name = reader.groupName();
        if (program.groupNamed(name) < 0) {
            throw reader.error("named capturing group <" + name + "> does not exist");
        }
        return program.groupNamed(name);
    }

    /** group: ('?' ('=' | '!' | '<=' | '<!' | '>' | '<' groupName | flags ':'))? body | '?' flags ')' */
    private Fragment group() {
        if (!reader.skip('?')) {
            return capturingGroup(null);
        }
        if (reader.skip("=")) {
            return body(reader.flags).ahead(true);
        }
        if (reader.skip("!")) {
            return body(reader.flags).ahead(false);
        }
        if (reader.skip("<=")) {
            return lookBehindBody().behind(true);
        }
        if (reader.skip("<!")) {
            return lookBehindBody().behind(false);
        }
        if (reader.skip(">")) {
            return body(reader.flags).atomic();
        }
        return reader.skip("<") ? capturingGroup(reader.groupName()) : groupWithFlags();
    }

    private Fragment lookBehindBody() {
        Fragment body = body(reader.flags);
        if (body.isEndless) {
            reader.position--;
            throw reader.error("Look-behind group does not have an obvious maximum length");
        }
        return body;
    }

    private Fragment capturingGroup(String name) {
        if (name != null && program.groupNamed(name) >= 0) {
            throw reader.error("Named capturing group <" + name + "> is already defined");
        }
        int group = program.addGroup(name);
        return body(reader.flags).captured(group, program).asGroup();
    }

    /** Flags without a body hold until the end of the enclosing group. */
    private Fragment groupWithFlags() {
        int outerFlags = reader.flags;
        reader.flags |= flags();
        if (reader.skip("-")) {
            reader.flags &= ~flags();
        }
        int next = reader.next();
        if (next != ':' && next != ')') {
            throw reader.error(next == '$' || next == '@' ? "Unknown group type" : "Unknown inline modifier");
        }
        return next == ':' ? body(outerFlags).asGroup() : new Fragment(0);
    }

    private int flags() {
        int flags = 0;
        while (reader.peekExactly() > 0 && FLAG_LETTERS.indexOf(reader.peekExactly()) >= 0) {
            flags |= 1 << FLAG_LETTERS.indexOf(reader.nextExactly());
        }
        return flags;
    }

    /** body: alternatives ')' */
    private Fragment body(int outerFlags) {
        Fragment body = alternatives();
        if (reader.next() != ')') {
            throw reader.error("Unclosed group");
        }
        reader.flags = outerFlags;
        return body;
    }
}
