/** <module> Requests about the process
Scripts make these when they start. The JVM handles signals and locales by itself.
@group os
*/
:- module('$process_settings', [on_signal/3, setlocale/3, compiling/0]).

:- meta_predicate on_signal(+, -, :).

%!  on_signal(+Signal, -Old, :New) is det.
%   Old is `default`. Another handler is not supported, and gets a warning.
on_signal(Signal, Old, _:New) :-
    must_be(atomic, Signal),
    Old = default,
    (   New == default -> true ; '$unsupported_option'(handler(New), on_signal/3) ).

%!  setlocale(+Category, -Old, +New) is det.
%   Old is `'C.UTF-8'`, which is how text and numbers are always treated. To name a locale of a
%   language is not supported, and gets a warning.
setlocale(Category, Old, New) :-
    must_be(oneof([all, collate, ctype, messages, monetary, numeric, time]), Category),
    Old = 'C.UTF-8',
    (   memberchk(New, [Old, 'C', 'POSIX', ''])
    ->  true
    ;   '$unsupported_option'(locale(New), setlocale/3)
    ).

%!  compiling is semidet.
%   Fails: sources are never compiled to a file.
compiling :-
    fail.
