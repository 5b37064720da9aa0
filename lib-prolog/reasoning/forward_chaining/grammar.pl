/** <module> Grammar rules as rules over positions in a list of words
A nonterminal gets two more arguments: the positions, from 0, at which it begins and ends. The words
are the facts `word_at(From, Word, To)`, and `word_gap(Position)` holds at every position.
*/
:- module('$forward_chaining_grammar', [grammar_clause/3, spanning/4, word_facts/2]).
:- use_module(library(reasoning/common/source/faults)).

grammar_clause((Symbol --> Symbols), Place, (Head :- Body)) :-
    must_be_symbol(Symbol, Place),
    spanning(Symbol, From, To, Head),
    symbols(Symbols, Place, From, To, Body).

must_be_symbol(Symbol, Place) :-
    (   callable(Symbol),
        \+ memberchk(Symbol, [!, (_, _), (_ -> _), \+ _, [_|_]])
    ->  true
    ;   fault(Place, type_error(nonterminal, Symbol), "", [])
    ).

spanning(Symbol, From, To, Atom) :-
    Symbol =.. Parts,
    append(Parts, [From, To], Longer),
    Atom =.. Longer.

symbols(Symbols, Place, From, To, Body) :-
    (   var(Symbols)
    ->  must_be_symbol(Symbols, Place)
    ;   Symbols = (First, Second)
    ->  symbols(First, Place, From, Middle, Left),
        symbols(Second, Place, Middle, To, Right),
        Body = (Left, Right)
    ;   memberchk(Symbols, [(Either ; Or), '|'(Either, Or)])
    ->  symbols(Either, Place, From, To, Left),
        symbols(Or, Place, From, To, Right),
        Body = (Left ; Right)
    ;   Symbols = {_}
    ->  Body = (word_gap(From), To = From, Symbols)
    ;   is_list(Symbols)
    ->  words(Symbols, From, To, Body)
    ;   must_be_symbol(Symbols, Place),
        spanning(Symbols, From, To, Body)
    ).

words([], From, To, (word_gap(From), To = From)).
words([Word|Words], From, To, Body) :-
    (   Words == []
    ->  Body = word_at(From, Word, To)
    ;   Body = (word_at(From, Word, Next), Rest),
        words(Words, Next, To, Rest)
    ).

word_facts(Words, Facts) :-
    length(Words, Length),
    findall(Fact,
            (   nth1(To, Words, Word),
                From is To - 1,
                Fact = word_at(From, Word, To)
            ;   between(0, Length, Position),
                Fact = word_gap(Position)
            ),
            Facts).
