//! `mjc regex` and `mjc grammar` as a student uses them, on the inputs in `examples/workbench`.

use std::fs;

use serde_json::{Value, json};

use crate::common::{Folder, Outcome, mjc, root};

/// Splits at spaces, except between single quotes.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').enumerate();
    pieces
        .flat_map(|(index, piece)| if index % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() })
        .collect()
}

fn run_with(command: &str, input: &str) -> Outcome {
    mjc(&root().join("examples/workbench"), words(command), input.as_bytes())
}

fn run(command: &str) -> Outcome {
    run_with(command, "")
}

fn data(command: &str) -> Value {
    serde_json::from_str(&run(&format!("{command} --json")).output).unwrap()
}

/// Each command, its standard input if it has one, and all that it prints.
fn transcript(commands: &[(&str, &str)]) -> String {
    let session = |(command, input): &(&str, &str)| {
        let Outcome { output, errors, exit_code } = run_with(command, input);
        let input: String = input.lines().map(|line| format!("< {line}\n")).collect();
        format!("$ mjc {command}\n{input}{errors}{output}[exit {exit_code}]\n\n")
    };
    commands.iter().map(session).collect()
}

fn golden(commands: &[&str]) -> String {
    transcript(&commands.iter().map(|&command| (command, "")).collect::<Vec<_>>())
}

#[test]
fn an_identifier_is_no_keyword() {
    assert_eq!(run("regex match @identifier.regex in").exit_code, 1);
    assert_eq!(run("regex match @identifier.regex int").exit_code, 0);
}

#[test]
fn the_regular_grammar_has_five_live_states_and_four_when_minimal() {
    assert_eq!(data("regex dfa @regular.grammar")["live_states"], 5);
    assert_eq!(data("regex minimize @regular.grammar")["live_states"], 4);
}

#[test]
fn a_call_after_a_colon_has_two_trees() {
    let parse = data("grammar parse colon-call.grammar 'p : p ( )'");
    assert_eq!(parse["tree_count"], 2);
    assert_ne!(parse["trees"][0], parse["trees"][1]);
}

#[test]
fn a_conflict_through_follow_rules_out_ll1_but_earley_still_parses() {
    let analysis = data("grammar analyze not-ll1.grammar");
    assert_eq!(analysis["classes"]["ll1"], false);
    assert!(analysis["conflicts"]["ll1"][0]["choices"][1]["reason"].as_str().unwrap().contains("b is in FOLLOW(D)"));
    assert_eq!(data("grammar parse not-ll1.grammar b a c a")["accepted"], true);
}

#[test]
fn mutual_recursion_is_shown_ambiguous() {
    assert_eq!(data("grammar ambiguity ambiguous.grammar")["sentence"], json!(["a", "b", "a", "b"]));
}

#[test]
fn infix_becomes_postfix() {
    assert_eq!(run("grammar postfix a+b*c+d --operators arithmetic.operators").output, "a b c * + d +\n");
    assert_eq!(run("grammar postfix -a^b^c-2.5").output, "a b c ^ ^ u- 2.5 -\n");
    assert!(run("grammar postfix (a+b)(c+d)").errors.contains("two operands stand side by side"));
}

#[test]
fn shifting_the_end_makes_left_recursion_lr0() {
    let is_lr0 = |flag: &str| {
        let analysis = run_with(&format!("grammar analyze - --json {flag}"), "A -> A b | c").output;
        serde_json::from_str::<Value>(&analysis).unwrap()["classes"]["lr0"].clone()
    };
    assert_eq!([is_lr0(""), is_lr0("--shift-end")], [false, true]);
}

#[test]
fn every_spelling_of_a_grammar_means_the_same() {
    let analysis = |text| run_with("grammar analyze - --json", text).output;
    let expected = analysis("S -> a S \"+\" | T\nT -> b | ε\n");
    assert!(expected.contains("\"nullable\""));
    for text in ["S::=a S '+'|T\nT→b|", "# one\nS -> a S +\n  | T\n// two\nT -> \"b\"\nT ->"] {
        assert_eq!(run_with("grammar analyze - --json", text).output, expected);
    }
}

#[test]
fn a_grammar_is_read_however_it_was_saved() {
    let text = "S -> é S\r\n\t| b\x0c\r\n";
    let expected = run_with("grammar analyze -", "S -> é S | b").output;
    assert!(expected.contains("S → é S"));
    let marked = format!("\u{feff}{text}");
    let forms: [Vec<u8>; 5] = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.clone().into(),
        text.chars().map(|character| character as u8).collect(),
        text.replace('\n', "").into(),
        format!("{text}\x1a").into(),
    ];
    for bytes in forms {
        let folder = Folder::with(&[]);
        folder.write("mes études/É.GRAMMAR", &bytes);
        assert_eq!(mjc(folder.path(), ["grammar", "analyze", "mes études/É.GRAMMAR"], b"").output, expected);
    }
}

#[test]
fn exponential_growth_stops_at_a_named_limit() {
    let doubling: String = (1..30).map(|level| format!("A{level} -> A{0} a | A{0} b\n", level - 1)).collect();
    let vanishing: String = (0..30).map(|level| format!("A{level} -> A{0} A{0}\n", level + 1)).collect();
    let cases = [
        ("regex dfa (a|b)*a(a|b){30}", String::new(), "10,000 states"),
        ("regex nfa a{999}{999}{999}", String::new(), "100,000 states"),
        ("regex nfa a{600} --svg", String::new(), "1,000 nodes and edge segments"),
        ("grammar remove-left-recursion -", format!("A0 -> A29 x | y\n{doubling}"), "100,000 symbols"),
        ("grammar parse - ε", format!("{vanishing}A30 ->"), "100,000 nonterminal nodes"),
        ("grammar parse - a --max-trees 999999999", "S -> S S | a |".to_owned(), "30,000,000 steps"),
        ("grammar analyze -", "S -> a\n".repeat(150_000), "1,000,000 bytes"),
    ];
    for (command, input, limit) in cases {
        let outcome = run_with(command, &input);
        assert!(outcome.exit_code == 4 && outcome.errors.contains(limit), "{command}: {outcome:?}");
    }
}

#[test]
fn deep_input_is_handled_or_refused() {
    let nested = |depth| format!("{}a{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(run(&format!("regex match {} a", nested(1000))).exit_code, 0);
    for regex in [nested(1001), format!("a{}", "*".repeat(1001))] {
        assert!(run(&format!("regex nfa {regex}")).errors.contains("1,000 levels of nesting"));
    }
    assert_eq!(run(&format!("grammar postfix {}", nested(5000))).output, "a\n");
    for method in ["earley", "ll1", "lalr1", "precedence"] {
        assert_eq!(run_with(&format!("grammar parse - {} -m {method}", nested(5000)), "S -> ( S ) | a").exit_code, 0);
    }
}

/// Whether `now` has all that `then` has; an object may have gained keys.
fn extends(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(key, then)| now.get(key).is_some_and(|now| extends(now, then)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| extends(now, then))
        }
        _ => now == then,
    }
}

/// The file holds what release 0.1.0 printed, and is never regenerated. Its last six inputs are that release's own `--plain`.
#[test]
fn stored_files_get_the_answers_of_the_first_release() {
    for line in include_str!("workbench_release.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let [command, input] = ["command", "input"].map(|key| case[key].as_str().unwrap());
        let outcome = run_with(&format!("{command} --json"), input);
        let answer = serde_json::from_str(&outcome.output).unwrap();
        assert!(extends(&answer, &case["answer"]) && case["exit_code"] == outcome.exit_code, "{command}: {outcome:?}");
    }
}

#[test]
fn a_long_chain_of_diamonds_is_drawn() {
    assert!(run("regex nfa ((a|b){20})* --svg").output.ends_with("</svg>\n"));
}

#[test]
fn the_manual_shows_what_is_printed() {
    let manual = fs::read_to_string(root().join("spec/workbench.md")).unwrap();
    let sessions: Vec<_> = manual.split("```console\n$ mjc ").skip(1).collect();
    assert!(!sessions.is_empty());
    for session in sessions {
        let (command, shown) = session.split("```").next().unwrap().split_once('\n').unwrap();
        let outcome = mjc(root(), words(command), b"");
        assert_eq!(outcome.errors + &outcome.output, shown, "{command}");
    }
}

#[test]
fn automata() {
    let session = golden(&[
        "regex minimize '(a|b)*abb' --steps",
        "regex nfa ab? --steps",
        "regex dfa @regular.grammar",
        "regex complement a*b --alphabet abc --steps",
        "regex intersect @multiple-of-three.automaton (0|1)*0",
        "regex equivalent (a|b)* a*|b*",
        "regex equivalent (ab)*a a(ba)*",
        "regex match a*b aab ba ''",
        "regex grammar @identifier.regex --from minimal",
        "regex concat @regular.grammar @regular.grammar --grammar",
        "regex minimize a|[0-9]+ --plain",
        "regex minimize a+ --json",
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn analyses() {
    let session = transcript(&[
        ("grammar analyze assignment.grammar --steps", ""),
        ("grammar analyze -", "S -> A x | y | B C\nA -> N S | z\nN ->\nB -> B b\nC -> c\nD -> d"),
        ("grammar ambiguity dangling-else.grammar", ""),
        ("grammar ambiguity expression.grammar", ""),
        ("grammar ambiguity - --max-length 5 --steps", "S -> a S a | b S b | ε"),
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn tables() {
    let session = transcript(&[
        ("grammar table not-ll1.grammar -m ll1", ""),
        ("grammar table - -m lr0 --shift-end", "A -> A b | c"),
        ("grammar table expression.grammar -m slr1", ""),
        ("grammar table assignment.grammar -m lalr1", ""),
        ("grammar table - -m lr1", "S -> C C\nC -> c C | d"),
        ("grammar table expression.grammar -m precedence", ""),
        ("grammar table - -m precedence", "E -> E + E | n"),
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn parses() {
    let session = transcript(&[
        ("grammar parse - () -m ll1", "S -> ( S ) S | ε"),
        ("grammar parse expression.grammar id+*id -m slr1", ""),
        ("grammar parse colon-call.grammar p:p() -m lalr1", ""),
        ("grammar parse colon-call.grammar p:p() -m lalr1 --choose 2 --max-trees 0", ""),
        ("grammar parse expression.grammar id+id -m precedence --max-trees 0", ""),
        ("grammar parse not-ll1.grammar baca", ""),
        ("grammar parse not-ll1.grammar baca -m cyk --max-trees 0", ""),
        ("grammar parse - a --max-trees 0", "S -> S | a"),
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn rewritings() {
    let session = transcript(&[
        ("grammar remove-left-recursion expression.grammar", ""),
        ("grammar remove-left-recursion - --steps", "S -> A a | b\nA -> A c | S d | ε"),
        ("grammar remove-left-recursion -", "S -> N S x | y\nN -> n | ε"),
        ("grammar left-factor dangling-else.grammar", ""),
        ("grammar normal-form - --steps", "S -> a S b | ε"),
        ("grammar layers arithmetic.operators", ""),
        ("grammar postfix a*(b+c) --steps", ""),
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn notations() {
    let session = transcript(&[
        ("grammar show statements.ebnf", ""),
        ("grammar show calculator.y", ""),
        ("grammar parse calculator.y NUM-NUM*NUM -m lalr1 --max-trees 0", ""),
        ("grammar table - -m slr1", "%nonassoc <\nE -> E < E | n"),
        ("grammar parse - n<n<n -m slr1", "%nonassoc <\nE -> E < E | n"),
        ("grammar show -", "L -> _ | Itme ; # a list\nItem -> x ;"),
        ("grammar show - --notation textbook,letters", "L -> _ | ab ; # a list"),
        ("regex minimize (0+1)*1-2$ --plain", ""),
        ("regex expression (0+1)*1^2 --notation textbook", ""),
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn answers() {
    let session = golden(&[
        "grammar remove-left-recursion 'A -> A x | A y'",
        "regex minimize a∅",
        "grammar left-factor 'S -> A x | a y; A -> a | b' --steps",
        "grammar left-factor 'S -> A | B; A -> a A b | c; B -> a B d | e'",
        "grammar table 'S -> aAd | bBd | aBe | bAe; A -> c; B -> c' -m lalr1",
        "grammar compare 'S -> (S)S | ε' 'S -> SS | (S) | ε' --max-length 4 --steps",
        "grammar compare 'S -> a S | ε' 'S -> a S | b | ε' --json",
        "regex expression @multiple-of-three.automaton --order r0 --steps",
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn pictures_keep_the_users_text_as_text() {
    let grammar = r#"S -> "</text>&" "\"\\l""#;
    let session = transcript(&[
        (r#"grammar parse - </text>&"\l --dot"#, grammar),
        (r#"grammar parse - </text>&"\l --svg"#, grammar),
        ("regex minimize <+ --dot", ""),
        ("regex minimize <+ --svg", ""),
    ]);
    insta::assert_snapshot!(session);
}

#[test]
fn mistakes() {
    let session = transcript(&[
        ("regex nfa a(b", ""),
        ("regex nfa a)", ""),
        ("regex nfa *a", ""),
        ("regex nfa a-", ""),
        ("regex nfa [z-a]", ""),
        ("regex nfa a{3,1}", ""),
        (r"regex nfa \q", ""),
        ("regex nfa @-", "start p\np ab q\np a"),
        ("regex nfa @-", "p a q"),
        ("regex nfa @expression.grammar", ""),
        ("regex match regular.grammar ''", ""),
        ("grammar analyze -", "-> b\nS a\nA -> \"c\nB -> d -> e\nC -> f”\nD -> g\u{200b}h\nE => e"),
        ("grammar analyze -", "V = {S}\nS -> a"),
        ("grammar analyze -", "s = { \"a\" ."),
        ("grammar analyze -", "%%\ns : s + s | 'a' ;"),
        ("grammar analyze -", "%%\ns : 'a' { f(); ;"),
        ("regex nfa a+ --notation textbook", ""),
        ("grammar analyze -", "# nothing"),
        ("grammar left-factor -", "S -> aSb || epsilon"),
        ("grammar table not-ll1.grammar -m precedence", ""),
        ("grammar table expression.grammar -m ll1 --dot", ""),
        ("grammar parse dangling-else.grammar if c thn s", ""),
        ("grammar layers -", "lefd +\nleft * *"),
        ("grammar postfix (a+b)(c+d)", ""),
        ("grammar postfix (a+b", ""),
        ("grammar postfix a+b)", ""),
        ("grammar postfix a+*b", ""),
        ("grammar postfix a<b<c --operators arithmetic.operators", ""),
    ]);
    insta::assert_snapshot!(session);
}
