/** <module> Functions on dicts
What `Dict.Function` means when the function has a path, an unbound key or a definition of its own.
@group term
*/
:- module('$dict_functions', ['$dict_function'/3]).

'$dict_function'(Function, Dict, Value) :-
    (   var(Function)
    ->  get_dict(Function, Dict, Value)
    ;   Function = get(Path)
    ->  at_path(Path, Dict, Value)
    ;   Function = get(Path, Default)
    ->  (   at_path(Path, Dict, Found)
        *-> Value = Found
        ;   Value = Default
        )
    ;   Function = put(Path, New)
    ->  keys(Path, Keys, []),
        put_at(Keys, Dict, New, Value)
    ;   must_be(callable, Function),
        is_dict(Dict, Module),
        must_be(atom, Module),
        call(Module:Function, Dict, Value)
    ).

at_path(Path, Dict, Value) :-
    (   nonvar(Path),
        Path = Outer/Key
    ->  at_path(Outer, Dict, Inner),
        at_path(Key, Inner, Value)
    ;   get_dict(Path, Dict, Value)
    ).

keys(Path, Keys, Rest) :-
    (   nonvar(Path),
        Path = Outer/Inner
    ->  keys(Outer, Keys, Later),
        keys(Inner, Later, Rest)
    ;   Keys = [Path|Rest]
    ).

% Whatever is in the way of a path, and is no dict, is replaced by one.
put_at([Key|Keys], Dict, Value, Result) :-
    (   Keys == []
    ->  New = Value
    ;   nonvar(Key),
        get_dict(Key, Dict, Inner),
        is_dict(Inner)
    ->  put_at(Keys, Inner, Value, New)
    ;   put_at(Keys, _{}, Value, New)
    ),
    put_dict(Key, Dict, New, Result).
