/* Placed pictures, for tests of where things stand. */
#ifndef NERODE_TESTS_PLACING_H
#define NERODE_TESTS_PLACING_H

#include "layout/geometry.h"
#include "support/samples.h"

typedef struct {
    const PlacedFrame *frames;
    size_t count;
} PlacedSequence;

/* Just as they are, in the box of the options: no other version is tried. */
const PlacedFrame *place_frames(Arena *arena, const Frame *frames, size_t count,
                                const DrawOptions *options);

PlacedSequence placed(Arena *arena, Request request, DrawOptions options);

/* The diagram of `draw`. */
const PlacedPanel *picture_of(Arena *arena, const Automaton *automaton, DrawOptions options);

/* The centre of the state with this name; it fails the test if there is none. */
Point centre_of(Arena *arena, const PlacedPanel *panel, const char *name);

#endif
