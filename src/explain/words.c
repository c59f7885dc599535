#include "explain/words.h"

#include "explain/table_wording.h"
#include "syntax/lists.h"

#include <stdio.h>
#include <string.h>

enum {
    MOST_LISTED = 10,
    MOST_IN_SET = 16,
    MOST_ON_ONE_LINE = 4,
    MOST_SORTED = 64,
    LONGEST_IN_CELL = 24,
    SYMBOLS_BETWEEN_BREAKS = 16
};

Rich say(const Explanation *explanation, Phrase phrase, const Rich *arguments) {
    const DrawOptions *options = &explanation->options->draw;
    return phrase_filled(explanation->arena, options->language,
                         phrase_for_form(phrase, options->form), arguments);
}

Rich number(const Explanation *explanation, size_t count) {
    return text_format(explanation->arena, "%zu", count);
}

Rich maths(const Explanation *explanation, const char *text) {
    return styled(explanation->arena, STYLE_MATH, text);
}

Rich state_text(const Explanation *explanation, const Automaton *automaton, State state) {
    return styled(explanation->arena, STYLE_NAME, state_name(automaton, state));
}

/* Without the letters that mean something else here, or look like Latin ones. */
static const char *const CLASS_LETTERS[] = {"α", "β", "γ", "ζ", "η", "θ", "μ", "ξ",
                                            "ρ", "σ", "τ", "φ", "χ", "ψ", "ω"};

/* By itself, or as the first of a series. */
static bool has_name_like(const Names *names, const char *letter) {
    static const char *const endings[] = {"", "0", "1", "_0", "_1", "₀", "₁"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        char name[sizeof "α₀"];
        (void)snprintf(name, sizeof name, "%s%s", letter, endings[i]);
        if (names_find(names, name) != NONE) {
            return true;
        }
    }
    return false;
}

static bool uses_class_letters(const Automaton *automaton) {
    for (size_t i = 0; automaton && i < COUNT_OF(CLASS_LETTERS); i++) {
        if (has_name_like(&automaton->states, CLASS_LETTERS[i]) ||
            names_find(&automaton->symbols, CLASS_LETTERS[i]) != NONE) {
            return true;
        }
    }
    return false;
}

Rich class_tag(const Explanation *explanation, uint32_t group) {
    Arena *arena = explanation->arena;
    for (size_t i = 0; i < explanation->input_count; i++) {
        if (uses_class_letters(explanation->inputs[i].automaton)) {
            return text_format(arena, "#%u", group);
        }
    }
    const char *letter = CLASS_LETTERS[(group - 1) % COUNT_OF(CLASS_LETTERS)];
    const size_t lap = (group - 1) / COUNT_OF(CLASS_LETTERS);
    return lap == 0 ? maths(explanation, letter)
                    : styled(arena, STYLE_NAME, text_format(arena, "%s%zu", letter, lap));
}

Rich literal_text(const Explanation *explanation, const char *symbol) {
    if (text_equal(symbol, " ")) {
        return styled(explanation->arena, STYLE_SYMBOL, "␣");
    }
    const bool misleading = find_outside(explanation->arena, symbol, ",") ||
                            (strstr(symbol, "–") && !text_equal(symbol, "–")) ||
                            is_one_of(symbol, "ε|λ") || symbol[0] == ' ' ||
                            text_ends_with(symbol, " ");
    return styled(explanation->arena, STYLE_SYMBOL,
                  misleading ? text_format(explanation->arena, "‘%s’", symbol) : symbol);
}

Rich symbol_text(const Explanation *explanation, const Automaton *automaton, Symbol symbol) {
    if (symbol == EPSILON) {
        return maths(explanation, symbol_name(automaton, symbol));
    }
    return literal_text(explanation, symbol_name(automaton, symbol));
}

Rich output_text(const Explanation *explanation, const Automaton *automaton, uint32_t output) {
    const char *name = output_name(automaton, output);
    return *name ? styled(explanation->arena, STYLE_SYMBOL, name)
                 : symbol_text(explanation, automaton, EPSILON);
}

Strings spelled_out(const Explanation *explanation, const Names *names, const Numbers *word) {
    Strings texts = {0};
    for (size_t i = 0; i < word->count; i++) {
        PUSH(explanation->arena, texts, names_at(names, word->items[i]));
    }
    return texts;
}

static bool has_phrases(Arena *arena, const Names *symbols) {
    bool found = false;
    for (uint32_t i = 0; !found && i < symbols->count; i++) {
        found = strchr(names_at(symbols, i), ' ') && find_outside(arena, names_at(symbols, i), " ");
    }
    return found;
}

/* A word of inputs is written so that `run` reads it back. */
static const char *between_symbols(Arena *arena, const Automaton *automaton,
                                   const Names *alphabet) {
    if (names_are_characters(alphabet)) {
        return "";
    }
    return alphabet == &automaton->symbols && has_phrases(arena, alphabet) ? ", " : " ";
}

Rich spelled_text(const Explanation *explanation, const Automaton *automaton, const Names *alphabet,
                  const Strings *word) {
    if (word->count == 0) {
        return symbol_text(explanation, automaton, EPSILON);
    }
    const char *between = between_symbols(explanation->arena, automaton, alphabet);
    Buffer text = {.arena = explanation->arena};
    for (size_t i = 0; i < word->count; i++) {
        put_text(&text, i > 0 ? between : "");
        if (i > 0 && i % SYMBOLS_BETWEEN_BREAKS == 0) {
            put_styled(&text, STYLE_BREAK, "");
        }
        if (*word->items[i]) {
            put_styled(&text, STYLE_SYMBOL, word->items[i]);
        } else {
            put_text(&text, symbol_text(explanation, automaton, EPSILON));
        }
    }
    return text.data;
}

Rich word_text(const Explanation *explanation, const Automaton *automaton, const Numbers *word) {
    const Strings symbols = spelled_out(explanation, &automaton->symbols, word);
    return spelled_text(explanation, automaton, &automaton->symbols, &symbols);
}

Rich output_word_text(const Explanation *explanation, const Automaton *automaton,
                      const Numbers *outputs) {
    const Strings symbols = spelled_out(explanation, &automaton->outputs, outputs);
    return spelled_text(explanation, automaton, &automaton->outputs, &symbols);
}

Rich pair_word_text(const Explanation *explanation, const PairTable *table, State p, State q) {
    Numbers word = pair_word(explanation->arena, table, p, q);
    const bool cut = word.count > LONGEST_IN_CELL;
    word.count = cut ? LONGEST_IN_CELL : word.count;
    const Rich text = word_text(explanation, table->dfa, &word);
    arena_release(word.items);
    return cut ? text_format(explanation->arena, "%s…", text) : text;
}

Rich joined(const Explanation *explanation, const Strings *items, const char *between) {
    Buffer text = {.arena = explanation->arena};
    for (size_t i = 0; i < items->count; i++) {
        put_text(&text, i > 0 ? between : "");
        put_text(&text, items->items[i]);
    }
    return buffer_text(&text);
}

/* `items` holds at least the first MOST_LISTED of the `count`. */
static Rich list_of(const Explanation *explanation, const Strings *items, size_t count) {
    if (count <= 1) {
        return joined(explanation, items, "");
    }
    const Strings head = {.items = items->items,
                          .count = (count > MOST_LISTED ? MOST_LISTED : count) - 1};
    const Rich last = count > MOST_LISTED
                          ? SAY(explanation, MORE, number(explanation, count - head.count))
                          : items->items[head.count];
    return SAY(explanation, AND, joined(explanation, &head, ", "), last);
}

Rich listed(const Explanation *explanation, const Strings *items) {
    return list_of(explanation, items, items->count);
}

/* The first `most` in the order of their names. Sorting is quadratic, so of a very long list only
 * the beginning is looked at. */
static Strings first_states(const Explanation *explanation, const Automaton *automaton,
                            const Numbers *states, size_t most, bool sorted) {
    const size_t count = states->count < MOST_SORTED ? states->count : MOST_SORTED;
    State *shown = arena_copy(explanation->arena, states->items, count, sizeof *shown);
    names_sort_few(&automaton->states, shown, sorted ? count : 0);
    Strings names = {0};
    for (size_t i = 0; i < count && i < most; i++) {
        PUSH(explanation->arena, names, state_text(explanation, automaton, shown[i]));
    }
    return names;
}

Rich state_list(const Explanation *explanation, const Automaton *automaton, const Numbers *states) {
    const Strings names = first_states(explanation, automaton, states, MOST_LISTED, true);
    return list_of(explanation, &names, states->count);
}

Rich state_list_as_given(const Explanation *explanation, const Automaton *automaton,
                         const Numbers *states) {
    const Strings names = first_states(explanation, automaton, states, MOST_LISTED, false);
    return list_of(explanation, &names, states->count);
}

Rich joined_up_to(const Explanation *explanation, const Strings *items, size_t count,
                  const char *between) {
    const Rich text = joined(explanation, items, between);
    if (items->count == count) {
        return text;
    }
    return text_format(explanation->arena, "%s%s%s", text, between,
                       SAY(explanation, AND_SO_ON, number(explanation, count - items->count)));
}

static Rich chained(const Explanation *explanation, Strings names, size_t count,
                    const char *between) {
    return joined_up_to(explanation, &names, count, between);
}

Rich in_braces(const Explanation *explanation, Rich members) {
    return text_format(explanation->arena, "%s%s%s", maths(explanation, "{"), members,
                       maths(explanation, "}"));
}

Rich equation(const Explanation *explanation, Rich left, Rich right) {
    return text_format(explanation->arena, "%s%s%s", left, maths(explanation, " = "), right);
}

Rich state_chain(const Explanation *explanation, const Automaton *automaton, const Numbers *states,
                 const char *between) {
    return chained(explanation, first_states(explanation, automaton, states, MOST_IN_SET, true),
                   states->count, between);
}

Rich state_sequence(const Explanation *explanation, const Automaton *automaton,
                    const Numbers *states) {
    return chained(explanation, first_states(explanation, automaton, states, MOST_IN_SET, false),
                   states->count, ", ");
}

Rich state_set(const Explanation *explanation, const Automaton *automaton, const Numbers *states) {
    if (states->count == 0) {
        return maths(explanation, "∅");
    }
    const Rich comma = states->count <= MOST_ON_ONE_LINE ? maths(explanation, ", ") : ", ";
    return in_braces(explanation, state_chain(explanation, automaton, states, comma));
}

Rich compact_set(const Explanation *explanation, const Automaton *automaton,
                 const Numbers *states) {
    if (states->count == 0) {
        return maths(explanation, "∅");
    }
    const Rich comma = states->count <= MOST_IN_SET
                           ? maths(explanation, ",")
                           : text_format(explanation->arena, "%s%s", maths(explanation, ","),
                                         styled(explanation->arena, STYLE_BREAK, ""));
    return in_braces(explanation,
                     chained(explanation,
                             first_states(explanation, automaton, states, MOST_SORTED, true),
                             states->count, comma));
}

Rich state_or_set(const Explanation *explanation, const Automaton *automaton,
                  const Numbers *states) {
    if (states->count == 1) {
        return state_text(explanation, automaton, states->items[0]);
    }
    return state_set(explanation, automaton, states);
}

Numbers members_of(const Groups *groups, uint32_t group) {
    return (Numbers){.items = groups->members + groups->first[group],
                     .count = group_size(groups, group)};
}

Numbers initial_states(const Explanation *explanation, const Automaton *automaton) {
    return states_where(explanation->arena, automaton, is_initial);
}

Numbers accepting_states(const Explanation *explanation, const Automaton *automaton) {
    return states_where(explanation->arena, automaton, is_accepting);
}

Value strings_value(const Explanation *explanation, const Strings *texts) {
    Value list = value_list();
    for (size_t i = 0; i < texts->count; i++) {
        value_append(explanation->arena, &list, value_text(texts->items[i]));
    }
    return list;
}

/* No spare room is left, as the steps of a large automaton hold millions of short lists. */
Value names_value(const Explanation *explanation, const Names *names, const Numbers *ids) {
    Value list = value_list();
    list.members.items = NEW(explanation->arena, Value, ids->count);
    list.members.count = list.members.capacity = ids->count;
    for (size_t i = 0; i < ids->count; i++) {
        list.members.items[i] = value_text(names_at(names, ids->items[i]));
    }
    return list;
}
