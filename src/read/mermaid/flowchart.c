/* The statements of a flowchart: chains of nodes and links. */
#include "base/utf8.h"
#include "read/mermaid/chart.h"
#include "syntax/lists.h"

#include <string.h>

static const char EXAMPLE[] = "p -->|a| q";

static const char *take_id(Chart *chart) {
    const char *start = chart->at += strspn(chart->at, " \t");
    for (const char *next = start;; chart->at = next) {
        const uint32_t point = utf8_next(&next);
        const bool joins = point == '-' && *next && !strchr("->. \n", *next);
        const bool sign = point < 0x80 && strchr("-=~<>&|:;@\"()[]{}%", (int)point);
        if (is_blank(point) || (sign && !joins)) {
            return text_slice(chart->arena, start, (size_t)(chart->at - start));
        }
    }
}

/* A text in quotes may hold the closing bracket. */
static const char *take_text(Chart *chart, const char *closing) {
    const char *start = chart->at;
    if (chart_take(chart, "\"")) {
        chart_take_until(chart, "\"");
    }
    chart_take_until(chart, closing);
    const size_t size = (size_t)(chart->at - start) - strlen(closing);
    return shown_mermaid_text(chart, text_slice(chart->arena, start, size));
}

static void take_brackets(Chart *chart, ChartNode *node) {
    static const struct {
        const char *opening, *closing;
        ChartShape shape;
    } shapes[] = {{"(((", ")))", SHAPE_DOUBLE_CIRCLE},
                  {"((", "))", SHAPE_CIRCLE},
                  {"([", "])", SHAPE_BOX},
                  {"[[", "]]", SHAPE_DOUBLE_BOX},
                  {"[(", ")]", SHAPE_BOX},
                  {"{{", "}}", SHAPE_BOX},
                  {"(", ")", SHAPE_BOX},
                  {"[", "]", SHAPE_BOX},
                  {">", "]", SHAPE_BOX},
                  {"{", "}", SHAPE_DECISION}};
    const bool slanted = *chart->at == '[' && chart->at[1] && strchr("/\\", chart->at[1]);
    if (slanted) {
        chart->at += 2;
        const char *text = chart_take_until(chart, "]");
        const size_t size = strlen(text);
        node->text = shown_mermaid_text(chart, text_slice(chart->arena, text, size - (size > 0)));
        return;
    }
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        if (chart_take(chart, shapes[i].opening)) {
            node->shape = shapes[i].shape;
            node->text = take_text(chart, shapes[i].closing);
            return;
        }
    }
}

static ChartShape shape_named(const char *name) {
    static const char *const names[] = {
        [SHAPE_BOX] = "rect",
        [SHAPE_CIRCLE] = "circle|circ",
        [SHAPE_DOUBLE_CIRCLE] = "dbl-circ|double-circle|doublecircle",
        [SHAPE_POINT] = ("sm-circ|small-circle|start|f-circ|filled-circle|junction|fr-circ|"
                         "framed-circle|stop"),
        [SHAPE_TEXT] = "text|comment|brace|brace-l|brace-r|braces",
        [SHAPE_DECISION] = "diam|diamond|decision|question"};
    for (size_t shape = 0; shape < COUNT_OF(names); shape++) {
        if (is_one_of(name, names[shape])) {
            return (ChartShape)shape;
        }
    }
    return SHAPE_BOX;
}

/* After @{, as in q@{ shape: dbl-circ, label: "q1" }. */
static void take_properties(Chart *chart, ChartNode *node) {
    for (chart->at += strspn(chart->at, " \t\n,"); !chart_take(chart, "}");
         chart->at += strspn(chart->at, " \t\n,")) {
        const char *key = chart_take_until(chart, ":");
        const char *value = NULL;
        if (chart_take(chart, "\"")) {
            value = chart_take_until(chart, "\"");
        } else if (chart_take(chart, "'")) {
            value = chart_take_until(chart, "'");
        } else {
            const size_t size = strcspn(chart->at, ",\n}");
            value = trimmed(chart->arena, chart->at, size);
            chart->at += size;
        }
        key = trimmed(chart->arena, key, strlen(key));
        if (text_equal(key, "shape")) {
            node->shape = shape_named(value);
        } else if (text_equal(key, "label")) {
            node->text = shown_mermaid_text(chart, value);
        }
    }
}

/* The first subgraph that names a node has it, or one within that. */
static uint32_t node_named(Chart *chart, const char *id) {
    const uint32_t node = chart_node(chart, id);
    if (lies_in_frame(chart, open_frame(chart), chart->nodes.items[node].frame)) {
        move_to_open_frame(chart, node);
    }
    return node;
}

/* p & q((q)):::name */
static Numbers take_nodes(Chart *chart, const char *statement) {
    Numbers nodes = {0};
    do {
        const char *id = take_id(chart);
        if (*id == '\0') {
            refuse_statement(chart, statement, EXAMPLE);
        }
        const bool of_link = names_find(&chart->link_ids, id) != NONE;
        const uint32_t index = of_link ? NONE : node_named(chart, id);
        ChartNode *node = of_link ? &(ChartNode){0} : &chart->nodes.items[index];
        take_brackets(chart, node);
        chart_take_classes(chart, id);
        if (chart_take(chart, "@{")) {
            take_properties(chart, node);
        }
        chart_take_classes(chart, id);
        if (!of_link) {
            PUSH(chart->arena, nodes, index);
        }
    } while (chart_take(chart, "&"));
    return nodes;
}

typedef struct {
    const char *label;
    bool head_at_start, head_at_end, unseen, dotted, thick;
} Link;

/* The size of a whole link or of the end of one with text in it, such as -->, ==>, -.->, .-> or
 * ---; 0 for none. */
static size_t link_size(const char *at) {
    const size_t strokes = strspn(at, *at == '=' ? "=" : "-");
    const size_t dots = strokes <= 1 && *at != '=' ? strspn(at + strokes, ".") : 0;
    const size_t size = dots > 0 && at[strokes + dots] == '-' ? strokes + dots + 1 : strokes;
    const bool cross =
        size >= 2 && at[size] && strchr("xo", at[size]) && strchr(" |", at[size + 1]);
    if (size >= 2 && (at[size] == '>' || cross)) {
        return size + 1;
    }
    return size >= 3 || size > strokes ? size : 0;
}

/* After the --, == or -. that opens it. A link ends in the same strokes. */
static const char *take_inner_label(Chart *chart, char stroke, const char *statement) {
    const char *start = chart->at;
    if (chart_take(chart, "\"")) {
        chart_take_until(chart, "\"");
    }
    while (*chart->at != stroke || link_size(chart->at) == 0) {
        if (strchr("\n", *chart->at)) {
            refuse_statement(chart, statement, EXAMPLE);
        }
        chart->at += *chart->at == '.' ? strspn(chart->at, ".") : 1;
    }
    return shown_mermaid_text(chart, text_slice(chart->arena, start, (size_t)(chart->at - start)));
}

/* The e1@ of `p e1@--> q`. */
static void take_link_id(Chart *chart) {
    const char *start = chart->at;
    const char *id = take_id(chart);
    if (*id && chart_take(chart, "@")) {
        names_add(&chart->link_ids, id);
    } else {
        chart->at = start;
    }
}

static bool take_link(Chart *chart, const char *statement, Link *link) {
    take_link_id(chart);
    const char *start = chart->at + strspn(chart->at, " \t\n");
    *link = (Link){.label = "", .head_at_start = *start && strchr("<xo", *start)};
    start += link->head_at_start;
    const bool opens = text_starts_with(start, "--") || text_starts_with(start, "==") ||
                       text_starts_with(start, "-.");
    link->unseen = text_starts_with(start, "~~~");
    if (!opens && !link->unseen) {
        return false;
    }
    link->dotted = start[1] == '.';
    link->thick = *start == '=';
    chart->at = start + strspn(start, "~");
    if (opens && link_size(start) == 0) {
        chart->at += 2;
        link->label = take_inner_label(chart, start[1], statement);
    }
    chart->at += opens ? link_size(chart->at) : 0;
    link->head_at_end = strchr(">xo", chart->at[-1]) != NULL;
    if (chart_take(chart, "|")) {
        link->label = take_text(chart, "|");
    }
    chart->at += strspn(chart->at, " \t\n");
    return true;
}

static void add_links(Chart *chart, const Numbers *from, const Numbers *to, Link link,
                      size_t line) {
    ChartLink drawn = {.label = link.label,
                       .line = line,
                       .headless = !link.head_at_start && !link.head_at_end,
                       .dash = link.dotted ? DASH_DOTTED : DASH_NONE,
                       .thick = link.thick};
    for (size_t i = 0; i < from->count && !link.unseen; i++) {
        for (size_t j = 0; j < to->count; j++) {
            drawn.number = chart->links_drawn + i * to->count + j;
            drawn.from = from->items[i];
            drawn.to = to->items[j];
            if (link.head_at_end || drawn.headless) {
                add_chart_link(chart, drawn);
            }
            if (link.head_at_start) {
                drawn.from = to->items[j];
                drawn.to = from->items[i];
                add_chart_link(chart, drawn);
            }
        }
    }
    chart->links_drawn += from->count * to->count;
}

static void take_chain(Chart *chart, const char *statement) {
    Numbers from = take_nodes(chart, statement);
    for (Link link; take_link(chart, statement, &link);) {
        const size_t line = chart_line(chart);
        const Numbers to = take_nodes(chart, statement);
        add_links(chart, &from, &to, link, line);
        from = to;
    }
}

/* subgraph id, subgraph id [title], or subgraph title */
static void take_subgraph(Chart *chart) {
    const char *start = chart->at;
    const char *id = take_id(chart);
    const char *rest = chart->at + strspn(chart->at, " \t");
    const char *end = rest + strcspn(rest, *rest == '[' || *rest == '"' ? "\n" : "\n;");
    const bool has_id = *id && strchr("[\n;", *rest);
    const uint32_t node = node_named(
        chart, has_id ? id : text_format(chart->arena, "subgraph %zu", chart->nodes.count));
    char *title = trimmed(chart->arena, start, (size_t)(end - start));
    char *open = strchr(title, '[');
    char *close = strrchr(title, ']');
    if (*title != '"' && open && close > open) {
        *close = '\0';
        title = open + 1;
    }
    chart->nodes.items[node].text = shown_mermaid_text(chart, title);
    chart->at = end;
    begin_frame(chart, node);
}

void take_flowchart(Chart *chart) {
    chart_take_keyword(chart, "LR|RL|TB|TD|BT|BR|v");
    while (next_statement(chart)) {
        const char *statement = chart->at;
        if (chart_take_keyword(chart, "subgraph")) {
            take_subgraph(chart);
        } else if (chart_take_keyword(chart, "end")) {
            chart->open_frames.count -= chart->open_frames.count > 0;
        } else if (!take_common_statement(chart)) {
            take_chain(chart, statement);
        }
        end_chart_statement(chart, statement, EXAMPLE);
    }
}
