% Programs in OPS5's own syntax.

:- use_module(library(ops5)).
:- use_module(oracles/warnings).

output(Program, Output) :-
    output(Program, [], Output).

output(Program, Lines, Output) :-
    ops5(reset),
    with_output_to(string(Output), ( ops5(Program), ops5_run(main, _, [answers(list(Lines))]) )).

% The output of one rule with these actions, which matches (item ^a 1 ^b two ^rest x y z).
acts(Actions, Output) :-
    acts(Actions, [], Output).

acts(Actions, Lines, Output) :-
    format(string(Program),
           "(literalize item a b rest) (vector-attribute rest) (make item ^a 1 ^b two ^rest x y z)
            (p r { (item ^a <a> ^b <b>) <e> } --> ~w (halt))", [Actions]),
    output(Program, Lines, Output).

% The values among 1, 2, 3, a and nil that pass a test.
passing(Test, Output) :-
    format(string(Program),
           "(literalize n v) (make n) (make n ^v a) (make n ^v 3) (make n ^v 2) (make n ^v 1)
            (p r { <e> (n ^v ~w) } --> (write (substr <e> v v)))", [Test]),
    output(Program, Output).

with_bytes(Bytes, File, Goal) :-
    tmp_file_stream(binary, File, Out),
    maplist(put_byte(Out), Bytes),
    close(Out),
    call_cleanup(Goal, delete_file(File)).

% The error from loading and running a file, with its text after the file's name.
fault(Program, Formal-Detail) :-
    ops5(reset),
    string_codes(Program, Bytes),
    with_bytes(Bytes, File,
               catch(( ops5_load(File), ops5_run(_) ), error(Formal, context(_, Text)), true)),
    atom_concat(File, Detail, Text).

twice(X, Y) :- Y is 2 * X.
shout(X) :- format("~w!", [X]).

:- begin_tests(ops5_reading).

test(either_case, O == "HELLO Mixed Case") :-
    output("(LITERALIZE Word Text) (MAKE WORD ^TEXT HELLO)
            (P Say (word ^text <W>) --> (WRITE <w> |Mixed| \"Case\"))", O).
test(comments, O == "a ; b") :-
    output("; (write no)\n#| (write\n no) |# (write a |;| b) ; (", O).
test(quoted_atoms_are_never_syntax, O == "<x> ( 12") :-
    output("(make a |<x>| |(| |12|) (p r (a // <x> <y> { <z> <> 12 }) --> (write // <x> <y> <z>))",
           O).
test(numbers, O == "7 7 -0.5 1000.0 1-2 - 1.2.3") :-
    output("(write +7 7. -.5 1E3 1-2 - 1.2.3)", O).
test(tight_and_loose_spacing, O == "1") :-
    output("(literalize a b)(make a ^ b 1)
            (p r(a^b{<x> > 0})-(c)-->(write <x>))", O).
test(files_as_people_save_them, [forall(member(Start-Accent-End,
                                               [ [0xEF, 0xBB, 0xBF]-[0xC3, 0xA9]-`\r\n`,
                                                 []-[0xE9]-`\r`
                                               ])),
                                 Memory == [1-word('\xE9\'), 2-last]]) :-
    append([Start, `(make\tword `, Accent, `) ; note`, End, `(make last)`], Bytes),
    ops5(reset),
    with_bytes(Bytes, File, ops5_load(File)),
    ops5_memory(Memory).

:- end_tests(ops5_reading).

:- begin_tests(ops5_conditions).

test(predicates, [forall(member(Test-Expected,
                                [ '2'-"2", '= 2'-"2", '<> 2'-"1 3 a nil", '< 2'-"1", '<= 2'-"1 2",
                                  '> 2'-"3", '>= 2'-"2 3", '<=> b'-"a nil", nil-"nil",
                                  '<< 1 a >>'-"1 a", '{ > 1 < 3 }'-"2", '{ }'-"1 2 3 a nil"
                                ])),
                  O == Expected]) :-
    passing(Test, O).
test(a_variable_class, O == "dog cat") :-
    output("(literalize cat name) (literalize dog age name) (make cat ^name x) (make dog ^name x)
            (p r (<class> ^name x) --> (write <class>))", O).
test(fields_by_number, O == "c") :-
    output("(literal third = 4) (make a b b c) (p r (a <x> ^3 <x> ^third <y>) --> (write <y>))", O).
test(a_later_class_may_mix_old_attributes, O == "1 2") :-
    output("(literalize a x) (literalize b y) (make a ^x 0) (literalize c x y) (make c ^x 1 ^y 2)
            (p r (c ^x <x> ^y <y>) --> (write <x> <y>))", O).

:- end_tests(ops5_conditions).

:- begin_tests(ops5_actions).

test(compute_groups_to_the_right, O == "14 10 3 3.5 1") :-
    acts("(write (compute 2 * 3 + 4) (compute (2 * 3) + 4) (compute 7 // 2) (compute 7.0 // 2)
                 (compute 7 \\\\ <a> + 2))", O).
test(bind_and_genatom, O == "g:1 g:2 2") :-
    acts("(bind <g>) (bind <a> (compute <a> + 1)) (write <g> (genatom) <a>)", O).
test(substr_and_litval, O == "x y z item 1 4") :-
    acts("(write (substr <e> rest inf) (substr 1 1 a) (litval rest))", O).
test(cbind, O == "copy two 9 y z") :-
    acts("(make copy (substr 1 b inf) ^3 9) (cbind <new>) (write (substr <new> 1 inf))", O).
test(a_variable_attribute, O == "1 new x") :-
    acts("(bind <f> b) (modify <e> ^<f> new) (cbind <n>) (write (substr <n> 2 4))", O).
test(layout, O == "a   b    12\n c toolong\nd") :-
    acts("(write a (tabto 5) b (rjust 6) 12 (tabto 2) c (rjust 2) toolong (crlf) d)", O).
test(accept_takes_an_atom_or_a_list, O == "yes 2 a b c end-of-file") :-
    acts("(write (accept) (accept) (accept) (accept))", ["", " YES 2", "(a b", "c)"], O).
test(acceptline_takes_a_line_or_its_defaults, O == "one 2 none none") :-
    acts("(write (acceptline none) (acceptline none) (acceptline none))", ["One (2)", " "], O).
test(files, O == "first 2 more") :-
    tmp_file(ops5, File),
    format(string(Actions),
           "(openfile f |~w| out) (write f first 2 (crlf)) (default f write) (write more)
            (closefile f) (openfile g |~w| in) (write (acceptline g) (accept g)) (closefile g)",
           [File, File]),
    call_cleanup(acts(Actions, O), delete_file(File)).
test(a_line_of_a_file_may_end_in_cr, O == "one 2 | three") :-
    with_bytes(`one 2\rthree\r`, File,
               ( format(string(Actions),
                        "(openfile f |~w| in)
                         (write (acceptline f) \"|\" (acceptline f)) (closefile f)",
                        [File]),
                 acts(Actions, O)
               )).
test(halt_ends_the_run_after_its_rule, Firings-O == 1-"2 after") :-
    output("(make n 1) (make n 2) (p r (n <x>) --> (write <x>) (halt) (write after))", O),
    with_output_to(string(_), ops5_run(Firings)).
test(external_routines_are_predicates, O == "8!") :-
    output("(external twice shout) (make n 4) (p r (n <x>) --> (call shout (twice <x>)))", O).
test(build, O == "saw 3") :-
    output("(make limit 2) (make n 1) (make n 3)
            (p r (limit <l>) --> (build new (n { <x> > \\\\ <l> }) --> (write saw <x>)))", O).

:- end_tests(ops5_actions).

:- begin_tests(ops5_commands).

test(run_watch_and_strategy, O == "1. r 2\nmea\nr 1\n2. r 1\n") :-
    output("(strategy mea) (watch 1) (p r (a) -->) (make a) (make a) (run 1) (strategy) (cs) (run)",
           O).
test(memory_listings, O == "1: (a ^x 1)\n3: (b c)\n1: (a ^x 1)\n") :-
    output("(literalize a x) (make a ^x 1) (make a ^x 2) (make b c) (remove 2) (wm) (ppwm a ^x 1)",
           O).
test(reset_forgets_everything, Memory == [1-b]) :-
    output("(p r (b) --> (remove 1)) (make a) (reset-ops) (make b) (exit) (make c)", _),
    ops5_memory(Memory).

:- end_tests(ops5_commands).

:- begin_tests(ops5_faults).

test(an_open_parenthesis, F == syntax_error('this ( is never closed')-':2: rule one') :-
    fault("(make a)\n(p one (a\n--> (halt))\n(p two (a) --> (halt))", F),
    ops5_memory([]).
test(an_open_quotation, F == syntax_error('this quoted text is never closed')-':2: rule r') :-
    fault("(p r (a) -->\n(write |oops))\n", F).
test(no_arrow, F == syntax_error("the rule has no -->")-':1: rule r') :-
    fault("(p r (a) (halt))", F).
test(an_unknown_action, Detail == ':3: rule r') :-
    fault("(p r (a)\n-->\n(mkae b))", syntax_error(_)-Detail).
test(an_undeclared_attribute,
     F == existence_error(attribute, color)-':3: rule r: the class car has only colour') :-
    fault("(literalize car colour)\n(p r (car\n^color red) --> (halt))", F).
test(an_unbound_variable_in_a_test,
     F == instantiation_error-':2: rule r: the variable <y> is used before it is bound') :-
    fault("(p r (a <x>)\n(a > <y>) --> (halt))", F).
test(a_variable_of_a_negation_is_local,
     F == instantiation_error-':2: rule r: the variable <x> is used before it is bound') :-
    fault("(p r (a) - (b <x>) -->\n(write <x>))", F).
test(a_condition_that_is_not_there, Formal == existence_error(condition, 2)) :-
    fault("(p r (a) - (b) --> (remove 2))", Formal-_).
test(arithmetic_on_a_symbol, F == type_error(number, e)-':2: rule r') :-
    fault("(make a e) (p r (a <x>) -->\n(write (compute <x> + 1)))", F).

:- end_tests(ops5_faults).

:- begin_tests(ops5_dialects).

test(a_symbol_matches_without_case_and_keeps_its_spelling, O == "Welcome to Oslo , not oslo") :-
    output("(literalize city name) (make city ^name Oslo)
            (p r (city ^name { <n> OSLO }) --> (write Welcome to <n> , not oslo))", O).
test(memory_has_the_folded_symbol, Memory == [1-city(oslo)]) :-
    output("(make city Oslo)", _),
    ops5_memory(Memory).
test(quoted_capitals_match_the_symbol,
     [forall(member(Test-Expected, ['|A|'-"a", '<> |A|'-"1 2 3 nil", '<< |A| 1 >>'-"1 a"])),
      O == Expected]) :-
    passing(Test, O).
test(a_backslash_quotes_a_character, O == "what? a b") :- acts("(write what\\? a\\ b)", O).
test(floats_are_rounded_down, O == "1 new") :-
    acts("(write (compute 7.5 \\\\ 2)) (bind <f> 3.0) (make x ^<f> new) (cbind <n>)
          (write (substr <n> 3 3))", O).
test(write_takes_a_position, O == "nil nil x ^ y") :- acts("(write ^3 x ^ y)", O).
test(remove_and_make_may_be_empty, O == "ok") :- acts("(remove) (make) (write ok)", O).
test(startup_runs_after_the_rules_are_read, O == "fired late") :-
    output("(startup (disable halt) (make a) (run) (write late)) (p r (a) --> (write fired))", O).
test(pm_prints_a_rule, O == "(p r\n   (a ^2 Big |x y|)\n   - (b)\n   -->\n   (halt))\n") :-
    output("(p r (a ^2 Big |x y|) -(b) --> (halt)) (pm r)", O).
test(cs_names_the_dominant_rule, O == "old 1\nyoung 2\n(young dominates)\n") :-
    output("(p old (a) --> (halt)) (p young (b) --> (halt)) (make a) (make b) (cs)", O).
test(load_reads_another_file, O == "loaded") :-
    with_bytes(`(p r (a) --> (write loaded))`, File,
               ( format(string(Program), "(load \"~w\") (make a)", [File]), output(Program, O) )).
test(a_bare_test_past_the_last_attribute_applies_to_it, O == "ladder") :-
    warns(output("(literalize monkey at holds) (make monkey) (make monkey ^holds ladder)
                  (p r (monkey ^holds <w> <> nil) --> (write <w>))", O),
          "applies to ^holds").
test(a_bare_test_may_be_for_the_next_attribute, O == "door") :-
    output("(literalize monkey at holds) (make monkey sofa) (make monkey door ladder)
            (p r (monkey ^at <w> <> nil) --> (write <w>))", O).
test(a_command_needs_parentheses,
     X == syntax_error("expected a command in parentheses, found make")-':1') :-
    fault("make", X).
test(a_closing_parenthesis_alone, X == syntax_error('this ) closes nothing')-':1') :-
    fault(")", X).
test(compute_needs_a_value, X == syntax_error("compute lacks a value")-':1') :-
    fault("(write (compute 1 +))", X).
test(the_usage_of_file_actions,
     all(X == [':1: openfile takes a name, a file, and in, out or append',
               ':1: default takes the name of an open file or nil, and write, trace or accept'])) :-
    member(Text, ["(openfile a)", "(default a b c)"]),
    fault(Text, _-X).
test(a_rule_can_be_excised, X == "done") :-
    output("(p r (a) --> (write fired)) (make a) (excise r) (write done)", X).
test(all_elements_can_be_removed, X == "done") :-
    output("(p r (a) --> (write fired)) (make a) (remove *) (write done)", X).
test(the_level_of_watching_is_shown, X == "0\n") :-
    output("(watch)", X).
test(an_arrow_is_a_caret, X == "1") :-
    output("(literalize a v) (make a \x2191\v 1) (p r (a \x2191\v <x>) --> (write <x>))", X).

:- end_tests(ops5_dialects).
