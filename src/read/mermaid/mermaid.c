/* The automaton that a Mermaid diagram shows. docs/input-mermaid.md has the rules. */
#include "read/formats.h"
#include "read/mermaid/chart.h"
#include "syntax/lists.h"

#include <string.h>

static bool has_shape(const Chart *chart, ChartShape shape) {
    for (size_t i = 0; i < chart->nodes.count; i++) {
        if (chart->nodes.items[i].shape == shape) {
            return true;
        }
    }
    return false;
}

/* Among circles, a box is as a word among DOT's circles: it may only say "start". */
static DiagramNode node_of(const Chart *chart, uint32_t index, bool circles, bool all_are_states) {
    const ChartNode *node = &chart->nodes.items[index];
    const char *id = names_at(&chart->ids, index);
    ChartLook look = look_of_node(chart, id);
    const bool point = node->shape == SHAPE_POINT;
    const char *text = node->text ? node->text : id;
    const bool bare = node->shape == SHAPE_TEXT || look.no_outline;
    look.style.tooltip = node->tooltip;
    look.style.link = node->link;
    DiagramNode drawn = {.id = point && all_are_states ? "[*]" : id,
                         .text = point ? "" : text,
                         .line = (uint32_t)node->line,
                         .has_label = node->text != NULL,
                         .style = style_copy(chart->arena, &look.style)};
    if (all_are_states || node->is_frame) {
        drawn.invisible = point;
        drawn.declared_state = !point;
        return drawn;
    }
    drawn.invisible = look.hidden || (bare && !*text);
    drawn.point = point;
    drawn.word = bare || (circles && node->shape == SHAPE_BOX && node->text);
    drawn.double_outline = node->shape == SHAPE_DOUBLE_CIRCLE && !(bare && is_start_caption(text));
    drawn.declared_state =
        chart->stamp.version && node->shape == SHAPE_CIRCLE && *text && !bare && !look.hidden;
    return drawn;
}

static const char *name_of(const Chart *chart, uint32_t node) {
    return quoted(chart->arena, names_at(&chart->ids, node));
}

/* The label of an arrow from or into a point is no symbol. That of the machine's start is kept to
 * be drawn. */
static const char *label_of(Chart *chart, const StateDiagram *diagram, const ChartLink *link) {
    const DiagramNode *from = &diagram->nodes.items[link->from];
    const DiagramNode *to = &diagram->nodes.items[link->to];
    if (!to->invisible && (!from->invisible || chart->nodes.items[link->from].frame == NONE)) {
        return link->label;
    }
    if (!is_start_caption(link->label) && !is_accept_caption(link->label)) {
        doubt_line(chart->reading, &chart->doubts[CHART_MARKER_LABEL], link->line,
                   "the label %s is left out, since its arrow only marks %s as %s; for a move, "
                   "draw a state at both ends",
                   quoted(chart->arena, link->label),
                   name_of(chart, from->invisible ? link->to : link->from),
                   from->invisible ? "the start" : "accepting");
    }
    return "";
}

static void add_link(Chart *chart, StateDiagram *diagram, Names *labels, const ChartLink *link) {
    const char *label = label_of(chart, diagram, link);
    const char *remark = after_as_written(link->comment);
    const char *exact =
        remark ? exact_reading(chart->arena, remark, unwrapped(chart->arena, label)) : NULL;
    add_diagram_edge(chart->arena, diagram, labels, link->from, link->to,
                     (DiagramLabel){.text = exact ? exact : label, .line = link->line});
    give_extra(chart->arena, diagram, &diagram->edges.items[diagram->edges.count - 1],
               (EdgeExtra){.style = style_of_link(chart, link),
                           .as_written = remark != NULL,
                           .shown = exact ? label : NULL});
}

static StateDiagram diagram_of(Chart *chart, bool all_are_states) {
    const bool circles = has_shape(chart, SHAPE_CIRCLE) || has_shape(chart, SHAPE_DOUBLE_CIRCLE);
    StateDiagram diagram = {0};
    Names labels = {.arena = chart->arena};
    for (uint32_t i = 0; i < chart->nodes.count; i++) {
        PUSH(chart->arena, diagram.nodes, node_of(chart, i, circles, all_are_states));
    }
    for (size_t i = 0; diagram.nodes.count > 0 && i < chart->links.count; i++) {
        const ChartLink *link = &chart->links.items[i];
        if (link->headless && *link->label == '\0') {
            doubt_line(chart->reading, &chart->doubts[CHART_BARE_LINE], link->line,
                       "the edge from %s to %s is left out, since it is only a line; a move needs "
                       "an arrow and a label",
                       name_of(chart, link->from), name_of(chart, link->to));
        } else {
            add_link(chart, &diagram, &labels, link);
        }
    }
    assign_roles(chart->arena, &diagram);
    return diagram;
}

/* Our own files say so, and the arrows at the end of a composite state seldom have a label. */
static bool is_meant_bare(const Chart *chart, const ChartLink *link) {
    return after_as_written(link->comment) || chart->nodes.items[link->to].is_inner_end ||
           chart->nodes.items[link->from].has_end;
}

/* Whether most moves have a label. */
static bool judge_moves(Chart *chart, const StateDiagram *diagram) {
    size_t labelled = 0;
    size_t moves = 0;
    for (size_t i = 0; i < chart->links.count; i++) {
        const ChartLink *link = &chart->links.items[i];
        if (diagram->nodes.items[link->from].role != NODE_STATE ||
            diagram->nodes.items[link->to].role != NODE_STATE) {
            continue;
        }
        moves++;
        labelled += *link->label || is_meant_bare(chart, link);
        if (link->headless && *link->label) {
            doubt_line(chart->reading, &chart->doubts[CHART_NO_HEAD], link->line,
                       "the edge from %s to %s has no arrowhead, and is read in that direction; "
                       "write -->",
                       name_of(chart, link->from), name_of(chart, link->to));
        } else if (!link->headless && !*link->label && !is_meant_bare(chart, link)) {
            doubt_line(chart->reading, &chart->doubts[CHART_NO_LABEL], link->line,
                       "the edge from %s to %s has no label, and is read as an ε-move; label it",
                       name_of(chart, link->from), name_of(chart, link->to));
        }
    }
    return labelled * 2 > moves || moves == 0;
}

typedef struct {
    bool start, accepting;
} Marks;

static Marks marks_in(const StateDiagram *diagram) {
    Marks marks = {0};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        marks.start |= node->role == NODE_START_MARKER;
        marks.accepting |= node->role == NODE_FINAL_MARKER || node->double_outline;
    }
    return marks;
}

/* Where nothing is marked in the usual way, authors colour the states by a class. */
static void follow_class_names(Chart *chart, StateDiagram *diagram, Marks marks) {
    const ReadOptions *options = &chart->reading->options;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        DiagramNode *node = &diagram->nodes.items[i];
        const ChartLook look = look_of_node(chart, node->id);
        const size_t line = node->line;
        if (chart->nodes.items[i].is_frame) {
            continue;
        }
        if (node->role == NODE_STATE && look.start_class && !marks.start && !options->start) {
            node->declared_start = true;
            doubt_line(
                chart->reading, &chart->doubts[CHART_START_CLASS], line,
                "%s is taken to be the start by the name of its class %s; --start settles it",
                quoted(chart->arena, node->id), quoted(chart->arena, look.start_class));
        }
        if (node->role == NODE_STATE && look.accept_class && !marks.accepting && !options->accept) {
            node->double_outline = true;
            doubt_line(chart->reading, &chart->doubts[CHART_ACCEPT_CLASS], line,
                       "%s is taken to accept by the name of its class %s; --accept settles it",
                       quoted(chart->arena, node->id), quoted(chart->arena, look.accept_class));
        }
    }
}

/* Or by a colour, a shape or a remark, from which it cannot be told for sure. */
static void doubt_acceptance(Chart *chart, const StateDiagram *diagram) {
    uint32_t unusual = NONE;
    bool some_plain = false;
    for (uint32_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if (node->double_outline || strchr(node->text, '/')) {
            return;
        }
        const bool remark =
            node->has_label && (strstr(node->text, "accept") || strstr(node->text, "Accept") ||
                                strstr(node->text, "final") || strstr(node->text, "Final"));
        const ChartLook look = look_of_node(chart, node->id);
        const bool stands_out = remark || (look.styled && !look.start_class) ||
                                chart->nodes.items[i].shape == SHAPE_DOUBLE_BOX;
        if (node->role == NODE_STATE && !chart->nodes.items[i].is_frame) {
            unusual = stands_out ? i : unusual;
            some_plain |= !stands_out;
        }
    }
    if (unusual != NONE && some_plain) {
        doubt_line(chart->reading, &chart->doubts[CHART_STANDS_OUT],
                   chart->nodes.items[unusual].line,
                   "no state is marked as accepting, though %s stands out; --accept settles it",
                   name_of(chart, unusual));
    }
}

static Signs signs_of_flowchart(const Chart *chart, Marks marks, bool labelled) {
    const bool round = has_shape(chart, SHAPE_CIRCLE) || has_shape(chart, SHAPE_DOUBLE_CIRCLE);
    if (!labelled || has_shape(chart, SHAPE_DECISION)) {
        return marks.start && has_shape(chart, SHAPE_DOUBLE_CIRCLE) &&
                       has_shape(chart, SHAPE_CIRCLE)
                   ? SIGNS_LIKELY
                   : SIGNS_NONE;
    }
    if (round && (marks.start || marks.accepting)) {
        return SIGNS_CERTAIN;
    }
    return chart->links.count > 0 ? SIGNS_LIKELY : SIGNS_NONE;
}

static Chart new_chart(Reading *reading, const char *text) {
    Arena *arena = reading->scratch;
    return (Chart){.reading = reading,
                   .arena = arena,
                   .at = after_front_matter(text),
                   .counted = text,
                   .line = 1,
                   .ids = {.arena = arena},
                   .link_ids = {.arena = arena},
                   .styled_ids = {.arena = arena},
                   .class_names = {.arena = arena}};
}

void read_mermaid(Reading *reading, char *text) {
    Chart chart = new_chart(reading, with_plain_blanks(reading->scratch, text));
    next_statement(&chart);
    const char *keyword = diagram_keyword(chart.arena, chart.at, &chart.at);
    const bool states = is_one_of(keyword, STATE_DIAGRAMS);
    if (!states && !is_one_of(keyword, FLOWCHARTS)) {
        REFUSE(reading, chart_line(&chart),
               "a Mermaid diagram that begins with %s is not an automaton; give a stateDiagram or "
               "a flowchart",
               quoted(chart.arena, keyword));
    }
    reading->signs = states || strstr(text, "(((") ? SIGNS_CERTAIN : SIGNS_NONE;
    if (states) {
        take_state_diagram(&chart);
    } else {
        take_flowchart(&chart);
    }
    StateDiagram diagram = diagram_of(&chart, states);
    const Marks marks = marks_in(&diagram);
    const bool labelled = judge_moves(&chart, &diagram);
    reading->signs = states ? SIGNS_CERTAIN : signs_of_flowchart(&chart, marks, labelled);
    if (reading->signs == SIGNS_NONE && !is_declared_automaton(reading)) {
        REFUSE(
            reading, 0,
            "this Mermaid flowchart is not an automaton, since %s; if it is one, name its --start",
            has_shape(&chart, SHAPE_DECISION) ? "it has decisions" : "too few arrows have a label");
    }
    follow_class_names(&chart, &diagram, marks);
    if (!marks.accepting && !reading->options.accept && !chart.stamp.version) {
        doubt_acceptance(&chart, &diagram);
    }
    resolve_frames(&chart, &diagram, !states);
    diagram.title = title_in_front_matter(chart.arena, text);
    warn_of_line_doubts(reading, chart.doubts, CHART_DOUBTS);
    keep_drawing(reading, &diagram,
                 read_stamped_diagram(reading, &diagram, chart.stamp, CLUE_MERMAID));
}
