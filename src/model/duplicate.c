#include "model/duplicate.h"

Automaton *automaton_duplicate(Arena *arena, const Automaton *original) {
    Automaton *copy = automaton_copy(arena, original);
    copy->source = text_or_null(arena, original->source);
    copy->guard = text_or_null(arena, original->guard);
    copy->hints = hints_duplicate(arena, original->hints);
    if (original->lines) {
        copy->lines = arena_copy(arena, original->lines, state_count(original), sizeof(uint32_t));
    }
    for (size_t i = 0; i < original->understood.count; i++) {
        Evidence evidence = original->understood.items[i];
        evidence.subject = text_or_null(arena, evidence.subject);
        evidence.source = text_or_null(arena, evidence.source);
        PUSH(arena, copy->understood, evidence);
    }
    automaton_finish(copy);
    return copy;
}
