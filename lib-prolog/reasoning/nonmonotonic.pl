/** <module> Non-monotonic reasoning
Conclusions that more knowledge may take back: the closed-world assumption, circumscription, default
logic and autoepistemic logic. Formulas and knowledge bases are those of `library(formulas)`.

Variables range over the constants present, which are all different. The free variables of a query
are bound to each answer in turn. Failure always means "does not follow": a search that reaches a
limit raises a resource error.

@autoload false
*/
:- module(nonmonotonic,
          [ closed_world_model/2, closed_world_entails/2, closed_world_entails/3,
            circumscription_entails/3, minimal_model/3,
            default_extension/2, default_extension/3, default_entails/2, default_entails/3,
            extension_entails/3,
            stable_expansion/2, stable_expansion/3, expansion_entails/3
          ]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/nonmonotonic/closed_world)).
:- use_module(library(reasoning/nonmonotonic/relevance)).
:- use_module(library(reasoning/nonmonotonic/minimal_models)).
:- use_module(library(reasoning/nonmonotonic/defaults)).
:- use_module(library(reasoning/nonmonotonic/expansions)).
:- use_module(library(reasoning/common/logic/warnings)).

%!  closed_world_model(+KnowledgeBase, -Atoms) is semidet.
%   Atoms are the entailed atoms. Fails if it is inconsistent to assume all others false.
closed_world_model(Source, Atoms) :-
    closed_question(Source, true, Formulas, _),
    least_model(Formulas, Atoms).

%!  closed_world_entails(+KnowledgeBase, ?Query) is nondet.
%!  closed_world_entails(+KnowledgeBase, ?Query, +Options) is nondet.
%   Query follows once every atom that is not entailed is assumed false. If that is inconsistent,
%   a domain error names a disjunction that is to blame. The options are:
%
%   - `generalised(true)`: assume false only the atoms that are false in every minimal model
%   - `domain_closure(false)`: quantifiers also range over things that have no name
%
%       ?- closed_world_entails([flight(a, b)], not flight(b, a)).
%       true.
closed_world_entails(Source, Query) :-
    closed_world_entails(Source, Query, []).

closed_world_entails(Source, Query, Options) :-
    check_options(Options, [generalised(boolean), domain_closure(boolean)]),
    option(generalised(Generalised), Options, false),
    closed_question(Source, Query, Formulas, Question),
    closure(Generalised, Formulas, Closure),
    (   option(domain_closure(false), Options)
    ->  open_domain_entails(Closure, Source, Question)
    ;   closed_entails(Closure, Question)
    ).

%!  circumscription_entails(+KnowledgeBase, ?Query, +Options) is nondet.
%   Query is true in every minimal model. The options `minimise(Predicates)`, by default `[ab]`,
%   and `fixed(Predicates)` take names, `Name/Arity` or patterns. All other predicates vary.
circumscription_entails(Source, Query, Options) :-
    circumscription(Source, Query, Options, Circumscription, Question),
    circumscription_solver(Circumscription, Solver),
    warn_if_inconsistent(Solver, Question),
    question_goal(Question, Goal),
    minimally_entails(Circumscription, Goal).

%!  minimal_model(+KnowledgeBase, -Atoms, +Options) is nondet.
%   Atoms are the true atoms of a minimal model, with the options of circumscription_entails/3.
minimal_model(Source, Atoms, Options) :-
    circumscription(Source, true, Options, Circumscription, _),
    each_minimal_model(Circumscription, Atoms).

circumscription(Source, Query, Options, Circumscription, Question) :-
    check_options(Options, [minimise(list(callable)), fixed(list(callable))]),
    option(minimise(Minimised), Options, [ab]),
    option(fixed(Fixed), Options, []),
    grounded_question(Source, Query, Formulas, Question),
    warn_of_stray_predicates(minimised, Minimised, Question),
    warn_of_stray_predicates(fixed, Fixed, Question),
    circumscribed(Formulas, Minimised, Fixed, Circumscription).

%!  default_extension(+Theory, -Conclusions) is nondet.
%!  default_extension(+Theory, -Conclusions, +Options) is nondet.
%   An extension of Theory is what follows from its facts and Conclusions. Theory has formulas, and
%   the statements `default(If, Then)` and `default(If, Consistent, Then)`, where Consistent is a
%   formula or a list of them. Inconsistent facts give `[false]`. With the option `grounded(false)`,
%   defaults may also support each other in a circle.
%
%       ?- default_extension([bird(tweety), default(bird(X), flies(X))], Conclusions).
%       Conclusions = [flies(tweety)].
default_extension(Source, Conclusions) :-
    default_extension(Source, Conclusions, []).

default_extension(Source, Conclusions, Options) :-
    check_options(Options, [grounded(boolean)]),
    option(grounded(Grounded), Options, true),
    default_theory(Source, true, Theory, _),
    theory_extension(Theory, Grounded, Conclusions).

%!  default_entails(+Theory, ?Query) is nondet.
%!  default_entails(+Theory, ?Query, +Options) is nondet.
%   Query is in every extension, or with the option `reasoning(credulous)` in at least one. It also
%   takes `grounded(false)`.
default_entails(Source, Query) :-
    default_entails(Source, Query, []).

default_entails(Source, Query, Options) :-
    check_options(Options, [grounded(boolean), reasoning(oneof([skeptical, credulous]))]),
    option(grounded(Grounded), Options, true),
    option(reasoning(Reasoning), Options, skeptical),
    default_theory(Source, Query, Theory, Question),
    theory_believes(Theory, Grounded, Reasoning, Question).

%!  extension_entails(+Theory, +Conclusions, ?Query) is nondet.
%   Query is in the extension for which default_extension/2 gave Conclusions.
extension_entails(Source, Conclusions, Query) :-
    must_be(list(ground), Conclusions),
    default_theory(Source, Query, defaults(Facts, _), Question),
    source_sentences(Conclusions, Added),
    append(Added, Facts, Known),
    theory_believes(defaults(Known, []), true, skeptical, Question).

%!  stable_expansion(+KnowledgeBase, -Beliefs) is nondet.
%!  stable_expansion(+KnowledgeBase, -Beliefs, +Options) is nondet.
%   Beliefs lists those formulas F that a stable expansion holds, out of all for which
%   KnowledgeBase has `believed(F)`. It is `inconsistent` for the expansion that holds everything.
%   With the option `minimal(true)`, only minimal expansions are given.
stable_expansion(Source, Beliefs) :-
    stable_expansion(Source, Beliefs, []).

stable_expansion(Source, Beliefs, Options) :-
    check_options(Options, [minimal(boolean)]),
    option(minimal(Minimal), Options, false),
    belief_theory(Source, true, Formulas, _),
    expansion(Formulas, Minimal, Expansion),
    expansion_term(Formulas, Expansion, Term),
    Beliefs = Term.

%!  expansion_entails(+KnowledgeBase, +Beliefs, ?Query) is nondet.
%   Query, which may use `believed/1`, is in the expansion for which stable_expansion/2 gave
%   Beliefs.
expansion_entails(Source, Beliefs, Query) :-
    must_be(ground, Beliefs),
    belief_theory(Source, true, Formulas, _),
    belief_theory(Source, Query, _, Question),
    expansion_term(Formulas, Expansion, Beliefs),
    expansion_holds(Formulas, Expansion, Question).
