% Runs the OPS5 program in monkey.ops.
% Run: hornbeam -g main -t halt examples/reasoning/monkey.pl

:- use_module(library(ops5)).
:- ops5_load('monkey.ops').

main :-
    ops5_run(Firings),
    format("~d firings~n", [Firings]).
