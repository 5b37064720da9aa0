/** <module> What a guard may do
Most guards only test their arguments. Such a guard cannot see whether the active constraint has been
stored yet, and cannot bind its variables, so it needs no precautions.
*/
:- module('$chr_guards', [is_test/2, has_variable/2, conjunction/2]).

%!  is_test(+Guard, +Heads) is semidet.
%   Guard has no effect, and binds no variable of Heads.
is_test(Guard, Heads) :-
    term_variables(Heads, Known),
    test(Guard, Known, _).

test(Goal, Known0, Known) :-
    nonvar(Goal),
    (   control(Goal, Parts)
    ->  foldl(test, Parts, Known0, Known)
    ;   (   assignment(Goal, Target)
        ->  var(Target),
            \+ has_variable(Known0, Target)
        ;   functor(Goal, Name, Arity),
            tests(Arity, Names),
            memberchk(Name, Names)
        ->  true
        ),
        term_variables(Known0-Goal, Known)
    ).

control((A, B), [A, B]).
control((A ; B), [A, B]).
control((A -> B), [A, B]).
control(\+ A, [A]).

assignment(Target is _, Target).
assignment(Target = _, Target).

tests(0, [true, fail, false, otherwise]).
tests(1, [var, nonvar, ground, atom, atomic, number, integer, float, compound, callable, is_list,
          string]).
tests(2, [==, \==, @<, @>, @=<, @>=, <, >, =<, >=, =:=, =\=, ?=]).

%!  has_variable(+Variables, +Variable) is semidet.
has_variable([First|Variables], Variable) :-
    (   First == Variable
    ->  true
    ;   has_variable(Variables, Variable)
    ).

%!  conjunction(+Goals, -Conjunction) is det.
conjunction(Goals, Conjunction) :-
    exclude(==(true), Goals, Needed),
    joined(Needed, Conjunction).

joined([], true).
joined([Goal|Goals], Conjunction) :-
    (   Goals == []
    ->  Conjunction = Goal
    ;   Conjunction = (Goal, Rest),
        joined(Goals, Rest)
    ).
