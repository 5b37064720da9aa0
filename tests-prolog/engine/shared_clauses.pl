% Eight threads assert, retract and read one predicate at random. Each has a seed of its own, so it
% makes the same choices in each run, however the threads interleave.

:- begin_tests(shared_clauses).

% item(Owner, Number, Group): asserta/1 gives negative numbers, so one owner's are always in order.
% pinned is the group of the clauses that nobody retracts.
:- dynamic item/3, outcome/2.

run(Seed, Steps, Groups) :-
    retractall(item(_, _, _)),
    findall(Thread,
            ( between(1, 8, Owner), thread_create(work(Seed, Owner, Steps, Groups), Thread) ),
            Threads),
    maplist(thread_join, Threads).

work(Seed, Owner, Steps, Groups) :-
    Own is Seed * 100 + Owner,
    set_random(seed(Own)),
    numlist(1, Steps, Numbers),
    foldl(step(Owner, Groups), Numbers, log([], [], []), log(Added, Taken, _)),
    assertz(outcome(Added, Taken)).

step(Owner, Groups, Number, Before, After) :-
    random_between(1, Groups, Group),
    random_member(Action, [last, last, first, pin, take, take, take_all, atomic, read, read]),
    (   act(Action, Owner, Number, Group, Before, After)
    ->  true
    ;   throw(inconsistent(Action, Owner, Number))
    ).

act(last, Owner, Number, Group, log(Added, Taken, Pins), log([Owner-Number|Added], Taken, Pins)) :-
    assertz(item(Owner, Number, Group)).
act(first, Owner, Count, Group, log(Added, Taken, Pins), log([Owner-Number|Added], Taken, Pins)) :-
    Number is -Count,
    asserta(item(Owner, Number, Group)).
act(pin, Owner, Number, _, log(Added, Taken, Pins),
    log([Owner-Number|Added], Taken, [Number|Pins])) :-
    assertz(item(Owner, Number, pinned)),
    findall(Group, item(Owner, Number, Group), [pinned]).
act(take, _, _, Group, log(Added, Taken, Pins), log(Added, More, Pins)) :-
    (   retract(item(Owner, Number, Group))
    ->  More = [Owner-Number|Taken],
        \+ item(Owner, Number, _)
    ;   More = Taken
    ).
act(take_all, Owner, _, Group, log(Added, Taken, Pins), log(Added, More, Pins)) :-
    Victim is Owner mod 8 + 1,
    findall(Victim-Number, retract(item(Victim, Number, Group)), More, Taken).
act(atomic, Owner, Number, Group, Before, After) :-
    transaction(( findall(O-N, item(O, N, Group), Seen),
                  act(last, Owner, Number, Group, Before, After),
                  findall(O-N, item(O, N, Group), Again),
                  append(Seen, [Owner-Number], Again)
                )).
act(read, Owner, _, Group, Log, Log) :-
    Log = log(_, _, Pins),
    findall(Number, item(Owner, Number, pinned), Found),
    reverse(Found, Pins),
    findall(O-N, item(O, N, Group), Pairs),
    sort(1, @=<, Pairs, ByOwner),
    sort(Pairs, ByOwner).

% With few groups the buckets are long. With many they come and go.
test(nothing_is_lost_or_repeated,
     [forall(member(Seed-Groups, [1-3, 2-40, 3-400])), true(Accounted == Added)]) :-
    run(Seed, 1500, Groups),
    findall(As-Ts, retract(outcome(As, Ts)), Logs),
    length(Logs, 8),
    findall(A, ( member(As-_, Logs), member(A, As) ), AllAdded),
    findall(T, ( member(_-Ts, Logs), member(T, Ts) ), AllTaken),
    findall(Owner-Number, item(Owner, Number, _), Both, AllTaken),
    msort(AllAdded, Added),
    msort(Both, Accounted).

:- end_tests(shared_clauses).
