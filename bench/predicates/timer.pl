% Prints the nanoseconds that each loaded case takes, or each whose name holds a word given.
% Every case becomes a clause that repeats its goal, so the goal is compiled as a program's would be.
term_expansion(case(Name, Setup, Goal), [name(Name), (repeated(Name, Size, Time) :- Setup, Timed)]) :-
    Timed = ( get_time(Start),
              ( between(1, Size, _), Goal, fail ; true ),
              get_time(End),
              Time is End - Start
            ).

:- discontiguous name/1, repeated/3.

time_cases(Words) :-
    open_null_stream(Null),
    set_output(Null),
    get_time(Start),
    findall(Text-Time,
            (   round(1, Start),
                selected(Words, Name, Text),
                (   nanoseconds(Name, Time)
                ->  true
                ;   format(user_error, "~w has failed~n", [Text]),
                    halt(1)
                )
            ),
            Times),
    forall(aggregate(min(Time), member(Text-Time, Times), Best),
           format(user_output, "~1f\t~w~n", [Best, Text])).

% The cases take turns for three rounds and five seconds at least, which lets the JVM compile them.
round(_, _).
round(Number, Start) :-
    get_time(Now),
    (   Number < 3 -> true ; Now < Start + 5 ),
    Next is Number + 1,
    round(Next, Start).

selected(Words, Name, Text) :-
    name(Name),
    format(atom(Text), "~w", [Name]),
    once(( Words == [] ; member(Word, Words), sub_atom(Text, _, _, _, Word) )).

% The best batch of those that fit in a short turn.
nanoseconds(Name, Best) :-
    get_time(Start),
    Deadline is Start + 0.04,
    batches(Name, 10, Deadline, 1.0e12, Best).

batches(Name, Size, Deadline, Best0, Best) :-
    findall(Time, once(repeated(Name, Size, Time)), [Seconds]),
    (   Seconds < 0.002
    ->  Next is Size * 2, Best1 = Best0
    ;   Next = Size, Best1 is min(Best0, Seconds * 1.0e9 / Size)
    ),
    get_time(Now),
    (   Now > Deadline, Next == Size
    ->  Best = Best1
    ;   batches(Name, Next, Deadline, Best1, Best)
    ).
