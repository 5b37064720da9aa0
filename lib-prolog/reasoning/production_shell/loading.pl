/** <module> Reading and checking a production knowledge base
The grammar rules describe lists of faults.
*/
:- module('$production_shell_loading', [load_productions/3, checked_rule/3, checked_facts/3]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/ranges)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/production_shell/attributes)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/calculi)).

%!  load_productions(+Source, +Caller, -Base) is det.
%   A calculus of the user's own is looked for in the module Caller.
load_productions(Source, Caller, Base) :-
    syntax_module([ op(960, xfx, then), op(950, fx, if), op(930, xfy, and), op(920, xfy, or),
                    op(910, xfx, with) ], Module),
    knowledge_terms(Source, Module, Read, Unreadable),
    partition(is_declaration, Read, Terms, Strays),
    phrase(( foldl(stray, Strays), knowledge(Terms, Caller, Base) ), Faults, Unreadable),
    refuse_faults(Faults).

is_declaration(_-Term) :-
    ground(Term),
    functor(Term, Name, Arity),
    memberchk(Name/Arity, [ calculus/1, object/2, attribute/2, attribute/3, rule/2, rule/3, fact/2,
                            fact/3 ]).

stray(Place-Term) -->
    (   { ground(Term) }
    ->  fault(Place, "expected an object, attribute, rule, fact or calculus, but found ~q", [Term])
    ;   fault(Place, "a name that starts with a capital needs quotes, in ~q", [Term])
    ).

knowledge(Terms, Caller, productions([rules(Rules), concluders(Index), facts(Facts)|Parts])) -->
    chosen_calculus(Terms, Caller, Calculus),
    declared_parts(Terms, Declared),
    { Parts = [calculus(Calculus)|Declared],
      Base = productions(Parts),
      include(is_named(rule), Terms, RuleTerms),
      include(is_named(fact), Terms, FactTerms),
      part(Base, keys(Keys))
    },
    foldl(check_priors(Base), Keys),
    foldl(rule(Base), RuleTerms, Rules),
    distinct_names(Rules),
    facts(Base, FactTerms, Facts),
    { findall(Key-Rule,
              ( member(Rule, Rules), arg(conclusions of rule, Rule, Conclusions),
                concluded(Conclusions, Key) ),
              Pairs),
      grouped_assoc(Pairs, Index)
    }.

is_named(Name, _-Term) :- functor(Term, Name, _).

concluded(Conclusions, Key) :-
    setof(Own, Value^Measure^member(add(Own, Value, Measure), Conclusions), Keys),
    member(Key, Keys).

chosen_calculus(Terms, Caller, Calculus) -->
    { findall(Place-Name, member(Place-calculus(Name), Terms), Named) },
    (   { Named = [_, Second-_|_] }
    ->  fault(Second, "there is a calculus already", [])
    ;   []
    ),
    (   { Named = [Place-Name|_] }
    ->  (   { named_calculus(Name, Calculus) }
        ->  []
        ;   { Calculus = Caller:Name, catch(call(Calculus, truth(_)), error(_, _), fail) }
        ->  []
        ;   { findall(Known, named_calculus(Known, _), Names),
              once(named_calculus(factors, Calculus))
            },
            fault(Place, "~q is not a calculus; those built in are ~q", [Name, Names])
        )
    ;   { once(named_calculus(categorical, Calculus)) }
    ).

check_priors(Base, Key) -->
    { property(Base, Key, priors(Priors)),
      property(Base, Key, place(Place)),
      pairs_keys_values(Priors, Values, Numbers),
      Key = _:Name
    },
    foldl(legal(Base, Place, Key), Values),
    (   { member(Number, Numbers), \+ is_prior(Number) }
    ->  fault(Place, "the prior ~q must lie strictly between 0 and 1", [Number])
    ;   { Priors \== [], calculus(Base, needs(distributions)) }
    ->  fault_unless(sums_to_one(Numbers), Place, "the priors of ~q must sum to 1", [Name])
    ;   []
    ).

distinct_names(Rules) -->
    { findall(Name-Place, member(rule(Name, _, _, Place), Rules), Pairs),
      keysort(Pairs, Sorted),
      findall(Name-Place, nextto(Name-_, Name-Place, Sorted), Repeats)
    },
    foldl(repeated_name, Repeats).

repeated_name(Name-Place) -->
    fault(Place, "there is a rule called ~q already", [Name]).

%!  checked_rule(+Base, +Term, -Rule) is det.
checked_rule(Base, Term, Rule) :-
    must_be(ground, Term),
    phrase(rule(Base, term(1)-Term, Rule), Faults),
    refuse_faults(Faults).

rule(Base, Place-Term, rule(Name, Conditions, Conclusions, Place)) -->
    (   { Term = rule(Name, then(if(If), Then)) ; Term = rule(Name, If, Then) }
    ->  { parts(and, If, Conjuncts), parts(and, Then, Actions) },
        foldl(disjunction(Base, Place), Conjuncts, Conditions),
        foldl(conclusion(Base, Place), Actions, Lists),
        { append(Lists, Conclusions) },
        fault_unless(Actions \== [], Place, "the rule ~q concludes nothing", [Name]),
        every_hypothesis(Base, Place, Conclusions)
    ;   fault(Place, "expected rule(Name, if Conditions then Conclusions), but found ~q", [Term]),
        { Name = Term, Conditions = [], Conclusions = [] }
    ).

parts(Connective, Term, Parts) :-
    (   Connective == and,
        is_list(Term)
    ->  Parts = Term
    ;   Term =.. [Name, Left, Right],
        memberchk(Connective-Name, [and-and, and-(','), or-or, or-(;)])
    ->  maplist(parts(Connective), [Left, Right], Lists),
        append(Lists, Parts)
    ;   Parts = [Term]
    ).

disjunction(Base, Place, Term, Tests) -->
    { parts(or, Term, Disjuncts) },
    foldl(condition(Base, Place), Disjuncts, Tests).

condition(Base, Place, Term, test(Predicate, Key, Value)) -->
    (   { Term =.. [Predicate|Arguments],
          predicate_kind(Predicate, Kind),
          (   Kind == presence
          ->  Value = any, reference(Arguments, Attribute, [])
          ;   reference(Arguments, Attribute, [Value])
          )
        }
    ->  (   { attribute_key(Base, Attribute, Key) }
        ->  check_test(Kind, Base, Place, Key, Value)
        ;   undeclared(Base, Place, Attribute)
        )
    ;   fault(Place, "~q is not a condition", [Term])
    ).

predicate_kind(Predicate, Kind) :-
    memberchk(Predicate-Kind, [ same-value, notsame-value, known-presence, notknown-presence,
                                lessthan-order, greaterthan-order, equal-order ]).

reference([Attribute|Rest], Attribute, Rest).
reference([Object, Attribute|Rest], Object:Attribute, Rest).

undeclared(Base, Place, Attribute) -->
    (   { part(Base, owners(Owners)), get_assoc(Attribute, Owners, Objects) }
    ->  fault(Place, "~q needs its object, which is one of ~q", [Attribute, Objects])
    ;   fault(Place, "the attribute ~q is not declared", [Attribute])
    ).

check_test(presence, _, _, _, _) --> [].
check_test(value, Base, Place, Key, Value) -->
    legal(Base, Place, Key, Value),
    has_prior(priors, Base, Place, Key, Value).
check_test(order, Base, Place, Key, Value) -->
    { Key = _:Name },
    fault_unless(maplist(property(Base, Key), [cardinality(single), type(number)]), Place,
                 "~q is compared, so it must be a single-valued number", [Name]),
    fault_unless(number(Value), Place, "~q is compared with ~q, which is no number", [Name, Value]).

legal(Base, Place, Key, Value) -->
    (   { is_list(Value), Value \== [], calculus(Base, sets_of_values),
          frame(Base, Key, frame(single, [_|_], _))
        }
    ->  foldl(legal(Base, Place, Key), Value)
    ;   { Key = _:Name },
        fault_unless(is_legal(Base, Key, Value), Place, "~q is not a legal value of ~q",
                     [Value, Name])
    ).

has_prior(Need, Base, Place, Key, Value) -->
    { property(Base, Key, priors(Priors)), Key = _:Name },
    fault_unless(( memberchk(Value-_, Priors) ; \+ calculus(Base, needs(Need)) ), Place,
                 "the value ~q of ~q needs a prior", [Value, Name]).

conclusion(Base, Place, Term, Conclusions) -->
    { Term = with(Action, Given) -> Stated = [Given] ; Action = Term, Stated = [] },
    (   { Action =.. [Verb|Arguments],
          memberchk(Verb-Effects, [ add-[add(Key, Value, Measure)], remove-[remove(Key, Value)],
                                    modify-[clear(Key), add(Key, Value, Measure)]
                                  ]),
          reference(Arguments, Attribute, [Value])
        }
    ->  (   { attribute_key(Base, Attribute, Key) }
        ->  legal(Base, Place, Key, Value),
            (   { Verb == remove }
            ->  fault_unless(Stated == [], Place, "remove takes no measure", [])
            ;   has_prior(_, Base, Place, Key, Value),
                measure(Base, Place, Stated, Measure)
            ),
            { Conclusions = Effects }
        ;   undeclared(Base, Place, Attribute),
            { Conclusions = [] }
        )
    ;   { Conclusions = [] },
        fault(Place, "~q is not a conclusion", [Action])
    ).

measure(Base, Place, Stated, Measure) -->
    { calculus(Base, measures(Legal)) },
    (   { Stated = [Measure] }
    ->  fault_unless(calculus(Base, measure(Measure)), Place, "expected ~w, but found ~q",
                     [Legal, Measure])
    ;   fault_unless(calculus(Base, default_measure(Measure)), Place,
                     "a conclusion needs `with` and ~w", [Legal])
    ).

every_hypothesis(Base, Place, Conclusions) -->
    (   { calculus(Base, needs(distributions)),
          concluded(Conclusions, Key),
          property(Base, Key, priors(Priors)),
          member(Value-_, Priors),
          \+ findall(x, member(add(Key, Value, _), Conclusions), [_])
        }
    ->  fault(Place, "the rule must give one likelihood for ~q", [Value])
    ;   []
    ).

%!  checked_facts(+Base, +Terms, -Facts) is det.
%   Each of Terms is `Attribute = Value`, and Facts has `fact(Key, Value, Weight)` for it.
checked_facts(Base, Terms, Facts) :-
    must_be(list, Terms),
    must_be(ground, Terms),
    findall(term(N)-Fact,
            ( nth1(N, Terms, Term), ( Term = (A = V) -> Fact = fact(A, V) ; Fact = Term ) ),
            Placed),
    phrase(facts(Base, Placed, Facts), Faults),
    refuse_faults(Faults).

facts(Base, Terms, Facts) -->
    foldl(fact(Base), Terms, Facts),
    (   { calculus(Base, categorical),
          findall(Key-(Place-Value), ( nth1(N, Facts, fact(Key, Value, _)), nonvar(Key),
                                       property(Base, Key, cardinality(single)),
                                       nth1(N, Terms, Place-_) ), Pairs),
          keysort(Pairs, Sorted),
          nextto(Key-_, Key-(Place-_), Sorted),
          Key = _:Name
        }
    ->  fault(Place, "~q is single-valued, and has a value already", [Name])
    ;   []
    ).

fact(Base, Place-Term, fact(Key, Value, Weight)) -->
    (   { Term =.. [fact|Arguments], reference(Arguments, Attribute, [Given]) }
    ->  (   { Given = with(Value, Degree) }
        ->  fault_unless(( calculus(Base, degrees(Low, High)), is_within(Low, High, Degree) ),
                         Place, "the degree ~q is out of range", [Degree])
        ;   { Value = Given, Degree = 1 }
        ),
        (   { attribute_key(Base, Attribute, Key) }
        ->  legal(Base, Place, Key, Value),
            { number(Degree) -> calculus(Base, given(Degree, Weight)) ; true }
        ;   undeclared(Base, Place, Attribute)
        )
    ;   fault(Place, "expected Attribute = Value, but found ~q", [Term])
    ).
