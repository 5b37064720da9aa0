:- use_module(library(prolog_xref)).
:- use_module('../fixtures').

:- multifile prolog:xref_source_identifier/2, prolog:xref_open_source/2.

prolog:xref_source_identifier(Name, Name) :- source(Name, _).
prolog:xref_open_source(Name, Stream) :- source(Name, Text), open_string(Text, Stream).

source(shop, ":- module(shop, [total/1, op(700, xfx, costs)]).
              :- use_module(library(lists), [sum_list/2 as sum]).
              :- dynamic stock/1.
              total(Sum) :- findall(P, _ costs P, Ps), sum(Ps, Sum), each(bank:pay).
              tea costs 2.
              milk costs 1.
              :- meta_predicate each(1).
              order --> item, { stock(_) }.
              broken(.
              :- if(fast).
              go :- run.
              :- else.
              go :- walk, walk.
              :- endif.
              :- initialization(go).").
source(using, ":- use_module(library(clpfd)). :- use_module(nowhere). p(X) :- X #> 1.").

:- begin_tests(prolog_xref, [setup(forall(source(Name, _), xref_source(Name, [silent(true)])))]).

test(calls_are_found_inside_meta_predicates,
     Goals =@= [costs(_, _), sum(_, _), each(_), bank:pay(_)]) :-
    findall(Goal, xref_called(shop, Goal, total(_)), Goals).

test(grammar_rules_are_translated, Goals =@= [item(_, _), stock(_)]) :-
    findall(Goal, xref_called(shop, Goal, order(_, _)), Goals).

test(a_call_has_its_condition_and_line, all(Call == [run-fast-11, walk-(\+ fast)-13])) :-
    xref_called(shop, Goal, go, Condition, Line),
    Call = Goal-Condition-Line.

test(a_directive_is_a_caller, all(By == ['<directive>'(15)])) :-
    xref_called(shop, go, By).

test(a_predicate_is_defined_at_its_first_clause, all(How == [local(5)])) :-
    xref_defined(shop, costs(_, _), How).

test(declarations_and_imports_define, all(How == [dynamic(3), imported(library(lists))])) :-
    member(Head, [stock(_), sum(_, _), sum_list(_, _)]),
    xref_defined(shop, Head, How).

test(the_header_is_known, Module-Export-Operator =@= shop-total(_)-op(700, xfx, costs)) :-
    once(( xref_module(shop, Module), xref_exported(shop, Export), xref_op(shop, Operator) )).

test(nothing_is_loaded, fail) :-
    (   current_op(_, _, costs) ; current_predicate(shop:total/1) ).

test(imported_operators_are_read, all(Name == [#>])) :-
    xref_called(using, Goal, p(_)),
    functor(Goal, Name, _).

test(a_missing_file_is_noted, all(Path == ['<not_found>'])) :-
    xref_uses_file(using, nowhere, Path).

test(a_source_can_be_forgotten, all(Source == [shop])) :-
    xref_clean(using),
    xref_current_source(Source).

test(a_missing_source_is_an_error, error(existence_error(source_sink, no_such_source))) :-
    xref_source(no_such_source).

test(calls_of_builtins_are_recorded_on_request,
     [ forall(member(Calls-Expected,
                     [all-[atom, succ, q], non_iso-[succ, q], non_built_in-[q]])),
       Names == Expected
     ]) :-
    with_file("p :- atom(a), succ(1, _), q.", File,
              ( xref_source(File, [register_called(Calls)]),
                findall(Name, ( xref_called(File, Goal, p), functor(Goal, Name, _) ), Names),
                xref_clean(File)
              )).

test(included_files_are_read_unless_that_is_turned_off,
     [forall(member(Include-Expected, [true-[part], false-[]])), Heads == Expected]) :-
    with_folder(['whole.pl'-":- include(part).", 'part.pl'-"part."], Folder,
                ( directory_file_path(Folder, 'whole.pl', File),
                  xref_source(File, [process_include(Include)]),
                  findall(Head, xref_defined(File, Head, _), Heads),
                  xref_clean(File)
                )).

:- end_tests(prolog_xref).
