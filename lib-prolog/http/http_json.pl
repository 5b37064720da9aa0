/** <module> JSON in requests and replies
Loading this library also makes http_get/3 and http_read_data/3 read JSON as terms.
*/
:- module(http_json,
          [ reply_json/1, reply_json/2, reply_json_dict/1, reply_json_dict/2, http_read_json/2,
            http_read_json/3, http_read_json_dict/2, http_read_json_dict/3, is_json_content_type/1
          ]).

:- use_module(library(http/bodies)).
:- use_module(library(http/fields)).
:- use_module(library(json)).

%!  reply_json(+Term) is det.
%!  reply_json(+Term, +Options) is det.
%!  reply_json_dict(+Dict) is det.
%!  reply_json_dict(+Dict, +Options) is det.
%   Writes a whole reply. The options are `status(Code)`, `content_type(Type)` and those of json_write/3.
reply_json(Term) :-
    reply_json(Term, []).

reply_json(Term, Options) :-
    (   ( is_dict(Term) ; option(json_object(dict), Options) )
    ->  reply_json_dict(Term, Options)
    ;   reply_head(Options),
        json_write(current_output, Term, Options)
    ).

reply_json_dict(Dict) :-
    reply_json_dict(Dict, []).

reply_json_dict(Dict, Options) :-
    reply_head(Options),
    json_write_dict(current_output, Dict, Options).

reply_head(Options) :-
    (   option(status(Status), Options)
    ->  format("Status: ~d~n", [Status])
    ;   true
    ),
    (   option(content_type(Given), Options)
    ->  format(atom(Type), "~w", [Given]),
        header_text(Type, _)
    ;   Type = 'application/json; charset=UTF-8'
    ),
    format("Content-type: ~w~n~n", [Type]).

%!  http_read_json(+Request, -Term) is det.
%!  http_read_json(+Request, -Term, +Options) is det.
%!  http_read_json_dict(+Request, -Dict) is det.
%!  http_read_json_dict(+Request, -Dict, +Options) is det.
%   Reads the body of a request, with the options of json_read/3. If its type is not JSON, or its syntax
%   is wrong, the error gives the client the status 400.
http_read_json(Request, Term) :-
    http_read_json(Request, Term, []).

http_read_json(Request, Term, Options) :-
    (   ( option(content_type(Type), Options) ; memberchk(content_type(Type), Request) )
    ->  true
    ;   Type = ''
    ),
    (   is_json_type(Type)
    ->  memberchk(input(In), Request),
        read_body(In, Type, Term, Options)
    ;   domain_error(mimetype, Type)
    ).

http_read_json_dict(Request, Dict) :-
    http_read_json_dict(Request, Dict, []).

http_read_json_dict(Request, Dict, Options) :-
    http_read_json(Request, Dict, [json_object(dict)|Options]).

%!  is_json_content_type(+Type) is semidet.
%   Type is the value of a `Content-Type` header for JSON.
is_json_content_type(Type) :-
    is_json_type(Type).
