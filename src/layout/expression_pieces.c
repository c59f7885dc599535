#include "layout/expression_pieces.h"

#include <limits.h>

/* Before the first piece and after the last. */
static const Seam OUTERMOST = {INT_MIN, JOINT_NONE};

static Joint joint_at(Span before, Span sign, Rich rest) {
    if (is_union(sign)) {
        return JOINT_UNION;
    }
    Span after;
    const bool amid_letters = sign.size == 0 && before.style == STYLE_SYMBOL &&
                              rich_next(&rest, &after) && after.style == STYLE_SYMBOL;
    return amid_letters ? JOINT_LETTERS : JOINT_FACTORS;
}

Pieces pieces_of(Arena *arena, Rich text) {
    Pieces pieces = {0};
    Seam seam = OUTERMOST;
    Buffer piece = {.arena = arena};
    int depth = 0;
    Span before = {0};
    for (Span span; rich_next(&text, &span); before = span) {
        if (piece.size > 0 && (is_infix(span) || is_operator(span, ""))) {
            PUSH(arena, pieces, (Piece){.text = piece.data, .seam = seam});
            piece = (Buffer){.arena = arena};
            seam = (Seam){depth, joint_at(before, span, text)};
        }
        depth += brackets_opened(span);
        put_span(&piece, span);
    }
    PUSH(arena, pieces, (Piece){.text = buffer_text(&piece), .seam = seam});
    return pieces;
}

bool is_outer(Seam seam, Seam other) {
    return seam.depth != other.depth ? seam.depth < other.depth : seam.joint < other.joint;
}

static Seam seam_before(const Pieces *pieces, size_t index) {
    return index < pieces->count ? pieces->items[index].seam : OUTERMOST;
}

static bool parts_terms(Seam seam, int depth) {
    return !is_outer((Seam){depth, JOINT_UNION}, seam);
}

/* Worth a line that is too wide: a whole bracket, or a whole term. */
static bool is_much_better(Seam seam, Seam reached, int depth) {
    return reached.depth > depth ? seam.depth <= depth
                                 : parts_terms(seam, depth) && !parts_terms(reached, depth);
}

Passage passage_from(const Pieces *pieces, size_t begin, double room, double utmost) {
    const Seam first = pieces->items[begin].seam;
    const int depth = begin > 0 ? first.depth : 0;
    Passage best = {begin + 1, pieces->items[begin].width, false};
    Seam reached = seam_before(pieces, best.end);
    double width = best.width;
    for (size_t i = best.end; i < pieces->count && is_outer(first, reached) && width <= utmost;
         i++) {
        const Seam seam = seam_before(pieces, i + 1);
        width += pieces->items[i].width;
        if (width <= room ? is_outer(seam, reached)
                          : width <= utmost && is_much_better(seam, reached, depth)) {
            best = (Passage){i + 1, width, false};
            reached = seam;
        }
    }
    best.whole = !is_outer(first, reached);
    return best;
}
