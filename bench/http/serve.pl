% Starts the example's server, prints its port, and serves until the input ends.
% Under Hornbeam, /heap gives the bytes that the JVM still holds after a collection.

:- ensure_loaded('../../examples/http/loans').

:- http_handler(root(heap), heap, []).

heap(_) :-
    java_call('java.lang.Runtime', getRuntime, [], Runtime),
    java_call(Runtime, gc, [], _),
    java_call(Runtime, totalMemory, [], Total),
    java_call(Runtime, freeMemory, [], Free),
    Used is Total - Free,
    format("Content-type: text/plain~n~n~d", [Used]).

run :-
    serve(Port),
    format("~d~n", [Port]),
    flush_output,
    prompt(_, ''),
    read_term(_, []).
