#include "explain/styles.h"

#include "explain/diagram.h"
#include "explain/labels.h"
#include "explain/words.h"
#include "syntax/lists.h"
#include "syntax/written.h"

#include <string.h>

/* What the figure uses for its own ends. */
typedef struct {
    bool marks, classes;
    size_t diagrams;
} Claims;

static void add_claim(Claims *claims, Role role) {
    claims->marks |= role.emphasis != EMPHASIS_NONE;
    claims->classes |= role.group > 0;
}

static Claims claims_of(const Report *report) {
    Claims claims = {0};
    for (size_t f = 0; f < report->frames.count; f++) {
        const Frame *frame = &report->frames.items[f];
        for (size_t i = 0; i < frame->panels.count; i++) {
            const Diagram *diagram = frame->panels.items[i].diagram;
            for (size_t q = 0; diagram && q < diagram->nodes.count; q++) {
                add_claim(&claims, diagram->nodes.items[q].role);
            }
            for (size_t j = 0; diagram && j < diagram->edges.count; j++) {
                add_claim(&claims, diagram->edges.items[j].role);
            }
            claims.diagrams += diagram != NULL;
        }
    }
    return claims;
}

/* Tooltips and links are in nobody's way. */
static const AuthorStyle *style_to_wear(Arena *arena, const AuthorStyle *style, bool gives_way) {
    return style && gives_way
               ? style_copy(arena, &(AuthorStyle){.tooltip = style->tooltip, .link = style->link})
               : style;
}

/* Captions, tables and legends call a state by its name, so beside them it shows no other. */
static const char *text_to_show(const Explanation *explanation, const StateHint *hint,
                                const char *name) {
    const DrawOptions *options = &explanation->options->draw;
    if (hint->text && text_equal(unwrapped(explanation->arena, hint->text), name)) {
        return hint->text;
    }
    const bool stands_alone =
        explanation->view == NERODE_VIEW_RESULT && !explanation->report.answer &&
        explanation->report.frames.items->panels.count == 1 && !options->focus && !options->brief;
    return stands_alone && is_same_text(hint->id, name) ? hint->label : NULL;
}

static bool is_mere_picture(const Explanation *explanation) {
    return explanation->view == NERODE_VIEW_RESULT &&
           has_trait(explanation->command, CHANGES_NOTHING);
}

/* A guessed start bears on any result, but not on the mere picture of what accepts nothing. */
static void dress_start(const Explanation *explanation, const Automaton *subject, Node *node,
                        StartCaption caption) {
    static const AuthorStyle DOUBTFUL = {.dash = DASH_DASHED};
    if (caption.guessed && is_mere_picture(explanation) && subject->accepting_count == 0) {
        node->start_unseen = true;
    } else if (caption.guessed) {
        node->start_caption = SAY(explanation, GUESSED_START);
        node->start_style = &DOUBTFUL;
    } else if (caption.text) {
        node->start_caption = styled_lines(explanation->arena, STYLE_SYMBOL, caption.text);
        node->start_style = caption.style;
    }
}

static void dress_nodes(const Explanation *explanation, Diagram *diagram, Claims claims) {
    const Automaton *subject = diagram->subject;
    for (State q = 0; q < state_count(subject); q++) {
        const StateHint *hint = &subject->hints->states[q];
        Node *node = &diagram->nodes.items[q];
        node->role.style =
            style_to_wear(explanation->arena, hint->style, claims.marks || claims.classes);
        if (node->initial && !node->borrows_place) {
            dress_start(explanation, subject, node, hint->start);
        }
        const char *text = text_to_show(explanation, hint, state_name(subject, q));
        if (text && text_equal(node->label, state_text(explanation, subject, q))) {
            node->label = styled_lines(explanation->arena, STYLE_NAME, text);
            node->keeps_lines = strchr(text, '\n');
        }
    }
}

static bool has_authors_lines(const Strand *strand) {
    return strand->written && strchr(strand->written->text, '\n');
}

/* Edges that look different are drawn apart, as are labels that would run together. */
static bool need_own_arrows(const Strands *strands) {
    bool differ = false;
    for (size_t i = 0; i < strands->count; i++) {
        const Strand *strand = &strands->items[i];
        differ |= !are_same_style(strand->style, strands->items->style) ||
                  has_authors_lines(strand) || (strand->written && !*strand->written->text);
    }
    return differ && strands->count > 1;
}

static void dress_edges(const Explanation *explanation, Diagram *diagram, Claims claims) {
    Arena *arena = explanation->arena;
    const DrawOptions *options = &explanation->options->draw;
    const bool may_part = claims.diagrams == 1 && !claims.marks && !options->brief &&
                          !options->focus && !options->with_positions;
    const Labeller labeller = labeller_of(explanation, diagram->subject);
    const Diagram plain = *diagram;
    memset(&diagram->edges, 0, sizeof diagram->edges);
    for (size_t i = 0; i < plain.edges.count; i++) {
        Edge edge = plain.edges.items[i];
        const Strands strands = strands_of(arena, diagram->subject, edge.moves);
        const bool differ = need_own_arrows(&strands);
        if (!differ || !may_part) {
            edge.role.style = strands.count == 0 || differ
                                  ? NULL
                                  : style_to_wear(arena, strands.items->style, claims.marks);
            edge.keeps_lines = strands.count == 1 && has_authors_lines(strands.items);
            PUSH(arena, diagram->edges, edge);
            continue;
        }
        for (size_t s = 0; s < strands.count; s++) {
            const Strand *strand = &strands.items[s];
            edge.moves = strand->moves;
            edge.label = label_of_strand(&labeller, strand);
            edge.keeps_lines = has_authors_lines(strand);
            edge.role.style = strand->style;
            PUSH(arena, diagram->edges, edge);
        }
        diagram->base = diagram;
    }
}

void show_styles(Explanation *explanation) {
    const Report *report = &explanation->report;
    const Claims claims = claims_of(report);
    for (size_t f = 0; f < report->frames.count; f++) {
        Frame *frame = &report->frames.items[f];
        for (size_t p = 0; p < frame->panels.count; p++) {
            Panel *panel = &frame->panels.items[p];
            const Automaton *subject = panel->diagram ? panel->diagram->subject : NULL;
            if (!subject || !subject->hints || panel->diagram->kind != DIAGRAM_AUTOMATON) {
                continue;
            }
            Diagram *dressed = variant_of(explanation, panel->diagram);
            dress_nodes(explanation, dressed, claims);
            dress_edges(explanation, dressed, claims);
            panel->diagram = dressed;
            if (!frame->title && report->automaton && subject->hints->title) {
                frame->title = styled_lines(explanation->arena, STYLE_PROSE, subject->hints->title);
            }
        }
    }
}
