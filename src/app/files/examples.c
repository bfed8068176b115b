#include "config.h"

#include "app/files/examples.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "io/open.h"
#include "model/error.h"

static const GantryExample examples[] = {
  { "bike-workshop", N_ ("Bike Workshop"), N_ ("A handful of jobs, to learn on") },
  { "machine-shop", N_ ("Machine Shop"), N_ ("Shifts, setups, outside work and orders under way") },
  { "moulding-shop", N_ ("Moulding Shop"), N_ ("One setter, moulds, colours and resin") },
  { "bakery", N_ ("Bakery"), N_ ("Shared ovens, work by hand and dough that cannot wait") },
  { NULL },
};

const GantryExample *
gantry_examples (void)
{
  return examples;
}

GantryProject *
gantry_example_load (const char *name, GError **error)
{
  g_autofree char *path = g_strdup_printf ("/org/gantry/Gantry/examples/%s.gantry", name);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  if (bytes == NULL)
    {
      g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_USAGE, _ ("There is no example named “%s”."),
                   name);
      return NULL;
    }

  g_autoptr (GantryOpened) opened = gantry_open_bytes (bytes, name, NULL, error);

  return opened != NULL ? g_steal_pointer (&opened->project) : NULL;
}
