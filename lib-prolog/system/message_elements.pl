/** <module> The hook for the elements of messages
Programs call `prolog:message_line_element/2` to let the system colour a part of a message.
*/
:- module('$message_elements', [message_line_element/2]).

%!  message_line_element(+Stream, +Element) is semidet.
%   Fails, which tells the caller to write Element as plain text. Clauses that a program gives to
%   `prolog:message_line_element/2` take its place.
message_line_element(_, _) :-
    fail.
