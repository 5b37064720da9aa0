/** <module> Productions and their explanations, in words
*/
:- module('$production_shell_wording', [narrate/2]).
:- use_module(library(reasoning/common/labels)).
:- use_module(library(reasoning/production_shell/base)).

key_text(Base, Object:Name, Text) :-
    property(Base, Object:Name, translation(Attribute)),
    part(Base, objects(Objects)),
    memberchk(Object-Owner, Objects),
    (   Owner == ""
    ->  format(string(Text), "~s", [Attribute])
    ;   format(string(Text), "~s of ~s", [Attribute, Owner])
    ).

%!  narrate(+Base, +Message) is semidet.
%   Prints Message. Fails if it is none.
narrate(Base, Message) :-
    phrase(words(Message), Words),
    !,
    forall(member(Word, Words), write_word(Base, Word)).

write_word(Base, Word) :-
    (   Word = key(Key)
    ->  key_text(Base, Key, Text),
        write(Text)
    ;   Word = rule(Name)
    ->  part(Base, rules(Rules)),
        memberchk(rule(Name, Conditions, Conclusions, Place), Rules),
        narrate(Base, rule(Name, Conditions, Conclusions, Place))
    ;   Word = value(Value)
    ->  write(Value)
    ;   Word = number(Number)
    ->  Rounded is round(Number * 10000) / 10000,
        write(Rounded)
    ;   write(Word)
    ).

words(rule(Name, Conditions, Conclusions, Place)) -->
    (   { Place = _:_ }
    ->  { place_text(Place, Where) },
        ["  Rule ", value(Name), " (", Where, "):\n"]
    ;   ["  Rule ", value(Name), ":\n"]
    ),
    lines(Conditions, "    if   ", disjunction),
    lines(Conclusions, "    then ", conclusion).
words(why(Key, Name)) -->
    ["It is needed to find ", key(Key), ", by this rule.\n", rule(Name)].
words(purpose(Key, goal)) --> ["The goal of the consultation is to find ", key(Key), ".\n"].
words(purpose(Key, initial)) --> ["Every consultation starts by finding ", key(Key), ".\n"].
words(condition(Test)) --> test(Test).
words(degree(Degree)) --> degree(Degree).
words(tracing(Key)) --> ["[tracing ", key(Key), "]\n"].
words(outcome(Name, Outcome)) --> ["[rule ", value(Name)], outcome(Outcome), ["]\n"].
words(fact(how(Key, Verdict))) -->
    [key(Key), ": "],
    (   { Verdict = values(Values) }
    ->  joined(Values, ", ", weighed)
    ;   ["unknown"]
    ),
    ["\n"].
words(how(Key, not_traced)) --> [key(Key), " has not been traced yet.\n"].
words(how(Key, unknown(asked))) --> [key(Key), " is unknown: you did not know it.\n"].
words(how(Key, unknown(not_askable))) -->
    [key(Key), " is unknown: it was not derived, and cannot be asked.\n"].
words(how(Key, values(Values))) --> foldl(origins(Key), Values).
words(why_not(Key, Value, derived)) --> ["But ", key(Key), " is ", value(Value), ".\n"].
words(why_not(Key, _, not_traced)) --> words(how(Key, not_traced)).
words(why_not(Key, Value, missing(Rules, Status))) -->
    (   { Rules == [] }
    ->  ["No rule concludes that ", key(Key), " is ", value(Value), ".\n"]
    ;   foldl(rule_outcome, Rules)
    ),
    (   { Status == asked }
    ->  ["You were asked, and did not give ", value(Value), ".\n"]
    ;   { Status == given }
    ->  ["Other values were given in advance.\n"]
    ;   []
    ).
words(model(Subject, Rules, Conditions, Conclusions, Models)) -->
    ["Rules for "], subject(Subject), [": "], joined(Rules, ", ", rated), ["\n"],
    side("conditions", Conditions),
    side("conclusions", Conclusions),
    foldl(words, Models).

lines([], _, _) --> [].
lines([Item|Items], Lead, Describe) -->
    [Lead], call(Describe, Item), ["\n"],
    lines(Items, "    and  ", Describe).

joined([], _, _) --> [].
joined([Item|Items], Separator, Describe) -->
    call(Describe, Item),
    ( { Items == [] } -> [] ; [Separator] ),
    joined(Items, Separator, Describe).

disjunction(Tests) --> joined(Tests, " or ", test).

test(test(Predicate, Key, Value)) -->
    { predicate_words(Predicate, Words) },
    [key(Key), Words],
    ( { memberchk(Predicate, [known, notknown]) } -> [] ; [value(Value)] ).

predicate_words(same, " is ").
predicate_words(notsame, " is not ").
predicate_words(lessthan, " is less than ").
predicate_words(greaterthan, " is greater than ").
predicate_words(equal, " is equal to ").
predicate_words(known, " is known").
predicate_words(notknown, " is not known").

conclusion(add(Key, Value, Measure)) --> [key(Key), " is ", value(Value)], degree(Measure).
conclusion(remove(Key, Value)) --> [key(Key), " is no longer ", value(Value)].
conclusion(clear(Key)) --> [key(Key), " loses its values"].

weighed(value(Value, Degree, _)) --> [value(Value)], degree(Degree).

degree(true) --> !.
degree(Number) --> { number(Number) }, !, [" (", number(Number), ")"].
degree([Low, High]) --> !, [" (", number(Low), " to ", number(High), ")"].
degree(For-Against) --> !, [" (", number(For), " for, ", number(Against), " against)"].
degree(Other) --> [" (", value(Other), ")"].

origins(Key, value(Value, Degree, Origins)) -->
    [key(Key), " is "], weighed(value(Value, Degree, Origins)),
    (   { Origins == [] }
    ->  [", by its prior.\n"]
    ;   [", "], joined(Origins, " and ", origin), [".\n"],
        { findall(rule(Name), member(rule(Name), Origins), Rules) },
        joined(Rules, "", word)
    ).

word(Word) --> [Word].

origin(user) --> ["as you said"].
origin(given) --> ["as given in advance"].
origin(rule(Name)) --> ["by rule ", value(Name)].

rule_outcome(Name-Outcome) --> ["Rule ", value(Name)], outcome(Outcome), [".\n"].

outcome(fired) --> [" succeeded"].
outcome(applying) --> [" is still being applied"].
outcome(not_tried) --> [" was not needed"].
outcome(failed(Tests)) --> [" failed at: "], disjunction(Tests).

subject(about(Key)) --> [key(Key)].
subject(sign(Key, Sign)) --> [key(Key), ", ", Sign].
subject(value(Key, Sign, Value)) --> [key(Key), ", ", Sign, ", ", value(Value)].

rated(Name-Factor) --> [value(Name)], degree(Factor).

side(Name, Singlets-Correlations) -->
    foldl(singlet(Name), Singlets),
    foldl(correlation(Name), Correlations).

singlet(Side, singlet(Key, Predicates, Sum)) -->
    ["  ", Side, " often mention ", key(Key), ", with "], joined(Predicates, " or ", word),
    degree(Sum), ["\n"].

correlation(Side, correlation(Key-_, Companions, Sum)) -->
    ["  ", Side, " that mention ", key(Key), " also mention "],
    joined(Companions, " and ", companion), degree(Sum), ["\n"].

companion(Key-Predicate) --> [key(Key), ", with ", Predicate].
