/** <module> Checking the loaded program
Looks for mistakes in the clauses that are loaded, and prints a warning for each. To check files
without running their directives, use `hornbeam --check`.
*/
:- module(prolog_check,
          [check/0, list_undefined/0, list_undefined/1, list_trivial_fails/0,
           list_format_errors/0]).

:- use_module(library(common/calls)).
:- use_module(library(common/named_predicates)).

%!  check is det.
%   Runs all the checks of this library.
check :-
    list_undefined,
    list_trivial_fails,
    list_format_errors.

%!  list_undefined is det.
%!  list_undefined(+Options) is det.
%   Warns of each call of a predicate that is not defined, unless the program asserts it by name or
%   catches that very error. Only your own modules are searched, so `module_class(Classes)` finds
%   nothing unless `Classes` has `user`.
list_undefined :-
    list_undefined([]).

list_undefined(Options) :-
    must_be(list, Options),
    option(module_class(Classes), Options, [user]),
    must_be(list, Classes),
    forall(( member(Class, Classes), \+ memberchk(Class, [user, test]) ),
           '$unsupported_option'(module_class([Class]), list_undefined/1)),
    (   memberchk(user, Classes)
    ->  findall(What, ( rule(Body, _), called(Body, Call), defines(Call, What) ), Found),
        sort(Found, Asserted),
        report_all(undefined(Asserted))
    ;   true
    ).

%!  list_trivial_fails is det.
%   Warns of each call that matches no clause of a static predicate.
list_trivial_fails :-
    report_all(trivial_failure).

%!  list_format_errors is det.
%   Warns of each call of `format/2,3` or `debug/3` that has too few or too many arguments for its
%   template.
list_format_errors :-
    report_all(format_error).

rule(Module:Body, Reference) :-
    program_predicate(Module:Head),
    Module \== system,
    \+ predicate_property(Module:Head, number_of_rules(0)),
    clause(Module:Head, Body, Reference),
    Body \== true.

report_all(Check) :-
    findall(fault(Place, Callee, Message)-Reference,
            ( rule(Body, Reference),
              unguarded_call(Body, Module:Goal),
              callable(Goal),
              functor(Goal, Name, Arity),
              Callee = Module:Name/Arity,
              call(Check, Module:Goal, Callee, Message),
              place(Reference, Place)
            ),
            Faults),
    sort(1, @<, Faults, Sorted),
    maplist(report, Sorted).

place(Reference, Place) :-
    (   clause_property(Reference, file(File)),
        clause_property(Reference, line_count(Line))
    ->  Place = File:Line
    ;   clause_property(Reference, predicate(Predicate)),
        Place = in(Predicate)
    ).

report(fault(Place, Callee, Fault)-Reference) :-
    (   Place = File:Line
    ->  (   Fault = unknown(Indicator)
        ->  Message = error(existence_error(procedure, Indicator), _)
        ;   Message = Fault
        ),
        '$report_at'(warning, Message, at(File, Reference, Line), Callee, [])
    ;   Place = in(Predicate),
        short_indicator(Predicate, Caller),
        (   Fault = unknown(Indicator)
        ->  format(string(Message), "Unknown procedure: ~q", [Indicator])
        ;   Message = Fault
        ),
        print_message(warning, format("~w, in an asserted clause of ~q", [Message, Caller]))
    ).

undefined(Asserted, Goal, Module:Indicator, unknown(Short)) :-
    \+ predicate_property(Goal, defined),
    \+ ord_memberchk(Indicator, Asserted),
    short_indicator(Module:Indicator, Short).

trivial_failure(Module:Goal, _:Indicator, Message) :-
    predicate_property(Module:Goal, implementation_module(Home)),
    Home \== system,
    \+ \+ ( pi_head(Indicator, Head), program_predicate(Home:Head) ),
    \+ ( member(Open, [dynamic, multifile, meta_predicate(_)]),
         predicate_property(Home:Goal, Open) ),
    \+ clause(Home:Goal, _),
    format(string(Message), "This call of ~q matches no clause, so it cannot succeed", [Indicator]).

format_error(Module:Goal, _:Indicator, Message) :-
    formats(Goal, Template, Arguments),
    \+ is_programs_own(Module:Goal),
    ground(Template),
    is_list(Arguments),
    catch(format_types(Template, Types), error(_, _), fail),
    length(Types, Needed),
    length(Arguments, Given),
    Needed =\= Given,
    format(string(Message), "The template of ~q takes ~d argument(s), but is given ~d",
           [Indicator, Needed, Given]).

formats(format(Template, Arguments), Template, Arguments).
formats(format(_, Template, Arguments), Template, Arguments).
formats(debug(_, Template, Arguments), Template, Arguments).
