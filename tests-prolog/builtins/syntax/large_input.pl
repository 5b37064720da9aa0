% Input that is large enough to show quadratic time, or a list that is kept when it need not be.

numbered(Prefix, Number, Name) :- atom_concat(Prefix, Number, Name).

repeated_in_file(Count, Text, Last, File) :-
    tmp_file_stream(utf8, File, Out),
    forall(between(1, Count, _), write(Out, Text)),
    write(Out, Last),
    close(Out).

readable_terms(File, Count) :-
    setup_call_cleanup(open(File, read, In),
                       aggregate_all(count, readable_term(In), Count),
                       close(In)).

readable_term(In) :-
    repeat,
    read_term(In, Term, [syntax_errors(quiet)]),
    (   Term == end_of_file
    ->  !, fail
    ;   true
    ).

codes_counted(Count0, Count) --> [_], !, { Count1 is Count0 + 1 }, codes_counted(Count1, Count).
codes_counted(Count, Count) --> [].

:- begin_tests(large_input).

test(each_stray_quote_costs_only_its_own_clause, X == 50000) :-
    repeated_in_file(50000, "bad(\\\").\ngood.\n", "", File),
    readable_terms(File, X).
test(quoted_text_after_many_stray_quotes_is_read, X == 50001) :-
    repeated_in_file(50000, "bad(\\').\ngood.\n", "last('text').\n", File),
    readable_terms(File, X).
test(many_operators_keep_their_latest_definitions, X == [200-fy, 300-xfx]) :-
    forall(( between(1, 50000, N), numbered(op, N, Name) ), op(700, xfx, crowded:Name)),
    op(300, xfx, crowded:op7),
    op(200, fy, crowded:op7),
    setof(Priority-Type, current_op(Priority, Type, crowded:op7), X).
test(a_file_is_parsed_in_less_memory_than_its_codes_take,
     [ setup(( current_prolog_flag(stack_limit, Limit),
               set_prolog_flag(stack_limit, 8_000_000) )),
       cleanup(set_prolog_flag(stack_limit, Limit)),
       X == 3_000_000
     ]) :-
    repeated_in_file(300000, "123456789\n", "", File),
    phrase_from_file(codes_counted(0, X), File).

:- end_tests(large_input).
