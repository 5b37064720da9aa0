:- begin_tests(fastrw).

again(Term, Copy) :-
    fast_term_serialized(Term, String),
    fast_term_serialized(Copy, String).

test(every_kind_of_term_comes_back, Copy =@= Term) :-
    Term = f(X, X, _, t{a: 1r3}, "é\n", -0.0, 1.0Inf, - 1, g(), '$VAR'(1), [a|b], {x}, 'A',
             @(a, [])),
    again(Term, Copy).
test(a_cycle_comes_back, Copy == Term) :-
    Term = f(Term, a),
    again(Term, Copy).
test(attributes_come_back, Value == Copy) :-
    put_attr(X, self, X),
    again(X, Copy),
    get_attr(Copy, self, Value).
test(a_stream_is_refused, error(permission_error(fast_serialize, blob, _))) :-
    current_output(Stream),
    again(f(Stream), _).
test(other_text_is_refused, error(syntax_error(serialized_term_expected))) :-
    fast_term_serialized(_, "foo").
test(damaged_attributes_are_refused,
     [ forall(member(Text, ["v1(term(a,[b],[[]]),[])", "v1(term(a,[_],foo),[])",
                            "v1(term(a,[_],[att(1,2,[])]),[])"])),
       error(syntax_error(serialized_term_expected))
     ]) :-
    fast_term_serialized(_, Text).
test(terms_follow_each_other_in_a_file, Terms == [a("é"), b, end_of_file]) :-
    tmp_file(fast, File),
    setup_call_cleanup(open(File, write, Out, [type(binary)]),
                       maplist(fast_write(Out), [a("é"), b]),
                       close(Out)),
    Terms = [_, _, _],
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       maplist(fast_read(In), Terms),
                       ( close(In), delete_file(File) )).
test(codes_end_in_their_tail, Last == end) :-
    fast_write_to_string(a, Codes, [end]),
    last(Codes, Last).
test(writing_needs_a_binary_stream, error(permission_error(fast_write, stream, _))) :-
    fast_write(a).
test(so_does_reading, error(permission_error(fast_read, stream, _))) :-
    fast_read(_).

:- end_tests(fastrw).
