% The larger of two numbers.
larger(X,Y,Z):- (X>Y ->
	Z=X; Z=Y).
