:- begin_tests(no_arguments).

kind(f(), compound).
kind(f, atom).
kind(g(f()), nested).

started().

:- table echo/2.
echo(X, X).

test(is_a_compound_and_no_atom) :- compound(f()), \+ atom(f()), f() \= f.
test(is_written_with_its_parentheses, X == "f()- -()") :- term_string(f() - -(), X).
test(is_made_by_name_and_arguments, X == f()) :- compound_name_arguments(X, f, []).
test(is_made_by_name_and_arity, X == f()) :- compound_name_arity(X, f, 0).
test(is_made_by_functor_with_a_type, X == f()) :- functor(X, f, 0, compound).
test(has_no_argument, fail) :- arg(_, f(), _).
test(univ_refuses_it, error(domain_error(compound_non_zero_arity, f()))) :- f() =.. _.
test(sorts_between_atoms_and_other_compounds, X == [g, f(), g(), a(1)]) :-
    msort([a(1), g(), g, f()], X).
test(equals_its_copy) :-
    duplicate_term(g(f()), Copy),
    Copy == g(f()),
    Copy =@= g(f()),
    variant_sha1(Copy, Hash),
    variant_sha1(g(f()), Hash).
test(selects_its_own_clause, all(X == [compound, atom, nested])) :-
    member(Term, [f(), f, g(f()), g(f)]),
    kind(Term, X).
test(as_a_head_is_the_atom) :- started.
test(as_a_goal_is_the_atom) :- started(), once(started()), \+ \+ started(), G = started(), call(G).
test(takes_more_arguments, X == 2) :- call(succ(), 1, X).
test(passes_through_a_table, X == g(f())) :- echo(g(f()), X).
test(beside_a_change_in_place, T == s(1, f())) :- T = s(0, f()), setarg(1, T, 1).
test(is_mapped_to_itself, X == g(f(), b)) :- mapsubterms([a, b]>>true, g(f(), a), X).
test(is_listed, X == "f().\n") :- with_output_to(string(X), portray_clause(f())).

:- end_tests(no_arguments).
