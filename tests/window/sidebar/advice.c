/* Remedies, first steps and help. */

#include "app/window/help.h"
#include "window/shop.h"

static void
test_remedy_is_one_undo_step (void)
{
  GantryWindow *window = test_open_small_shop ();
  GantryDocument *document = gantry_window_get_document (window);

  test_change_due (window, C_MILL, "2027-03-22");
  test_wait_until (test_lookup ("Apply") != NULL && !test_shows ("Trying what could be done"));

  g_autoptr (GantryProject) before = gantry_project_copy (gantry_document_get_project (document));

  g_assert_cmpint (gantry_plan_lateness (gantry_document_get_outcome (document)->plan, JOB_C), >,
                   0);
  test_click ("Apply");
  test_wait_until (gantry_plan_lateness (gantry_document_get_outcome (document)->plan, JOB_C) <= 0);
  test_key ("<Control>z");
  g_assert_true (gantry_project_equal_shop (gantry_document_get_project (document), before));
  test_wait_until (gantry_plan_lateness (gantry_document_get_outcome (document)->plan, JOB_C) > 0);
  test_window_close (window);
}

static void
test_help_follows_the_focus (void)
{
  GantryWindow *window = test_open_small_shop ();

  test_window_click_operation (window, A_TURN);
  g_assert_cmpstr (gantry_help_choose_page (window), ==, "window");
  test_key ("<Alt>4");
  g_assert_cmpstr (gantry_help_choose_page (window), ==, "editing");

  g_autofree char *page = gantry_help_find_page ("editing");

  g_assert_nonnull (page);
  test_window_close (window);
}

/* Those of version 0.1.0, which scripts and key bindings may name. */
static void
test_released_actions_are_kept (void)
{
  static const char *const names[] = { "new",
                                       "generate",
                                       "open",
                                       "open-recent",
                                       "open-example",
                                       "save",
                                       "save-as",
                                       "properties",
                                       "close",
                                       "import",
                                       "export",
                                       "print",
                                       "copy-chart",
                                       "undo",
                                       "redo",
                                       "back-out",
                                       "plan",
                                       "keep-improving",
                                       "stop",
                                       "method-settings",
                                       "compare-methods",
                                       "keep-plan",
                                       "compare-plans",
                                       "promise",
                                       "roll-forward",
                                       "mark-progress",
                                       "clear-finished",
                                       "next-problem",
                                       "previous-problem",
                                       "move",
                                       "run-first",
                                       "run-earlier",
                                       "run-later",
                                       "pin",
                                       "release-pins",
                                       "release-all-pins",
                                       "change-due",
                                       "due-earlier",
                                       "due-later",
                                       "downtime",
                                       "overtime",
                                       "view",
                                       "editor",
                                       "find",
                                       "zoom-in",
                                       "zoom-out",
                                       "zoom-fit",
                                       "shortcuts" };
  GantryWindow *window = test_open_small_shop ();

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    g_assert_true (g_action_group_has_action (G_ACTION_GROUP (window), names[i]));
  test_window_close (window);
}

void
add_advice_tests (void)
{
  g_test_add_func ("/advice/remedy-is-one-undo-step", test_remedy_is_one_undo_step);
  g_test_add_func ("/advice/help-follows-the-focus", test_help_follows_the_focus);
  g_test_add_func ("/advice/released-actions-are-kept", test_released_actions_are_kept);
}
