/** <module> Errors in handlers
The server always tells the client of an error, and prints it, so loading this library changes nothing.
*/
:- module(http_error, []).
