/* The sections of the sidebar, and what they and the dialogs share. Private to this folder. */

#pragma once

#include "app/dialogs.h"
#include "app/sidebar/sidebar.h"
#include "planner/comparison.h"

#define GANTRY_SIDEBAR_UI(name) "/org/gantry/Gantry/ui/" name ".ui"

G_DECLARE_FINAL_TYPE (GantrySummarySection, gantry_summary_section, GANTRY, SUMMARY_SECTION, GtkBox)
G_DECLARE_FINAL_TYPE (GantryProblemsSection, gantry_problems_section, GANTRY, PROBLEMS_SECTION,
                      GtkBox)
G_DECLARE_FINAL_TYPE (GantryJobSection, gantry_job_section, GANTRY, JOB_SECTION, GtkBox)
G_DECLARE_FINAL_TYPE (GantryRemediesSection, gantry_remedies_section, GANTRY, REMEDIES_SECTION,
                      GtkBox)
G_DECLARE_FINAL_TYPE (GantryPlansSection, gantry_plans_section, GANTRY, PLANS_SECTION, GtkBox)
G_DECLARE_FINAL_TYPE (GantryShopSection, gantry_shop_section, GANTRY, SHOP_SECTION, GtkBox)

GtkWidget *gantry_summary_section_new (GantryDocument *document);
GtkWidget *gantry_problems_section_new (GantryDocument *document);
GtkWidget *gantry_job_section_new (GantryDocument *document);
GtkWidget *gantry_remedies_section_new (GantryDocument *document);
GtkWidget *gantry_plans_section_new (GantryDocument *document);
GtkWidget *gantry_shop_section_new (GantryDocument *document);

void gantry_problems_section_step (GantryProblemsSection *self, int direction);

/* What can be done with the kept plan at @index. */
void gantry_kept_plan_compare (GtkWindow *parent, GantryDocument *document, int index);
void gantry_kept_plan_rename (GtkWindow *parent, GantryDocument *document, int index);
void gantry_kept_plan_adopt (GantryDocument *document, int index);
void gantry_kept_plan_delete (GantryDocument *document, int index);

/* The kept plan on the data that it was made for, or NULL with the reason in a toast. */
GantryOutcome *gantry_kept_plan_restore (GantryDocument *document, int index, gboolean *stale);

/* The plan in force, or NULL with the reason in a toast. */
const GantryOutcome *gantry_require_plan (GantryDocument *document);

/* A plain label that starts at the left and is cut short where it does not fit. */
GtkWidget *gantry_cell_label_new (const char *text, const char *style);

/* A plain label that wraps. */
GtkWidget *gantry_wrapped_label_new (const char *text, const char *style);

/* A flat button, as wide as the sidebar, that leads somewhere. */
GtkWidget *gantry_link_row_new (const char *text);
void gantry_link_row_set_text (GtkWidget *row, const char *text);

/* A change such as "−4", coloured by whether it is good news. */
GtkWidget *gantry_change_label_new (const char *text, GantryTrend trend);

/* Removes all the children of a box or a grid. */
void gantry_container_clear (gpointer container);
