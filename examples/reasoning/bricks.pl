% Sorts bricks by size with two production rules, written as Prolog terms.
% Run: hornbeam -g main -t halt examples/reasoning/bricks.pl

:- use_module(library(ops5)).

:- ops5([literalize(brick, [name, size, position]), literalize(counter, [value])]).

:- ops5(p(pick_up_the_largest,
          [ Brick = brick(position = heap, size = Size),
            \+ brick(position = heap, size > Size),
            \+ brick(position = hand)
          ],
          [modify(Brick, position = hand)])).

:- ops5(p(put_down,
          [Brick = brick(position = hand), Counter = counter(value = Next)],
          [modify(Brick, position = Next), modify(Counter, value = Next + 1)])).

main :-
    forall(member(Name-Size, [a-10, b-30, c-20]),
           ops5(make(brick(name = Name, size = Size, position = heap)))),
    ops5([make(counter(value = 1)), watch(1), run, wm]).
