#include "write/tikz/exact.h"

#include "syntax/tex_plain.h"

#include <stdlib.h>
#include <string.h>

static bool shows_every_move(const Diagram *diagram) {
    size_t shown = 0;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Moves moves = diagram->edges.items[i].moves;
        shown += moves.begin ? (size_t)(moves.end - moves.begin) : 0;
    }
    return diagram->subject && shown == diagram->subject->transitions.count;
}

Labeller *put_stamp(Buffer *out, const Document *document, const Frame *frame) {
    const Diagram *diagram = NULL;
    size_t diagrams = 0;
    for (size_t i = 0; i < frame->panels.count; i++) {
        if (frame->panels.items[i].kind == PANEL_DIAGRAM) {
            diagram = frame->panels.items[i].diagram;
            diagrams++;
        }
    }
    if (document->view != NERODE_VIEW_RESULT || diagrams != 1 || !shows_every_move(diagram)) {
        return NULL;
    }
    Labeller *labeller = NEW(out->arena, Labeller, 1);
    *labeller = new_labeller(out->arena, diagram->subject);
    const Strings comments = stamp_comments(out->arena, stamp_for(labeller));
    for (size_t i = 0; i < comments.count; i++) {
        put_format(out, "  %% %s\n", comments.items[i]);
    }
    if (frame->title && diagram->subject->hints && diagram->subject->hints->title) {
        put_text(out, "  % " TITLED_COMMENT "\n");
    }
    return labeller;
}

/* The same but for the space after a comma, and the length of the dash of a range. */
static bool is_same_list(const char *shown, const char *exact) {
    while (*shown && (*shown == *exact || (*exact == '-' && text_starts_with(shown, "–")))) {
        const bool comma = *exact == ',';
        shown += *shown == *exact++ ? 1 : strlen("–");
        shown += comma && *shown == ' ';
        exact += comma && *exact == ' ';
    }
    return *shown == '\0' && *exact == '\0';
}

typedef struct {
    const char *text;
    bool plain_list, as_written;
} Exact;

static void end_line(Buffer *out, const char *tex, Exact exact) {
    const PlainTex shown = tex_node_to_plain(out->arena, tex, (Location){0});
    const bool same = exact.plain_list ? is_same_list(shown.text, exact.text)
                                       : text_equal(shown.text, exact.text);
    put_text(out, exact.as_written ? " % " AS_WRITTEN_COMMENT : "");
    if (shown.unknown || !same) {
        put_format(out, "%s %s", exact.as_written ? ";" : " %",
                   exact_comment(out->arena, tex, exact.text));
    }
    put_char(out, '\n');
}

void end_state_line(Buffer *out, const Labeller *labeller, State state, const char *tex) {
    if (labeller) {
        const Hints *hints = labeller->automaton->hints;
        end_line(out, tex,
                 (Exact){unmistakable_state_label(labeller, state),
                         .as_written = hints && hints->states[state].text});
    } else {
        put_char(out, '\n');
    }
}

/* The labels of the author's edges that share an arrow, or NULL if ours will do for all. */
static const char *written_label(Arena *arena, Labeller *labeller, Moves moves) {
    const Strands strands = strands_of(arena, labeller->automaton, moves);
    const char *separator = has_move_outputs(labeller->automaton) ? "\n" : ", ";
    Buffer label = {.arena = arena};
    bool any = false;
    for (size_t i = 0; i < strands.count; i++) {
        const Strand *strand = &strands.items[i];
        const char *text = strand_label(labeller, strand);
        put_format(&label, "%s%s", i > 0 ? separator : "",
                   *text ? text : symbol_name(labeller->automaton, EPSILON));
        any |= strand->written != NULL;
    }
    return any ? label.data : NULL;
}

void end_edge_line(Buffer *out, Labeller *labeller, Moves moves, const char *tex) {
    if (!labeller) {
        put_char(out, '\n');
        return;
    }
    const Automaton *automaton = labeller->automaton;
    const size_t count = (size_t)(moves.end - moves.begin);
    Transition *sorted = arena_copy(out->arena, moves.begin, count, sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_by_arc);
    bool plain_list = pattern_width(automaton) == 0;
    for (size_t i = 0; i < count; i++) {
        plain_list &= !strpbrk(symbol_name(automaton, sorted[i].symbol), ",-");
        plain_list &= !has_move_outputs(automaton) ||
                      !strpbrk(output_name(automaton, sorted[i].output), ",-");
    }
    const char *written = written_label(out->arena, labeller, moves);
    const char *text = !written ? arrow_label(labeller, sorted, count) : *tex ? written : "";
    end_line(out, tex, (Exact){text, plain_list, written != NULL});
}
