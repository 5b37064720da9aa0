/** <module> Planning the search for partners
An occurrence is a head of a rule, seen as the one that the active constraint matches. Its plan says
in which order the other heads are looked up, by which index, and which tests match each of them.

A plan is a list of `step(Head, Suspension, Arguments, Key, Tests)`, of which the first is for the active
constraint. Arguments are variables for those of the constraint, and Key is a list of `Path-Value`: the
parts of the head that are known before it is looked up.
*/
:- module('$chr_joins', [plan/3]).

:- use_module(library(chr/guards)).

%!  plan(+Active, +Partners, -Steps) is det.
%   Active and each of Partners is `Head-Suspension`. This binds variables of the heads to one another.
plan(Active, Partners, [Step|Steps]) :-
    step(Active, [], Step, [], Known),
    partner_steps(Partners, Known, Steps).

partner_steps([], _, []).
partner_steps([First|Others], Known0, [Step|Steps]) :-
    foldl(better(Known0), Others, First, Best),
    exclude(==(Best), [First|Others], Rest),
    key(Best, Known0, Key),
    step(Best, Key, Step, Known0, Known),
    partner_steps(Rest, Known, Steps).

% The heads are taken as they are written, but those that share no variable with the earlier ones wait.
better(Known, Partner, Best0, Best) :-
    (   \+ is_joined(Best0, Known),
        is_joined(Partner, Known)
    ->  Best = Partner
    ;   Best = Best0
    ).

is_joined(head(Constraint, _, _)-_, Known) :-
    term_variables(Constraint, Variables),
    (   Variables == []
    ->  true
    ;   member(Variable, Variables),
        has_variable(Known, Variable)
    ->  true
    ).

key(head(Constraint, _, _)-_, Known, Key) :-
    phrase(known_parts(Constraint, [], Known), Key).

known_parts(Term, Above, Known) -->
    (   { compound(Term) }
    ->  { compound_name_arguments(Term, _, Arguments) },
        known_arguments(Arguments, 1, Above, Known)
    ;   []
    ).

known_arguments([], _, _, _) --> [].
known_arguments([Argument|Arguments], Position, Above, Known) -->
    { append(Above, [Position], Path) },
    (   { is_known(Argument, Known) }
    ->  [Path-Argument]
    ;   known_parts(Argument, Path, Known)
    ),
    { Next is Position + 1 },
    known_arguments(Arguments, Next, Above, Known).

is_known(Term, Known) :-
    term_variables(Term, Variables),
    maplist(has_variable(Known), Variables).

step(Head-Suspension, Key, step(Head, Suspension, Arguments, Key, Tests), Known0, Known) :-
    Head = head(Constraint, _, _),
    Constraint =.. [_|Patterns],
    phrase(matches(Patterns, Arguments, Known0, Known), Tests).

% Matching binds no variable of the constraint: a compound is taken apart only if it is there.
matches([], [], Known, Known) --> [].
matches([Pattern|Patterns], [Argument|Arguments], Known0, Known) -->
    match(Pattern, Argument, Known0, Known1),
    matches(Patterns, Arguments, Known1, Known).

match(Pattern, Argument, Known0, Known) -->
    (   { is_known(Pattern, Known0) }
    ->  [Argument == Pattern],
        { Known = Known0 }
    ;   { var(Pattern) }
    ->  { Argument = Pattern, Known = [Pattern|Known0] }
    ;   { compound_name_arguments(Pattern, Name, Patterns),
          same_length(Patterns, Parts),
          compound_name_arguments(Shape, Name, Parts)
        },
        [nonvar(Argument), Argument = Shape],
        matches(Patterns, Parts, Known0, Known)
    ).
