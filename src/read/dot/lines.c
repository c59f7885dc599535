#include "read/dot/lines.h"

#include "read/dot/source.h"
#include "read/dot/tokens.h"

/* The lines on which an arrow leads from one node to another. */
typedef struct {
    Names pairs;
    LIST(Numbers) lines;
} Arrows;

static void note_arrow(Arena *arena, Arrows *arrows, const uint32_t ends[2], size_t line) {
    const uint32_t pair = tuples_add(&arrows->pairs, ends, 2);
    if (pair == arrows->lines.count) {
        PUSH(arena, arrows->lines, (Numbers){0});
    }
    PUSH(arena, arrows->lines.items[pair], (uint32_t)line);
}

/* libcgraph gives the edges between two nodes in the order of the file. */
static void give_edges_lines(const StateDiagram *diagram, const Arrows *arrows) {
    for (size_t i = 0; arrows->lines.count > 0 && i < diagram->edges.count; i++) {
        DiagramEdge *edge = &diagram->edges.items[i];
        const uint32_t ends[] = {edge->from, edge->to};
        const uint32_t pair = names_find_bytes(&arrows->pairs, ends, sizeof ends);
        Numbers *lines = pair == NONE ? NULL : &arrows->lines.items[pair];
        if (lines && lines->count > 0) {
            edge->line = *lines->items++;
            lines->count--;
        }
    }
}

void find_lines(Arena *arena, const char *text, DotDiagram *found) {
    StateDiagram *diagram = &found->diagram;
    Arena *scratch = arena_child(arena);
    Buffer word = {.arena = scratch};
    Names ids = {.arena = scratch};
    Arrows arrows = {.pairs = {.arena = scratch}};
    uint32_t previous = NONE;
    put_text(&word, "");
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        names_add(&ids, diagram->nodes.items[i].id);
    }
    for (Token token = before_first_token(text); next_token(&token);) {
        const char *typed = text_of_word(&word, token.word);
        const bool is_label = ends_in(token.key, "label") || ends_in(token.key, "exact") ||
                              ends_in(token.key, "texlbl");
        const uint32_t label = is_label ? names_find_bytes(&found->typed_labels, typed,
                                                           word.size + (*token.word.at == '<'))
                                        : NONE;
        const uint32_t node = may_name_node(&token) ? names_find(&ids, id_as_typed(typed)) : NONE;
        if (label != NONE && diagram->labels.items[label].line == 0) {
            diagram->labels.items[label].line = token.line;
        }
        if (node != NONE && diagram->nodes.items[node].line == 0) {
            diagram->nodes.items[node].line = (uint32_t)token.line;
        }
        if (token.follows_arrow && node != NONE && previous != NONE && keeps_drawing(diagram)) {
            note_arrow(scratch, &arrows, (const uint32_t[]){previous, node}, token.line);
        }
        previous = token.is_port ? previous : node;
    }
    give_edges_lines(diagram, &arrows);
    /* What was not found stands in a node's fields, or is not written at all. */
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        size_t *line = &diagram->labels.items[edge->label].line;
        *line = *line > 0 ? *line : diagram->nodes.items[edge->from].line;
    }
    arena_free(scratch);
}
