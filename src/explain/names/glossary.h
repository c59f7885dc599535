/* The entries of a legend of short names. */
#ifndef NERODE_EXPLAIN_NAMES_GLOSSARY_H
#define NERODE_EXPLAIN_NAMES_GLOSSARY_H

#include "base/buffer.h"
#include "base/names.h"

typedef struct {
    Names forms;
    Strings meanings; /* for each form */
} Glossary;

/* Where many compound names are made of the same few parts, a glossary of those parts and of the +
 * between them, if that is much shorter and tells every name exactly; otherwise the same glossary.
 * `plain` are the names that are shown as they are, and must not seem to be made of such parts. */
Glossary glossary_of_parts(Arena *arena, const Glossary *whole, const Strings *plain);

#endif
