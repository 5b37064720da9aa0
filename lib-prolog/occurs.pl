/** <module> Finding subterms
The `_term` predicates match subterms by unification, and the `_var` ones by identity. A term is
one of its own subterms.
*/
:- module(occurs,
          [ sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
            occurrences_of_term/3, occurrences_of_var/3, sub_term_shared_variables/3
          ]).

%!  sub_term(?Sub, +Term) is nondet.
%   Sub unifies with a subterm of Term, taken depth first from the left.
sub_term(Sub, Term) :-
    (   compound(Term)
    ->  ( Sub = Term ; arg(_, Term, Argument), sub_term(Sub, Argument) )
    ;   Sub = Term
    ).

%!  sub_var(@Sub, +Term) is nondet.
%   Succeeds once for each subterm of Term that is identical to Sub.
sub_var(Sub, Term) :- sub_term(Candidate, Term), Candidate == Sub.

%!  contains_term(?Sub, +Term) is semidet.
%   Unifies Sub with the first subterm of Term that it can.
contains_term(Sub, Term) :- sub_term(Sub, Term), !.

%!  contains_var(@Sub, +Term) is semidet.
%   Some subterm of Term is identical to Sub.
contains_var(Sub, Term) :-
    (   var(Sub) -> term_variables(Term, Variables), once(sub_var(Sub, Variables))
    ;   once(sub_var(Sub, Term))
    ).

%!  free_of_term(@Sub, +Term) is semidet.
%   No subterm of Term unifies with Sub.
free_of_term(Sub, Term) :- \+ sub_term(Sub, Term).

%!  free_of_var(@Sub, +Term) is semidet.
%   No subterm of Term is identical to Sub.
free_of_var(Sub, Term) :- \+ contains_var(Sub, Term).

%!  occurrences_of_term(@Sub, +Term, -Count) is det.
%   Count subterms of Term unify with Sub.
occurrences_of_term(Sub, Term, Count) :- aggregate_all(count, sub_term(Sub, Term), Count).

%!  occurrences_of_var(@Sub, +Term, -Count) is det.
%   Count subterms of Term are identical to Sub.
occurrences_of_var(Sub, Term, Count) :- aggregate_all(count, sub_var(Sub, Term), Count).

%!  sub_term_shared_variables(+Sub, +Term, -Shared) is det.
%   Shared is the ordered set of the variables of Sub, a subterm of Term, that also occur in the
%   rest of Term.
sub_term_shared_variables(Sub, Term, Shared) :-
    variable_counts(Sub, Inside),
    variable_counts(Term, Everywhere),
    ord_subtract(Inside, Everywhere, Unequal),
    pairs_keys(Unequal, Shared).

variable_counts(Term, Counts) :-
    occurrences(Term, Variables, []),
    msort(Variables, Sorted),
    clumped(Sorted, Counts).

occurrences(Term, Variables, Tail) :-
    (   var(Term) -> Variables = [Term|Tail]
    ;   atomic(Term) -> Variables = Tail
    ;   compound_name_arguments(Term, _, Arguments),
        foldl(occurrences, Arguments, Variables, Tail)
    ).
