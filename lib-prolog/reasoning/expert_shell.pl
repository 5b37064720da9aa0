/** <module> A shell for Horn-clause expert systems
Proves goals from a knowledge base of Prolog clauses, asks the user for the facts that it lacks, and
says why, how and why not, in English. Each loaded knowledge base keeps its own clauses and answers.

| Option | Default | Meaning |
|---|---|---|
| `answers(Source)` | `terminal` | See `library(answers)`. A callback gets the goal that is asked |
| `threshold(Value)` | | The least value that a proof may have |
| `max_steps(N)` | 1,000,000 | Goals called in one search |
| `max_depth(N)` | 10,000 | Nested calls |

@autoload false
*/
:- module(expert_shell,
          [ expert_shell/1, expert_shell/2, expert_load/2, expert_prove/4, expert_why_not/2,
            expert_answers/2, expert_forget/2, expert_sentence/4, expert_assumptions/2,
            expert_least_model/3
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/expert_shell/blame)).
:- use_module(library(reasoning/expert_shell/commands)).
:- use_module(library(reasoning/expert_shell/interpreter)).
:- use_module(library(reasoning/expert_shell/lattices)).
:- use_module(library(reasoning/expert_shell/least_model)).
:- use_module(library(reasoning/expert_shell/loading)).
:- use_module(library(reasoning/expert_shell/memory)).
:- use_module(library(reasoning/expert_shell/review)).
:- use_module(library(reasoning/expert_shell/sentences)).

:- meta_predicate expert_shell(+, :), expert_prove(+, ?, -, :), expert_least_model(+, -, :).

:- dynamic last_failure/2.

%!  expert_shell(+Source) is det.
%!  expert_shell(+Source, :Options) is det.
%   Takes commands until `quit` or the end of the answers. Source is loaded, unless it is already.
expert_shell(Source) :-
    expert_shell(Source, []).

expert_shell(Source, Qualified) :-
    (   subsumes_term(knowledge_base(_), Source)
    ->  Knowledge = Source
    ;   expert_load(Source, Knowledge)
    ),
    base(Knowledge, Base),
    opened(Qualified, [], expert_shell/2, Answers, Options),
    once(command_loop(Base, Answers, Options)).

%!  expert_load(+Source, -Knowledge) is det.
%   Reads and checks a file, or a list of clauses and declarations.
expert_load(Source, Knowledge) :-
    load_rules(Source, Base),
    Knowledge = knowledge_base(Base).

base(Knowledge, Base) :-
    must_be(ground, Knowledge),
    check_handle(knowledge_base, knowledge_base(Base), Knowledge).

opened(Qualified, Extra, Predicate, Source, Options) :-
    strip_module(Qualified, Module, Options),
    must_be(list, Options),
    warn_of_unknown_options(Options, [answers, threshold, max_steps, max_depth|Extra], Predicate),
    option(answers(Description), Options, terminal),
    open_answers(Module:Description, Source).

%!  expert_prove(+Knowledge, ?Goal, -Value, :Options) is nondet.
%   Goal has a proof with this Value. The option `proof(Proof)` gives it, as proof_tree/2 would,
%   with the further reasons `user` and `labelled(Label, Reason)`.
expert_prove(Knowledge, Goal, Value, Qualified) :-
    base(Knowledge, Base),
    opened(Qualified, [proof], expert_prove/4, Source, Options),
    new_run(Base, [source(Source)|Options], Run),
    new_record(Record),
    retractall(last_failure(Base, _)),
    (   solution(Run, Record, true, Goal, Found, Proof)
    *-> Value = Found,
        option(proof(Wanted), Options, _),
        Wanted = Proof
    ;   record_blame(Base, Record, Blame),
        assertz(last_failure(Base, Blame)),
        fail
    ).

%!  expert_why_not(+Knowledge, -Blame) is semidet.
%   The last expert_prove/4 had no proof. Blame is `blame(Answer, Failed, Ancestors)`, for the
%   latest answer that made a goal fail, or `none`.
expert_why_not(Knowledge, Blame) :-
    base(Knowledge, Base),
    once(last_failure(Base, Blame)).

%!  expert_answers(+Knowledge, -Answers) is det.
%   Answers lists what the user has said, in order: `yes(Fact)`, or `no(Goal)` for no more of Goal.
expert_answers(Knowledge, Answers) :-
    base(Knowledge, Base),
    findall(Answer, answer(Base, _, Answer), Answers).

%!  expert_forget(+Knowledge, ?Answer) is det.
%   Erases the answers that unify with Answer.
expert_forget(Knowledge, Answer) :-
    base(Knowledge, Base),
    forall(answer(Base, Number, Answer), forget(Base, Number)).

%!  expert_sentence(+Knowledge, +Form, +Goal, -Text) is det.
%   Text is Goal in English. Form is `positive`, `negative` or `question`.
expert_sentence(Knowledge, Form, Goal, Text) :-
    base(Knowledge, Base),
    must_be(oneof([positive, negative, question]), Form),
    sentence(Base, Form, Goal, Found),
    Text = Found.

%!  expert_assumptions(+Justification, -Labels) is det.
%   Labels are those in the value of a proof, in preorder and with repeats.
expert_assumptions(Justification, Labels) :-
    must_be(list, Justification),
    (   forest_labels(Justification, Found)
    ->  Labels = Found
    ;   type_error(justification, Justification)
    ).

%!  expert_least_model(+Knowledge, -Model, :Options) is det.
%   Model has `Fact-Value` for all that follows from the clauses and the stored answers, with the
%   join of the values of its proofs. The option `max_rounds(N)` bounds the iteration, at 1,000.
expert_least_model(Knowledge, Model, Qualified) :-
    base(Knowledge, Base),
    opened(Qualified, [max_rounds], expert_least_model/3, Source, Options),
    bound_option(max_rounds, Options, 1000, Rounds),
    new_run(Base, [source(Source)|Options], Run),
    least_model(Run, Rounds, Found),
    Model = Found.
