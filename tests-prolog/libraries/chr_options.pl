% The options and older declarations of library(chr). Each test loads a program of its own.

:- use_module('../fixtures').

:- begin_tests(chr_options).

loaded(Module, Lines) :-
    atomic_list_concat([':- use_module(library(chr)).'|Lines], '\n', Text),
    with_file(Text, File, consult(Module:File)).

accepts(Goal) :-
    catch(\+ \+ Goal, error(type_error(_, _), _), fail).

test(types_are_not_checked_without_debugging) :-
    loaded(untyped, [':- chr_option(debug, off).', ':- chr_constraint c(+int).', 'c(_) <=> true.']),
    untyped:c(a).
test(a_guard_may_bind_when_optimising, X == bound) :-
    loaded(optimised, [':- chr_option(optimize, full).', ':- chr_constraint c/1.',
                       'c(A) <=> A = bound | true.']),
    optimised:c(X).
test(a_guard_may_bind_when_unchecked, X == bound) :-
    loaded(unchecked, [':- chr_option(check_guard_bindings, off).', ':- chr_constraint c/1.',
                       'c(A) <=> A = bound | true.']),
    unchecked:c(X).
test(an_unknown_option_is_reported) :-
    error_output(loaded(odd, [':- chr_option(colour, red).']), Text),
    once(sub_string(Text, _, _, _, "colour has no effect")).
test(the_old_declarations, X == done) :-
    loaded(old, ['handler old.', 'constraints c/1.', 'rules r.', 'r @ c(A) <=> A = done.']),
    old:c(X).
test(a_guard_with_control, [X, Y] == [3, 0]) :-
    loaded(guarded, [':- chr_constraint c/2.',
                     'c(A, B) <=> ( A > 1, \\+ A > 5 -> C is A + 1 ; C = 0 ) | B = C.']),
    guarded:c(2, X),
    guarded:c(7, Y).
test(the_built_in_types, all([X, Y] == [[1.5, [f, n]], [-1, [n]], [2, [n, p, d]]])) :-
    loaded(typed, [':- chr_constraint f(+float), n(+number), p(+natural), d(+dense_int).']),
    member(X, [1.5, -1, 2]),
    include([Name]>>accepts(call(typed:Name, X)), [f, n, p, d], Y).
test(tracing_is_declined) :-
    error_output((loaded(traced, []), traced:chr_leash(none), traced:chr_notrace), Text),
    once(sub_string(Text, _, _, _, "no tracer for CHR")).
test(types_in_the_old_form, X == [c(red), e(a)]) :-
    loaded(old_types,
           ['chr_type colour ---> red.', ':- constraints c(+colour), e(+chr_enum([a])).']),
    include([Goal]>>accepts(old_types:Goal), [c(red), c(blue), e(a), e(b)], X).
test(a_passive_head_starts_no_match, all(X == [fired, waiting])) :-
    loaded(lazy, [':- chr_constraint a/1, b/0.', 'a(R) # passive, b <=> R = fired.']),
    member(Goal, [(a(X), b), (b, a(X))]),
    lazy:Goal,
    ignore(X = waiting).

:- end_tests(chr_options).
