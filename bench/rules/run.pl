% Measures the rule engines. From the top folder, with `clips` on the PATH:
%
%     bin/hornbeam -g main -t halt bench/rules/run.pl
%
% `chaining`, `rete` and `dinner` are goals for the three parts. Each fails if it misses its target.

:- use_module(library(forward_chaining)).
:- use_module(library(rete)).

main :-
    exclude(call, [chaining, rete, dinner], []).

seconds(Goal, Seconds) :-
    get_time(Start),
    once(Goal),
    get_time(End),
    Seconds is End - Start.

median(Runs, Goal, Median) :-
    findall(Seconds, ( between(1, Runs, _), call(Goal, Seconds) ), Times),
    msort(Times, Sorted),
    Middle is Runs // 2,
    nth0(Middle, Sorted, Median).

target(What, Ratio, Most) :-
    format("  ~w: ~2f (target: at most ~w)~n", [What, Ratio, Most]),
    Ratio =< Most.

%   Propositional chaining

chaining :-
    format("Propositional chaining, median of 3~n"),
    ladder_seconds(20_000, _),
    maplist(ladder_seconds, [10_000, 100_000], [Small, Large]),
    format("  10,000 facts: ~3f s~n  100,000 facts: ~3f s~n", [Small, Large]),
    target("ratio", Large / Small, 15).

% Each atom follows from the two before it, and the rules are in the worst order for a rule cycle.
ladder_seconds(Size, Seconds) :-
    findall((p(N) :- p(A), p(B)),
            ( between(1, Size, Down), N is Size + 2 - Down, A is N - 1, B is N - 2 ),
            Rules),
    Top is Size + 1,
    median(3, seconds(entails([p(0), p(1)|Rules], [p(Top)])), Seconds).

%   One change to a Rete network

rete :-
    format("One Rete change, median of 5 times 20,000~n"),
    change_microseconds(1000, _),
    maplist(change_microseconds, [1000, 10_000, 100_000], [Small, Middle, Large]),
    format("  among 1,000 facts: ~2f us~n  10,000: ~2f us~n  100,000: ~2f us~n",
           [Small, Middle, Large]),
    target("ratio of the last to the first", Large / Small, 2).

% The other facts are of the same classes and sit in the same memories, but join with other keys.
change_microseconds(Size, Microseconds) :-
    rete_reset(shop),
    rete_add_rule(shop, ship, [customer(C), order(O, C), \+ shipped(O)]),
    Customers is Size // 3,
    forall(( between(1, Customers, N), member(Fact, [customer(N), order(N, N), shipped(N)]) ),
           rete_add(shop, Fact, _)),
    rete_conflict_set(shop, []),
    median(5, seconds(forall(between(1, 5000, _), four_changes)), Seconds),
    Microseconds is Seconds * 1e6 / 20_000.

four_changes :-
    rete_add(shop, order(new, 1), Order),
    rete_conflict_set(shop, [_]),
    rete_add(shop, shipped(new), Shipped),
    rete_conflict_set(shop, []),
    rete_remove(shop, Shipped),
    rete_remove(shop, Order).

%   The dinner guests, beside CLIPS

dinner :-
    format("Dinner guests: whole processes, median of 3~n"),
    maplist(dinner_ratio, [32, 64, 128], [_, _, Ratio]),
    target("ratio at 128 guests", Ratio, 1).

dinner_ratio(Size, Ratio) :-
    guests(Size, Guests),
    maplist(system_seconds(Size, Guests), [hornbeam, clips], [Ours, Theirs], [Firings, Firings]),
    Ratio is Ours / Theirs,
    format("  ~d guests, ~D firings: Hornbeam ~2f s, CLIPS ~2f s, ratio ~2f~n",
           [Size, Firings, Ours, Theirs, Ratio]).

% Each has two or three of three hobbies, so that any man and woman can be neighbours.
guests(Size, Guests) :-
    set_random(seed(Size)),
    findall(guest(Name, Sex, Hobby),
            ( between(1, Size, N),
              atom_concat(g, N, Name),
              Index is N mod 2,
              nth0(Index, [female, male], Sex),
              random_member(Missing, [none, chess, opera, rowing]),
              member(Hobby, [chess, opera, rowing]),
              Hobby \== Missing
            ),
            Guests).

system_seconds(Size, Guests, System, Seconds, Firings) :-
    maplist(tmp_file(dinner), [Input, Output]),
    setup_call_cleanup(open(Input, write, Out), write_input(System, Size, Guests, Out), close(Out)),
    command(System, Input, Output, Command),
    median(3, seconds(shell(Command, 0)), Seconds),
    read_file_to_string(Output, Text, []),
    maplist(delete_file, [Input, Output]),
    split_string(Text, "\n", " ", Lines),
    maplist(words, Lines, Rows),
    findall(Name, ( member(["chair", _, Word], Rows), atom_string(Name, Word) ), Seating),
    assertion(( length(Seating, Size), is_seating(Seating, Guests) )),
    memberchk([Count, "rules", "fired"|_], Rows),
    number_string(Firings, Count).

words(Line, Words) :-
    split_string(Line, " ", "", Words).

is_seating(Names, Guests) :-
    is_set(Names),
    forall(nextto(Left, Right, Names),
           ( member(guest(Left, Sex, Hobby), Guests),
             member(guest(Right, Other, Hobby), Guests),
             Sex \== Other
           )).

command(hornbeam, Input, Output, Command) :-
    format(atom(Command),
           "bin/hornbeam -g \"use_module(library(ops5)), \c
            ops5_load('examples/reasoning/dinner.ops'), ops5_load('~w'), \c
            ops5_run(N), write(N), writeln(' rules fired')\" -t halt > '~w'",
           [Input, Output]).
command(clips, Input, Output, Command) :-
    format(atom(Command), "clips -f2 '~w' > '~w'", [Input, Output]).

write_input(hornbeam, Size, Guests, Out) :-
    forall(member(guest(Name, Sex, Hobby), Guests),
           format(Out, "(make guest ^name ~w ^sex ~w ^hobby ~w)~n", [Name, Sex, Hobby])),
    format(Out, "(make table ^chairs ~d) (make task ^step start)~n", [Size]).
write_input(clips, Size, Guests, Out) :-
    format(Out, "(load* \"bench/rules/dinner.clp\")~n", []),
    forall(member(guest(Name, Sex, Hobby), Guests),
           format(Out, "(assert (guest (name ~w) (sex ~w) (hobby ~w)))~n", [Name, Sex, Hobby])),
    format(Out, "(assert (table (chairs ~d)) (task (step start)))~n", [Size]),
    format(Out, "(watch statistics)~n(run)~n(exit)~n", []).
