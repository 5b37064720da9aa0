/** <module> A shell for production rules
Finds the goal attributes of an object by if-then rules, asks for what it cannot derive, and
explains itself. The rules may carry measures of uncertainty. Knowledge bases and consultations are
terms, so any number can be in use at once. An attribute is written `Object:Name`, or just `Name` if
one object has it.

| Option | Default | Meaning |
|---|---|---|
| `answers(Source)` | `terminal` | See `library(answers)`. A callback gets `value(Object, Name)` |
| `facts(List)` | `[]` | Each is `Attribute = Value` or `Attribute = with(Value, Degree)` |
| `look_ahead(Bool)` | `false` | Skip a rule that what is known already makes fail |
| `trace(Bool)` | `false` | Report each attribute and rule |
| `direction(D)` | `top_down` | Or `bottom_up`, which fires rules from the facts until none is left |
| `strategy(S)` | `lex` | Bottom-up: which rule fires next, as in `library(ops5)` |
| `fired(-Names)` | | Bottom-up: the rules that fired, in order |
| `limit(N)` | 100,000 | Bottom-up: the most firings |

@autoload false
*/
:- module(production_shell,
          [ production_shell/1, production_shell/2, production_load/2, production_run/3,
            consultation_value/4, consultation_questions/2, consultation_how/3,
            consultation_why_not/4, rule_model/3, consultation_picture/2, rule_advice/3,
            production_check/2, print_production/2
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/dialogue)).
:- use_module(library(reasoning/production_shell/explanations)).
:- use_module(library(reasoning/production_shell/inference)).
:- use_module(library(reasoning/production_shell/loading)).
:- use_module(library(reasoning/production_shell/memory)).
:- use_module(library(reasoning/production_shell/rule_models)).
:- use_module(library(reasoning/production_shell/wording)).
:- use_module(library(reasoning/production_shell/checks)).
:- use_module(library(reasoning/production_shell/bottom_up)).
:- use_module(library(reasoning/production_shell/drawing)).

:- meta_predicate
    production_shell(:), production_shell(:, :), production_load(:, -), production_run(+, -, :).

%!  production_shell(:Source) is det.
%!  production_shell(:Source, :Options) is det.
%   Loads Source, holds a consultation, prints its results and offers to explain them.
production_shell(Source) :-
    production_shell(Source, []).

production_shell(Source, Options) :-
    production_load(Source, Base),
    catch(( run(production_shell/2, Base, Options, Dialogue, Case), reviewed(Dialogue, Case) ),
          error(existence_error(answer, _), _), true).

%!  production_load(:Source, -Base) is det.
%   Reads and checks a file or a list of declarations.
production_load(Qualified, Base) :-
    strip_module(Qualified, Module, Source),
    load_productions(Source, Module, Loaded),
    Base = Loaded.

%!  production_run(+Base, -Consultation, :Options) is det.
%   Traces the initial attributes of the first object, and then its goals. A bottom-up run asks only
%   for the initial attributes.
production_run(Base, Consultation, Options) :-
    run(production_run/3, Base, Options, _, Case),
    Consultation = Case.

run(Predicate, Base, Qualified, Dialogue, Case) :-
    strip_module(Qualified, Module, Options),
    must_be(list, Options),
    option(direction(Direction), Options, top_down),
    must_be(oneof([top_down, bottom_up]), Direction),
    ( Direction == top_down -> Own = [look_ahead] ; Own = [strategy, fired, limit] ),
    warn_of_unknown_options(Options, [answers, facts, trace, direction|Own], Predicate),
    option(answers(Description), Options, terminal),
    option(facts(Terms), Options, []),
    option(look_ahead(LookAhead), Options, false),
    option(trace(Tracing), Options, false),
    maplist(must_be(boolean), [LookAhead, Tracing]),
    part(Base, facts(Standing)),
    checked_facts(Base, Terms, Given),
    append(Standing, Given, Facts),
    open_answers(Module:Description, Source),
    new_dialogue(Source, Tracing, Dialogue),
    (   Direction == top_down
    ->  consulted(Base, Facts, Dialogue, LookAhead, Case)
    ;   driven(Base, Facts, Dialogue, Options, Case, Fired),
        ( memberchk(fired(Names), Options) -> Names = Fired ; true )
    ).

%!  production_check(+Base, -Findings) is det.
%   Findings are what is probably wrong with the rules:
%
%   - `subsumed(R, S)`: R concludes what S does, and has all the conditions of S
%   - `conflict(R, S)`: R has all the conditions of S, and they give a single-valued attribute
%     different values with no uncertainty
%   - `unreachable(R)`: nothing that R concludes is a goal or initial, or is needed for one
%   - `dead_end(Attribute)`: it is tested, but never concluded, asked for or given
production_check(Base, Findings) :-
    base_findings(Base, Found),
    Findings = Found.

base(Case, Base) :-
    check_handle(consultation, consultation(Base, _, _, _), Case).

%!  consultation_value(+Consultation, +Attribute, ?Value, -Degree) is nondet.
%   Attribute has Value. Degree is `true`, or under uncertainty the calculus's degree of belief.
consultation_value(Case, Attribute, Value, Degree) :-
    base(Case, Base),
    known_key(Base, Attribute, Key),
    value_degree(Case, Key, Value, Degree).

%!  consultation_questions(+Consultation, -Attributes) is det.
%   Attributes were asked for, in this order.
consultation_questions(Case, Attributes) :-
    base(Case, _),
    asked_keys(Case, Attributes).

%!  consultation_how(+Consultation, +Attribute, -How) is det.
%   How is `how(Key, Verdict)`. Verdict is `not_traced`, `unknown(asked)`, `unknown(not_askable)`,
%   or `values(List)` with `value(Value, Degree, Origins)`. An origin is `user`, `given` or
%   `rule(Name)`.
consultation_how(Case, Attribute, How) :-
    base(Case, Base),
    known_key(Base, Attribute, Key),
    how_term(Case, Key, How).

%!  consultation_why_not(+Consultation, +Attribute, +Value, -WhyNot) is det.
%   WhyNot is `why_not(Key, Value, Verdict)`. Verdict is `derived`, `not_traced` or
%   `missing(Rules, Status)`. Rules has `Name-failed(Tests)`, `Name-not_tried` or `Name-fired` for
%   each rule for Value. Status is `asked`, `given`, `derived` or `not_askable`.
consultation_why_not(Case, Attribute, Value, WhyNot) :-
    base(Case, Base),
    known_key(Base, Attribute, Key),
    must_be(ground, Value),
    why_not_term(Case, Key, Value, WhyNot).

%!  consultation_picture(+Consultation, -Picture) is det.
%   Picture shows the rules that were tried, with their conditions and conclusions, for
%   `library(pictures)`.
consultation_picture(Case, Picture) :-
    base(Case, _),
    inference_network(Case, Picture).

%!  rule_model(+Base, +Attribute, -Model) is det.
%   Model is `model(Subject, Rules, Conditions, Conclusions, Submodels)`, a summary of the rules for
%   Attribute. Conditions and Conclusions are `Singlets-Correlations`: lists of
%   `singlet(Key, Predicates, Sum)` and `correlation(Key-Predicate, Companions, Sum)`.
rule_model(Base, Attribute, Model) :-
    known_key(Base, Attribute, Key),
    attribute_model(Base, Key, Model).

%!  rule_advice(+Base, +Rule, -Omissions) is det.
%   Omissions lists the `condition(Key, Predicate)` and `conclusion(Key)` that the rules most like
%   the new Rule tend to have, and it lacks.
rule_advice(Base, Term, Omissions) :-
    checked_rule(Base, Term, Rule),
    rule_omissions(Base, Rule, Omissions).

%!  print_production(+Base, +Term) is det.
%   Prints a how, a why-not or a rule model in words.
print_production(Base, Term) :-
    part(Base, keys(_)),
    must_be(ground, Term),
    (   narrate(Base, Term)
    ->  true
    ;   type_error(explanation, Term)
    ).
