/* What the files of the timing kernel share. */

#pragma once

#include "model/plan/timetable.h"
#include "model/plan/timetable/profile.h"

/* What the kernel notes of an operation beyond its entry. */
typedef struct
{
  GantryMinutes least_end; /* That the next step's longest wait asks for. */
  int shifts;              /* How often the step before has been shifted for it. */

  /* Of the operation behind it, before it went into the gap. */
  GantryMinutes next_setup;
  GantryMinutes next_setup_start;
} GantryNote;

typedef struct _GantryBookings
{
  GantryProfile *used;  /* For each resource. */
  GantryProfile *stock; /* For each material. */
  GantryNote *notes;
  GHashTable *load_modes; /* What two modes need together. It owns the results. */
} GantryBookings;

static inline GantryCause
gantry_cause (GantryCauseKind kind, int index, int operation, GantryMinutes time)
{
  return (GantryCause){ kind, index, operation, time };
}

/* Keeps the later of two. */
static inline void
gantry_cause_raise (GantryCause *cause, GantryCause other)
{
  if (other.time > cause->time)
    *cause = other;
}

/* Books, or for a @sign of -1 releases, the crews and tools of an operation or of a load's first.
 */
void gantry_timetable_book (GantryTimetable *timetable, const GantryEntry *entry, int sign);

/* Likewise what an operation takes. */
void gantry_timetable_take (GantryTimetable *timetable, int operation, int sign);

/* Finds the times of @placing, whose operation, option, mode, work and previous are set, from its
 * cause on. It gives up, and returns FALSE, once the run would end after @limit. */
gboolean gantry_timetable_fit_behind (const GantryTimetable *timetable, GantryPlacing *placing,
                                      gboolean unbroken, const GantrySlot *former,
                                      GantryMinutes limit);

/* As gantry_timetable_fit(), for the new load that @n requests make. @placing is that of the first.
 */
gboolean gantry_timetable_fit_load (GantryTimetable *timetable, const GantryRequest *requests,
                                    int n, GantryPlacing *placing);

/* When all that @n requests take is there. */
GantryCause gantry_timetable_find_supply (const GantryTimetable *timetable,
                                          const GantryRequest *requests, int n);

/* The latest slot for @entry, which is not booked, that starts by @latest. FALSE when none is later
 * than its own. */
gboolean gantry_timetable_fit_late (const GantryTimetable *timetable, const GantryEntry *entry,
                                    gboolean unbroken, GantryMinutes latest, GantrySlot *slot);

/* Moves the operation or load of @first to such a slot. The timetable cannot be undone after that.
 */
gboolean gantry_timetable_put_off (GantryTimetable *timetable, int first, gboolean unbroken,
                                   GantryMinutes latest);

/* The same for its setup alone, which goes as near to the run as its crews allow. */
void gantry_timetable_put_off_setup (GantryTimetable *timetable, int first);

GHashTable *gantry_load_modes_new (void);

/* The greatest of two modes' needs and setups, or NULL when neither's crews are there whenever the
 * other's are. */
const GantryMode *gantry_load_modes_merge (GHashTable *load_modes, const GantryMode *a,
                                           const GantryMode *b);

/* How many of @n requests, from the first on, go into one new load. At least 1. */
int gantry_timetable_count_load (GantryTimetable *timetable, const GantryRequest *requests, int n);

/* Puts @placing, whose operation, option, work and cause are set, into the load of @first as that
 * is. FALSE when it does not fit there. */
gboolean gantry_timetable_join_load (GantryTimetable *timetable, int first, GantryPlacing *placing);
