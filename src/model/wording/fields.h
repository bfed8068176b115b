/* The value of any field but a list, as people read and type it. */

#pragma once

#include "model/project/fields.h"
#include "model/time/clock.h"

/* NULL where it is empty, or has the default that stands for "not given". */
char *gantry_field_word (gconstpointer record, const GantryFieldSpec *field,
                         const GantryClock *clock);

/* Empty text gives the default. It fails, changing nothing, outside the field's limits. */
gboolean gantry_field_type_in (gpointer record, const GantryFieldSpec *field, const char *text,
                               const GantryClock *clock, GError **error);
