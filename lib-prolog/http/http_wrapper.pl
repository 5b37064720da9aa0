/** <module> The request that is being handled
What any predicate that a handler calls can learn of the request, and add to its reply.
*/
:- module(http_wrapper, [http_current_request/1, http_peer/2, http_send_header/1]).

:- use_module(library(http/fields)).

%!  http_current_request(-Request) is semidet.
%   This thread is handling Request.
http_current_request(Request) :-
    nb_current('$http_request', Current),
    Current = [_|_],
    Request = Current.

%!  http_peer(+Request, -Address) is semidet.
%   Address is that of the client, as an atom. The last address in `X-Forwarded-For` counts if
%   that header is there, so only behind a proxy that adds to it can Address be trusted.
http_peer(Request, Address) :-
    (   memberchk(x_forwarded_for(Chain), Request)
    ->  split_string(Chain, ",", " ", Hops),
        last(Hops, Last),
        atom_string(Address, Last)
    ;   memberchk(peer(Peer), Request),
        Peer =.. [ip|Numbers],
        (   Numbers = [_, _, _, _]
        ->  atomic_list_concat(Numbers, '.', Address)
        ;   format(atom(Address), "~16r:~16r:~16r:~16r:~16r:~16r:~16r:~16r", Numbers)
        )
    ).

%!  http_send_header(+Field) is det.
%   Adds a header such as `cache_control('no-store')` to the reply. A line end in it is an error.
http_send_header(Field) :-
    field_pair(Field, Pair),
    '$http_add_headers'([Pair]).
