% The densest n x n still life, for clingo: clingo -c n=8 stilllife.lp
cell(1..n, 1..n).
near(-1..1, -1..1).
{ live(X, Y) } :- cell(X, Y).

atLeast(X, Y, K) :- X = 0..n+1, Y = 0..n+1, K = 2..4,
    K { live(X+I, Y+J) : near(I, J), (I, J) != (0, 0), cell(X+I, Y+J) }.
:- live(X, Y), not atLeast(X, Y, 2).
:- live(X, Y), atLeast(X, Y, 4).
:- not live(X, Y), atLeast(X, Y, 3), not atLeast(X, Y, 4).

#minimize { 1, X, Y : cell(X, Y), not live(X, Y) }.
#show.
