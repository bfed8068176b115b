#include "io/open.h"
#include "planner-tests.h"
#include "planner/doubts.h"

static GArray *
find_doubts (const GantryProject *project)
{
  return gantry_project_find_doubts (project, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS);
}

static void
test_examples_are_sound (void)
{
  static const char *const names[] = { "bakery", "bike-workshop", "machine-shop", "moulding-shop" };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *file = g_strdup_printf ("data/examples/%s.gantry", names[i]);
      g_autofree char *path = test_source_path (file);
      g_autoptr (GantryProject) project = gantry_project_load (path, NULL);
      g_autoptr (GArray) doubts = find_doubts (project);

      g_assert_cmpstr (
          doubts->len > 0 ? g_array_index (doubts, GantryDoubt, 0).place.message : NULL, ==, NULL);
    }
}

/* Expects the one doubt, and that its fix leaves none. */
static void
assert_fixed (GantryProject *project, GantryDoubtKind kind)
{
  g_autoptr (GArray) doubts = find_doubts (project);

  g_assert_cmpuint (doubts->len, ==, 1);
  g_assert_cmpint (g_array_index (doubts, GantryDoubt, 0).kind, ==, kind);
  gantry_project_fix_doubt (project, &g_array_index (doubts, GantryDoubt, 0));

  g_autoptr (GArray) left = find_doubts (project);

  g_assert_cmpuint (left->len, ==, 0);
}

static void
test_fixes (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Saw:5 Booth:5")->family = gantry_name ("white");
  test_add_job (project, "B", "Saw:5 Booth:5")->family = gantry_name ("black");
  test_work_days (project, "Saw");
  assert_fixed (project, GANTRY_DOUBT_NO_CALENDAR);

  GantryChange change = { gantry_name ("black"), gantry_name ("white"), 45 };

  g_array_append_val (test_need_setups (project, "Booth", 10, "black")->changes, change);
  ((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, 0))->family = gantry_name ("Whtie");
  assert_fixed (project, GANTRY_DOUBT_FAMILY);
  g_assert_cmpstr (gantry_project_job (project, 0)->family, ==, "white");

  GantryJob *job = gantry_project_edit (project, GANTRY_ROW_JOB, 1);

  job->release = test_moment ("2027-03-26");
  job->due = test_moment ("2027-03-24");

  g_autoptr (GArray) doubts = find_doubts (project);

  g_assert_cmpint (g_array_index (doubts, GantryDoubt, 0).kind, ==, GANTRY_DOUBT_LATE_RELEASE);
}

void
test_add_doubt_tests (void)
{
  g_test_add_func ("/doubts/examples-are-sound", test_examples_are_sound);
  g_test_add_func ("/doubts/fixes", test_fixes);
}
