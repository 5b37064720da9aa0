% library(listing).

:- meta_predicate printed(0, -).
printed(Goal, Text) :- with_output_to(string(Text), Goal).

:- meta_predicate doubly(0).
doubly(Goal) :- Goal, Goal.

sign(Number, Sign), Number < 0 => Sign = minus.
sign(_, _) => true.

shade(red).
shade(blue).

output(Goal, Text) :- with_output_to(string(Text), Goal).

:- use_module('../fixtures').

:- begin_tests(listing).

joined([], List, List).
joined([Head|Tail], List, [Head|Rest]) :- joined(Tail, List, Rest).
ones --> [1], ones.
:- dynamic stock/2.
stock(nails, 10).
stock('Big bolts', [1, "two"]).
:- dynamic sign_of/2.
sign_of(A, B) :- ( A > 0 -> B = pos ; \+ B = A ), stock(A, _).

test(facts,
     X == ":- dynamic stock/2.\n\nstock(nails, 10).\nstock('Big bolts', [1, \"two\"]).\n\n") :-
    printed(listing(stock/2), X).
test(rules,
     X ==
         ":- dynamic sign_of/2.\n\nsign_of(A, B) :-\n    (   A>0\n    ->  B=pos\n    ;   \\+ B=A\n    ),\n    stock(A, _).\n\n") :-
    printed(listing(sign_of/2), X).
test(with_the_names_of_the_source,
     X ==
         "joined([], List, List).\njoined([Head|Tail], List, [Head|Rest]) :-\n    joined(Tail, List, Rest).\n\n") :-
    printed(listing(joined), X).
test(terminals_are_shown_in_the_head, X == "ones([1|A], B) :-\n    ones(A, B).\n\n") :-
    printed(listing(ones//0), X).
test(a_clause_on_its_own, X == "p(A, _, B) :-\n    q(A),\n    (   r\n    ;   s(B)\n    ).\n") :-
    printed(portray_clause(( p(A, _, B) :- q(A), ( r ; s(B) ) )), X).
test(a_directive, X == ":- (initialization main).\n") :-
    printed(portray_clause(( :- initialization(main) )), X).
test(long_goals_are_broken,
     X ==
         "a :-\n    f(an_atom_that_takes_up_half_of_the_line,\n      [an_atom_that_takes_up_half_of_the_line|_]).\n") :-
    Long = an_atom_that_takes_up_half_of_the_line,
    printed(portray_clause(( a :- f(Long, [Long|_]) )), X).
test(control_in_an_argument,
     X ==
         "a :-\n    forall(b,\n           ( c,\n             d\n           )),\n    once((   e\n         ;   f\n         )).\n") :-
    printed(portray_clause(( a :- forall(b, ( c, d )), once(( e ; f )) )), X).
test(a_grammar_rule, X == "a -->\n    b,\n    [c],\n    { d\n    }.\n") :-
    printed(portray_clause(( a --> b, [c], { d } )), X).
test(large_terms_are_broken, X == "[ a,\n  f(bbbb,cccc)\n]") :-
    printed(print_term([a, f(bbbb, cccc)], [right_margin(14)]), X).
test(small_terms_are_not, X == "f('A',[1])") :-
    printed(print_term(f('A', [1]), []), X).
test(colour_is_for_terminals, X == "hi!") :-
    printed(ansi_format([bold, fg(red)], "~w!", [hi]), X).
test(listing_shows_modes_and_source_names,
     X ==
         ":- meta_predicate doubly(0).\n\ndoubly(Goal) :-\n    call(Goal),\n    call(Goal).\n\n") :-
    output(listing(user:doubly/1), X).
test(listing_may_generate_names) :-
    output(listing(user:doubly/1, [variable_names(generated)]), X),
    once(sub_string(X, _, _, _, "doubly(A)")).
test(listing_shows_guards,
     X == "sign(Number, Sign), Number<0 =>\n    Sign=minus.\nsign(_, _) =>\n    true.\n\n") :-
    output(listing(user:sign/2), X).
test(listing_selects_by_head, X == "shade(blue).\n\n") :-
    output(listing(user:shade(blue)), X).
test(a_clause_may_be_indented, X == "  a :-\n      b.\n") :-
    output(portray_clause(current_output, (a :- b), [indent(2)]), X).
test(a_clause_takes_write_options, X == "f(A b).\n") :-
    output(portray_clause(current_output, f('A b'), [quoted(false)]), X).
test(a_clause_escapes_what_its_stream_lacks, X == [f('\u03bb x')]) :-
    tmp_file_stream(ascii, File, Out),
    portray_clause(Out, f('\u03bb x')), close(Out),
    read_file_to_terms(File, X, []), delete_file(File).
test(all_of_user_is_listed) :-
    setup_call_cleanup(assertz(user:everywhere(1)), with_output_to(string(Text), listing),
                       retractall(user:everywhere(_))),
    once(sub_string(Text, _, _, _, "everywhere(1).")).
test(a_soft_cut_is_laid_out, X == "p :-\n    (   a\n    *-> b\n    ;   c\n    ).\n") :-
    with_output_to(string(X), portray_clause((p :- a *-> b ; c))).

:- end_tests(listing).
