#include "planner/job-search.h"
#include "model/spelling.h"

#include <string.h>

typedef enum
{
  MATCH_ID,
  MATCH_PART_OF_ID,
  MATCH_WORDS,
  MATCH_NONE,
} Match;

static const char *
or_empty (const char *text)
{
  return text != NULL ? text : "";
}

static Match
match_job (const GantryJob *job, const char *phrase, char **words)
{
  g_autofree char *id = gantry_spelling_fold (job->row.id);

  if (strstr (id, phrase) != NULL)
    return g_str_equal (id, phrase) ? MATCH_ID : MATCH_PART_OF_ID;

  g_autofree char *joined = g_strjoin (" ", job->row.id, or_empty (job->customer),
                                       or_empty (job->routing), or_empty (job->family), NULL);
  g_autofree char *fields = gantry_spelling_fold (joined);

  for (char **word = words; *word != NULL; word++)
    if (strstr (fields, *word) == NULL)
      return MATCH_NONE;
  return MATCH_WORDS;
}

GArray *
gantry_project_search (const GantryProject *project, const char *text)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree char *phrase = g_strstrip (gantry_spelling_fold (text));

  if (*phrase == '\0')
    return found;

  g_auto (GStrv) words = g_strsplit_set (phrase, " \t", -1);
  int n_jobs = gantry_project_count (project, GANTRY_ROW_JOB);
  g_autofree Match *matches = g_new (Match, n_jobs);

  for (int job = 0; job < n_jobs; job++)
    matches[job] = match_job (gantry_project_job (project, job), phrase, words);
  for (Match match = MATCH_ID; match < MATCH_NONE; match++)
    for (int job = 0; job < n_jobs; job++)
      if (matches[job] == match)
        g_array_append_val (found, job);
  return found;
}
