:- begin_tests(policy).

test(an_owner_may_edit) :-
    once(allow(_{user: ann, action: edit, document: memo})).
test(an_auditor_may_not_edit, fail) :-
    allow(_{user: cy, action: edit, document: memo}).
test(a_suspended_owner_may_do_nothing, fail) :-
    allow(_{user: eve, action: read, document: diary}).

:- end_tests(policy).
