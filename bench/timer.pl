% Prints the result of job/1, then its milliseconds in the best of four batches after warm-up.
time_job :-
    once(job(Result)),
    batch(2, _),
    findall(Time, ( between(1, 4, _), batch(0.3, Time) ), Times),
    min_list(Times, Best),
    format("~q~n~4f~n", [Result, Best]).

batch(Seconds, Milliseconds) :-
    get_time(Start),
    between(1, inf, Runs),
    \+ \+ job(_),
    get_time(Now),
    Now - Start >= Seconds,
    !,
    Milliseconds is (Now - Start) * 1000 / Runs.
