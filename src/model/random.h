/* A small, fast generator with explicit state (Steele, Lea and Flood's SplitMix64). GRand is
 * several times slower in an inner loop, and an environment variable changes its sequence. */

#pragma once

#include <glib.h>

typedef struct
{
  guint64 state;
} GantryRandom;

static inline guint64
gantry_random_next (GantryRandom *random)
{
  guint64 z = random->state += G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);

  z = (z ^ (z >> 30)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  z = (z ^ (z >> 27)) * G_GUINT64_CONSTANT (0x94d049bb133111eb);
  return z ^ (z >> 31);
}

/* Each @stream of one @seed is a sequence of its own. */
static inline GantryRandom
gantry_random_new (guint64 seed, guint64 stream)
{
  GantryRandom random = { seed };

  random.state = gantry_random_next (&random) ^ stream;
  random.state = gantry_random_next (&random);
  return random;
}

/* From 0 up to but not including @n, which is positive. */
static inline int
gantry_random_below (GantryRandom *random, int n)
{
  return (int) (((gantry_random_next (random) >> 32) * (guint64) n) >> 32);
}

/* From @low to @high, both included. */
static inline int
gantry_random_between (GantryRandom *random, int low, int high)
{
  return low + gantry_random_below (random, high - low + 1);
}

/* From 0 up to but not including 1. */
static inline double
gantry_random_unit (GantryRandom *random)
{
  return (double) (gantry_random_next (random) >> 11) * 0x1p-53;
}

static inline void
gantry_random_shuffle (GantryRandom *random, int *items, int n)
{
  for (int i = n - 1; i > 0; i--)
    {
      int j = gantry_random_below (random, i + 1);
      int item = items[i];

      items[i] = items[j];
      items[j] = item;
    }
}
