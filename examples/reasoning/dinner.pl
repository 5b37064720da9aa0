% Seats six guests by the OPS5 rules in dinner.ops. The guests are given as Prolog facts.
% Run: hornbeam -g main -t halt examples/reasoning/dinner.pl

:- use_module(library(ops5)).
:- ops5_load('dinner.ops').

guest(ada, female, [chess, rowing]).
guest(ben, male, [chess, opera]).
guest(cleo, female, [rowing, opera]).
guest(dev, male, [opera, chess]).
guest(eve, female, [opera]).
guest(finn, male, [rowing, opera]).

main :-
    forall(( guest(Name, Sex, Hobbies), member(Hobby, Hobbies) ),
           ops5(make(guest(name = Name, sex = Sex, hobby = Hobby)))),
    aggregate_all(count, guest(_, _, _), Chairs),
    ops5([make(table(chairs = Chairs)), make(task(step = start))]),
    ops5_run(Firings),
    format("~d firings~n", [Firings]).
