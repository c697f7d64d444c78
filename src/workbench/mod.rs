//! Regular expressions, automata, grammars and parsers.
