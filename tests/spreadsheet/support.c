#include "spreadsheet-tests.h"

GantryWorkbook *
read_bytes (const char *data, gsize size, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  GantryWorkbook *workbook = gantry_workbook_read (bytes, name, NULL, &error);

  g_assert_no_error (error);
  return workbook;
}

static void
parse_flags (const char *flags, GArray *choices, GantryImportOptions *options)
{
  g_auto (GStrv) words = NULL;

  g_assert_true (g_shell_parse_argv (flags, NULL, &words, NULL));
  for (char **word = words; *word != NULL; word++)
    if (g_str_equal (*word, "--remove-missing"))
      options->remove_missing = TRUE;
    else if (g_str_equal (*word, "--machines"))
      options->n_machines = (int) g_ascii_strtoll (*++word, NULL, 10);
    else
      {
        int aspect = 0;

        while (aspect < GANTRY_ASPECT_HEADER_ROW
               && !g_str_equal (*word + 2, gantry_aspects[aspect].flag))
          aspect++;
        g_assert_true (gantry_choices_parse (choices, aspect, *++word, NULL));
      }
}

GantryImport *
import_workbooks (GantryWorkbook **workbooks, const char *flags, const GantryProject *into)
{
  g_autoptr (GPtrArray) all =
      g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_workbook_unref);
  g_autoptr (GArray) choices = gantry_choices_new ();
  GantryImportOptions options = {
    .choices = choices, .into = into, .now = test_moment (TEST_NOW), .timezone = TEST_ZONE
  };

  while (*workbooks != NULL)
    g_ptr_array_add (all, *workbooks++);
  if (flags != NULL)
    parse_flags (flags, choices, &options);
  return gantry_import_new (all, &options);
}

GantryImport *
import_text (const char *files, const char *flags, const GantryProject *into)
{
  g_autofree char *named =
      g_strconcat (g_str_has_prefix (files, "== ") ? "" : "== a.csv\n", files, NULL);
  g_auto (GStrv) parts = g_strsplit (named + strlen ("== "), "== ", -1);
  g_autofree GantryWorkbook **workbooks = g_new0 (GantryWorkbook *, g_strv_length (parts) + 1);

  for (int i = 0; parts[i] != NULL; i++)
    {
      char *text = strchr (parts[i], '\n');

      *text++ = '\0';
      workbooks[i] = read_bytes (text, strlen (text), parts[i]);
    }
  return import_workbooks (workbooks, flags, into);
}

static void
append_decimal (GString *text, const char *format, GantryDecimal value, GantryDecimal unless)
{
  g_autofree char *digits = gantry_decimal_to_string (value);

  if (value != unless)
    g_string_append_printf (text, format, digits);
}

static void
append_moment (GString *text, const char *format, GantryMoment moment)
{
  g_autofree char *written =
      moment.kind != GANTRY_MOMENT_NONE ? gantry_moment_to_string (moment) : NULL;

  if (written != NULL)
    g_string_append_printf (text, format, written);
}

static void
append_name (GString *text, const char *format, const char *name)
{
  if (name != NULL)
    g_string_append_printf (text, format, name);
}

static void
describe_step (GString *text, const GantryJob *job, const GantryStep *step, int position)
{
  const GantryProgress *progress = gantry_job_find_progress (job, position);

  if (step->on->len != 1 || step->name != g_array_index (step->on, GantryAlternative, 0).machine)
    append_name (text, "%s@", step->name);
  for (guint i = 0; i < step->on->len; i++)
    {
      const GantryAlternative *on = &g_array_index (step->on, GantryAlternative, i);

      append_name (text, i > 0 ? "|%s" : "%s", on->machine);
      append_decimal (text, "=%s", on->fixed, -1);
      append_decimal (text, "+%sx", on->each, 0);
      append_decimal (text, "/%s", on->per, 0);
      append_decimal (text, " setup=%s", GANTRY_DECIMAL (on->setup), 0);
    }
  append_decimal (text, "out=%s", GANTRY_DECIMAL (step->lead), step->on->len > 0 ? 0 : -1);
  append_decimal (text, " ~%s", GANTRY_DECIMAL (step->wait), 0);
  append_name (text, " <%s>", step->family);
  for (guint i = 0; i < step->needs->len; i++)
    append_name (text, " needs %s", g_array_index (step->needs, GantryNeed, i).resource);
  for (guint i = 0; i < step->takes->len; i++)
    {
      append_decimal (text, " takes %s", g_array_index (step->takes, GantryTake, i).each, -1);
      append_name (text, " %s", g_array_index (step->takes, GantryTake, i).material);
    }
  append_decimal (text, " made=%s", gantry_job_get_made (job, position), 0);
  append_name (text, " %s", progress == NULL ? NULL : progress->running ? "running" : "done");
  append_name (text, " %s", gantry_job_find_pin (job, position) != NULL ? "pinned" : NULL);
}

char *
describe_jobs (const GantryProject *project)
{
  GString *text = g_string_new (NULL);

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (project, i);
      const GantryRouting *routing = gantry_project_routing (
          project, gantry_project_find (project, GANTRY_ROW_ROUTING, job->routing));

      append_name (text, i > 0 ? "\n%s" : "%s", job->row.id);
      append_name (text, " %s", job->hold ? "held" : NULL);
      append_name (text, " for %s", job->customer);
      append_name (text, " <%s>", job->family);
      append_decimal (text, " q=%s", job->quantity, GANTRY_DECIMAL_ONE);
      append_moment (text, " r=%s", job->release);
      append_moment (text, " due=%s", job->due);
      append_decimal (text, " w=%s", job->weight, GANTRY_DECIMAL_ONE);
      append_decimal (text, " h=%s", job->earliness_weight, 0);
      for (guint k = 0; k < job->after->len; k++)
        append_name (text, " after=%s", g_array_index (job->after, const char *, k));
      for (guint k = 0; k < routing->steps->len; k++)
        describe_step (g_string_append (text, k > 0 ? ", " : ": "), job,
                       &g_array_index (routing->steps, GantryStep, k), (int) k);
    }
  return g_string_free (text, FALSE);
}

char *
describe_notes (const GantryImport *import)
{
  GString *text = g_string_new (NULL);

  for (int kind = 0; kind < GANTRY_N_NOTE_KINDS; kind++)
    for (guint i = 0; i < import->notes.of_kind[kind]->len; i++)
      {
        const GantryNote *note = g_ptr_array_index (import->notes.of_kind[kind], i);
        g_autofree char *place = gantry_place_word (note->place);

        g_string_append_printf (text, "%s: %s\n", place, note->message);
      }
  return g_string_free (text, FALSE);
}

void
assert_jobs (const GantryImport *import, const char *expected)
{
  g_autofree char *found =
      import->project != NULL ? describe_jobs (import->project) : describe_notes (import);

  g_assert_cmpstr (found, ==, expected);
}

void
assert_noted (const GantryImport *import, const char *part)
{
  g_autofree char *notes = describe_notes (import);

  assert_contains (notes, part);
}
