/* Local search on a permutation: it tries the moves around each job whose neighbours have changed,
 * and takes the first that gains. A descent is for one thread, and its permutation must outlive it.
 */

#pragma once

#include "solver/search/sequence/permutation.h"
#include "solver/search/thread.h"

typedef struct _GantryDescent GantryDescent;

GantryDescent *gantry_descent_new (GantryPermutation *permutation, GantryThread *thread);
void gantry_descent_free (GantryDescent *descent);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryDescent, gantry_descent_free)

/* Makes @exchange, whether it gains or not, and notes the jobs at its seams. */
void gantry_descent_exchange (GantryDescent *descent, GantryExchange exchange);

/* Each returns FALSE when the thread is to stop. */

/* Until no noted job has a move that gains. */
gboolean gantry_descent_repair (GantryDescent *descent);

/* Until no job has. */
gboolean gantry_descent_finish (GantryDescent *descent);
