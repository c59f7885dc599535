/* Which nodes are states. Neither a name nor a shape makes a marker: it has no arrow coming in,
 * and either cannot be seen or is only a word with a bare arrow. */
#include "read/diagram/diagram.h"

#include <string.h>
#include <strings.h>

#define START_WORDS                                 \
    "start|start state|begin|init|initial|initial " \
    "state|entry|inicio|inicial|inizio|início|début|anfang"
#define MARKER_NAMES "fake|dummy|i|in|qi|entry|begin|inicio|inicial|null|nil|none"

/* What the undoubted states of this diagram look like. */
typedef struct {
    bool points, words, blanks, double_outlines;
} StateLooks;

/* Without the underscores and numbers that generators put around a name. */
static const char *bare_name(Arena *arena, const char *name) {
    name += strspn(name, "_<");
    size_t size = strlen(name);
    while (size > 0 && strchr("_0123456789>:", name[size - 1])) {
        size--;
    }
    return size > 0 ? text_slice(arena, name, size) : name;
}

static bool says_start(Arena *arena, const char *name) {
    name = bare_name(arena, name);
    return strncasecmp(name, "start", 5) == 0 || strncasecmp(name, "init", 4) == 0 ||
           is_one_of(name, MARKER_NAMES);
}

bool is_start_caption(const char *text) {
    return is_one_of(text, "|reset|" START_WORDS);
}

bool says_only_start(Arena *arena, const char *text) {
    return is_one_of(bare_name(arena, text), "startstate|" START_WORDS "|" MARKER_NAMES);
}

static void note_arrows(StateDiagram *diagram) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const char *label = diagram->labels.items[edge->label].text;
        /* A weight such as <17> on an arrow into nothing is no symbol. */
        const bool weight = !diagram->ours && label[0] == '<' && text_ends_with(label, ">");
        DiagramNode *from = &diagram->nodes.items[edge->from];
        DiagramNode *to = &diagram->nodes.items[edge->to];
        from->left = to->entered = true;
        from->labelled_out |= !is_one_of(label, "|start|inicio");
        to->labelled_in |= *label != '\0' && !weight;
    }
}

static StateLooks looks_of_states(const StateDiagram *diagram) {
    StateLooks looks = {0};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if ((node->entered && node->left) || (node->labelled_in && !node->point) ||
            node->double_outline) {
            looks.points |= node->point;
            looks.words |= node->word && !node->invisible;
            looks.blanks |= *node->text == '\0';
            looks.double_outlines |= node->double_outline;
        }
    }
    return looks;
}

static bool is_start_marker(Arena *arena, const DiagramNode *node, StateLooks looks) {
    if (node->invisible || (node->point && !(looks.points && node->labelled_out))) {
        return true;
    }
    if (node->labelled_out || node->double_outline) {
        return false;
    }
    return (node->word && (!looks.words || says_start(arena, node->text))) ||
           (*node->text == '\0' && !looks.blanks);
}

static bool is_final_marker(Arena *arena, const DiagramNode *node, StateLooks looks) {
    if (node->labelled_in || (node->double_outline && !node->invisible)) {
        return false;
    }
    const char *name = bare_name(arena, node->text);
    return node->invisible || (node->point && !looks.points) ||
           (node->word && is_one_of(name, "final|end|accept|fin")) ||
           (!looks.double_outlines && is_one_of(name, "final"));
}

static NodeRole role_by_look(Arena *arena, const DiagramNode *node, StateLooks looks) {
    if ((node->entered && node->left) || node->declared_start || node->declared_state) {
        return NODE_STATE;
    }
    if (node->left) {
        return is_start_marker(arena, node, looks) ? NODE_START_MARKER : NODE_STATE;
    }
    if (node->entered) {
        return is_final_marker(arena, node, looks) ? NODE_FINAL_MARKER : NODE_STATE;
    }
    const bool decoration =
        node->invisible || ((node->point || node->word) && !node->double_outline);
    return decoration ? NODE_DECORATION : NODE_STATE;
}

static bool has_bare_moves(const StateDiagram *diagram) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        if (diagram->nodes.items[edge->from].entered &&
            diagram->nodes.items[edge->to].role == NODE_STATE &&
            !*diagram->labels.items[edge->label].text) {
            return true;
        }
    }
    return false;
}

void assign_roles(Arena *arena, StateDiagram *diagram) {
    note_arrows(diagram);
    const StateLooks looks = looks_of_states(diagram);
    bool has_marker = false;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        DiagramNode *node = &diagram->nodes.items[i];
        node->role = role_by_look(arena, node, looks);
        has_marker |= node->role == NODE_START_MARKER;
    }
    /* An ordinary node counts only where nothing better marks the start. Where states too have bare
     * arrows, it is the start itself. */
    const bool bare_is_usual = !has_marker && has_bare_moves(diagram);
    for (size_t i = 0; i < diagram->nodes.count && !has_marker; i++) {
        DiagramNode *node = &diagram->nodes.items[i];
        if (node->left && !node->entered && !node->labelled_out && !node->double_outline &&
            !node->declared_start && !node->declared_state && says_start(arena, node->text)) {
            node->role = bare_is_usual ? NODE_STATE : NODE_START_MARKER;
            node->declared_start = node->named_start = bare_is_usual;
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const DiagramNode *from = &diagram->nodes.items[edge->from];
        DiagramNode *to = &diagram->nodes.items[edge->to];
        /* What the start arrow points at is a state, whatever it is called. */
        if (from->role == NODE_START_MARKER && !to->invisible) {
            to->role = NODE_STATE;
        }
        diagram->labels.items[edge->label].on_transition |=
            from->role == NODE_STATE && to->role == NODE_STATE;
    }
}
