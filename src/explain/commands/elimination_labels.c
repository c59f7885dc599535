#include "explain/commands/elimination_labels.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/words.h"
#include "syntax/regex_text.h"

/* In nodes of an expression's tree, which are about its characters. */
enum {
    LONGEST_ON_EDGE = 16,
    LONGEST_IF_CROWDED = 10,
    LONGEST_NEAR_THE_END = 24,
    LONGEST_ON_LAST_EDGE = 30,
    LONGEST_SPELLED_OUT = 70,
    SPELLED_OUT_IF_TERSE = 36,
    LONGEST_IN_CELL = 400
};

/* With more states, a diagram is crowded. */
enum { ROOMY_STATES = 6 };

/* The start, the end and one state between them have the diagram to themselves. */
enum { STATES_NEAR_THE_END = 3 };

static Syntax syntax_of(const EliminationView *view) {
    return view->explanation->options->command.syntax;
}

bool is_spelled_whole(const EliminationView *view, Regex regex) {
    const uint32_t longest =
        is_terse(view->explanation) ? SPELLED_OUT_IF_TERSE : LONGEST_SPELLED_OUT;
    return regex_node(view->conversion->pool, regex).size <= longest;
}

static Rich spelled(const EliminationView *view, Regex regex) {
    const RegexPool *pool = view->conversion->pool;
    const bool whole = is_spelled_whole(view, regex);
    return rich_clipped(view->explanation->arena,
                        regex_rich(pool, regex, syntax_of(view), whole ? NULL : view->names),
                        LONGEST_IN_CELL);
}

Rich short_label(const EliminationView *view, Regex regex) {
    return view->names[regex] ? view->names[regex] : spelled(view, regex);
}

static bool is_too_long(const EliminationView *view, Regex regex) {
    const size_t states = state_count(view->automaton);
    const size_t left = states - view->eliminated;
    const size_t longest = left < STATES_NEAR_THE_END    ? LONGEST_ON_LAST_EDGE
                           : left == STATES_NEAR_THE_END ? LONGEST_NEAR_THE_END
                           : states > ROOMY_STATES       ? LONGEST_IF_CROWDED
                                                         : LONGEST_ON_EDGE;
    return needs_name(view->part_names, regex_node(view->conversion->pool, regex).size, longest);
}

static void set_label(EliminationView *view, State from, State to, Regex regex) {
    const Explanation *explanation = view->explanation;
    if (is_too_long(view, regex) && !view->names[regex]) {
        view->names[regex] = next_part_name(explanation, view->part_names);
    }
    Edge *edge = edge_between(view->diagram, from, to);
    view->labels[edge - view->diagram->edges.items] = regex;
    *edge =
        (Edge){.from = from, .to = to, .label = short_label(view, regex), .inputs = edge->inputs};
}

void set_first_labels(EliminationView *view, const EliminationTrace *trace) {
    const Explanation *explanation = view->explanation;
    Diagram *diagram = diagram_of(explanation, view->automaton);
    diagram->kind = DIAGRAM_REWRITTEN;
    for (size_t i = 0; i < trace->removals.count; i++) {
        const Removal *removal = &trace->removals.items[i];
        for (size_t j = 0; j < removal->rewrites.count; j++) {
            const Rewrite *rewrite = &removal->rewrites.items[j];
            if (rewrite->before == REGEX_NOTHING) {
                PUSH(explanation->arena, diagram->edges,
                     (Edge){.from = rewrite->from,
                            .to = rewrite->to,
                            .label = "",
                            .role.emphasis = EMPHASIS_HIDDEN});
            }
        }
    }
    check_picture_size(explanation, 0, diagram->edges.count);
    sort_edges(diagram);
    view->diagram = diagram;
    view->labels = NEW(explanation->arena, Regex, diagram->edges.count);
    view->names = NEW(explanation->arena, Rich, view->conversion->pool->nodes.count);
    for (size_t i = 0; i < trace->first_edges.count; i++) {
        const LabelledEdge edge = trace->first_edges.items[i];
        set_label(view, edge.from, edge.to, edge.label);
    }
}

Rich arc_text(const EliminationView *view, State from, State to) {
    return text_format(
        view->explanation->arena, "%s%s%s", state_text(view->explanation, view->automaton, from),
        maths(view->explanation, " → "), state_text(view->explanation, view->automaton, to));
}

Rich defined_label(const EliminationView *view, Regex regex) {
    const Rich name = view->names[regex];
    return name ? equation(view->explanation, name, spelled(view, regex)) : spelled(view, regex);
}

Rich as_factor(const EliminationView *view, Regex regex, bool starred) {
    const Operator op = regex_node(view->conversion->pool, regex).op;
    const bool bare = view->names[regex] || op < OP_UNION || (!starred && op != OP_UNION);
    const Explanation *explanation = view->explanation;
    return text_format(explanation->arena, "%s%s%s%s", maths(explanation, bare ? "" : "("),
                       short_label(view, regex), maths(explanation, bare ? "" : ")"),
                       maths(explanation, starred ? "*" : ""));
}

Rich rewrite_formula(const EliminationView *view, const Rewrite *rewrite, Regex loop) {
    Buffer text = {.arena = view->explanation->arena};
    if (rewrite->before != REGEX_NOTHING) {
        put_format(&text, "%s%s", short_label(view, rewrite->before), union_sign(syntax_of(view)));
    }
    put_format(&text, "%s" RICH_OPERATOR("·"), as_factor(view, rewrite->in, false));
    if (loop != REGEX_NOTHING) {
        put_format(&text, "%s" RICH_OPERATOR("·"), as_factor(view, loop, true));
    }
    put_text(&text, as_factor(view, rewrite->out, false));
    return text.data;
}

Rich rule_formula(const Explanation *explanation) {
    return text_format(explanation->arena, "%s%s%s" RICH_OPERATOR("·") "%s" RICH_OPERATOR("·") "%s",
                       SAY(explanation, HEAD_OLD), union_sign(explanation->options->command.syntax),
                       SAY(explanation, HEAD_IN), SAY(explanation, HEAD_LOOP, RICH_OPERATOR("*")),
                       SAY(explanation, HEAD_OUT));
}

void apply_removal(EliminationView *view, const Removal *removal) {
    Diagram *diagram = view->diagram;
    diagram->nodes.items[removal->state].role.emphasis = EMPHASIS_HIDDEN;
    view->eliminated++;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        if (edge->from == removal->state || edge->to == removal->state) {
            edge->role.emphasis = EMPHASIS_HIDDEN;
            view->labels[i] = REGEX_NOTHING;
        }
    }
    for (size_t i = 0; i < removal->rewrites.count; i++) {
        set_label(view, removal->rewrites.items[i].from, removal->rewrites.items[i].to,
                  removal->rewrites.items[i].after);
    }
}
