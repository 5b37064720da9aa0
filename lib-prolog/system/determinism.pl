/** <module> Failed checks of determinism
Does what the flag `determinism_error` says, for det/1, `$/0` and `$/1`.
@group control
*/
:- module('$determinism', []).

report(Culprit, Outcome, Kind) :-
    current_prolog_flag(determinism_error, Action),
    Error = error(determinism_error(Culprit, det, Outcome, Kind), _),
    (   Action == silent
    ->  true
    ;   Action == warning
    ->  print_message(warning, Error)
    ;   throw(Error)
    ).
