#include "explain/commands/elimination_stages.h"

#include "base/utf8.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"

/* What gives way as the brevity grows. */
enum {
    ALL_IN_FULL,
    ALL_WITH_NAMES,
    ALL_BUT_THE_LAST,
    ALL_BUT_THE_ENDS,
    HALF_OF_THEM,
    NONE_OF_THEM
};

enum { MOST_STAGES = 8, MOST_STATES = 16 };

void arrange_like(Arena *arena, Diagram *diagram, const Diagram *model, const uint32_t *origins) {
    Groups *groups = &diagram->counterparts;
    *groups =
        (Groups){(uint32_t)diagram->nodes.count, NEW(arena, uint32_t, diagram->nodes.count + 1),
                 NEW(arena, uint32_t, diagram->nodes.count)};
    for (uint32_t i = 0; i < groups->count; i++) {
        groups->members[groups->first[i]] = origins[i];
        groups->first[i + 1] = groups->first[i] + (origins[i] != NONE);
    }
    diagram->like = model->base;
}

Diagram *framed_diagram(const EliminationView *view, const Diagram *input) {
    const Explanation *explanation = view->explanation;
    const Automaton *given = view->conversion->eliminated;
    Diagram *diagram = diagram_of(explanation, view->automaton);
    uint32_t *origins = NEW(explanation->arena, uint32_t, diagram->nodes.count);
    for (State q = 0; q < diagram->nodes.count; q++) {
        origins[q] = q < state_count(given) ? q : NONE;
    }
    mark_transitions(diagram, view->automaton, given->transitions.count,
                     view->automaton->transitions.count, EMPHASIS_NEW);
    for (size_t i = 0; i < diagram->edges.count && adds_states(view->conversion); i++) {
        Edge *edge = &diagram->edges.items[i];
        edge->label = edge_between(view->diagram, edge->from, edge->to)->label;
    }
    diagram->kind = DIAGRAM_STAGE;
    arrange_like(explanation->arena, diagram, input, origins);
    return diagram;
}

static void note_names(const Stages *stages) {
    const EliminationView *view = stages->view;
    for (size_t i = 0; i < view->diagram->edges.count; i++) {
        stages->is_named[view->labels[i]] = view->names[view->labels[i]] != NULL;
    }
}

static size_t width_of(Arena *arena, Rich name) {
    return utf8_width(rich_display(arena, name));
}

/* `node_of` takes the number that each node gets, or NONE. */
static Diagram *without_hidden(Arena *arena, const Diagram *whole, uint32_t *node_of) {
    Diagram *diagram = NEW(arena, Diagram, 1);
    diagram->base = diagram;
    diagram->kind = DIAGRAM_STAGE;
    for (size_t q = 0; q < whole->nodes.count; q++) {
        const bool stays = whole->nodes.items[q].role.emphasis != EMPHASIS_HIDDEN;
        node_of[q] = stays ? (uint32_t)diagram->nodes.count : NONE;
        const Rich name = whole->nodes.items[q].label;
        if (stays) {
            PUSH(arena, diagram->nodes, whole->nodes.items[q]);
        } else if (!diagram->widest_name ||
                   width_of(arena, name) > width_of(arena, diagram->widest_name)) {
            diagram->widest_name = name;
        }
    }
    for (size_t i = 0; i < whole->edges.count; i++) {
        const Edge *edge = &whole->edges.items[i];
        if (edge->role.emphasis != EMPHASIS_HIDDEN) {
            PUSH(arena, diagram->edges,
                 (Edge){node_of[edge->from], node_of[edge->to], edge->label, edge->role,
                        .inputs = edge->inputs});
        }
    }
    return diagram;
}

const Diagram *in_a_row_if_few(const EliminationView *view, const Diagram *diagram) {
    Arena *arena = view->explanation->arena;
    size_t visible = 0;
    for (size_t q = 0; q < diagram->nodes.count; q++) {
        visible += diagram->nodes.items[q].role.emphasis != EMPHASIS_HIDDEN;
    }
    return visible <= STATES_IN_A_ROW && diagram->nodes.count > STATES_IN_A_ROW
               ? without_hidden(arena, diagram, NEW(arena, uint32_t, diagram->nodes.count))
               : diagram;
}

static Diagram *what_is_left(Stages *stages) {
    const Diagram *whole = stages->view->diagram;
    Arena *arena = stages->view->explanation->arena;
    uint32_t *node_of = NEW(arena, uint32_t, whole->nodes.count);
    Diagram *diagram = without_hidden(arena, whole, node_of);
    uint32_t *origins = NEW(arena, uint32_t, diagram->nodes.count);
    for (State q = 0; q < whole->nodes.count; q++) {
        if (node_of[q] != NONE) {
            origins[node_of[q]] = stages->latest.node_of[q];
        }
    }
    note_names(stages);
    if (diagram->nodes.count > STATES_IN_A_ROW) {
        arrange_like(arena, diagram, stages->latest.diagram, origins);
    }
    stages->latest = (Stage){diagram, node_of};
    return diagram;
}

/* Where nothing can be drawn. */
static const Table *table_of_edges(const Explanation *explanation, const Diagram *diagram) {
    Table *table = list_table(
        explanation, (const Rich[]){SAY(explanation, HEAD_EDGE), SAY(explanation, HEAD_LABEL)}, 2,
        diagram->edges.count);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        const Rich arc =
            text_format(explanation->arena, "%s%s%s", diagram->nodes.items[edge->from].label,
                        maths(explanation, " → "), diagram->nodes.items[edge->to].label);
        set_row(table, i + 1, (const Rich[]){arc, edge->label});
        table_cell(table, i + 1, 1)->role = edge->role;
    }
    return table;
}

static size_t stride_of(const Explanation *explanation, const Conversion *conversion) {
    const size_t count = conversion->order.count;
    if (count > MOST_STATES || explanation->brevity >= NONE_OF_THEM) {
        return 0;
    }
    const size_t stride = (count + MOST_STAGES - 1) / MOST_STAGES;
    return explanation->brevity == HALF_OF_THEM ? 2 * stride : stride;
}

static bool shows_all(const Stages *stages) {
    return stages->stride == 1 && stages->view->explanation->brevity < ALL_BUT_THE_LAST;
}

bool has_room_for_input(const Explanation *explanation) {
    return explanation->brevity != ALL_BUT_THE_ENDS;
}

/* Of fewer stages, the last is the first to go, since it only repeats the expression. */
static bool has_diagram(const Stages *stages, size_t removal) {
    const bool is_last = removal + 1 == stages->trace->removals.count;
    return is_last ? shows_all(stages) : stages->stride > 0 && (removal + 1) % stages->stride == 0;
}

static void mark_next(const Stages *stages, Diagram *diagram, size_t next) {
    for (size_t i = next; i < next + stages->stride && i < stages->trace->removals.count; i++) {
        diagram->nodes.items[stages->latest.node_of[stages->trace->removals.items[i].state]]
            .role.emphasis = EMPHASIS_FOCUS;
    }
}

Stages begin_stages(EliminationView *view, Frame *frame, const EliminationTrace *trace,
                    const Diagram *input) {
    Explanation *explanation = view->explanation;
    const Conversion *conversion = view->conversion;
    Diagram *diagram = framed_diagram(view, input);
    uint32_t *node_of = NEW(explanation->arena, uint32_t, diagram->nodes.count);
    for (State q = 0; q < diagram->nodes.count; q++) {
        node_of[q] = q;
    }
    const Stages stages = {view,
                           frame,
                           trace,
                           stride_of(explanation, conversion),
                           {diagram, node_of},
                           NEW(explanation->arena, bool, conversion->pool->nodes.count)};
    /* Without stages it would only repeat the input, but the table of a solution needs it. */
    if (stages.stride == 0 && adds_states(conversion) &&
        explanation->view != NERODE_VIEW_SOLUTION) {
        return stages;
    }
    mark_next(&stages, diagram, 0);
    add_automaton(explanation, frame, diagram, view->automaton);
    Panel *panel = &frame->panels.items[frame->panels.count - 1];
    if (adds_states(conversion)) {
        note_names(&stages);
    }
    panel->parts = FIGURE_TABLE; /* it is working */
    panel->heading =
        say(explanation, adds_states(conversion) ? SAY_STAGE_FRAMED : SAY_STAGE_GIVEN, NULL);
    return stages;
}

void add_stage_after(Stages *stages, size_t removal) {
    const Explanation *explanation = stages->view->explanation;
    if (!has_diagram(stages, removal)) {
        return;
    }
    Diagram *diagram = what_is_left(stages);
    Numbers gone = {0};
    for (size_t i = removal + 1 - stages->stride; i <= removal; i++) {
        const Removal *own = &stages->trace->removals.items[i];
        PUSH(explanation->arena, gone, own->state);
        for (size_t j = 0; j < own->rewrites.count; j++) {
            const uint32_t from = stages->latest.node_of[own->rewrites.items[j].from];
            const uint32_t to = stages->latest.node_of[own->rewrites.items[j].to];
            if (from != NONE && to != NONE) {
                edge_between(diagram, from, to)->role.emphasis = EMPHASIS_NEW;
            }
        }
    }
    mark_next(stages, diagram, removal + 1);
    add_panel(
        explanation, stages->frame,
        (Panel){.kind = PANEL_DIAGRAM,
                .parts = FIGURE_TABLE,
                .heading = SAY(explanation, STAGE_WITHOUT,
                               state_list_as_given(explanation, stages->view->automaton, &gone)),
                .diagram = diagram,
                .table = table_of_edges(explanation, diagram)});
}

/* Also of the names within the definitions. An operand has a lower number than its expression. */
static void define_names(const Stages *stages) {
    const EliminationView *view = stages->view;
    const RegexPool *pool = view->conversion->pool;
    bool *is_written =
        arena_copy(view->explanation->arena, stages->is_named, pool->nodes.count, sizeof(bool));
    for (Regex regex = (Regex)pool->nodes.count; regex-- > 0;) {
        const RegexNode node = regex_node(pool, regex);
        if (is_written[regex] && node.op >= OP_UNION &&
            !(view->names[regex] && is_spelled_whole(view, regex))) {
            is_written[node.left] = true;
            is_written[node.right] |= node.op != OP_STAR;
        }
    }
    Strings definitions = {0};
    for (Regex regex = 0; regex < pool->nodes.count; regex++) {
        if (is_written[regex] && view->names[regex]) {
            PUSH(view->explanation->arena, definitions, defined_label(view, regex));
        }
    }
    Table *table = table_new(view->explanation, definitions.count, 1);
    table->header_rows = table->header_columns = 0;
    table->flush_left = table->legend = true;
    for (size_t i = 0; i < definitions.count; i++) {
        table->cells[i].text = definitions.items[i];
    }
    if (definitions.count > 0) {
        add_table(view->explanation, stages->frame, table);
    }
}

static void add_rule(const Stages *stages) {
    const Explanation *explanation = stages->view->explanation;
    const Rich rule = rule_formula(explanation);
    add_sentence(explanation, stages->frame,
                 explanation->is_drawn
                     ? SAY(explanation, RULE_FOR_SHADED, number(explanation, stages->stride), rule)
                     : SAY(explanation, THE_RULE, rule));
    if (explanation->is_drawn && !is_terse(explanation)) {
        add_sentence(explanation, stages->frame, SAY(explanation, BOLD_IS_NEW));
    }
}

static Phrase what_is_left_out(const Stages *stages) {
    if (stages->stride == 1 && stages->view->explanation->brevity == ALL_BUT_THE_LAST) {
        return SAY_LAST_STAGE_LEFT_OUT;
    }
    return stages->latest.diagram->subject ? SAY_NO_STAGE_FITS : SAY_SOME_STAGES_FIT;
}

Rich heading_of_answer(const Stages *stages) {
    const Explanation *explanation = stages->view->explanation;
    const Numbers *order = &stages->view->conversion->order;
    if (stages->stride != 1 || shows_all(stages) || order->count == 0) {
        return SAY(explanation, STAGE_EXPRESSION);
    }
    const Rich last =
        state_text(explanation, stages->view->automaton, order->items[order->count - 1]);
    return SAY(explanation, LAST_STAGE, SAY(explanation, STAGE_WITHOUT, last));
}

void end_stages(const Stages *stages, bool defines_names) {
    Explanation *explanation = stages->view->explanation;
    const size_t count = stages->trace->removals.count;
    if (defines_names) {
        define_names(stages);
    }
    if (count > 0 && stages->stride > 0) {
        add_rule(stages);
    }
    if (count > 0 && !shows_all(stages)) {
        add_sentence(explanation, stages->frame, say(explanation, what_is_left_out(stages), NULL));
    }
    if (explanation->brevity == ALL_IN_FULL && !stages->view->part_names->spared) {
        explanation->brevity = ALL_WITH_NAMES;
    }
    explanation->report.has_briefer = count > 0 && stages->stride > 0;
}

bool end_on_last_stage(const Stages *stages) {
    enum { FEWEST_THAT_CROWD = 2 };
    const EliminationView *view = stages->view;
    const Explanation *explanation = view->explanation;
    const Conversion *conversion = view->conversion;
    if (!explanation->is_drawn || !is_terse(explanation) || !shows_all(stages) ||
        stages->trace->removals.count < FEWEST_THAT_CROWD || conversion->regex == REGEX_NOTHING) {
        return false;
    }
    const Edge *edge =
        edge_between(view->diagram, conversion->framed.start, conversion->framed.final);
    if (view->labels[edge - view->diagram->edges.items] != conversion->regex ||
        view->names[conversion->regex] || !is_spelled_whole(view, conversion->regex)) {
        return false;
    }
    Panel *last = &stages->frame->panels.items[stages->frame->panels.count - 1];
    if (last->kind == PANEL_DIAGRAM) {
        last->heading = SAY(explanation, LAST_STAGE, last->heading);
        last->parts = FIGURE_RESULT;
    }
    return last->kind == PANEL_DIAGRAM;
}

PartNames names_for_stages(const Explanation *explanation, const Conversion *conversion) {
    return (PartNames){.automaton = conversion->framed.automaton,
                       .reluctant = explanation->brevity == ALL_IN_FULL};
}
