#include "explain/commands/arden_unknowns.h"

#include "explain/diagram.h"
#include "explain/table_order.h"
#include "explain/words.h"
#include "syntax/regex_text.h"

#include <string.h>

static const char DIGITS[] = "0123456789";

static bool is_taken(const Automaton *automaton, const char *name) {
    return names_find(&automaton->symbols, name) != NONE ||
           names_find(&automaton->states, name) != NONE;
}

/* The first of the candidates that names no symbol and no state, or the last with primes. */
static const char *free_name(Arena *arena, const Automaton *automaton,
                             const char *const *candidates) {
    while (candidates[1] && is_taken(automaton, *candidates)) {
        candidates++;
    }
    const char *name = *candidates;
    while (is_taken(automaton, name)) {
        name = text_format(arena, "%s′", name);
    }
    return name;
}

/* A letter for the numbered unknowns that is no symbol, and begins the name of no state. */
static const char *free_letter(const Automaton *automaton) {
    static const char *const letters[] = {"X", "Y", "Z", "W", "V", "U"};
    for (size_t i = 0; i < COUNT_OF(letters); i++) {
        bool taken = is_taken(automaton, letters[i]);
        for (State q = 0; q < state_count(automaton) && !taken; q++) {
            const char *name = state_name(automaton, q);
            taken = *name == *letters[i] && name[1 + strspn(name + 1, "_0123456789")] == '\0';
        }
        if (!taken) {
            return letters[i];
        }
    }
    return "Ξ";
}

/* X3 for the state q3 or 3, and P for p or P; or NULL. */
static const char *telling_name(Arena *arena, const char *state, const char *letter) {
    const char *digits = state + strcspn(state, DIGITS);
    if (*digits && digits[strspn(digits, DIGITS)] == '\0') {
        return text_format(arena, "%s%s", letter, digits);
    }
    const int capital = *state >= 'a' && *state <= 'z' ? *state - 'a' + 'A' : *state;
    return capital >= 'A' && capital <= 'Z' && !state[1] ? text_format(arena, "%c", capital) : NULL;
}

/* Fills in `names`, unless some state has no telling name of its own. */
static bool name_after_states(Arena *arena, const Automaton *automaton, const char *letter,
                              Names *names) {
    for (State q = 0; q < state_count(automaton); q++) {
        const char *name = telling_name(arena, state_name(automaton, q), letter);
        if (!name || names_find(&automaton->symbols, name) != NONE || names_add(names, name) != q) {
            return false;
        }
    }
    return true;
}

Unknowns name_unknowns(const Explanation *explanation, const Automaton *automaton) {
    Arena *arena = explanation->arena;
    const uint32_t count = state_count(automaton);
    const char *letter = free_letter(automaton);
    Names telling = {.arena = arena};
    Unknowns unknowns = {
        .names = NEW(arena, Rich, (size_t)count + 1),
        .need_key = !name_after_states(arena, automaton, letter, &telling),
        .order = row_order(arena, automaton),
        .any = styled(arena, STYLE_NAME, letter),
        .loop = styled(arena, STYLE_NAME,
                       free_name(arena, automaton, (const char *const[]){"α", "ρ", NULL})),
        .rest = styled(arena, STYLE_NAME,
                       free_name(arena, automaton, (const char *const[]){"β", "σ", NULL}))};
    for (uint32_t row = 0; row < count; row++) {
        const State q = unknowns.order[row];
        unknowns.names[q] = styled(arena, STYLE_NAME,
                                   unknowns.need_key ? text_format(arena, "%s%u", letter, row + 1)
                                                     : names_at(&telling, q));
    }
    const char *whole = names_find(&telling, "L") == NONE ? "L" : "L′";
    unknowns.names[count] =
        styled(arena, STYLE_NAME, free_name(arena, automaton, (const char *const[]){whole, NULL}));
    return unknowns;
}

Diagram *diagram_with_unknowns(const Explanation *explanation, const Automaton *automaton,
                               const Unknowns *unknowns) {
    Diagram *diagram = diagram_of(explanation, automaton);
    for (State q = 0; unknowns->need_key && q < state_count(automaton); q++) {
        diagram->nodes.items[q].note = unknowns->names[q];
    }
    return diagram;
}

Rich meaning_of_unknowns(const Explanation *explanation, const Automaton *automaton,
                         const Unknowns *unknowns) {
    const State first = unknowns->order[0];
    return SAY(explanation, UNKNOWN_MEANS, unknowns->names[first],
               state_text(explanation, automaton, first),
               number(explanation, state_count(automaton)));
}

/* The letters are named nodes, so that the rule is set like any other expression. */
Rich rule_text(const Explanation *explanation, const Automaton *automaton,
               const Unknowns *unknowns) {
    const Syntax syntax = explanation->options->command.syntax;
    RegexPool *pool = regex_pool_new(explanation->arena, automaton);
    const Regex any = stand_in(pool, 0);
    const Regex loop = stand_in(pool, 1);
    const Regex rest = stand_in(pool, 2);
    const Regex premise = regex_union(pool, regex_concat(pool, loop, any), rest);
    const Regex solution = regex_concat(pool, regex_star(pool, loop), rest);
    Rich *names = NEW(explanation->arena, Rich, pool->nodes.count);
    names[any] = unknowns->any;
    names[loop] = unknowns->loop;
    names[rest] = unknowns->rest;
    return SAY(explanation, RULE_STATED,
               equation(explanation, unknowns->any, regex_rich(pool, premise, syntax, names)),
               equation(explanation, unknowns->any, regex_rich(pool, solution, syntax, names)));
}

/* ∅* with a second operand, which no true star has. */
Regex stand_in(RegexPool *pool, uint32_t index) {
    return regex_make(pool, OP_STAR, REGEX_NOTHING, index + 1);
}
