% absolute_file_name/3 may be given the options that are meant for opening or loading its file.

:- dynamic warned/1.
:- multifile user:message_hook/3.
user:message_hook(unsupported_option(Option, _), warning, _) :- assertz(warned(Option)).

:- begin_tests(file_search_options).

test(options_of_open_and_load_get_no_warning, Warned == []) :-
    absolute_file_name(a, _, [encoding(utf8), if(changed)]),
    findall(Option, warned(Option), Warned).
test(missing_start_is_a_file_unless_it_ends_in_a_slash, all(X == ['/no/a', '/no/such/a'])) :-
    member(Start, ['/no/such', '/no/such/']),
    absolute_file_name(a, X, [relative_to(Start)]).

:- end_tests(file_search_options).
