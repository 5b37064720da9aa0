% Cases that use attributed variables. They have a process of their own, since the first such
% variable makes every later binding of a session a little dearer.
:- use_module(library(clpfd)).

case(dif/2, true, ( dif(X, Y), X = a, Y = b )).
case('dif/2 (ground)', ( X = a, Y = b ), dif(X, Y)).
case(freeze/2, true, ( freeze(X, true), X = a )).
case(when/2, true, ( when(ground(X + Y), true), X = 1, Y = 2 )).
case((#=)/2, X = 3, _ #= X + 1).
case('#=/2 (posted)', true, ( X #= Y + 1, Y = 3, X = 4 )).
case((#\=)/2, [X, Y] ins 1..9, X #\= Y).
case((#>)/2, [X, Y] ins 1..9, X #> Y).
case((in)/2, true, _ in 1..9).
case((ins)/2, length(L, 9), L ins 1..9).
case(label/1, ( length(L, 3), L ins 1..3, all_different(L) ), label(L)).
