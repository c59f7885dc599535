/* The statements of a stateDiagram. */
#include "read/mermaid/chart.h"

#include <string.h>

static const char EXAMPLE[] = "p --> q : a";

/* No ID has a space, so these are free. */
static const char START[] = "[*] at the start";
static const char END[] = "[*] at the end";

static const char *take_id(Chart *chart, const char *statement) {
    const char *start = chart->at += strspn(chart->at, " \t");
    while (*chart->at && !strchr(" \t\n:;{", *chart->at) &&
           !(*chart->at == '}' && open_frame(chart) != NONE) &&
           !text_starts_with(chart->at, "--") && !text_starts_with(chart->at, "->") &&
           !text_starts_with(chart->at, "<<")) {
        chart->at++;
    }
    if (chart->at == start) {
        refuse_statement(chart, statement, EXAMPLE);
    }
    const char *id = text_slice(chart->arena, start, (size_t)(chart->at - start));
    chart_take_classes(chart, id);
    return id;
}

/* Each composite state has its own two. Its end is a plain state, since the automaton goes on. */
static uint32_t pseudo_state_named(Chart *chart, const char *id) {
    const uint32_t frame = open_frame(chart);
    const char *name = frame == NONE ? NULL : names_at(&chart->ids, frame);
    const bool is_inner_end = name && id == END;
    const uint32_t index = chart_node(
        chart, name ? text_format(chart->arena, "%s of %s", is_inner_end ? "end" : id, name) : id);
    ChartNode *node = &chart->nodes.items[index];
    node->shape = is_inner_end ? SHAPE_CIRCLE : SHAPE_POINT;
    node->frame = frame;
    node->is_inner_end = is_inner_end;
    if (is_inner_end) {
        chart->nodes.items[frame].has_end = true;
    }
    return index;
}

/* The last composite state that names a state has it, unless it lies deeper within that one. */
static uint32_t state_named(Chart *chart, const char *id, const char *pseudo_state) {
    if (text_equal(id, "[*]")) {
        return pseudo_state_named(chart, pseudo_state);
    }
    const uint32_t node = chart_node(chart, id);
    chart->nodes.items[node].shape = SHAPE_CIRCLE;
    if (!lies_in_frame(chart, node, open_frame(chart))) {
        move_to_open_frame(chart, node);
    }
    return node;
}

/* The rest of the line, which we read whole. */
static const char *take_text(Chart *chart) {
    const char *text = chart_take_line(chart);
    for (const char *at = strpbrk(text, "#;"); at; at = strpbrk(at + 1, "#;")) {
        const char *after_name = at + 1 + strspn(at + 1, NAME_CHARACTERS);
        if (*at == '#' && after_name > at + 1 && *after_name == ';') {
            at = after_name;
        } else if (*at == ';' && at[1] != '\0') {
            doubt_line(
                chart->reading, &chart->doubts[CHART_SEMICOLON], chart_line(chart),
                "%s is read whole, though Mermaid ends it at the semicolon; write #59; for one",
                quoted(chart->arena, text));
            break;
        }
    }
    return text;
}

static void describe(Chart *chart, uint32_t index, const char *description) {
    enum { LONGEST_JOINED = 4096 };
    ChartNode *node = &chart->nodes.items[index];
    const char *text = shown_mermaid_text(chart, description);
    if (!node->text) {
        node->text = text;
    } else if (strlen(node->text) < LONGEST_JOINED) {
        node->text = text_format(chart->arena, "%s\n%s", node->text, text);
    }
}

static _Noreturn void refuse_structure(Chart *chart, const char *id, const char *what) {
    REFUSE(chart->reading, chart_line(chart),
           "%s is %s, which a finite automaton does not have; write out its plain states",
           quoted(chart->arena, id), what);
}

/* The brace may stand on the next line. */
static bool take_opening_brace(Chart *chart) {
    const char *next = chart->at + strspn(chart->at, " \t\n");
    chart->at = *next == '{' ? next + 1 : chart->at;
    return *next == '{';
}

/* state p, state "Name" as p, state p <<choice>> or state p { */
static void take_declaration(Chart *chart, const char *statement) {
    const char *name = chart_take(chart, "\"") ? chart_take_until(chart, "\"") : NULL;
    const char *id = !name || chart_take_keyword(chart, "as") ? take_id(chart, statement) : name;
    if (!name && chart_take(chart, "as \"")) {
        name = chart_take_until(chart, "\"");
    }
    const uint32_t node = state_named(chart, id, START);
    if (name) {
        describe(chart, node, name);
    }
    if (chart->nodes.items[node].shape != SHAPE_POINT && take_opening_brace(chart)) {
        begin_frame(chart, node);
        return;
    }
    const char *rest = chart_take_line(chart);
    if (*rest == ':') {
        describe(chart, node, rest + 1);
    } else if (is_one_of(rest, "<<fork>>|<<join>>|[[fork]]|[[join]]")) {
        refuse_structure(chart, id, "a fork or join of parallel states");
    } else if (is_one_of(rest, "<<choice>>|[[choice]]")) {
        doubt_line(chart->reading, &chart->doubts[CHART_CHOICE], chart_line(chart),
                   "the choice %s is read as a state, and its conditions as symbols; draw its "
                   "arrows from the state before it",
                   quoted(chart->arena, id));
    } else if (*rest != '\0') {
        refuse_statement(chart, statement, EXAMPLE);
    }
}

static void skip_note(Chart *chart) {
    const char *line = chart_take_line(chart);
    if (!strpbrk(line, ":\"")) {
        chart_take_until(chart, "end note");
    }
}

/* p --> q : a, p : description, or p alone */
static void take_move_or_state(Chart *chart, const char *statement) {
    const size_t line = chart_line(chart);
    uint32_t from = state_named(chart, take_id(chart, statement), START);
    if (!chart_take(chart, "-->")) {
        if (chart_take(chart, ":")) {
            describe(chart, from, take_text(chart));
        }
        return;
    }
    const uint32_t to = state_named(chart, take_id(chart, statement), END);
    const char *label = chart_take(chart, ":") ? take_text(chart) : "";
    if (strchr(label, ';') && strstr(label, "-->")) {
        refuse_statement(chart, statement, EXAMPLE);
    }
    add_chart_link(chart, (ChartLink){from, to, shown_mermaid_text(chart, label), line,
                                      .number = chart->links_drawn++});
}

static void take_statement(Chart *chart) {
    const char *statement = chart->at;
    if (chart_take_keyword(chart, "state")) {
        take_declaration(chart, statement);
        return;
    }
    if (chart_take_keyword(chart, "note")) {
        skip_note(chart);
    } else if (chart_take_keyword(chart, "hide|scale") || chart_take(chart, "#")) {
        chart_take_line(chart);
    } else if (!take_common_statement(chart)) {
        take_move_or_state(chart, statement);
    }
    if (open_frame(chart) == NONE || chart->at[strspn(chart->at, " \t")] != '}') {
        end_chart_statement(chart, statement, EXAMPLE);
    }
}

void take_state_diagram(Chart *chart) {
    while (next_statement(chart)) {
        const uint32_t frame = open_frame(chart);
        if (frame != NONE && chart_take(chart, "}")) {
            chart->open_frames.count--;
        } else if (frame != NONE && chart_take(chart, "--")) {
            refuse_structure(chart, names_at(&chart->ids, frame),
                             "a composite state with parallel regions");
        } else {
            take_statement(chart);
        }
    }
    if (open_frame(chart) != NONE) {
        REFUSE(chart->reading, chart->nodes.items[open_frame(chart)].line,
               "the composite state %s is never closed; end it with }",
               quoted(chart->arena, names_at(&chart->ids, open_frame(chart))));
    }
}
