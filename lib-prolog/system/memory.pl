/** <module> Requests about memory
Programs written for other systems make these. The JVM sizes and collects memory by itself.
@group tool
*/
:- module('$memory', [garbage_collect_atoms/0, garbage_collect_clauses/0, trim_stacks/0,
                      set_prolog_stack/2, prolog_stack_property/2]).

%!  garbage_collect_atoms is det.
%!  garbage_collect_clauses is det.
%!  trim_stacks is det.
%   The same as garbage_collect/0.
garbage_collect_atoms :- garbage_collect.
garbage_collect_clauses :- garbage_collect.
trim_stacks :- garbage_collect.

%!  set_prolog_stack(+Stack, +Setting) is det.
%   The Setting `limit(Bytes)` raises the flag `stack_limit` to Bytes. Others change nothing.
set_prolog_stack(_, Setting) :-
    must_be(compound, Setting),
    (   Setting = limit(Bytes)
    ->  current_prolog_flag(stack_limit, Old),
        New is max(Old, integer(Bytes)),
        set_prolog_flag(stack_limit, New)
    ;   true
    ).

%!  prolog_stack_property(?Stack, ?Property) is nondet.
%   Stack is `local`, `global` or `trail`. Its `limit(Bytes)` is the flag `stack_limit`. No room is
%   set aside for a stack, so `spare`, `min_free`, `low` and `factor` are all 0.
prolog_stack_property(Stack, Property) :-
    current_prolog_flag(stack_limit, Bytes),
    member(Property, [limit(Bytes), spare(0), min_free(0), low(0), factor(0)]),
    member(Stack, [local, global, trail]).
