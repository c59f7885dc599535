#include "model/style.h"

static const AuthorStyle PLAIN = {0};

static bool are_same_tint(Tint a, Tint b) {
    return a.given == b.given && (!a.given || a.colour == b.colour);
}

bool are_same_style(const AuthorStyle *a, const AuthorStyle *b) {
    a = a ? a : &PLAIN;
    b = b ? b : &PLAIN;
    return are_same_tint(a->line, b->line) && are_same_tint(a->fill, b->fill) &&
           are_same_tint(a->text, b->text) && a->dash == b->dash && a->bold == b->bold &&
           a->outline == b->outline && is_same_text(a->tooltip, b->tooltip) &&
           is_same_text(a->link, b->link);
}

const char *outline_name(Outline outline) {
    static const char *const names[] = {
        [OUTLINE_BOX] = "box", [OUTLINE_DIAMOND] = "diamond", [OUTLINE_HEXAGON] = "hexagon"};
    return names[outline];
}

const AuthorStyle *style_copy(Arena *arena, const AuthorStyle *style) {
    if (are_same_style(style, NULL)) {
        return NULL;
    }
    AuthorStyle *copy = arena_copy(arena, style, 1, sizeof *style);
    copy->tooltip = text_or_null(arena, style->tooltip);
    copy->link = text_or_null(arena, style->link);
    return copy;
}

WrittenEdge written_edge_copy(Arena *arena, WrittenEdge edge) {
    WrittenMove *moves = NEW(arena, WrittenMove, edge.move_count);
    for (size_t i = 0; i < edge.move_count; i++) {
        moves[i] = (WrittenMove){text_or_null(arena, edge.moves[i].symbol),
                                 text_or_null(arena, edge.moves[i].output)};
    }
    return (WrittenEdge){moves, edge.move_count, text_copy(arena, edge.text),
                         style_copy(arena, edge.style), edge.line};
}
