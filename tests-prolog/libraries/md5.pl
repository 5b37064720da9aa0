% library(md5).

:- begin_tests(md5).

test(a_digest, X == '900150983cd24fb0d6963f7d28e17f72') :-
    md5_hash("abc", X, []).

:- end_tests(md5).
