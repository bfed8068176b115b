/* Figures as the papers print them, for the studies to stand beside. A table is a text of rows such
 * as "low 25: 5.4 80.4 ?;", where a question mark is a figure that is absent or illegible. */

#pragma once

#include <glib.h>

/* The figure in @column, counted from 0, of the row that @format names. NAN when there is none. */
double gantry_published (const char *table, int column, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Sabuncuoglu and Bayiz, Table 9: mean tardiness by EDD, LWR, MDD, MODD and SPT. */
extern const char gantry_published_shop_rules[];

/* Their Tables 10 to 12, by branching, local rule, global rule and filter width: beam widths 1
 * to 8. */
extern const char gantry_published_shop_widths[];

/* Valente and Alves, Table 4, by jobs: better, equal and worse for DBS, FBS, PBS and RBS. */
extern const char gantry_published_setups_comparison[];

/* Their Table 5, by jobs: the beams of DBS, FBS, PBS and RBS, and the filters of FBS and RBS. */
extern const char gantry_published_setups_widths[];

/* Their Table 6, by severity and tardiness factor: each range of due dates. */
extern const char gantry_published_setups_factors[];

/* Their Table A1, by instance: CCRL, ACO and RBS. */
extern const char gantry_published_cicirello[];

/* Valente, Table 1, by variability, method and rule: gain and best at 25, 50, 75 and 100 jobs. */
extern const char gantry_published_early_tardy_rules[];

/* His Table 3, by variability and jobs: better, equal and worse for PBS, DBS, FBS and RBS. */
extern const char gantry_published_early_tardy_comparison[];

/* His Table 4, by weight of lateness and tardiness factor: each range, at low and high variability.
 */
extern const char gantry_published_early_tardy_factors[];

/* Almeida and Centeno, Tables 1 and 2, by jobs and scheme: four gaps, and four counts of 14. */
extern const char gantry_published_composite[];

/* Erenay and others, Tables 4 and 5, by variability, jobs and due dates: Nelson, BS-I, BS-D, GA,
 * TS. */
extern const char gantry_published_flowtime_factors[];

/* Their Tables 7 to 9, by jobs and method: points, mean difference, better, worse, greatest and
 * least difference, points without a plan, and seconds. */
extern const char gantry_published_flowtime_large[];
