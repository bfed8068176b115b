/* What the readers that use libgsf share. */

#pragma once

#include <gsf/gsf.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsfInput, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsfInfile, g_object_unref)

/* libgsf logs the damage that it also returns. Call this before reading with it. */
void gantry_silence_libgsf (void);
