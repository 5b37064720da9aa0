% A rule base for loans, served as a JSON API. Each decision comes with its explanation.
%
%     hornbeam -g 'serve(8080), thread_get_message(_)' examples/http/loans.pl
%     curl localhost:8080/decisions --json '{"income": 18000, "overdue_days": 0, "guarantor": true}'
%
% main/0 starts the server on a free port, and plays its client.

:- use_module(library(explain)).
:- use_module(library(http/http_client)).
:- use_module(library(http/http_server)).

%   The rules

approved(Income, Overdue, _) :-
    earns_enough(Income),
    pays_on_time(Overdue).
approved(_, Overdue, Guarantor) :-
    Guarantor == true,
    pays_on_time(Overdue).

earns_enough(Income) :-
    Income >= 30000.

pays_on_time(Overdue) :-
    Overdue =< 60.

%   The API

:- http_handler(root(decisions), decide, [method(post), time_limit(5)]).

serve(Port) :-
    http_server(http_dispatch, [port(Port), silent(true), max_body(10000)]).

decide(Request) :-
    http_read_json_dict(Request, Application),
    field(Application, income, number, Income),
    field(Application, overdue_days, nonneg, Overdue),
    field(Application, guarantor, boolean, Guarantor),
    decision(approved(Income, Overdue, Guarantor), Decision),
    reply_json_dict(Decision, [width(0)]).

field(Application, Name, Type, Value) :-
    (   is_dict(Application),
        get_dict(Name, Application, Value),
        is_of_type(Type, Value)
    ->  true
    ;   throw(http_reply(bad_request(format("The field ~w must be a ~w", [Name, Type]))))
    ).

decision(Goal, _{approved: Approved, reasons: Reasons}) :-
    (   proof_tree(Goal, proof(_, _, Proofs))
    ->  Approved = true,
        maplist(proof_reason, Proofs, Reasons)
    ;   failure_tree(Goal, Failure),
        Approved = false,
        failure_reasons(Failure, Reasons)
    ).

proof_reason(proof(Goal, _, Proofs), _{holds: Text, reasons: Reasons}) :-
    format(string(Text), "~q", [Goal]),
    maplist(proof_reason, Proofs, Reasons).

failure_reasons(failure(_, Cause), Reasons) :-
    findall(_{fails: Text, reasons: Below},
            ( Cause = clauses(Attempts),
              member(tried(_, Failures), Attempts),
              member(Failure, Failures),
              Failure = failure(Goal, _),
              format(string(Text), "~q", [Goal]),
              failure_reasons(Failure, Below)
            ),
            Reasons).

%   A client

main :-
    serve(Port),
    apply_for(Port, _{income: 52000, overdue_days: 0, guarantor: false}),
    apply_for(Port, _{income: 18000, overdue_days: 95, guarantor: true}),
    apply_for(Port, _{income: "lots"}),
    http_stop_server(Port, []).

apply_for(Port, Application) :-
    http_post([host('127.0.0.1'), port(Port), path('/decisions')], json(Application), Reply,
              [status_code(Status), to(string)]),
    format("~d ~w~n", [Status, Reply]).
