/* Two automata with their states matched, as `diff` and `equiv` tell of them. */
#ifndef NERODE_EXPLAIN_DIFF_OVERLAY_H
#define NERODE_EXPLAIN_DIFF_OVERLAY_H

#include "explain/explanation.h"
#include "transform/diff/diff.h"

/* One place where they differ: a state itself, or its moves on some symbols. */
typedef struct {
    State state;
    bool of_state;
    Rich place;
    Rich in[2];     /* what each side has there, in short */
    Rich clause[2]; /* the same in plain words, with the names that this side gives its states */
    size_t side;    /* in which a shortest word reaches it */
    uint32_t wave;  /* the length of that word up to the state, or NONE if there is none */
    Symbol symbol;  /* the word's last, or EPSILON */
} Difference;

typedef struct {
    Diff diff;
    const char *names[2];
    bool made_mealy;              /* one of them was a Moore machine */
    LIST(Difference) differences; /* the nearest to the start first */
    const Strings *traced;        /* a word whose paths the diagrams show, or NULL */
} Overlay;

static inline Emphasis side_emphasis(size_t side) {
    return side == 0 ? EMPHASIS_ONLY_FIRST : EMPHASIS_ONLY_SECOND;
}

/* Beside a Mealy machine, a Moore machine is made one too. */
Overlay overlay_of(const Explanation *explanation, const Automaton *const sides[2],
                   const char *const names[2]);

/* ---- differences.c ---- */

/* A shortest word of one side that leads to its state and then reads the symbol, unless that is ε.
 * The state is accessible. */
Numbers word_through(Arena *arena, const Diff *diff, size_t side, State state, Symbol symbol);

/* That word, or that there is none. */
Rich reaching_word_text(const Explanation *explanation, const Diff *diff,
                        const Difference *difference);

/* In how many places they differ, and whether they behave alike. `finding` says how they behave,
 * and is NULL if that is not known. */
Rich overlay_verdict(const Explanation *explanation, const Overlay *overlay, bool equivalent,
                     Rich finding);

/* ---- diff_figure.c ---- */

/* One diagram of both, or each in its own with the sign (or NULL) between. */
void add_overlaid(const Explanation *explanation, Frame *frame, const Overlay *overlay);
void add_side_by_side(const Explanation *explanation, Frame *frame, const Overlay *overlay,
                      const char *sign);

/* The table. The names of the two in its heading are drawn as their own parts are. */
void add_differences(const Explanation *explanation, Frame *frame, const Overlay *overlay);

/* The same, but a single difference is a sentence. */
void tell_differences(const Explanation *explanation, Frame *frame, const Overlay *overlay);

/* What the marks of those diagrams mean. */
void add_key(const Explanation *explanation, Frame *frame, const Overlay *overlay, bool overlaid);

#endif
