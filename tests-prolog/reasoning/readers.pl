% Awkward and large texts for the readers of BIF and TPTP.

:- use_module(library(belief_network)).
:- use_module(library(resolution)).
:- use_module(oracles/warnings).

with_file(Text, File, Goal) :-
    setup_call_cleanup(( tmp_file_stream(utf8, File, Out), write(Out, Text), close(Out) ),
                       Goal, delete_file(File)).

bif_fault(Text, Line-Cause) :-
    catch(with_file(Text, File, network_load(File, _)),
          error(faulty_knowledge([fault(_:Line, Cause)]), _), true).

prior(Table, Distribution) :-
    format(string(Text), "variable a { type discrete [2] {x, y}; } probability (a) { table ~s; }",
           [Table]),
    with_file(Text, File, network_load(File, Network)),
    network_posterior(Network, [], a, Distribution).

child(Rows, Distribution) :-
    format(string(Text),
           "The variable a comes first.
            variable a { type discrete [2] { low, very high }; }
            variable b { type discrete [2] { y, n }; }
            probability tables follow.
            probability (a) { table 0, 1; } probability (b | a) { ~s }", [Rows]),
    with_file(Text, File, network_load(File, Network)),
    network_posterior(Network, [], b, Distribution).

tptp_fault(Text, Formal-Line) :-
    catch(tptp(Text, _), error(Formal, context(_, Message)), true),
    atomic_list_concat([_File, Digits|_], :, Message),
    atom_number(Digits, Line).

tptp(Text, Status) :-
    with_file(Text, File, tptp_status(File, Status, [])).

:- begin_tests(bif_reading).

test(a_carriage_return_ends_a_comment_and_a_line,
     Fault == 3-"expected network, variable or probability, but found oops") :-
    bif_fault("// one\r/* two\r*/ oops", Fault).
test(a_sign_alone_is_no_number, [forall(member(Word, ["-", "-.", "-e1"])), Fault == 1-Cause]) :-
    format(string(Text), "probability (a) { table ~s 1; }", [Word]),
    string_concat(Word, " is not a number", Cause),
    bif_fault(Text, Fault).
test(a_number_may_have_a_plus, X == [x-0.25, y-0.75]) :-
    prior("+0.25 +7.5E-1", X).
test(an_integer_past_the_floats_is_no_number, Fault == 1-Cause) :-
    Huge is 10 ^ 400,
    format(string(Text), "probability (a) { table ~d; }", [Huge]),
    format(string(Cause), "~d is not a number", [Huge]),
    bif_fault(Text, Fault).
test(joined_files_may_have_a_byte_order_mark_inside, X == [x-0.5, y-0.5]) :-
    prior("\uFEFF0.5 0.5", X).
test(values_as_other_tools_write_them,
     [ forall(member(List-Expected,
                     [ "y, // one\n n// two\n"-[y, n], "a/b, c/*d*/"-['a/b', c],
                       "low, very high"-[low, 'very high'], "[0_40], _40_90]"-['[0_40]', '_40_90]'],
                       "\"12\\\" screen\" \"other\""-['12" screen', other], "y n"-[y, n]
                     ])),
       Values == Expected
     ]) :-
    format(string(Text), "variable a { type discrete [2] { ~s }; } probability (a) { table 1 0; }",
           [List]),
    with_file(Text, File, network_load(File, Network)),
    network_variable(Network, a, Values, _).
test(a_row_may_name_a_value_with_a_space, X == [y-0.0, n-1.0]) :-
    child("(low) 1, 0; (very high) 0, 1;", X).
test(a_row_replaces_a_part_of_a_table, X == [y-0.25, n-0.75]) :-
    child("table 0.5 0.5 0.5 0.5; (very high) 0.25 0.75;", X).
test(a_property_may_have_an_address, X == [y-1.0, n-0.0]) :-
    child("property source = http://example.org/b;\n default 1 0;", X).
test(a_misspelt_block_is_not_free_text,
     Fault == 2-"expected network, variable or probability, but found varaible") :-
    bif_fault("network n { }\nvaraible a {\n}", Fault).

:- end_tests(bif_reading).

:- begin_tests(tptp_reading).

test(a_carriage_return_ends_a_line, Fault == syntax_error(tptp)-3) :-
    tptp_fault("% one\r/* two\r*/ oops", Fault).
test(an_impossible_name_is_not_found,
     [ forall(member(Spelling-Name, ["'a\0\b'"-'a\0\b', "''"-'', "7"-7, "\"a\""-"a"])),
       Fault == existence_error(source_sink, Name)-2
     ]) :-
    format(string(Text), "~ninclude(~s).", [Spelling]),
    tptp_fault(Text, Fault).
test(a_free_variable_is_apart_from_a_bound_one_of_its_name, Status == theorem) :-
    warns(tptp("fof(a, axiom, (?[X]: q(X)) & p(X)). fof(c, conjecture, p(b)).", Status),
          "no quantifier binds the variable X").
test(a_free_variable_is_shared_in_its_formula, Status == counter_satisfiable) :-
    tptp("cnf(a, axiom, p(X, X)). fof(c, conjecture, p(b, c)).", Status).
test(a_formula_may_have_very_many_variables, Arity == 50_000) :-
    findall(Name, ( between(1, 50_000, N), atom_concat('X', N, Name) ), Names),
    atomic_list_concat(Names, ',', List),
    format(string(Text), "fof(a, axiom, ![~w]: p(~w)).", [List, List]),
    with_file(Text, File, '$tptp':tptp_premises(File, [], Premises, _)),
    once(( sub_term(Part, Premises), nonvar(Part), Part = atom(Atom) )),
    functor(Atom, p, Arity).

:- end_tests(tptp_reading).
