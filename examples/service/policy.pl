% Who may do what. A request is the JSON object that was posted, as a dict.
%
% role(User, Role) is loaded from the database, and owner(Document, User) asks it each time.

:- dynamic role/2.

allow(Request) :-
    _{user: User, action: Action, document: Document} :< Request,
    \+ suspended(User),
    may(User, Action, Document, Request).

:- rule_label("Owners may read and edit their documents").
may(User, Action, Document, _) :-
    memberchk(Action, [read, edit]),
    owner(Document, User).

:- rule_label("Auditors may read every document").
may(User, read, _, _) :-
    role(User, auditor).

:- rule_label("Managers may approve up to 999.99, but not for their own documents").
may(User, approve, Document, Request) :-
    role(User, manager),
    rational(Request.amount),           % text is refused, where comparing it would be an error
    Request.amount =< 99999r100,
    \+ owner(Document, User).

% The service hides this predicate, so no explanation tells who is under investigation.
suspended(User) :-
    role(User, under_investigation).
