/** <module> Debug messages and assertions
Messages that stay silent until their topic is switched on, and checks of a program's assumptions.
A topic is any term. Switching on a topic with variables switches on all its instances.
*/
:- module(prolog_debug,
          [ debug/3, debug/1, nodebug/1, debugging/1, debugging/2, list_debug_topics/0,
            list_debug_topics/1, debug_message_context/1, assertion/1
          ]).
:- meta_predicate debug(+, +, :), assertion(0).
:- dynamic topic/2, message_context/1.

%!  debug(+Topic, +Format, :Arguments) is det.
%   If Topic is on, formats a line to each of its destinations.
debug(Topic, Format, Module:Arguments) :-
    (   \+ \+ debugging(Topic)
    ->  Module:format(string(Text), Format, Arguments),
        findall(To, ( topic(Topic, Destinations), member(To, Destinations) ), All),
        sort(All, Distinct),
        forall(member(To, Distinct), write_line(To, Text))
    ;   true
    ).

write_line(To, Text) :-
    findall(Context, ( message_context(Item), context_text(Item, Context) ), Contexts),
    atomic_list_concat(Contexts, Prefix),
    format(To, '~N% ~w~w~n', [Prefix, Text]),
    flush_output(To).

context_text(thread, Text) :-
    thread_self(Thread),
    (   atom(Thread) -> Name = Thread ; thread_property(Thread, id(Name)) ),
    format(atom(Text), '[Thread ~w] ', [Name]).
context_text(time, Text) :- context_text(time('%T.%3f'), Text).
context_text(time(Format), Text) :-
    get_time(Now),
    format_time(atom(Time), Format, Now),
    atomic_list_concat(['[', Time, '] '], Text).

%!  debug(+Topic) is det.
%   Switches Topic on. Its messages go to standard error, or with `Topic > To` to the stream or the
%   end of the file To.
debug(Request) :-
    (   nonvar(Request), Request = (Topic > Target)
    ->  destination(Target, To)
    ;   Topic = Request,
        To = user_error
    ),
    change_topics(Topic, ord_union([To])).

destination(Target, To) :- ( is_stream(Target) -> To = Target ; open(Target, append, To) ).

%!  nodebug(+Topic) is det.
%   Switches Topic off, or with `Topic > To` just its messages to the stream To.
nodebug(Request) :-
    (   nonvar(Request), Request = (Topic > To)
    ->  change_topics(Topic, exclude(==(To)))
    ;   change_topics(Request, ord_intersection([]))
    ).

% Applies Change to the destinations of Pattern and of each known instance of it.
change_topics(Pattern, Change) :-
    ( topic(Known, _), Known =@= Pattern -> true ; assertz(topic(Pattern, [])) ),
    forall(( clause(topic(Topic, Before), true, Clause), subsumes_term(Pattern, Topic) ),
           ( call(Change, Before, After), erase(Clause), assertz(topic(Topic, After)) )).

%!  debugging(?Topic) is nondet.
%   Topic is on.
debugging(Topic) :-
    ( ground(Topic) -> once(topic(Topic, [_|_])) ; topic(Topic, [_|_]) ).

%!  debugging(?Topic, ?On) is nondet.
%   Topic has been switched on or off, and On is `true` or `false`.
debugging(Topic, On) :-
    topic(Topic, Destinations),
    ( Destinations == [] -> On = false ; On = true ).

%!  list_debug_topics is det.
%   Lists the known topics on standard error.
list_debug_topics :- list_debug_topics([]).

%!  list_debug_topics(+Options) is det.
%   As list_debug_topics/0, for the topics that are active(Bool) and whose text has search(Text).
list_debug_topics(Options) :-
    option(active(On), Options, _),
    option(search(Wanted), Options, ''),
    forall(( debugging(Topic, On),
             format(atom(Text), '~q', [Topic]),
             once(sub_atom(Text, _, _, _, Wanted))
           ),
           format(user_error, '% ~w~t~32| ~w~n', [Text, On])).

%!  debug_message_context(+Change) is det.
%   Adds (+Item) or removes (-Item) a prefix of messages: `thread`, `time` or time(Format).
debug_message_context(Change) :-
    (   var(Change) -> instantiation_error(Change)
    ;   Change = -Item -> retractall(message_context(Item))
    ;   Change = +Item, nonvar(Item), context_text(Item, _)
    ->  retractall(message_context(Item)),
        assertz(message_context(Item))
    ;   domain_error(debug_message_context, Change)
    ).

%!  assertion(:Goal) is det.
%   Proves Goal and undoes its bindings. If it fails or raises Error, prints a message and raises
%   assertion_error(Reason, Goal), where Reason is `fail` or Error. A unit test fails by it, even if
%   the test catches the error.
assertion(Goal) :-
    (   \+ \+ catch(Goal, Error, assertion_failed(Error, Goal)) -> true
    ;   assertion_failed(fail, Goal)
    ).

assertion_failed(Reason, Goal) :-
    (   interruption(Reason) -> throw(Reason)
    ;   print_message(error, format('Assertion failed: ~q', [Goal])),
        note_for_test(Goal),
        throw(error(assertion_error(Reason, Goal), _))
    ).

% library(plunit) sets the variable to `none` while it runs a test.
note_for_test(Goal) :-
    ( nb_current('$failed_assertion', none) -> nb_setval('$failed_assertion', Goal) ; true ).

% These stop the program from outside, and say nothing about the goal.
interruption(time_limit_exceeded).
interruption(time_limit_exceeded(_)).
interruption('$aborted').
interruption(unwind(_)).
