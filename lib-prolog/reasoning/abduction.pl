/** <module> Abduction and diagnosis
Reasons from effects back to causes. Formulas and knowledge bases are those of `library(formulas)`,
and variables range over the constants present, which are all different.

Predicates are named in an option by their names, by `Name/Arity` or by patterns. Wherever prime
implicates are computed, the option `max_resolvents(N)`, by default a million, bounds the work;
going past it raises a resource error.

@autoload false
*/
:- module(abduction,
          [ prime_implicates/2, prime_implicates/3, explanations/4, lessons/4,
            abductive_diagnoses/4, consistent_diagnosis/4, likely_diagnosis/5, likely_diagnosis/6
          ]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/abduction/implicates)).
:- use_module(library(reasoning/abduction/conflicts)).
:- use_module(library(reasoning/abduction/ranking)).
:- use_module(library(reasoning/common/logic/warnings)).

%!  prime_implicates(+KnowledgeBase, -Clauses) is det.
%!  prime_implicates(+KnowledgeBase, -Clauses, +Options) is det.
%   Clauses are the entailed clauses that have no entailed proper subset, tautologies aside. The
%   option `vocabulary(Predicates)` keeps only those about Predicates.
%
%       ?- prime_implicates([p implies q, q implies r], Clauses).
%       Clauses = [[not p, q], [not p, r], [not q, r]].
prime_implicates(Source, Clauses) :-
    prime_implicates(Source, Clauses, []).

prime_implicates(Source, Clauses, Options) :-
    implicate_options(Options, Vocabulary, Limit),
    grounded_question(Source, true, Formulas, Question),
    warn_of_stray_predicates('in the vocabulary', Vocabulary, Question),
    implicates(Formulas, is_atom_of(Vocabulary), Limit, Signed),
    maplist(maplist(literal_term), Signed, Clauses).

implicate_options(Options, Vocabulary, Limit) :-
    check_options(Options, [vocabulary(list(callable)), max_resolvents(nonneg)]),
    option(vocabulary(Vocabulary), Options, [_]),
    option(max_resolvents(Limit), Options, 1000000).

%!  explanations(+KnowledgeBase, +Observation, -Explanations, +Options) is det.
%   Each explanation is a minimal list of literals that is consistent with KnowledgeBase and, with
%   it, entails the formula Observation. The shortest come first. The option
%   `vocabulary(Predicates)` says what may be assumed; without it, a literal also explains itself.
%
%       ?- explanations([rain implies wet, hose implies wet], wet, E, [vocabulary([rain, hose])]).
%       E = [[hose], [rain]].
explanations(Source, Observation, Explanations, Options) :-
    implicate_options(Options, Vocabulary, Limit),
    observed(Source, Observation, 'in the vocabulary'-Vocabulary, Formulas, Goal),
    new_consequences(Formulas, not(Goal), Vocabulary, Limit, Clauses),
    maplist(maplist(negated_term), Clauses, Explanations).

negated_term(Literal, Term) :-
    opposite(Literal, Opposite),
    literal_term(Opposite, Term).

%!  lessons(+KnowledgeBase, +News, -Clauses, +Options) is det.
%   Clauses are the minimal clauses that follow once the formula News is added to KnowledgeBase, and
%   did not before. The options are those of explanations/4.
lessons(Source, News, Clauses, Options) :-
    implicate_options(Options, Vocabulary, Limit),
    observed(Source, News, 'in the vocabulary'-Vocabulary, Formulas, Told),
    new_consequences(Formulas, Told, Vocabulary, Limit, Signed),
    maplist(maplist(literal_term), Signed, Clauses).

observed(Source, Observation, Role-Predicates, Formulas, Goal) :-
    grounded_question(Source, Observation, Formulas, question(Domain, Formula)),
    warn_of_stray_predicates(Role, Predicates, question(Domain, Formula)),
    (   free_variables_of(Formula, [])
    ->  ground_formula(Domain, Formula, Goal)
    ;   fault(argument(observation), instantiation_error, "~p has a free variable", [Observation])
    ).

% A marker stands for "not News", and so is in just the prime implicates that depend on News.
new_consequences(Formulas, News, Vocabulary, Limit, Clauses) :-
    Marker = '$unless',
    implicates([or(atom(Marker), News)|Formulas], is_atom_of([Marker|Vocabulary]), Limit, All),
    convlist(selectchk(+Marker), All, Clauses).

%!  abductive_diagnoses(+Device, +Observation, -Diagnoses, +Options) is det.
%   Each diagnosis is a minimal list of `ab` and `not ab` literals that entails Observation, given
%   the knowledge base Device, which includes the inputs. The option `abnormal(Predicates)` names
%   other predicates than `ab`.
abductive_diagnoses(Source, Observation, Diagnoses, Options) :-
    check_options(Options, [abnormal(list(callable)), max_resolvents(nonneg)]),
    select_option(abnormal(Abnormal), Options, Others, [ab]),
    explanations(Source, Observation, Diagnoses, [vocabulary(Abnormal)|Others]).

%!  consistent_diagnosis(+Device, +Observation, -Faults, +Options) is nondet.
%   Faults is a minimal list of `ab` atoms such that, with no others, Device is consistent with
%   Observation. Smaller diagnoses come first, and `[]` says that nothing need be wrong. The options
%   are `abnormal(Predicates)` and `max_faults(N)`.
consistent_diagnosis(Source, Observation, Faults, Options) :-
    check_options(Options, [abnormal(list(callable)), max_faults(nonneg)]),
    option(abnormal(Abnormal), Options, [ab]),
    observed(Source, Observation, abnormal-Abnormal, Formulas, Seen),
    new_theory([Seen|Formulas], Theory, Solver),
    theory_atoms(Theory, Pairs),
    findall(Variable-Atom, ( member(Atom-Variable, Pairs), is_atom_of(Abnormal, Atom) ),
            Components),
    list_to_assoc(Components, Names),
    pairs_keys(Components, Variables),
    length(Variables, Count),
    option(max_faults(MaxSize), Options, Count),
    minimal_fault_set(Solver, Variables, MaxSize, Faulty),
    findall(Atom, ( member(Variable, Faulty), get_assoc(Variable, Names, Atom) ), Atoms),
    sort(Atoms, Faults).

%!  likely_diagnosis(+Device, +Observation, +Priors, -Faults, -P) is nondet.
%!  likely_diagnosis(+Device, +Observation, +Priors, -Faults, -P, +Options) is nondet.
%   Faults is a minimal diagnosis, as in consistent_diagnosis/4, and the likeliest come first. Priors
%   has `Atom-Prior` or `Prior::Atom` for the faults, which are independent. Atom may be a pattern,
%   and the first that fits counts. P is the prior of exactly Faults, over the total prior of all the
%   sets of faults that are consistent with Observation. The options `max_resolvents(N)` and
%   `max_nodes(N)` bound the work.
%
%       ?- likely_diagnosis([not ab(a) implies lit], not lit, [ab(_)-0.5], Faults, P), !.
%       Faults = [ab(a)],
%       P = 1.0.
likely_diagnosis(Source, Observation, Priors, Faults, P) :-
    likely_diagnosis(Source, Observation, Priors, Faults, P, []).

likely_diagnosis(Source, Observation, Priors, Faults, P, Options) :-
    check_options(Options, [max_resolvents(nonneg), max_nodes(nonneg)]),
    option(max_resolvents(Limit), Options, 1000000),
    must_be(list, Priors),
    maplist(prior_pair, Priors, Pairs),
    pairs_keys(Pairs, Patterns),
    observed(Source, Observation, priors-Patterns, Formulas, Seen),
    findall(Atom,
            ( member(Formula, [Seen|Formulas]),
              formula_atom(Formula, Atom),
              is_atom_of([ab|Patterns], Atom)
            ),
            Found),
    sort(Found, Components),
    maplist(component_prior(Pairs), Components, Chances),
    implicates([Seen|Formulas], is_atom_of(Patterns), Limit, Conflicts),
    ranked_diagnosis(Conflicts, Chances, Options, Faults, P).

prior_pair(Prior, Pattern-Chance) :-
    must_be(nonvar, Prior),
    (   ( Prior = Pattern-Chance ; Prior = ::(Chance, Pattern) )
    ->  must_be(callable, Pattern),
        must_be(between(0.0, 1.0), Chance)
    ;   fault(argument(priors), type_error(prior, Prior), "write Atom-Probability", [])
    ).

component_prior(Pairs, Atom, Atom-Chance) :-
    (   member(Pattern-Chance, Pairs),
        is_atom_of([Pattern], Atom)
    ->  true
    ;   fault(argument(priors), existence_error(prior, Atom), "each fault needs a probability", [])
    ).
