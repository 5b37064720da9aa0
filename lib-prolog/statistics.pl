/** <module> Timing goals
Reports, on standard error, of the time and the inferences that goals take.
*/
:- module(prolog_statistics, [time/1, call_time/2, profile/1, profile/2, statistics/0]).
:- meta_predicate time(0), call_time(0, -), profile(0), profile(0, +).

%!  time(:Goal) is nondet.
%   Runs Goal, and reports the cost of each answer, of failing, and of raising an exception.
time(Goal) :-
    usage(Start),
    Clock = since(Start),
    (   call_cleanup(catch(Goal, Error, true), Finished = true),
        report(Clock),
        (   nonvar(Error) -> throw(Error)
        ;   Finished == true -> !
        ;   ( true ; usage(Now), nb_setarg(1, Clock, Now), fail )
        )
    ;   report(Clock),
        fail
    ).

%!  call_time(:Goal, -Time) is nondet.
%   Runs Goal. Time is a dict with the `cpu` and `wall` seconds and the `inferences` since its start.
call_time(Goal, Time) :-
    usage(usage(Inferences0, Cpu0, Wall0)),
    call(Goal),
    usage(usage(Inferences1, Cpu1, Wall1)),
    Inferences is Inferences1 - Inferences0,
    Cpu is Cpu1 - Cpu0,
    Wall is Wall1 - Wall0,
    dict_pairs(Time, time, [cpu-Cpu, inferences-Inferences, wall-Wall]).

%!  profile(:Goal) is semidet.
%!  profile(:Goal, +Options) is semidet.
%   Runs `Goal` once, and then writes how often each predicate was called and how much time it took
%   itself, without those that it called. The goal is interpreted meanwhile, so it runs slower than
%   otherwise. The option `top(N)` shows that many predicates in place of 25.
profile(Goal) :-
    profile(Goal, []).

profile(Goal, Options) :-
    option(top(Top), Options, 25),
    must_be(nonneg, Top),
    (   option(cumulative(true), Options)
    ->  '$unsupported_option'(cumulative(true), profile/2)
    ;   true
    ),
    call_cleanup(( '$start_profile', Goal -> true ),
                 ( '$stop_profile'(Rows), write_profile(Rows, Top) )).

write_profile(Rows, Top) :-
    aggregate_all(sum(Nanos), member(row(_, _, Nanos), Rows), Total),
    sort(3, @>=, Rows, Ranked),
    format("~NPredicate~t~44|~tCalls~12+~tSeconds~10+~tShare~8+~n"),
    forall(limit(Top, member(row(Predicate, Calls, Nanos), Ranked)),
           ( Seconds is Nanos / 1.0e9,
             Share is 100.0 * Nanos / max(Total, 1),
             format("~q~t~44|~t~D~12+~t~3f~10+~t~1f%~8+~n", [Predicate, Calls, Seconds, Share])
           )).

%!  statistics is det.
%   Reports the cost of the session so far.
statistics :-
    usage(usage(Inferences, Cpu, _)),
    format(user_error, '~N% ~3f seconds cpu time for ~D inferences~n', [Cpu, Inferences]).

usage(usage(Inferences, Cpu, Wall)) :-
    statistics(inferences, Inferences),
    statistics(cputime, Cpu),
    get_time(Wall).

report(since(usage(Inferences0, Cpu0, Wall0))) :-
    usage(usage(Inferences1, Cpu1, Wall1)),
    Inferences is Inferences1 - Inferences0,
    Cpu is Cpu1 - Cpu0,
    Wall is Wall1 - Wall0,
    ( Wall > 0 -> Share is min(100, round(100 * Cpu / Wall)) ; Share = 100 ),
    ( Cpu > 0 -> Speed is round(Inferences / Cpu) ; Speed = 'Infinite' ),
    flush_output(user_output),
    format(user_error, '~N% ~D inferences, ~3f CPU in ~3f seconds (~d% CPU, ~w Lips)~n',
           [Inferences, Cpu, Wall, Share, Speed]).
