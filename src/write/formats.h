/* The output formats, and what each needs in order to write a report in a view. */
#ifndef NERODE_WRITE_FORMATS_H
#define NERODE_WRITE_FORMATS_H

#include "write/aspects.h"
#include "write/document.h"

/* "dot|svg|...": the list has a bar before each name, and the names begin after the first. */
extern const char FORMAT_LIST[];
#define FORMAT_NAMES (&FORMAT_LIST[1])

typedef enum { NEEDS_REPORT, NEEDS_STEP_DATA, NEEDS_FRAMES, NEEDS_PLACES } Needs;

typedef struct {
    void (*write)(const Document *document);
    Needs needs;
    Aspects shows;
} Writer;

typedef enum { FOR_NOTHING, FOR_PLAIN_AUTOMATA, FOR_THE_REST } Fallback;

typedef struct {
    const char *name;
    const char *extensions;
    bool binary;
    bool draws;
    bool paints_text;    /* with the fonts of this system, and not those of a viewer */
    bool has_pages;      /* it can hold one figure after another, apart from steps */
    bool stores_hints;   /* with a plain automaton, though it draws nothing */
    bool types_formulas; /* as text, where others paint them */
    bool has_dialects;   /* the options of plain DOT choose among them */
    Fallback default_for;
    Writer automaton;  /* for a plain result that is one, if that differs from `figure` */
    Writer positioned; /* for such a result under --with-positions, if that differs again */
    Writer answer;     /* the same for a plain result in words */
    Writer figure;     /* for everything else, if the format can */
    /* If the format fits steps by itself: their box, from the one that was given or zero. */
    FitBox (*box_of_step)(FitBox given);
} Format;

/* By --format, else by the path's extension (the path may be NULL), else NULL. */
const Format *requested_format(Arena *arena, const char *name, const char *path);

/* The same, or else the default. */
const Format *chosen_format(Arena *arena, const char *name, const char *path, bool plain_automaton);

/* What there is to write, besides frames. A view other than the result has neither. */
typedef struct {
    bool answer, automaton;
} PlainResult;

/* Whether the format stores a plain automaton, rather than making a figure of it. */
bool stores_automaton(const Format *format, const DrawOptions *options);

/* It has no function if the format cannot hold this. */
Writer writer_of(const Format *format, PlainResult plain, const DrawOptions *options);

/* Fails if the format cannot hold this. */
Writer writer_for(Arena *arena, const Format *format, const Report *report, nerode_view view,
                  const DrawOptions *options);

#endif
