/** <module> The state of the prompt
The module in which queries run, and the values that earlier answers have left.
*/
:- module(prolog_toplevel, [module/1, print_toplevel_variables/0]).

%!  module(+Module) is det.
%   Has the toplevel read and run its queries in `Module`, whose name the prompt then shows.
%   `module(user)` goes back. As a directive that names no module yet, it only warns that a module
%   is declared by `module/2`.
module(Module) :-
    must_be(atom, Module),
    (   current_module(Module)
    ->  nb_setval('$typein_module', Module)
    ;   prolog_load_context(term, (:- module(Module)))
    ->  print_message(warning,
                      format("This declares no module. List its exports, as in :- module(~q, []).",
                             [Module]))
    ;   print_message(warning, format("~q is a new module", [Module])),
        nb_setval('$typein_module', Module)
    ).

%!  print_toplevel_variables is det.
%   Lists the values that `$Name` stands for in a query at a terminal.
print_toplevel_variables :-
    current_prolog_flag(answer_write_options, Options),
    findall(Name, '$earlier_answer'(Name, _), Found),
    sort(Found, Names),
    forall(( member(Name, Names), '$earlier_answer'(Name, value(Value, _)) ),
           format("$~w = ~W~n", [Name, Value, [priority(699)|Options]])).
