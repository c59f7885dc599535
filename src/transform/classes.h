/* The Myhill–Nerode classes of a DFA's language. */
#ifndef NERODE_TRANSFORM_CLASSES_H
#define NERODE_TRANSFORM_CLASSES_H

#include "model/regex.h"
#include "transform/minimize/methods.h"

typedef struct {
    State state;  /* of the minimal DFA */
    Numbers word; /* the shortest, and first in dictionary order */
    const RegexPool *pool;
    Regex regex;
} WordClass;

typedef struct {
    /* Complete, and with its alphabet in dictionary order. The class of the words that a partial
     * DFA cannot read may have no states in its origin. */
    Derived minimal;
    WordClass *classes; /* in the order of their words */
    PairTable separators;
} Classes;

Classes word_classes(Arena *arena, const Automaton *dfa);

#endif
