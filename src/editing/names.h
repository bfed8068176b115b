/* Names as people type, sort and search them. */

#pragma once

#include "model/project/project.h"
#include "model/spelling.h"

/* @text as one trimmed line that any file can hold: control characters become spaces. */
char *gantry_text_to_line (const char *text);

/* A key for strcmp() that puts "Lathe 2" before "lathe 10". */
char *gantry_text_sort_key (const char *text);

/* The members of the set @names in that order. The array borrows them. */
GPtrArray *gantry_names_sort (GHashTable *names);

/* Up to @limit of @choices that hold @typed: those that begin with it come first. */
GPtrArray *gantry_names_complete (const GPtrArray *choices, const char *typed, guint limit);

/* Each adds interned names to a set. */
void gantry_suggest_name (const char *name, GHashTable *choices);
void gantry_suggest_ids (const GantryProject *project, GantryRowKind kind, GHashTable *choices);
void gantry_suggest_families (const GantryProject *project, GHashTable *choices);

/* The id that @typed means: itself if a row of @kind has it, else the only id that differs from it
 * in case or accents alone, else itself again. NULL for empty text. */
const char *gantry_names_match_id (const GantryProject *project, GantryRowKind kind,
                                   const char *typed);

/* The id of a row of @kind that @typed is likely a slip for, or NULL. */
const char *gantry_names_find_nearest (const GantryProject *project, GantryRowKind kind,
                                       const char *typed);

/* The ids in @text, between commas or semicolons, each once and as gantry_names_match_id() has it.
 */
GPtrArray *gantry_names_split (const GantryProject *project, GantryRowKind kind, const char *text);
