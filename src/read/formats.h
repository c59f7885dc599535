/* The input formats, and which of them a text is in. */
#ifndef NERODE_READ_FORMATS_H
#define NERODE_READ_FORMATS_H

#include "read/reading.h"

/* "dot|jff|...": the list has a bar before each name, and the names begin after the first. */
extern const char INPUT_FORMAT_LIST[];
#define INPUT_FORMAT_NAMES (&INPUT_FORMAT_LIST[1])

/* The advice in a message about an input that is in none of them. */
#define READABLE_FORMATS "give DOT, a table, TikZ, Mermaid, JFLAP, AT&T text or nerode's JSON"

/* Neither warns nor fails, but for want of memory. */
typedef Signs SignFinder(const Reading *reading, const char *text);

/* Leaves an unfinished automaton in the reading, and may overwrite `text`. */
typedef void FormatReader(Reading *reading, char *text);

typedef struct {
    const char *name;
    SignFinder *signs;
    FormatReader *read;
    const char *extensions;      /* or NULL */
    const char *fences;          /* its languages in Markdown's code blocks, or NULL */
    bool binary;                 /* it is given the bytes as they are */
    bool lines_begin_with_names; /* which may be the keywords of any other format */
    bool lies_in_text;           /* in Markdown it has no fence to show where it ends */
} InputFormat;

#define INPUT_FORMAT(name, signs, read, ...) \
    SignFinder signs;                        \
    FormatReader read;
#include "read/formats.def"
#undef INPUT_FORMAT

/* Each of these four returns NULL if there is none. */
const InputFormat *input_format_named(const char *name);
const InputFormat *input_format_of_fence(const char *language);
const InputFormat *certain_input_format(const Reading *reading, const char *text);
const InputFormat *binary_input_format(const Reading *reading, const char *bytes);

/* By --from, else by the signs in the text and the file's extension. Fails if none fits. */
const InputFormat *choose_input_format(const Reading *reading, const char *text);

/* Fails if the text is in a format for automata that we know of, but do not read. */
void refuse_foreign_format(const Reading *reading, const char *text);

#endif
