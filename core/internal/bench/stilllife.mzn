% The densest n x n still life, for Gecode: minizinc --solver gecode -D n=8 stilllife.mzn
include "table.mzn";
include "lex_greatereq.mzn";
int: n;
set of int: Side = 1..n;
array[-1..n+2, -1..n+2] of var 0..1: live;
constraint forall(x, y in -1..n+2 where not (x in Side /\ y in Side))(live[x, y] = 0);

% One table of the stable 3 x 3 blocks propagates more than sums of neighbours do.
function int: bit(int: block, int: i) = block div pow(2, i) mod 2;
array[int] of int: stable = [b | b in 0..511 where
    let { int: around = sum(i in 0..8 where i != 4)(bit(b, i)) } in
    if bit(b, 4) = 1 then around in 2..3 else around != 3 endif];
array[int, int] of int: blocks = array2d(index_set(stable), 1..9, [bit(b, i) | b in stable, i in 0..8]);
constraint forall(x, y in 0..n+1)(table([live[x+i, y+j] | i, j in -1..1], blocks));

array[int] of var 0..1: cells = [live[x, y] | x, y in Side];
constraint lex_greatereq(cells, [live[y, x] | x, y in Side]);
constraint lex_greatereq(cells, [live[n+1-x, y] | x, y in Side]);
constraint lex_greatereq(cells, [live[x, n+1-y] | x, y in Side]);

solve :: int_search(cells, input_order, indomain_max) maximize sum(cells);
output ["live \(sum(cells))\n"];
