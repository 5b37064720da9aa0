/** <module> Hooks that a program may define in a module of its choice
A bundled library can declare no predicate of another module, so such a hook may not exist.
*/
:- module('$common_hooks', [call_hook/2]).

%!  call_hook(+Module, +Goal) is nondet.
%   Calls Goal in Module, or fails if Module has no clauses for it.
call_hook(Module, Goal) :-
    functor(Goal, Name, Arity),
    '$has_hook'(Module, Name, Arity),
    call(Module:Goal).
