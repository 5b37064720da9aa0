/** <module> The Horn-clause shell's command loop
The commands after a success are taken inside the search, so that `more` only has to fail. A result
is `nothing`, `proved(Proof)` or `failed(Blame)`.
*/
:- module('$expert_shell_commands', [command_loop/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/expert_shell/base)).
:- use_module(library(reasoning/expert_shell/blame)).
:- use_module(library(reasoning/expert_shell/interpreter)).
:- use_module(library(reasoning/expert_shell/lattices)).
:- use_module(library(reasoning/expert_shell/memory)).
:- use_module(library(reasoning/expert_shell/review)).
:- use_module(library(reasoning/expert_shell/sentences)).

results_fields(results(found)).

command(go, "start a consultation; go GOAL proves that goal").
command(more, "look for another result").
command(why, "explain the last result, or why there was none").
command(change, "erase some of your answers").
command(clear, "forget all your answers").
command(break, "enter Prolog, until the end of its input").
command(help, "show this list").
command(quit, "leave the shell").

%!  command_loop(+Base, +Source, +Options) is det.
command_loop(Base, Source, Options) :-
    Shell = shell(Base, Source, Options),
    say(Source, "Type go to start, or help.~n", []),
    catch(( commands(Shell, nothing, Exit), continued(Exit, Shell) ),
          error(existence_error(answer, _), _), true).

continued(quit, _).
continued(go(Given, Goal), Shell) :-
    catch(consultation(Shell, Given, Goal, [], Exit), error(Formal, Context),
          survived(error(Formal, Context), Shell, Exit)),
    continued(Exit, Shell).

survived(Error, Shell, Exit) :-
    (   Error = error(existence_error(answer, _), _)
    ->  Exit = quit
    ;   print_message(error, Error),
        commands(Shell, nothing, Exit)
    ).

consultation(Shell, Given, Goal, Rejected, Exit) :-
    Shell = shell(Base, Source, Options),
    (   Rejected == []
    ->  Own = Options
    ;   Own = [threshold(excluding(Rejected))|Options]
    ),
    new_run(Base, [source(Source)|Own], Run),
    new_record(Record),
    copy_term(Given-Goal, First-Copy),
    duplicate_term(results(none), Results),
    (   solution(Run, Record, First, Copy, Value, Proof),
        nb_setarg(number of blame, Record, 0),
        nb_setarg(found of results, Results, some),
        announced(Shell, Copy, Value, Wrong),
        (   Wrong == []
        ->  commands(Shell, proved(Proof), Next),
            Next \== more
        ;   true
        )
    ->  (   Wrong == []
        ->  Exit = Next
        ;   append(Wrong, Rejected, All),
            consultation(Shell, Given, Goal, All, Exit)
        )
    ;   record_blame(Base, Record, Blame),
        (   Results = results(some)
        ->  say(Source, "There are no more results.~n", [])
        ;   denial(Base, Blame, First-Copy, Text),
            say(Source, "No result: ~w.~n", [Text])
        ),
        commands(Shell, failed(Blame), Exit)
    ).

% The stored answers fill in what was given, such as the person whom the goal is about.
denial(Base, Blame, Given-Goal, Text) :-
    ignore((   answer(Base, _, yes(Given))
           ;   Given \== true, Blame = blame(_, _, Ancestors), last(Ancestors, Goal)
           )),
    sentence(Base, negative, Goal, Text).

announced(shell(Base, Source, _), Goal, Value, Wrong) :-
    sentence(Base, positive, Goal, Text),
    (   lattice(Base, top_value(Top)),
        Value == Top
    ->  say(Source, "Result: ~w.~n", [Text]),
        Wrong = []
    ;   forest_labels(Value, Labels)
    ->  say(Source, "Result: ~w, assuming that~n", [Text]),
        findall(Label-Words, ( member(Label, Labels), assumption_text(Base, Label, Words) ), Pairs),
        chosen(Source, wrong_assumptions, "Are any of these wrong (numbers, or no)?", Pairs, Wrong)
    ;   say(Source, "Result: ~w, with certainty ~p.~n", [Text, Value]),
        Wrong = []
    ).

% Takes commands until one that ends the present search: quit, more or go.
commands(Shell, Result, Exit) :-
    Shell = shell(Base, Source, _),
    findall(Name, command(Name, _), Names),
    type_description(oneof(Names), Legal),
    ask(Source, command, "shell>", read_by('$expert_shell_commands':understood(Base), Legal),
        Command),
    (   leaves(Command, Base, Result, Leaving)
    ->  Exit = Leaving
    ;   obey(Command, Shell, Result),
        commands(Shell, Result, Exit)
    ).

understood(Base, Reply, Command) :-
    (   Reply = go(Goal)
    ->  Command = go(Goal)
    ;   format(string(Text), "~w", [Reply]),
        once(( sub_string(Text, Length, _, _, " ") ; string_length(Text, Length) )),
        sub_string(Text, 0, Length, _, Word),
        sub_string(Text, Length, _, 0, Rest),
        string_lower(Word, Lower),
        findall(Name, ( command(Name, _), sub_atom(Name, 0, _, _, Lower) ), [Name]),
        (   Rest == ""
        ->  Command = Name
        ;   Name == go,
            catch(term_string(Goal, Rest, [module(Base)]), error(syntax_error(_), _), fail),
            Command = go(Goal)
        )
    ).

leaves(quit, _, _, quit).
leaves(more, _, proved(_), more).
leaves(go(Goal), _, _, go(true, Goal)).
leaves(go, Base, _, go(Given, Goal)) :-
    (   declared(Base, top_goal(Goal, Given))
    ;   declared(Base, top_goal(Goal)),
        Given = true
    ).

obey(go, shell(_, Source, _), _) :-
    say(Source, "The knowledge base has no top_goal. Type go and a goal.~n", []).
obey(more, shell(_, Source, _), _) :-
    say(Source, "There is no result to go on from.~n", []).
obey(why, shell(Base, Source, _), Result) :-
    (   Result = proved(Proof)
    ->  walk_proof(Base, Source, Proof)
    ;   Result = failed(Blame)
    ->  say_blame(Base, Source, Blame)
    ;   say(Source, "There is nothing to explain yet.~n", [])
    ).
obey(change, shell(Base, Source, _), _) :-
    change_answers(Base, Source).
obey(clear, shell(Base, _, _), _) :-
    retractall(answer(Base, _, _)).
obey(break, _, _) :-
    break.
obey(help, shell(_, Source, _), _) :-
    forall(command(Name, Text), say(Source, "  ~w~t~10|~w~n", [Name, Text])),
    say(Source, "A command may be abbreviated. At a question, why shows what it is for.~n", []).
