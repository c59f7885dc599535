/* The list of figures in figures.txt, and how each is drawn. */
#ifndef NERODE_TESTS_CORPUS_FIGURES_H
#define NERODE_TESTS_CORPUS_FIGURES_H

#include "support/fixture.h"

typedef struct {
    const char *name;
    bool quick;
    Strings command, shape; /* as words */
} ListedFigure;

typedef LIST(ListedFigure) ListedFigures;

ListedFigures listed_figures(Arena *arena);

/* The SVG that the program makes of it. If there is none, it prints why and returns NULL. */
const char *draw_listed(Arena *arena, const ListedFigure *figure);

/* The parts of a text between any of these characters, without the empty ones. */
Strings split_by(Arena *arena, const char *text, const char *separators);

#endif
