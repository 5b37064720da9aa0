/** <module> Tracing chosen predicates
Prints the ports of some predicates on standard error, without stopping and without the debugger.
The number in a line is how many traced calls are open.
*/
:- module(prolog_trace, [trace/1, trace/2, list_tracing/0, notraceall/0]).

:- use_module(library(common/named_predicates)).
:- use_module(library(common/ports)).

:- dynamic traced/2.            % Module:Name/Arity, Ports

%!  trace(+Predicates) is det.
%!  trace(+Predicates, +Ports) is det.
%   Prints each time that one of your `Predicates` passes a port. They are a `Name`, `Name/Arity`,
%   `Name//Arity` or a list of these. `Ports` is `call`, `exit`, `redo`, `fail`, `exception` or
%   `all`, or a list of these. `+Port` adds a port and `-Port` removes one, so `trace(Name, -all)`
%   ends the tracing. A port with no sign is added too.
trace(Predicates) :-
    trace(Predicates, +all).

trace(Predicates, Ports) :-
    must_be(ground, Ports),
    must_be(acyclic, Predicates-Ports),
    flatten(Ports, Changes),
    flatten([Predicates], Specifications),
    maplist(matching, Specifications, Nested),
    append(Nested, Found),
    forall(member(Predicate, Found),
           (   (   traced(Predicate, Old) -> true ; Old = [] ),
               changed_ports(Changes, Old, New),
               set_ports(Predicate, New)
           )).

matching(Specification, Found) :-
    (   predicate_pattern(Specification, Pattern)
    ->  findall(Predicate, resolved(Pattern, Predicate), All),
        sort(All, Found)
    ;   type_error(predicate_indicator, Specification)
    ),
    (   Found == []
    ->  throw(error(existence_error(predicate, Specification),
                    context(trace/2, "only the program's own predicates can be traced")))
    ;   true
    ).

% A module also names the predicates that it imports from others of the program.
resolved(Module:Indicator, Home:Indicator) :-
    own_predicate(Home:Indicator),
    (   var(Module)
    ->  true
    ;   pi_head(Indicator, Head),
        predicate_property(Module:Head, implementation_module(Home))
    ).

set_ports(Predicate, Ports) :-
    Predicate = Module:Name/Arity,
    functor(Head, Name, Arity),
    retractall(traced(Predicate, _)),
    (   Ports == []
    ->  ignore(unwrap_predicate(Module:Head, trace))
    ;   short_indicator(Module:Head, Shown),
        wrap_predicate(Module:Head, trace, Wrapped, follow(Ports, Shown, Wrapped)),
        assertz(traced(Predicate, Ports))
    ),
    announce(informational, Predicate, Ports).

announce(Kind, Predicate, Ports) :-
    short_indicator(Predicate, Short),
    (   Ports == []
    ->  print_message(Kind, format("Not tracing ~q", [Short]))
    ;   print_message(Kind, format("Tracing ~q at ~w", [Short, Ports]))
    ).

follow(Ports, Goal, Wrapped) :-
    (   nb_current('$trace_depth', Outer), integer(Outer) -> true ; Outer = 0 ),
    Depth is Outer + 1,
    Line = line(Ports, Depth, Goal),
    show(call, Line),
    (   b_setval('$trace_depth', Depth),
        catch(call_cleanup(Wrapped, Done = true), Ball, ( show(exception, Line), throw(Ball) )),
        b_setval('$trace_depth', Outer),
        (   Done == true
        ->  !,
            show(exit, Line)
        ;   show(exit, Line)
        ;   show(redo, Line),
            fail
        )
    ;   show(fail, Line),
        fail
    ).

show(Port, line(Ports, Depth, Goal)) :-
    (   memberchk(Port, Ports)
    ->  label(Port, Label),
        format(user_error, " T [~d] ~w: ~W~n",
               [ Depth, Label, Goal,
                 [quoted(true), portray(true), max_depth(10), spacing(next_argument)]
               ])
    ;   true
    ).

label(call, 'Call').
label(exit, 'Exit').
label(redo, 'Redo').
label(fail, 'Fail').
label(exception, 'Exception').

%!  list_tracing is det.
%   Lists the predicates that are traced, with their ports.
list_tracing :-
    forall(traced(Predicate, Ports), announce(help, Predicate, Ports)).

%!  notraceall is det.
%   Ends the tracing of all predicates.
notraceall :-
    forall(traced(Predicate, _), set_ports(Predicate, [])).
