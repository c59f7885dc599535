#include "read/diagram/drawn.h"

#include "read/patterns.h"
#include "syntax/lists.h"
#include "syntax/spelling.h"
#include "syntax/symbol_lists.h"

#include <string.h>

void add_diagram_edge(Arena *arena, StateDiagram *diagram, Names *labels, uint32_t from,
                      uint32_t to, DiagramLabel label) {
    const uint32_t id = names_add(labels, label.text);
    if (id == diagram->labels.count) {
        PUSH(arena, diagram->labels, label);
    }
    PUSH(arena, diagram->edges,
         (DiagramEdge){.from = from,
                       .to = to,
                       .label = id,
                       .order = (uint32_t)diagram->edges.count,
                       .line = (uint32_t)label.line});
}

const char *after_as_written(const char *comment) {
    static const char REMARK[] = AS_WRITTEN_COMMENT;
    if (!comment || !text_starts_with(comment, REMARK)) {
        return NULL;
    }
    return comment + strlen(REMARK) + strspn(comment + strlen(REMARK), "; ");
}

bool is_accept_caption(const char *text) {
    return is_one_of(text, "|accept|accepts|accepted|accepting|final|end|fin|acepta");
}

bool is_declared_automaton(const Reading *reading) {
    return reading->flags->has_kind || reading->flags->start || reading->flags->accept;
}

/* Our labels and names have a slash outside quotes only before an output. */
static bool agrees_with_kind(Arena *arena, const StateDiagram *diagram, nerode_kind kind) {
    const bool on_moves = kind == NERODE_MEALY || kind == NERODE_TWO_WAY;
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const char *text = diagram->labels.items[i].text;
        if (*text && (output_slash(arena, text) != NULL) != on_moves) {
            return false;
        }
    }
    size_t states = 0;
    size_t with_output = 0;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        const bool named = *node->text && !node->word && !node->invisible;
        states += named;
        with_output += named && output_slash(arena, node->text);
    }
    return (kind == NERODE_MOORE) == (with_output == states);
}

static void add_symbols(Arena *arena, Names *symbols, const char *list) {
    const Strings listed = read_symbol_list(arena, list);
    for (size_t i = 0; i < listed.count; i++) {
        names_add(symbols, listed.items[i]);
    }
}

/* The stamp's alphabet gives the order, but a symbol whose moves were edited away is gone. */
static const char *surviving_alphabet(Arena *arena, const StateDiagram *diagram, Stamp stamp) {
    Names present = {.arena = arena};
    add_symbols(arena, &present, stamp.unused ? stamp.unused : "");
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const Strings lines = split_list(arena, diagram->labels.items[i].text, "\n");
        for (size_t j = 0; j < lines.count; j++) {
            const char *line = lines.items[j];
            const char *slash = output_slash(arena, line);
            add_symbols(arena, &present,
                        slash ? text_slice(arena, line, (size_t)(slash - line)) : line);
        }
    }
    const Strings listed = read_symbol_list(arena, stamp.alphabet);
    Buffer list = {.arena = arena};
    for (size_t i = 0; i < listed.count; i++) {
        if (names_find(&present, listed.items[i]) != NONE) {
            put_format(&list, "%s%s", list.size > 0 ? "," : "",
                       spell_quoted(arena, listed.items[i]));
        }
    }
    return list.data;
}

const State *read_stamped_diagram(Reading *reading, StateDiagram *diagram, Stamp stamp,
                                  Clue format) {
    ReadOptions *options = &reading->options;
    const int kind = stamp.kind ? word_index(stamp.kind, KIND_KEYWORDS) : -1;
    if (stamp.version) {
        check_format_version(reading, stamp.version);
        diagram->ours = true;
    }
    if (stamp.bits) {
        declare_bits(reading, stamp.bits, 0);
    }
    options->accept = options->accept ? options->accept : stamp.accept;
    const bool stamped_kind = !options->has_kind && kind >= 0 &&
                              agrees_with_kind(reading->scratch, diagram, (nerode_kind)kind);
    const bool stamped_alphabet = !options->alphabet && stamp.alphabet && !stamp.bits;
    if (stamped_kind) {
        declare_kind(reading, stamp.kind);
    }
    if (stamped_alphabet) {
        options->alphabet = surviving_alphabet(reading->scratch, diagram, stamp);
    }
    const char *line =
        text_format(reading->scratch, "%zu", reading->first_line + !reading->first_line);
    const State *states =
        read_state_diagram(reading, diagram, (Evidence){.clue = format, .subject = line});
    /* An edit may have added a symbol, or made a DFA an NFA. */
    options->alphabet = stamped_alphabet ? NULL : options->alphabet;
    options->has_kind &= !(stamped_kind && is_acceptor(reading->automaton));
    return states;
}
