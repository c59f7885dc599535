#include "write/data/stored.h"

const char **spell_all(Arena *arena, const Names *names, Spelling where) {
    const char **spelled = NEW(arena, const char *, names->count);
    for (uint32_t id = 0; id < names->count; id++) {
        spelled[id] = spell(arena, names_at(names, id), where);
    }
    return spelled;
}

void expect_targets(const Automaton *automaton, const char *const *names, const Transition *move) {
    enum { NEAR = 8, FAR = 16 };
    if (automaton->sorted + automaton->transitions.count - move > FAR) {
        __builtin_prefetch(&names[move[FAR].to]);
        __builtin_prefetch(names[move[NEAR].to]);
    }
}

const char *alphabet_list(Arena *arena, const Automaton *automaton) {
    Buffer list = {.arena = arena};
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        put_text(&list, symbol > 0 ? ", " : "");
        put_text(&list, spell(arena, symbol_name(automaton, symbol), SPELL_SYMBOL));
    }
    return buffer_text(&list);
}

void put_dot_string_with(Buffer *out, const char *text, const char *joint) {
    /* Graphviz reads at most 16 KiB in one run. */
    enum { LONGEST_RUN = 4000 };
    put_char(out, '"');
    for (size_t run_start = out->size; *text; text++) {
        if (out->size - run_start > LONGEST_RUN && (*text & 0xC0) != 0x80) {
            put_text(out, joint);
            run_start = out->size;
        }
        if (*text == '"' || *text == '\\' || *text == '\n') {
            put_char(out, '\\');
        }
        put_char(out, (char)(*text == '\n' ? 'n' : *text));
        if (*text == '&' && text[1] != ' ') {
            put_text(out, "amp;");
        }
    }
    put_char(out, '"');
}

void put_dot_string(Buffer *out, const char *text) {
    put_dot_string_with(out, text, DOT_PLUS);
}
