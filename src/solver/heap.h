/* A binary heap of numbered things in a GArray of GantryHeapItem, with the least key on top and
 * ties to the least number. GLib has none, and GSequence is several times slower. */

#pragma once

#include <glib.h>

typedef struct
{
  double key;
  int number;
} GantryHeapItem;

static inline GArray *
gantry_heap_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (GantryHeapItem));
}

static inline gboolean
gantry_heap_is_less (GantryHeapItem a, GantryHeapItem b)
{
  return (a.key < b.key) | ((a.key == b.key) & (a.number < b.number));
}

static inline void
gantry_heap_push (GArray *heap, double key, int number)
{
  GantryHeapItem item = { key, number };
  guint i = heap->len;
  GantryHeapItem *items = (GantryHeapItem *) g_array_append_val (heap, item)->data;

  for (; i > 0 && gantry_heap_is_less (item, items[(i - 1) / 2]); i = (i - 1) / 2)
    items[i] = items[(i - 1) / 2];
  items[i] = item;
}

static inline GantryHeapItem
gantry_heap_pop (GArray *heap)
{
  GantryHeapItem *items = (GantryHeapItem *) heap->data;
  guint n = heap->len - 1, i = 0;
  GantryHeapItem first = items[0], last = items[n];

  for (guint child = 1; child < n; i = child, child = 2 * i + 1)
    {
      child += gantry_heap_is_less (items[child + 1], items[child]);
      if (!gantry_heap_is_less (items[child], last))
        break;
      items[i] = items[child];
    }
  items[i] = last;
  g_array_set_size (heap, n);
  return first;
}
