/* The places where a regular expression may be broken, and which of them mislead least. */
#ifndef NERODE_LAYOUT_EXPRESSION_PIECES_H
#define NERODE_LAYOUT_EXPRESSION_PIECES_H

#include "syntax/rich.h"

/* What joins a piece to the one before it, from the best place for a break to the worst. */
typedef enum {
    JOINT_NONE, /* it is the first */
    JOINT_UNION,
    JOINT_FACTORS,
    JOINT_LETTERS /* a concatenation within a word */
} Joint;

typedef struct {
    int depth; /* in brackets */
    Joint joint;
} Seam;

/* From one seam to the next. It begins with its operator, if that is written. */
typedef struct {
    Rich text;
    Seam seam;
    double width; /* for the caller to measure */
} Piece;

typedef LIST(Piece) Pieces;

/* Text without operators is one piece. */
Pieces pieces_of(Arena *arena, Rich text);

/* Whether it parts a larger subexpression. */
bool is_outer(Seam seam, Seam other);

/* Pieces that stay on one line. */
typedef struct {
    size_t end;
    double width;
    bool whole; /* it is all of the operand that follows its first seam */
} Passage;

/* From the piece `begin` to the outermost seam within `room`, and at most to the end of its
 * operand. To end a bracket or a term, it may take up to `utmost`. It has at least one piece. */
Passage passage_from(const Pieces *pieces, size_t begin, double room, double utmost);

#endif
