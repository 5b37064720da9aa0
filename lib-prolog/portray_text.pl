/** <module> Lists of codes, shown as text
Makes print/1, the toplevel and the debugger show `[104,105,33]` as `` `hi!` ``. A list counts as
text if all its items are printable ASCII or layout. A program adds other characters with clauses
for the multifile predicate `portray_text:is_text_code/1`.
*/
:- module(portray_text, [portray_text/1, set_portray_text/2, set_portray_text/3]).

:- multifile is_text_code/1.
:- dynamic is_text_code/1, chosen/2.

%!  portray_text(+Enabled) is det.
%   Turns this way of printing on or off. It is off at first.
portray_text(Enabled) :-
    set_portray_text(enabled, Enabled).

%!  set_portray_text(+Key, +Value) is det.
%!  set_portray_text(+Key, ?Old, +New) is semidet.
%   Key is `enabled`; `min_length`, the fewest codes that count as text (3); or `ellipsis`, the
%   length beyond which the middle of a text is left out (30).
set_portray_text(Key, Value) :-
    set_portray_text(Key, _, Value).

set_portray_text(Key, Old, New) :-
    must_be(oneof([enabled, min_length, ellipsis]), Key),
    value(Key, Old),
    parameter(Key, Type, _),
    must_be(Type, New),
    retractall(chosen(Key, _)),
    assertz(chosen(Key, New)),
    (   Key == enabled -> hook(New) ; true ).

parameter(enabled, boolean, false).
parameter(min_length, nonneg, 3).
parameter(ellipsis, nonneg, 30).

value(Key, Value) :-
    (   chosen(Key, Found) -> true ; parameter(Key, _, Found) ),
    Value = Found.

% The clause stands beside the program's own, whether those are loaded before or after it.
hook(Enabled) :-
    multifile(user:portray/1),
    dynamic(user:portray/1),
    Clause = (portray(Term) :- portray_text:write_text(Term)),
    forall(retract(user:Clause), true),
    (   Enabled == true -> assertz(user:Clause) ; true ).

write_text(List) :-
    '$skip_list'(Length, List, Tail),
    Length > 0,
    ( var(Tail) -> true ; Tail == [] ),
    value(min_length, Least),
    Length >= Least,
    length(Codes, Length),
    append(Codes, _, List),
    maplist(is_text, Codes),
    put_char('`'),
    write_abridged(Codes, Length),
    (   var(Tail) -> format("|~w", [Tail]) ; true ),
    put_char('`').

is_text(Code) :-
    integer(Code),
    once(( between(32, 126, Code) ; escape(Code, _) ; is_text_code(Code) )).

write_abridged(Codes, Length) :-
    value(ellipsis, Most),
    (   Length =< max(Most, 5)
    ->  maplist(write_code, Codes)
    ;   Kept is max(0, Most - 5),
        length(Start, Kept),
        append(Start, _, Codes),
        length(End, 5),
        once(append(_, End, Codes)),
        maplist(write_code, Start),
        write('...'),
        maplist(write_code, End)
    ).

write_code(Code) :-
    (   escape(Code, Letter) -> format("\\~w", [Letter]) ; put_code(Code) ).

escape(0'\n, n).
escape(0'\r, r).
escape(0'\t, t).
escape(0'`, '`').
