/** <module> How a goal is proved, and why it is not
Explains any loaded program, with no declarations. The goal is run once by an interpreter, with the
same answers, errors and side effects as `call/1`.

| Option | Default | Meaning |
|---|---|---|
| `max_steps(N)` | 1,000,000 | Goals called and answers of builtins, in the whole run |
| `max_depth(N)` | 100,000 | Nested calls |
| `max_answers(N)` | 20 | Proofs that `how/2` prints |
| `max_nodes(N)` | 500 | Nodes in one picture |
| `max_levels(N)` | 40 | Levels in one picture |
| `fold(Bool)` | `true` | Show a repeated subproof once, and nothing inside `findall/3` and the like |
| `format(F)` | `text` | `text`, `dot` or `svg` |
*/
:- module(explain,
          [ how/1, how/2, why_not/1, why_not/2, proof_tree/2, proof_tree/3, failure_tree/2,
            failure_tree/3, explanation_picture/2, explanation_picture/3
          ]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/interpreter/dead_ends)).
:- use_module(library(reasoning/common/proofs)).
:- use_module(library(reasoning/explain/drawing)).
:- use_module(library(reasoning/explain/proofs)).
:- use_module(library(reasoning/common/interpreter/prover)).
:- use_module(library(reasoning/common/labels)).
:- use_module(library(reasoning/pictures)).

:- meta_predicate
    how(0), how(0, +), why_not(0), why_not(0, +), proof_tree(0, -), proof_tree(0, -, +),
    failure_tree(0, -), failure_tree(0, -, +).

%!  proof_tree(:Goal, -Proof) is nondet.
%!  proof_tree(:Goal, -Proof, +Options) is nondet.
%   As `call(Goal)`, and Proof is `proof(Goal, Reason, Subproofs)`. Reason is `fact(Place)` or
%   `rule(Place)`, where Place is `File:Line` or `asserted`; `builtin`, with the proofs of the goals
%   that it called; `negation`; `table`, for an answer that no one clause gives, such as a sum;
%   `undefined`, for a goal that a loop through tnot/1 leaves so; or `query`, at the root of a Goal
%   that is not a single call. Past a bound it raises `resource_error(proof_size)`.
proof_tree(Goal, Proof) :-
    proof_tree(Goal, Proof, []).

proof_tree(Goal, Proof, Options) :-
    vetted(Options, proof_tree/3),
    proof(Goal, Proof, Options).

% One list of options may serve all of these predicates.
vetted(Options, Predicate) :-
    warn_of_unknown_options(Options,
                            [ max_steps, max_depth, max_answers, max_nodes, max_levels, format,
                              fold, details
                            ],
                            Predicate).

proof(Qualified, Proof, Options) :-
    strip_module(Qualified, Module, Goal),
    new_context(Options, none, Context),
    goal_proofs(Module, Goal, Context, Raw),
    whole_proof(Goal, Raw, Options, Proof).

whole_proof(Goal, Raw, Options, Proof) :-
    new_context(Options, none, Context),
    finished_proofs(Raw, Context, Proofs),
    (   Proofs = [Only],
        arg(goal of proof, Only, Proved),
        Proved == Goal
    ->  Proof = Only
    ;   Proof = proof(Goal, query, Proofs)
    ).

%!  failure_tree(:Goal, -Failure) is semidet.
%!  failure_tree(:Goal, -Failure, +Options) is semidet.
%   Goal has no answer, and Failure is `failure(Goal, Cause)`, with huge goals abridged. Cause is:
%
%   - `clauses(Attempts)`: `tried(Place, Failures)` for each clause that matched, with the goals
%     where it got furthest, and `pruned(Place)` for those that a cut kept from being tried
%   - `no_match(Nearest)`: with `Head-Place` for up to three clauses that differ in one argument
%   - `within(Failures)`: for a conjunction, or a builtin such as `forall/2` that calls goals
%   - `proved(Proofs)`: for a negation
%   - `raised(Ball)`: also for a bound that is reached
%   - `builtin`, `undefined` or `not_in_table`
%
%   With the option `details(true)`, a list of failures also has what why_not/1 prints:
%
%   - `origin(Names, Proof)`, before a failure: a goal that bound those of its variables
%   - `written(Goal, Bindings, Failure)`, for a builtin: the goal as its clause has it, with
%     `'$VAR'(Name)` for variables, and their values as `Name = Value`
%   - `more(Count)`: the goal before it failed so many more times
failure_tree(Goal, Failure) :-
    failure_tree(Goal, Failure, []).

failure_tree(Goal, Failure, Options) :-
    vetted(Options, failure_tree/3),
    copy_term(Goal, Copy),
    verdict(Copy, Options, Verdict),
    Verdict = failure(_, _),
    Failure = Verdict.

% Verdict is the first proof, or else the failure.
verdict(Qualified, Options, Verdict) :-
    strip_module(Qualified, Module, Goal),
    must_be(callable, Goal),
    new_watch(Watch),
    new_context(Options, Watch, Context),
    (   catch(goal_proofs(Module, Goal, Context, Raw), error(Formal, Detail),
              unexplained(Watch, error(Formal, Detail)))
    ->  whole_proof(Goal, Raw, Options, Verdict)
    ;   watch_failures(Watch, RawFailures),
        new_context(Options, none, Fresh),
        option(details(Detailed), Options, false),
        must_be(boolean, Detailed),
        finished_failures(RawFailures, Fresh, Detailed, Failures),
        abridged(Goal, Short),
        copy_term_nat(Short, Plain),
        (   Failures = [Only],
            arg(goal of proof, Only, Failed),
            Failed =@= Plain
        ->  Verdict = Only
        ;   Verdict = failure(Plain, within(Failures))
        )
    ).

% An error is a cause like any other, if there is a goal to blame for it.
unexplained(Watch, Error) :-
    watch_failures(Watch, []),
    throw(Error).

%!  how(:Goal) is semidet.
%!  how(:Goal, +Options) is semidet.
%   Prints the proof of each answer of Goal, and binds nothing. Fails if there is none.
how(Goal) :-
    how(Goal, []).

how(Goal, Options) :-
    vetted(Options, how/2),
    bound_option(max_answers, Options, 20, Most),
    catch(aggregate_all(count, shown_answer(Goal, Most, Options), Count),
          error(resource_error(proof_size), context(_, Detail)),
          remark(Options, "No more proofs are shown: ~w.~n", [Detail])),
    Count \== 0.

shown_answer(Goal, Most, Options) :-
    call_nth(proof(Goal, Proof, Options), N),
    (   N > Most
    ->  !,
        remark(Options, "There are more answers, past the bound max_answers(~d).~n", [Most])
    ;   show(Proof, Options)
    ).

%!  why_not(:Goal) is det.
%!  why_not(:Goal, +Options) is det.
%   Prints, for each clause that could have proved Goal, the goals at which it failed, and so on
%   down to the root causes. If Goal holds, says so and prints its first proof.
why_not(Goal) :-
    why_not(Goal, []).

why_not(Goal, Options) :-
    vetted(Options, why_not/2),
    must_be(list, Options),
    append(Options, [details(true)], Detailed),
    \+ \+ ( call_delays(verdict(Goal, Detailed, Verdict), Delays),
            (   Verdict \= proof(_, _, _)
            ->  true
            ;   Delays == true
            ->  remark(Options, "It does hold:~n", [])
            ;   remark(Options, "It has an undefined answer:~n", [])
            ),
            show(Verdict, Options)
          ).

show(Tree, Options) :-
    option(format(Format), Options, text),
    tree_drawing(Tree, Options, Picture),
    print_picture(Picture, Format).

% With DOT or SVG output a remark goes to user_error, since words would make the file invalid.
remark(Options, Format, Arguments) :-
    (   option(format(text), Options, text)
    ->  format(Format, Arguments)
    ;   format(user_error, Format, Arguments)
    ).

%!  explanation_picture(+Tree, -Picture) is det.
%!  explanation_picture(+Tree, -Picture, +Options) is det.
%   Picture shows a proof or a failure, for `library(pictures)` to print or save.
explanation_picture(Tree, Picture) :-
    explanation_picture(Tree, Picture, []).

explanation_picture(Tree, Picture, Options) :-
    vetted(Options, explanation_picture/3),
    tree_drawing(Tree, Options, Picture).
