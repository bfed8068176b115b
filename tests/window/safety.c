/* No work is lost: not by closing, a failed save, a colleague's edit, nor a crash. */

#include "window/shop.h"

#include <glib/gstdio.h>

#include "app/window/recovery.h"
#include "io/open.h"
#include "io/save.h"
#include "support/endless-project.h"
#include "support/support.h"

/* Makes job A due a day later, on the 23rd. */
static void
edit (void)
{
  test_key ("Right <Alt>Right");
}

static void
assert_file_is_edited (const char *path)
{
  g_autoptr (GantryProject) saved = gantry_project_load (path, NULL);

  test_assert_due (saved, JOB_A, "2027-03-23T15:00");
}

static char *
dup_path (GantryWindow *window)
{
  return g_file_get_path (gantry_document_get_file (gantry_window_get_document (window)));
}

static void
test_closing_asks (void)
{
  GantryWindow *window = test_open_small_shop ();
  g_autofree char *path = dup_path (window);

  edit ();
  test_key ("<Control>w");
  g_assert_true (test_shows ("Small <shop> & co"));
  test_click ("Cancel");
  g_assert_true (test_front_window () == GTK_WINDOW (window));

  test_key ("<Control>w");
  test_click ("Save");
  test_wait_until (test_front_window () == NULL);
  assert_file_is_edited (path);
}

static void
test_closing_ends_run (void)
{
  g_autoptr (GantryProject) shop = test_endless_project ();
  GantryWindow *window = test_window_open_project (shop);
  GantryDocument *document = gantry_window_get_document (window);

  g_object_add_weak_pointer (G_OBJECT (document), (gpointer *) &document);
  test_key ("<Control>r");
  test_wait_until (gantry_document_get_outcome (document) != NULL);
  test_key ("<Control>w");
  test_wait_until (test_front_window () == NULL && document == NULL);
}

static void
test_failed_save_offers_save_as (void)
{
  g_autoptr (GantryProject) shop = test_small_shop ();
  g_autofree char *folder = test_scratch_path ("stick");
  g_autofree char *path = g_build_filename (folder, "shop.gantry", NULL);
  g_autofree char *rescue = test_scratch_path ("rescue.gantry");

  g_assert_cmpint (g_mkdir (folder, 0700), ==, 0);
  g_assert_true (gantry_project_save (shop, path, NULL, NULL));

  GantryWindow *window = test_window_open (path);

  edit ();
  g_assert_cmpint (g_unlink (path), ==, 0);
  g_assert_cmpint (g_rmdir (folder), ==, 0);
  test_key ("<Control>s");
  test_find ("Could Not Save");
  test_click ("Save As…");
  test_choose_file (rescue);
  assert_file_is_edited (rescue);
  test_window_close (window);
}

static void
test_changed_file_is_not_overwritten (void)
{
  GantryWindow *window = test_open_small_shop ();
  g_autofree char *path = dup_path (window);
  const char *theirs = "<gantry version=\"1\" name=\"Theirs\"/>";

  edit ();
  g_assert_true (g_file_set_contents (path, theirs, -1, NULL));
  test_key ("<Control>s");
  test_find ("File Has Changed");
  test_key ("Escape");

  g_autofree char *text = test_read_text (path);

  g_assert_cmpstr (text, ==, theirs);
  test_key ("<Control>s");
  test_click ("Overwrite");
  assert_file_is_edited (path);
  test_window_close (window);
}

static void
test_unknown_parts_are_not_dropped_silently (void)
{
  g_autofree char *path = test_scratch_path ("extended.gantry");

  g_assert_true (
      g_file_set_contents (path, "<gantry version=\"1\"><forklifts/></gantry>", -1, NULL));

  GantryWindow *window = test_window_open (path);

  g_assert_true (test_shows ("forklifts"));
  test_key ("Return");
  test_wait_for_window (window);
  test_key ("<Control>s");
  g_assert_true (test_shows ("forklifts"));

  g_autofree char *before = test_read_text (path);

  test_click ("Save Anyway");

  g_autofree char *after = test_read_text (path);

  g_assert_nonnull (strstr (before, "forklifts"));
  g_assert_null (strstr (after, "forklifts"));
  test_window_close (window);
}

static gboolean
has_draft (void)
{
  g_autofree char *folder = test_scratch_path ("gantry/drafts");
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *entry;

  while (entries != NULL && (entry = g_dir_read_name (entries)) != NULL)
    if (g_str_has_suffix (entry, ".gantry"))
      return TRUE;
  return FALSE;
}

/* The real program, in a process of its own, is edited by keys and then killed. */
static void
crash_after_edit (const char *path)
{
  g_autoptr (GSubprocess) program =
      g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, TEST_PROGRAM, path, NULL);

  test_key_in_program ("Small <shop> & co", "Right <Alt>Right");
  test_wait_until (has_draft ());
  g_subprocess_force_exit (program);
  g_assert_true (g_subprocess_wait (program, NULL, NULL));
}

static void
test_recovery_after_kill (void)
{
  g_autoptr (GantryProject) shop = test_small_shop ();
  g_autofree char *path = test_scratch_path ("crash.gantry");

  g_assert_true (gantry_project_save (shop, path, NULL, NULL));
  g_assert_false (has_draft ());
  crash_after_edit (path);

  GantryWindow *window = test_window_open (NULL);

  gantry_offer_recovery (window);
  test_click ("Recover");
  g_assert_true (gantry_document_is_modified (gantry_window_get_document (window)));
  test_key ("<Control>s");
  assert_file_is_edited (path);
  test_wait_until (!has_draft ());
  test_window_close (window);
}

void
add_safety_tests (void)
{
  g_test_add_func ("/safety/closing-asks", test_closing_asks);
  g_test_add_func ("/safety/closing-ends-run", test_closing_ends_run);
  g_test_add_func ("/safety/failed-save-offers-save-as", test_failed_save_offers_save_as);
  g_test_add_func ("/safety/changed-file-is-not-overwritten", test_changed_file_is_not_overwritten);
  g_test_add_func ("/safety/unknown-parts-are-not-dropped-silently",
                   test_unknown_parts_are_not_dropped_silently);
  g_test_add_func ("/safety/recovery-after-kill", test_recovery_after_kill);
}
