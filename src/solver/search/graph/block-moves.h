/* The moves that can shorten a graph's longest path, and the best of them that is not tabu. A
 * neighbourhood is one thread's; its graph and generator must outlive it. */

#pragma once

#include "solver/search/graph/graph.h"

typedef struct
{
  int node;
  int machine;
  int previous;
} GantryGraphMove;

typedef struct _GantryBlockMoves GantryBlockMoves;

GantryBlockMoves *gantry_block_moves_new (const GantryGraph *graph, GantryRandom *random);
void gantry_block_moves_free (GantryBlockMoves *moves);

/* Makes every move allowed again. */
void gantry_block_moves_forget (GantryBlockMoves *moves);

/* Chooses a move on the longest path to @last, within the window, and makes it tabu to undo it. A
 * tabu move is allowed if it should gain more than @aspiration. Adds to @work. FALSE when there is
 * no move. */
gboolean gantry_block_moves_choose (GantryBlockMoves *moves, int last, int aspiration,
                                    GantryGraphMove *move, int *work);
