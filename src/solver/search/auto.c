#include "config.h"

#include "solver/methods.h"
#include "solver/search/search.h"

#include <glib/gi18n.h>

static const GantryParameter parameters[] = {
  {
      .key = "target",
      .label = N_ ("Good enough"),
      .description =
          N_ ("Stop at a plan with this value or a better one. By default there is none."),
      .type = GANTRY_PARAMETER_REAL,
      .minimum = -1e12,
      .maximum = 1e12,
  },
  { NULL },
};

const GantryMethod gantry_method_auto = {
  .name = "auto",
  .kind = GANTRY_METHOD_PLAN,
  .label = N_ ("Automatic"),
  .description = N_ ("The best search that Gantry has for this problem. It goes on from the "
                     "previous plan and stops when its gains dry up."),
  .idle = GANTRY_IDLE_ALLOWED,
  .parameters = parameters,
  .solve = gantry_search,
  .handles = GANTRY_FEATURES_ALL,
};

const GantryMethod gantry_front_method_auto = {
  .name = "auto",
  .kind = GANTRY_METHOD_FRONT,
  .label = N_ ("Automatic"),
  .description = N_ ("Finds trade-offs between any two objectives, on any project."),
  .idle = GANTRY_IDLE_ALLOWED,
  .solve = gantry_search_front,
  .handles = GANTRY_FEATURES_ALL,
};
