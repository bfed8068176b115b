/* The project as the planner edits it: names, dates and decimals, perhaps incomplete or wrong.
 *
 * Copies share their rows until one is edited, so a copy costs a pointer a row. Undo is a stack of
 * copies, and a copy that is no longer edited may be read from any thread. */

#pragma once

#include "model/project/fields.h"
#include "model/project/saved-plan.h"
#include "model/project/settings.h"
#include "model/time/clock.h"

/* Spreadsheets that the project is refreshed from, and the answers given when they were read. */
typedef struct
{
  const char *name;
  GArray *files;   /* const char * */
  GArray *answers; /* GantryAssignment */
} GantrySource;

struct _GantryProject
{
  const char *name;
  GantryMoment now;     /* GANTRY_MOMENT_NONE in an undated project. */
  const char *timezone; /* NULL for UTC. */
  GantryDecimal spread; /* How uncertain times are, as a coefficient of variation. */
  GPtrArray *rows[GANTRY_N_ROW_KINDS];

  GantrySettings settings;
  GantrySavedPlan *plan; /* The plan in force, or NULL. Owned. */
  GPtrArray *kept_plans; /* GantrySavedPlan, each with a name. */
  GPtrArray *fronts;     /* GantrySavedFront */
  GPtrArray *traces;     /* GantryTrace of earlier runs, oldest first. */
  GArray *sources;       /* GantrySource. Each copy of the project has its own. */
};

GantryProject *gantry_project_new (void);
GantryProject *gantry_project_copy (const GantryProject *project);
void gantry_project_free (GantryProject *project);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryProject, gantry_project_free)

/* A copy of the shop alone: no settings, plans, traces or sources. */
GantryProject *gantry_project_copy_shop (const GantryProject *project);

/* Replaces the shop by that of @from, and keeps the rest. */
void gantry_project_set_shop (GantryProject *project, const GantryProject *from);

/* Appends a source with no files. The pointer holds until the sources next change. */
GantrySource *gantry_project_add_source (GantryProject *project, const char *name);

/* Whether the two hold the same shop. Settings, plans and sources do not count. */
gboolean gantry_project_equal_shop (const GantryProject *a, const GantryProject *b);

/* Whether any row of @kind, or any item in its lists, gives this field. */
gboolean gantry_project_uses_field (const GantryProject *project, GantryRowKind kind,
                                    const GantryFieldSpec *field);

/* The indices of the jobs whose due dates or pins differ; NULL when more of the shop does. */
GArray *gantry_project_find_revised_jobs (const GantryProject *a, const GantryProject *b);

GantryClock *gantry_project_new_clock (const GantryProject *project);

/* Takes @plan, which may be NULL. */
void gantry_project_take_plan (GantryProject *project, GantrySavedPlan *plan);

/* The index of the first row with this id, or -1. It scans: use an index for many look-ups. */
int gantry_project_find (const GantryProject *project, GantryRowKind kind, const char *id);

/* A snapshot of the ids of one kind, for gantry_index_find(), which answers as the scan does. */
GHashTable *gantry_project_new_index (const GantryProject *project, GantryRowKind kind);
int gantry_index_find (GHashTable *index, const char *id);

/* Appends a new row and returns it, as the structure of its kind, for filling in. */
gpointer gantry_project_add (GantryProject *project, GantryRowKind kind, const char *id);

/* Takes @row and puts it at @index, or last for -1. Returns it. */
gpointer gantry_project_insert (GantryProject *project, int index, GantryRow *row);

/* The row at @index, made this project's own so that it may be changed. The pointer is for use
 * until the project is next copied. */
gpointer gantry_project_edit (GantryProject *project, GantryRowKind kind, int index);

static inline int
gantry_project_count (const GantryProject *project, GantryRowKind kind)
{
  return (int) project->rows[kind]->len;
}

static inline const GantryRow *
gantry_project_row (const GantryProject *project, GantryRowKind kind, int index)
{
  return g_ptr_array_index (project->rows[kind], index);
}

static inline const GantryCalendar *
gantry_project_calendar (const GantryProject *project, int index)
{
  return (const GantryCalendar *) gantry_project_row (project, GANTRY_ROW_CALENDAR, index);
}

static inline const GantrySetupTable *
gantry_project_setup_table (const GantryProject *project, int index)
{
  return (const GantrySetupTable *) gantry_project_row (project, GANTRY_ROW_SETUP_TABLE, index);
}

static inline const GantryMachine *
gantry_project_machine (const GantryProject *project, int index)
{
  return (const GantryMachine *) gantry_project_row (project, GANTRY_ROW_MACHINE, index);
}

static inline const GantryRouting *
gantry_project_routing (const GantryProject *project, int index)
{
  return (const GantryRouting *) gantry_project_row (project, GANTRY_ROW_ROUTING, index);
}

static inline const GantryJob *
gantry_project_job (const GantryProject *project, int index)
{
  return (const GantryJob *) gantry_project_row (project, GANTRY_ROW_JOB, index);
}

static inline const GantryResource *
gantry_project_resource (const GantryProject *project, int index)
{
  return (const GantryResource *) gantry_project_row (project, GANTRY_ROW_RESOURCE, index);
}

static inline const GantryMaterial *
gantry_project_material (const GantryProject *project, int index)
{
  return (const GantryMaterial *) gantry_project_row (project, GANTRY_ROW_MATERIAL, index);
}
