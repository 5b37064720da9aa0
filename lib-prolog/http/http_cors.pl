/** <module> Requests from the pages of other sites
The setting `http:cors` lists the origins whose pages may read the replies, or is `[*]` for all. It starts
as `[]`.

@autoload false
*/
:- module(http_cors, [cors_enable/0, cors_enable/2]).

:- use_module(library(http/http_wrapper)).
:- use_module(library(settings)).

%!  cors_enable is det.
%   Lets the origin of the current request read the reply, if the setting allows it.
cors_enable :-
    (   http_current_request(Request), allowed_origin(Request, Origin)
    ->  format("Access-Control-Allow-Origin: ~w~nVary: Origin~n", [Origin])
    ;   true
    ).

%!  cors_enable(+Request, +Options) is det.
%   The same for an `OPTIONS` request. The options are `methods(List)`, which is `[get]`, and `headers(List)`,
%   which is those that the request asks for.
cors_enable(Request, Options) :-
    (   allowed_origin(Request, Origin)
    ->  option(methods(Methods), Options, [get]),
        maplist(upcase_atom, Methods, Names),
        atomic_list_concat(Names, ', ', Allowed),
        format("Access-Control-Allow-Origin: ~w~nVary: Origin~n", [Origin]),
        format("Access-Control-Allow-Methods: ~w~n", [Allowed]),
        (   (   option(headers(List), Options)
            ->  atomic_list_concat(List, ', ', Headers)
            ;   memberchk(access_control_request_headers(Headers), Request)
            )
        ->  format("Access-Control-Allow-Headers: ~w~n", [Headers])
        ;   true
        )
    ;   true
    ).

allowed_origin(Request, Origin) :-
    setting(http:cors, Origins),
    (   memberchk(*, Origins)
    ->  Origin = (*)
    ;   memberchk(origin(Origin), Request),
        memberchk(Origin, Origins)
    ).
