/** <module> Timing goals
Reports, on standard error, of the time and the inferences that goals take.
*/
:- module(prolog_statistics, [time/1, profile/1, profile/2, statistics/0]).
:- meta_predicate time(0), profile(0), profile(0, +).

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

%!  profile(:Goal) is semidet.
%   As time/1 for the first answer. It does not divide the time among predicates.
profile(Goal) :- time(once(Goal)).

%!  profile(:Goal, +Options) is semidet.
%   As profile/1. No option has an effect.
profile(Goal, Options) :- must_be(list, Options), profile(Goal).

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
