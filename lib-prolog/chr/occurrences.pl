/** <module> The clauses for one occurrence
An occurrence becomes a predicate that takes the arguments of the active constraint and its suspension,
which is `new` until the constraint is stored. Each partner adds a loop over a list of entries of the
store. For the second head of `prime(X) \ prime(Y) <=> Y mod X =:= 0 | true`:

    'prime/1 1'(Y, Self) :-
        '$chr_entries'('user:prime/1', Entries),
        'prime/1 1.1'(Entries, Y, Self).

    'prime/1 1.1'([], Y, Self) :-
        'prime/1 2'(Y, Self).
    'prime/1 1.1'([Entry|Entries], Y, Self) :-
        Entry = s(Partner, X),
        (   Partner \== [], Partner \== Self, Y mod X =:= 0
        ->  '$chr_remove'(Self)
        ;   'prime/1 1.1'(Entries, Y, Self)
        ).

A loop that ends goes on with the loop around it, and the outermost with the next occurrence. All those
are last calls, and so is the body of a rule that removes the active constraint.
*/
:- module('$chr_occurrences', [occurrence_clauses//4]).

:- use_module(library(chr/guards)).

%!  occurrence_clauses(+Name, +Next, +Occurrence, +Relations)// is det.
%   Name and Next name the predicates of this occurrence and of the following one. Occurrence is
%   `occurrence(Steps, Condition, Body)`. Relations maps each `Name/Arity` to `stored(Key, Indexes)`.
occurrence_clauses(Name, Next, occurrence([Active|Partners], Condition, Body), Relations) -->
    { Active = step(_, Self, Arguments, _, Tests),
      append(Arguments, [Self], State),
      Head =.. [Name|State],
      Otherwise =.. [Next|State],
      Search = search(Name, Relations, Condition, Body)
    },
    [(Head :- Goal)],
    attempt(Partners, Tests, [level(Active, Otherwise)], State, Search, Goal).

% Goal makes the Tests of the innermost level, and then fires the rule or looks for the next partner.
% Levels are innermost first, each with the goal that goes on if its constraint leads nowhere.
attempt([], Tests, Levels, _, search(_, _, Condition, Body), Goal) -->
    { append(Tests, Condition, AllTests),
      reverse(Levels, Outermost),
      convlist(removal, Outermost, Removals),
      Outermost = [First|Inner],
      resumption(Inner, First, true, Resumption),
      append(Removals, [Body, Resumption], Actions),
      choice(AllTests, Actions, Levels, Goal)
    }.
attempt([Step|Steps], Tests, Levels, State0, Search, Goal) -->
    { Search = search(Name, Relations, Condition, Body),
      Levels = [level(_, Otherwise)|_],
      length(Levels, Depth),
      atomic_list_concat([Name, '.', Depth], Loop),
      carried(State0, Levels, [Step|Steps]-Condition-Body, State),
      lookup(Step, Relations, Entries, Lookup),
      Start =.. [Loop, Entries|State],
      choice(Tests, [Lookup, Start], Levels, Goal),
      Step = step(_, Suspension, Arguments, _, Matches),
      convlist(distinct_from(Step), Levels, Distinct),
      append([Suspension \== []|Distinct], Matches, StepTests),
      End =.. [Loop, []|State],
      Turn =.. [Loop, [Entry|Rest]|State],
      Again =.. [Loop, Rest|State],
      Pattern =.. [s, Suspension|Arguments],
      append(State, [Rest, Suspension], InnerState)
    },
    [(End :- Otherwise), (Turn :- Entry = Pattern, Inner)],
    attempt(Steps, StepTests, [level(Step, Again)|Levels], InnerState, Search, Inner).

choice(Tests, Actions, [level(_, Otherwise)|_], Goal) :-
    conjunction(Tests, If),
    conjunction(Actions, Then),
    (   If == true
    ->  Goal = Then
    ;   Goal = ( If -> Then ; Otherwise )
    ).

% A loop carries what the loops around it do, and the variables of the last head that are needed later.
carried(State0, [level(step(head(Constraint, _, _), _, _, _, _), _)|_], Later, State) :-
    term_variables(Later, Needed),
    term_variables(Constraint, Matched),
    include(has_variable(Needed), Matched, Kept),
    term_variables(State0-Kept, State).

lookup(step(head(Constraint, _, _), _, _, Key, _), Relations, Entries, Lookup) :-
    functor(Constraint, Name, Arity),
    get_assoc(Name/Arity, Relations, stored(Relation, Indexes)),
    pairs_keys_values(Key, Paths, Values),
    (   nth0(Index, Indexes, Paths)
    ->  (   Values = [Value] -> true ; Value =.. [key|Values] ),
        Lookup = '$chr_entries'(Relation, Index, Value, Entries)
    ;   Lookup = '$chr_entries'(Relation, Entries)
    ).

distinct_from(step(head(Constraint, _, _), Suspension, _, _, _),
              level(step(head(Earlier, _, _), Other, _, _, _), _),
              Suspension \== Other) :-
    functor(Constraint, Name, Arity),
    functor(Earlier, Name, Arity).

removal(level(step(head(_, removed, _), Suspension, _, _, _), _), '$chr_remove'(Suspension)).

% After a firing, the search goes on in the outermost loop whose constraint has left the store, or else
% in the innermost. If the active constraint has left it, there is nothing more to do.
resumption(Inner, level(step(head(_, Fate, _), Suspension, _, _, _), Onward), IfGone, Goal) :-
    (   Fate == removed
    ->  Goal = IfGone
    ;   (   Inner = [Level|Levels]
        ->  Level = level(_, Again),
            (   Levels == [] -> IfAlive = Again ; resumption(Levels, Level, Again, IfAlive) )
        ;   IfAlive = Onward
        ),
        Goal = ( '$chr_alive'(Suspension) -> IfAlive ; IfGone )
    ).
