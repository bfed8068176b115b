/* The document and its drafts, with no display. */

#include "app/document.h"
#include "app/files/recovery-copy.h"
#include "app/views/commands.h"
#include "io/save.h"
#include "model/plan/checker.h"
#include "model/project/edits.h"
#include "support/endless-project.h"
#include "support/random-project.h"
#include "support/support.h"

static GantryDocument *
open_project (GantryProject *project)
{
  GantryDocument *document = gantry_document_new ();

  gantry_document_load (document, project, NULL);
  return document;
}

/* A, B and C share a saw, and only one can be on time. */
static GantryDocument *
open_shop (void)
{
  GantryProject *project = gantry_project_new ();

  test_add_job (project, "A", "Saw:10")->due = gantry_moment_plain (10);
  test_add_job (project, "B", "Saw:10")->due = gantry_moment_plain (15);
  test_add_job (project, "C", "Saw:10")->due = gantry_moment_plain (18);
  project->settings.method = gantry_name ("dispatch");
  gantry_settings_set (&project->settings, "rule", "edd");
  return open_project (project);
}

static void
wait_for_run (GantryDocument *document)
{
  while (gantry_document_is_running (document))
    g_main_context_iteration (NULL, TRUE);
}

static void
wait_for_fresh_plan (GantryDocument *document)
{
  while (gantry_document_get_outcome (document) == NULL
         || gantry_document_is_out_of_date (document))
    g_main_context_iteration (NULL, TRUE);
}

static void
plan (GantryDocument *document)
{
  gantry_document_plan (document);
  wait_for_run (document);
}

static void
set_due (GantryDocument *document, int job, GantryMinutes due)
{
  GantryProject *project = gantry_document_begin_edit (document);

  ((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, job))->due =
      gantry_moment_plain (due);
  gantry_document_commit (document, project, "Due");
}

static GantryMinutes
completion (GantryDocument *document, int job)
{
  return gantry_document_get_outcome (document)->plan->completions[job];
}

static void
test_plan_is_a_step (void)
{
  g_autoptr (GantryDocument) document = open_shop ();

  plan (document);
  g_assert_cmpint (completion (document, 2), ==, 30);
  g_assert_true (gantry_document_is_modified (document));

  gantry_document_undo (document);
  g_assert_null (gantry_document_get_outcome (document));
  g_assert_false (gantry_document_is_modified (document));

  gantry_document_redo (document);
  g_assert_cmpint (completion (document, 2), ==, 30);
  g_assert_false (gantry_document_is_out_of_date (document));
}

static void
test_edit_outdates_plan (void)
{
  g_autoptr (GantryDocument) document = open_shop ();

  plan (document);
  set_due (document, 2, 5);
  g_assert_true (gantry_document_is_out_of_date (document));
  g_assert_true (gantry_document_get_outcome (document)->plan->problem
                 == gantry_document_get_problem (document));
  g_assert_cmpint (completion (document, 2), ==, 30);

  plan (document);
  g_assert_false (gantry_document_is_out_of_date (document));
  g_assert_cmpint (completion (document, 2), ==, 10);
  g_assert_cmpint (gantry_document_get_previous (document)->plan->completions[2], ==, 30);
}

static void
test_replan_joins_edit (void)
{
  g_autoptr (GantryDocument) document = open_shop ();
  GantrySettings settings = gantry_document_get_project (document)->settings;

  plan (document);
  settings.replan = TRUE;
  gantry_document_set_settings (document, &settings, "Replan");
  g_assert_false (gantry_document_is_running (document));

  set_due (document, 2, 5);
  wait_for_run (document);
  g_assert_cmpint (completion (document, 2), ==, 10);
  g_assert_cmpstr (gantry_document_get_undo_label (document), ==, "Due");

  gantry_document_undo (document);
  g_assert_cmpint (completion (document, 2), ==, 30);
  g_assert_false (gantry_document_is_out_of_date (document));
}

/* One saw, and too many jobs of ten minutes to retime within a frame. */
static GantryDocument *
open_large_shop (void)
{
  GantryProject *project = gantry_project_new ();

  test_add_job (project, "J0", "Saw:10");
  for (int i = 1; i < 2500; i++)
    {
      g_autofree char *id = g_strdup_printf ("J%d", i);

      ((GantryJob *) gantry_project_add (project, GANTRY_ROW_JOB, id))->routing =
          gantry_name ("J0");
    }
  project->settings.method = gantry_name ("dispatch");
  gantry_settings_set (&project->settings, "rule", "edd");
  return open_project (project);
}

static void
remove_job_soon (GantryDocument *document)
{
  GantryProject *project = gantry_document_begin_edit (document);

  gantry_project_remove (project, GANTRY_ROW_JOB, 0);
  gantry_document_commit_soon (document, project, "Remove");
}

static void
assert_shows_jobs (GantryDocument *document, int n_jobs)
{
  g_assert_cmpint (gantry_project_count (gantry_document_get_project (document), GANTRY_ROW_JOB),
                   ==, n_jobs);
  g_assert_cmpint (gantry_document_get_outcome (document)->plan->problem->n_jobs, ==, n_jobs);
}

static void
count_signal (int *count)
{
  (*count)++;
}

static void
test_large_shop_is_retimed_meanwhile (void)
{
  g_autoptr (GantryDocument) document = open_large_shop ();
  int n_changes = 0;

  plan (document);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (count_signal), &n_changes);
  for (int i = 0; i < 3; i++)
    remove_job_soon (document);
  gantry_document_undo (document);
  assert_shows_jobs (document, 2500);
  g_assert_cmpint (gantry_project_count (gantry_document_get_latest (document), GANTRY_ROW_JOB), ==,
                   2498);

  while (gantry_document_is_retiming (document))
    g_main_context_iteration (NULL, TRUE);
  assert_shows_jobs (document, 2498);
  g_assert_cmpint (n_changes, ==, 1);
  g_assert_true (gantry_document_is_out_of_date (document));

  /* Planning cannot wait, and the thread's result must not come back over its plan. */
  remove_job_soon (document);
  plan (document);
  remove_job_soon (document);
  while (gantry_document_is_retiming (document))
    g_main_context_iteration (NULL, TRUE);
  assert_shows_jobs (document, 2496);
}

static void
test_large_shop_replans_after_retiming (void)
{
  g_autoptr (GantryDocument) document = open_large_shop ();
  GantrySettings settings = gantry_document_get_project (document)->settings;

  plan (document);
  settings.replan = TRUE;
  gantry_document_set_settings (document, &settings, "Replan");
  remove_job_soon (document);
  remove_job_soon (document);
  while (gantry_document_is_retiming (document) || gantry_document_is_running (document))
    g_main_context_iteration (NULL, TRUE);
  assert_shows_jobs (document, 2498);
  g_assert_false (gantry_document_is_out_of_date (document));
  g_assert_cmpstr (gantry_document_get_undo_label (document), ==, "Remove");
}

static void
keep_toast (char **kept, const char *text)
{
  g_free (*kept);
  *kept = g_strdup (text);
}

static void
test_faults_block_planning (void)
{
  g_autoptr (GantryDocument) document = open_shop ();
  g_autofree char *toast = NULL;

  plan (document);

  GantryProject *project = gantry_document_begin_edit (document);

  gantry_project_remove (project, GANTRY_ROW_MACHINE, 0);
  gantry_document_commit (document, project, "Remove");
  g_assert_null (gantry_document_get_outcome (document));
  g_assert_true (gantry_document_is_out_of_date (document));

  g_signal_connect_swapped (document, "toast", G_CALLBACK (keep_toast), &toast);
  gantry_document_plan (document);
  g_assert_false (gantry_document_is_running (document));
  g_assert_nonnull (strstr (toast, "Saw"));
}

static void
test_edit_during_run (void)
{
  g_autoptr (GantryDocument) document = open_project (test_endless_project ());

  gantry_document_plan (document);
  wait_for_fresh_plan (document);
  set_due (document, 0, 77);
  g_assert_true (gantry_document_is_running (document));
  g_assert_nonnull (gantry_document_get_project (document)->plan);

  gantry_document_stop (document);
  wait_for_run (document);
  g_assert_false (gantry_document_is_out_of_date (document));
  g_assert_cmpint (gantry_document_get_outcome (document)->plan->problem->jobs[0].due, ==, 77);
}

static void
test_undo_abandons_run (void)
{
  g_autoptr (GantryDocument) document = open_project (test_endless_project ());

  set_due (document, 0, 77);
  gantry_document_plan (document);
  wait_for_fresh_plan (document);
  gantry_document_undo (document);
  g_assert_false (gantry_document_is_running (document));
  g_assert_null (gantry_document_get_outcome (document));
  g_assert_cmpstr (gantry_document_get_redo_label (document), ==, "Due");
}

static void
test_selection_follows_jobs (void)
{
  g_autoptr (GantryDocument) document = open_shop ();
  GantryProject *project = gantry_document_begin_edit (document);

  gantry_document_select_operation (document, 2);
  gantry_project_remove (project, GANTRY_ROW_JOB, 0);
  gantry_document_commit (document, project, "Remove");
  g_assert_cmpint (gantry_document_get_selected_job (document), ==, 1);
  g_assert_cmpint (gantry_document_get_selected_operation (document), ==, 1);

  project = gantry_document_begin_edit (document);
  g_assert_true (gantry_project_rename (project, GANTRY_ROW_JOB, 1, "Z", NULL));
  gantry_document_commit (document, project, "Rename");
  g_assert_cmpint (gantry_document_get_selected_job (document), ==, 1);

  project = gantry_document_begin_edit (document);
  gantry_project_remove (project, GANTRY_ROW_JOB, 1);
  gantry_document_commit (document, project, "Remove");
  g_assert_cmpint (gantry_document_get_selected_job (document), ==, -1);
  g_assert_cmpint (gantry_document_get_selected_operation (document), ==, -1);
}

static void
act_at_random (GantryDocument *document, GRand *random)
{
  static void (*const commands[]) (GantryDocument *) = {
    gantry_command_run_first,
    gantry_command_run_earlier,
    gantry_command_run_later,
    gantry_command_toggle_pin,
    gantry_command_due_step_earlier,
    gantry_command_due_step_later,
    gantry_command_release_all_pins,
    gantry_document_plan,
    gantry_document_stop,
    gantry_document_undo,
    gantry_document_redo,
    plan,
  };
  const GantryProblem *problem = gantry_document_get_problem (document);

  if (gantry_document_get_outcome (document) == NULL)
    plan (document);
  gantry_document_select_operation (document, g_rand_int_range (random, 0, problem->n_operations));
  commands[g_rand_int_range (random, 0, G_N_ELEMENTS (commands))](document);
}

static void
test_random_session (void)
{
  for (guint32 seed = 1; seed <= 6; seed++)
    {
      GantryProject *project = test_random_project (seed, 8);

      project->settings.method = gantry_name ("dispatch");

      g_autoptr (GBytes) first = gantry_project_to_xml (project);
      g_autoptr (GantryDocument) document = open_project (project);
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);

      for (int i = 0; i < 80 && gantry_document_get_problem (document)->n_operations > 0; i++)
        {
          act_at_random (document, random);

          const GantryOutcome *outcome = gantry_document_get_outcome (document);

          g_assert_true (outcome == NULL
                         || (outcome->plan->problem == gantry_document_get_problem (document)
                             && gantry_plan_check (outcome->plan, GANTRY_IDLE_ALLOWED, NULL)));
        }
      while (gantry_document_get_undo_label (document) != NULL)
        gantry_document_undo (document);

      g_autoptr (GBytes) last = gantry_project_to_xml (gantry_document_get_project (document));

      g_assert_true (g_bytes_equal (first, last));
    }
}

static void
test_draft_is_claimed_once_orphaned (void)
{
  g_autoptr (GantryProject) project = test_random_project (1, 5);
  GantryFileOrigin origin = { "/shops/caf\xe9.gantry", "stamp", "Line 3\nLine 4" };
  g_auto (GantryFileOrigin) found = { 0 };
  GantryRecoveryCopy *draft = gantry_recovery_copy_new ();

  g_assert_true (gantry_recovery_copy_write (draft, project, "Shop", &origin, NULL));
  g_assert_null (gantry_recovery_copy_claim_orphan ());
  gantry_recovery_copy_free (draft);

  g_autoptr (GantryRecoveryCopy) orphan = gantry_recovery_copy_claim_orphan ();
  g_autoptr (GantryProject) recovered = gantry_recovery_copy_read (orphan, &found, NULL);

  g_assert_true (gantry_project_equal_shop (recovered, project));
  g_assert_cmpstr (found.path, ==, origin.path);
  g_assert_cmpstr (found.stamp, ==, origin.stamp);
  g_assert_cmpstr (found.losses, ==, origin.losses);

  gantry_recovery_copy_discard (orphan);
  g_assert_null (gantry_recovery_copy_claim_orphan ());
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/document/plan-is-a-step", test_plan_is_a_step);
  g_test_add_func ("/document/edit-outdates-plan", test_edit_outdates_plan);
  g_test_add_func ("/document/replan-joins-edit", test_replan_joins_edit);
  g_test_add_func ("/document/faults-block-planning", test_faults_block_planning);
  g_test_add_func ("/document/edit-during-run", test_edit_during_run);
  g_test_add_func ("/document/undo-abandons-run", test_undo_abandons_run);
  g_test_add_func ("/document/selection-follows-jobs", test_selection_follows_jobs);
  g_test_add_func ("/document/random-session", test_random_session);
  g_test_add_func ("/draft/claimed-once-orphaned", test_draft_is_claimed_once_orphaned);
  g_test_add_func ("/document/large-shop-is-retimed-meanwhile",
                   test_large_shop_is_retimed_meanwhile);
  g_test_add_func ("/document/large-shop-replans-after-retiming",
                   test_large_shop_replans_after_retiming);
  return g_test_run ();
}
