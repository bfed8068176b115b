#include "config.h"

#include "study/study.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "study/papers/papers.h"

static const GantryStudy *const studies[] = {
  &gantry_study_setups,
  &gantry_study_setups_rescaled,
  &gantry_study_setups_widths,
  &gantry_study_cicirello,
  &gantry_study_early_tardy,
  &gantry_study_early_tardy_rules,
  &gantry_study_composite,
  &gantry_study_flowtime,
  &gantry_study_flowtime_large,
  &gantry_study_job_shop,
  &gantry_study_job_shop_rules,
  &gantry_study_job_shop_widths,
  NULL,
};

const GantryStudy *const *
gantry_studies (void)
{
  return studies;
}

const GantryStudy *
gantry_study_find (const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (const GantryStudy *const *study = studies; *study != NULL; study++)
    {
      if (g_str_equal ((*study)->name, name))
        return *study;
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", (*study)->name);
    }
  g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_USAGE,
               _ ("There is no study “%s”. Choose from: %s."), name, names->str);
  return NULL;
}

const GantryStudyReport *
gantry_study_find_report (const GantryStudy *study, const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (const GantryStudyReport *report = study->reports; report->name != NULL; report++)
    {
      if (name == NULL || g_str_equal (report->name, name))
        return report;
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", report->name);
    }
  g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_USAGE,
               _ ("The study has no table “%s”. Choose from: %s."), name, names->str);
  return NULL;
}

int
gantry_study_find_factor (const GantryStudy *study, const char *key, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (int i = 0; study->factors != NULL && study->factors[i].key != NULL; i++)
    {
      if (g_str_equal (study->factors[i].key, key))
        return i;
      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", study->factors[i].key);
    }
  g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_USAGE,
               _ ("The study has no factor “%s”. Choose from: %s."), key,
               names->len > 0 ? names->str : "–");
  return -1;
}

int
gantry_study_get_level (const GantryStudy *study, int factor, int index)
{
  for (int i = 0; i < factor; i++)
    index /= (int) g_strv_length ((char **) study->factors[i].levels);
  return index % (int) g_strv_length ((char **) study->factors[factor].levels);
}

static gboolean
parse_count (const char *text, int most, int *count)
{
  gint64 value = 0;
  gboolean valid = g_ascii_string_to_signed (text, 10, 1, most, &value, NULL);

  *count = (int) value;
  return valid;
}

static gboolean
parse_sizes (const GantryStudy *study, const char *text, int *sizes, GError **error)
{
  g_auto (GStrv) words = g_strsplit (text, ",", -1);
  guint count = g_strv_length (words);

  if (gantry_study_reads_instances (study))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("The study “%s” reads its instances, so it takes no sizes."),
                        study->name);
  if (count == 0 || count > GANTRY_STUDY_MAX_SIZES)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("The number of sizes must be from 1 to %d."),
                        GANTRY_STUDY_MAX_SIZES);

  for (guint i = 0; i < count; i++)
    {
      if (!parse_count (g_strstrip (words[i]), study->largest_size, &sizes[i]))
        return gantry_fail (error, GANTRY_ERROR_USAGE,
                            _ ("“%s” is not a number of jobs from 1 to %d."), words[i],
                            study->largest_size);
      for (guint k = 0; k < i; k++)
        if (sizes[k] == sizes[i])
          return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("The size %d is given twice."),
                              sizes[i]);
    }
  sizes[count] = 0;
  return TRUE;
}

gboolean
gantry_study_parse_scope (const GantryStudy *study, const char *sizes, const char *instances,
                          const char *seed, GantryStudyScope *scope, GError **error)
{
  int most =
      gantry_study_reads_instances (study) ? study->scope.instances : GANTRY_STUDY_MAX_INSTANCES;

  *scope = study->scope;
  if (sizes != NULL && !parse_sizes (study, sizes, scope->sizes, error))
    return FALSE;
  if (instances != NULL && !parse_count (instances, most, &scope->instances))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("“%s” is not a number of instances from 1 to %d."), instances, most);
  if (seed != NULL && !g_ascii_string_to_unsigned (seed, 10, 0, G_MAXUINT64, &scope->seed, NULL))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("“%s” is not a seed: give a whole number, 0 or more."), seed);
  return TRUE;
}
