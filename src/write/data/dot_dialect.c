/* AALpy reads a file line by line with regular expressions, decodes no escapes, cuts a Mealy label
 * at its first slash and a Moore label at its first bar, and drops braces around a whole label.
 * LearnLib's AutomataLib has a grammar, decodes \" and \\, and wants exactly one slash in both.
 * Its scanner takes no quote after a backslash for the end of a string, even after \\. */
#include "write/data/dot_dialect.h"

#include "base/utf8.h"

#include <string.h>

/* Graphviz refuses a much longer string in one piece, and neither program joins pieces. */
enum { LONGEST_LABEL = 4000 };

static const char *const NOTICED[] = {"->", "label", "doublecircle", "__start0"};

static bool starts_noticed(const char *text) {
    for (size_t i = 0; i < COUNT_OF(NOTICED); i++) {
        if (text_starts_with(text, NOTICED[i])) {
            return true;
        }
    }
    return false;
}

/* The scanner is made for Latin-1. Beyond ASCII it looks only at the low byte of each UTF-16 unit,
 * and fails if that is in ASCII: ε gets through, and ∅ does not. */
static bool learnlib_scans_character(uint32_t point) {
    enum { BEYOND_ASCII = 0x80, LAST_IN_ONE_UNIT = 0xFFFF };
    return point < BEYOND_ASCII || (point <= LAST_IN_ONE_UNIT && (point & BEYOND_ASCII) != 0);
}

static bool learnlib_scans(const char *text) {
    while (*text) {
        if (!learnlib_scans_character(utf8_next(&text))) {
            return false;
        }
    }
    return true;
}

void put_unnoticed_string(Buffer *out, const char *text, Dialect dialect) {
    const bool for_learnlib = dialect == DIALECT_LEARNLIB;
    Buffer plain = {.arena = out->arena};
    put_dot_string_with(&plain, text, for_learnlib ? DOT_CONTINUATION : DOT_PLUS);
    if (for_learnlib && text_ends_with(text, "\\")) {
        buffer_truncate(&plain, plain.size - 1);
        put_text(&plain, DOT_CONTINUATION "\"");
    }
    for (const char *at = plain.data; *at;) {
        const bool noticed = starts_noticed(at);
        const uint32_t point = utf8_next(&at);
        if (noticed || (for_learnlib && !learnlib_scans_character(point))) {
            put_format(out, "&#%u;", point);
        } else {
            put_codepoint(out, point);
        }
    }
}

static bool is_braced(const char *text) {
    return *text == '{' && text_ends_with(text, "}");
}

static void put_literal(Buffer *out, const char *text, Dialect dialect) {
    if (strlen(text) > LONGEST_LABEL) {
        put_dot_string(out, text);
        return;
    }
    const bool escapes = dialect == DIALECT_LEARNLIB;
    put_char(out, '"');
    for (const char *at = text; *at; at++) {
        if (*at == '\n') {
            put_text(out, "\\n");
        } else if (escapes && (*at == '"' || *at == '\\')) {
            put_format(out, "\\%c", *at);
        } else if (*at == '"' || (*at == '\\' && at[1] == '\0')) {
            put_format(out, "&#%d;", *at);
        } else {
            put_char(out, *at);
        }
    }
    put_char(out, '"');
}

static void add_label(Attributes *list, const char *label, const char *our_label, Dialect dialect) {
    begin_attribute(list, "label");
    put_literal(list->out, label, dialect);
    if (our_label) {
        begin_attribute(list, "exact");
        put_unnoticed_string(list->out, our_label, dialect);
    }
}

/* NULL if the label says it already, with nothing in it that Graphviz would decode. */
static const char *unless_same(const char *our_label, const char *label) {
    return text_equal(label, our_label) && !strpbrk(label, "\\&\"") ? NULL : our_label;
}

/* LearnLib trims an output, so a space can keep its backslash from the closing quote. */
static const char *with_output(Arena *arena, const char *text, const char *output,
                               Dialect dialect) {
    const bool padded = dialect == DIALECT_LEARNLIB && text_ends_with(output, "\\");
    return text_format(arena, "%s/%s%s", text, output, padded ? " " : "");
}

/* `is_last` says that nothing follows the text in its label. */
static bool stops_learnlib(const char *text, bool is_last) {
    return (is_last && text_ends_with(text, "\\")) || strlen(text) > LONGEST_LABEL ||
           !learnlib_scans(text);
}

/* Names mean nothing to either program, so one that would upset it gives way to the node's ID. */
static const char *harmless_name(Arena *arena, const Automaton *automaton, State state,
                                 Dialect dialect) {
    const char *name = state_name(automaton, state);
    const bool is_moore = automaton->kind == NERODE_MOORE;
    const char separator = dialect == DIALECT_LEARNLIB ? '/' : '|';
    const bool upsets = *name == '\0' || strstr(name, "->") || strstr(name, "doublecircle") ||
                        strstr(name, "__start0") || text_equal(name, "{}") ||
                        (is_moore && strchr(name, separator)) ||
                        (dialect == DIALECT_LEARNLIB && stops_learnlib(name, !is_moore));
    return upsets ? text_format(arena, "s%u", state) : name;
}

bool add_learner_state_label(Attributes *list, const Automaton *automaton, State state,
                             const char *our_label, Dialect dialect) {
    Arena *arena = list->out->arena;
    const char *name = harmless_name(arena, automaton, state, dialect);
    if (automaton->kind != NERODE_MOORE) {
        add_label(list, name, unless_same(our_label, name), dialect);
        return false;
    }
    const char *output = output_name(automaton, automaton->info.items[state].output);
    const char *slashed = with_output(arena, name, output, dialect);
    if (dialect == DIALECT_LEARNLIB) {
        add_label(list, slashed, unless_same(our_label, slashed), dialect);
        return false;
    }
    /* In a record these signs would need backslashes, which AALpy would keep. */
    const bool record = !strpbrk(slashed, "{}|<>");
    const char *barred = text_format(arena, "%s|%s", name, output);
    add_label(list, is_braced(barred) ? text_format(arena, "{{%s}}", barred) : barred,
              record ? unless_same(our_label, slashed) : our_label, dialect);
    return record;
}

void add_learner_edge_label(Attributes *list, const Automaton *automaton, const Transition *move,
                            const char *our_label, Dialect dialect) {
    Arena *arena = list->out->arena;
    const char *label = symbol_name(automaton, move->symbol);
    if (has_move_outputs(automaton)) {
        label = with_output(arena, label, output_name(automaton, move->output), dialect);
    }
    if (dialect == DIALECT_AALPY && is_braced(label)) {
        label = text_format(arena, "{%s}", label);
    }
    add_label(list, label, unless_same(our_label, label), dialect);
}

static bool is_padded(const char *text) {
    return *text != '\0' && (strchr(" \t", *text) || strchr(" \t", text[strlen(text) - 1]));
}

static bool survives(const Automaton *automaton, const char *text, bool is_output,
                     Dialect dialect) {
    const bool in_pair = is_output || automaton->kind == NERODE_MEALY;
    if (strpbrk(text, "\n\r") || strlen(text) > LONGEST_LABEL) {
        return false;
    }
    if (dialect == DIALECT_LEARNLIB) {
        return !stops_learnlib(text, !in_pair) &&
               (!in_pair || (*text != '\0' && !strchr(text, '/') && !is_padded(text)));
    }
    if (is_output && automaton->kind == NERODE_MOORE && (strstr(text, "->") || is_padded(text))) {
        return false;
    }
    return !strchr(text, '"') && !text_ends_with(text, "\\") &&
           !(in_pair && !is_output && strchr(text, '/'));
}

/* Neither program sees a symbol that no move reads. */
static const char *first_lost_symbol(const Automaton *automaton, Dialect dialect) {
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const char *name = symbol_name(automaton, automaton->transitions.items[i].symbol);
        if (!survives(automaton, name, false, dialect)) {
            return name;
        }
    }
    return NULL;
}

static const char *first_lost_output(const Automaton *automaton, Dialect dialect) {
    for (uint32_t id = 0; id < automaton->outputs.count; id++) {
        if (!survives(automaton, output_name(automaton, id), true, dialect)) {
            return output_name(automaton, id);
        }
    }
    return NULL;
}

void check_dialect(Arena *arena, const Automaton *automaton, Dialect dialect) {
    const char *program = dialect == DIALECT_LEARNLIB ? "LearnLib" : "AALpy";
    const Location location = location_of(automaton);
    const char *symbol = first_lost_symbol(automaton, dialect);
    const char *output = first_lost_output(automaton, dialect);
    if (automaton->kind == NERODE_TWO_WAY) {
        warn_at(arena, location, "%s has no two-way automata; run `nerode one-way` first", program);
    } else if (!automaton->deterministic && is_transducer(automaton) &&
               dialect == DIALECT_LEARNLIB) {
        warn_at(arena, location,
                "LearnLib has only deterministic %s machines, and this is not one, since %s",
                automaton->kind == NERODE_MOORE ? "Moore" : "Mealy",
                nondeterminism_cause(arena, automaton));
    } else if (automaton->has_epsilon && is_acceptor(automaton) && dialect == DIALECT_LEARNLIB) {
        warn_at(arena, location,
                "LearnLib will take %s for a symbol; run `nerode remove-epsilon` first",
                symbol_name(automaton, EPSILON));
    } else if (!automaton->deterministic && is_acceptor(automaton) && dialect == DIALECT_AALPY) {
        warn_at(arena, location,
                "AALpy has no NFA, and will drop moves, since %s; run `nerode determinize` first",
                nondeterminism_cause(arena, automaton));
    } else if (symbol || output) {
        warn_at(arena, location, "%s has no way to read the %s %s as it is; rename it", program,
                symbol ? "symbol" : "output", quoted(arena, symbol ? symbol : output));
    }
}
