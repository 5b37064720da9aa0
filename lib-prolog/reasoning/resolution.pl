/** <module> A resolution prover for first-order logic
Decides, as far as its limits allow, whether a query follows from a knowledge base. Formulas and
knowledge bases are those of `library(formulas)`. A clause or an implication may also be stated as
`support(F)`, which adds it to the set of support, or as a one-way `forward(F)` or `backward(F)`,
which is resolved only upon its conditions, or only upon its conclusions. The statements
`subsort(Lower, Upper)`, `sort(Constant, Sort)` and `signature(f(Sort, ...), Sort)` declare sorts.

| Option | Default | Meaning |
|---|---|---|
| `strategy(S)` | `ordered` | Also `unrestricted`, `set_of_support`, `semantic(True)`, `semantic(True, Ranking)`, `linear`, `input`, `herbrand` or `connection_graph` |
| `equality(E)` | `paramodulation` | Or `axioms` |
| `deletion(Kinds)` | all three | Of `tautologies`, `subsumed` and `pure` |
| `unit_preference(Bool)` | `true`, unless `ordered` | Take short clauses first |
| `factoring(Bool)` | `true` | |
| `time_limit(Seconds)` | 10 | |
| `max_clauses(N)` | 500000 | The most clauses that a search may keep |

@autoload false
*/
:- module(resolution,
          [ prove/3, prove/4, extract_answer/4, extract_answer/5, print_proof/1, proof_picture/2,
            countermodel/4, tptp_status/3
          ]).
:- reexport(library(reasoning/formulas), [clausal_form/2, true_in/2]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/prover/problem)).
:- use_module(library(reasoning/common/prover/proofs)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/resolution/tptp)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/finite_models)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/resolution/sorts)).

conjecture_fields(conjecture(present)).

%!  prove(+KnowledgeBase, +Query, -Outcome) is det.
%!  prove(+KnowledgeBase, +Query, -Outcome, +Options) is det.
%   The free variables of Query are existential. Outcome is one of:
%
%   - `proved(Proof)`, a list of `step(Number, Clause, Rule)` that ends with the empty clause
%   - `not_entailed`: there is a model of KnowledgeBase in which Query is false
%   - `exhausted`: a strategy that is not known to be complete for this problem ran dry
%   - `limit_reached(Limit)`, where Limit is `time`, `clauses` or `memory`
%
%   The option `derived(Steps)` gives every clause that the search kept, in the form of a proof. It
%   gives `[]` if time or memory runs out.
%
%       ?- prove([rain or sun, rain implies wet], wet, Outcome).
%       Outcome = not_entailed.
prove(Source, Query, Outcome) :-
    prove(Source, Query, Outcome, []).

prove(Source, Query, Outcome, Options) :-
    check_prover_options(Options, [derived(any)]),
    premises(Source, Query, false, true, Premises),
    (   selectchk(derived(Derived), Options, Others)
    ->  premises_outcome(=(Premises), proof, [derived(Steps)|Others], Found),
        unwrapped(Steps, Derived)
    ;   premises_outcome(=(Premises), proof, Options, Found)
    ),
    ( Query == false -> true ; warn_if_query_is_unused(Found) ),
    unwrapped(Found, Outcome).

warn_if_query_is_unused(Outcome) :-
    (   Outcome = proved(Proof),
        nonvar(Proof),
        \+ memberchk(step(_, _, negated_query), Proof)
    ->  findall(Name, member(step(_, _, axiom(Name)), Proof), Found),
        sort(Found, Names),
        warning(unknown, "the axioms ~w contradict each other, so everything follows", [Names])
    ;   true
    ).

%!  extract_answer(+KnowledgeBase, +Template, +Query, -Outcome) is nondet.
%!  extract_answer(+KnowledgeBase, +Template, +Query, -Outcome, +Options) is nondet.
%   Outcome is `answer(Alternatives, Skolems, Proof)`: Query holds for at least one of Alternatives,
%   which are instances of Template. A variable in them stands for anything, and each of Skolems
%   for something that has no name. No alternatives at all mean that KnowledgeBase is inconsistent.
%   If the search ends without showing that there are no more answers, the last outcome is
%   `exhausted` or `limit_reached(Limit)`. The time limit is for each answer.
extract_answer(Source, Template, Query, Outcome) :-
    extract_answer(Source, Template, Query, Outcome, []).

extract_answer(Source, Template, Query, Outcome, Options) :-
    check_prover_options(Options, []),
    premises(Source, Query, atom('$answer'(Template)), true, Premises),
    premises_answer(Premises, Options, Found),
    unwrapped(Found, Outcome).

premises(Source, Query, Otherwise, MayWrap, Premises) :-
    source_statements(Source, Statements),
    maplist(premise, Statements, Stated),
    copy_term_nat(Query-Otherwise, Copy-Answer),
    parse_formula(plain, Copy, argument(query), Goal),
    free_variables_of(or(not(Goal), Answer), Free),
    quantified(Free, all, or(not(Goal), Answer), Denial),
    sorted_premises([premise(Denial, negated_query, true, both)|Stated], MayWrap, Premises).

premise(Statement-Place, premise(Sentence, axiom(Number), Supported, Direction)) :-
    (   marked(Statement, Term, Supported, Direction)
    ->  true
    ;   Term-Supported-Direction = Statement-false-both
    ),
    parse_sentence(plain, Term, Place, Sentence),
    ( Place = term(Number) -> true ; Place = _:Number ).

marked(support(Formula), Formula, true, both) :- is_rule_or_clause(Formula).
marked(forward(Formula), Formula, false, forward) :- is_rule_or_clause(Formula).
marked(backward(Formula), Formula, false, backward) :- is_rule_or_clause(Formula).

% Only a rule or a clause can be marked, so that support(X) and forward(pawn) remain atoms.
is_rule_or_clause(Term) :-
    nonvar(Term),
    ( Term = [_|_] ; Term = (_ implies _) ),
    !.

%!  countermodel(+KnowledgeBase, +Query, -Structure, +Options) is semidet.
%   Structure, which is as true_in/2 takes it, is a smallest one in which KnowledgeBase holds and
%   Query does not. Fails if none has at most `max_size(N)` elements, by default 6. It is a resource
%   error if the clauses have over a million instances on a domain that has to be tried.
%
%       ?- countermodel([p(a)], all(X, p(X)), Structure, []).
%       Structure = structure([1, 2], [a=1], [p(1)]).
countermodel(Source, Query, Structure, Options) :-
    check_options(Options, [max_size(positive_integer)]),
    option(max_size(MaxSize), Options, 6),
    premises(Source, Query, false, false, Premises),
    findall(Sentence, member(premise(Sentence, _, _, _), Premises), Sentences),
    sentences_model(Sentences, MaxSize, Found),
    Structure = Found.

%!  print_proof(+Proof) is det.
%   Writes each step on a line: its number, its clause, and the rule that gives it.
print_proof(Proof) :-
    write_proof(Proof).

%!  proof_picture(+Proof, -Picture) is det.
%   Picture shows Proof, for `library(pictures)`.
proof_picture(Proof, Picture) :-
    proof_graph(Proof, Picture).

%!  tptp_status(+File, -Status, +Options) is det.
%   Solves a problem in the TPTP languages FOF and CNF. Status is `theorem` or `counter_satisfiable`
%   if it has a conjecture, and otherwise `unsatisfiable` or `satisfiable`. At a limit it is
%   `timeout`, `resource_out` for clauses or `memory_out`, and it is `gave_up` if an incomplete
%   strategy ran dry. Further options are `include_path(Folders)`, and `proof(Proof)`, which gives
%   the proof, or `[]` if there is none.
tptp_status(File, Status, Options) :-
    check_prover_options(Options, [include_path(list), proof(any)]),
    option(include_path(Folders), Options, []),
    ( memberchk(proof(Proof), Options) -> Wanted = proof ; Wanted = verdict ),
    duplicate_term(conjecture(false), Kind),
    premises_outcome(read_problem(File, Folders, Kind), Wanted, Options, Outcome),
    ( Outcome = proved(Found) -> Proof = Found ; Proof = [] ),
    arg(present of conjecture, Kind, HasConjecture),
    ( HasConjecture == true -> warn_if_query_is_unused(Outcome) ; true ),
    once(status(Outcome, HasConjecture, Named)),
    Status = Named.

read_problem(File, Folders, Kind, Premises) :-
    tptp_premises(File, Folders, Premises, HasConjecture),
    nb_setarg(present of conjecture, Kind, HasConjecture).

status(proved(_), true, theorem).
status(proved(_), false, unsatisfiable).
status(not_entailed, true, counter_satisfiable).
status(not_entailed, false, satisfiable).
status(limit_reached(time), _, timeout).
status(limit_reached(clauses), _, resource_out).
status(limit_reached(memory), _, memory_out).
status(exhausted, _, gave_up).
