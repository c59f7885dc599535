#include "read/compound_labels.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "read/patterns.h"
#include "read/symbols.h"
#include "syntax/bit_patterns.h"
#include "syntax/label_ranges.h"
#include "syntax/lists.h"
#include "syntax/symbol_lists.h"

#include <string.h>

enum { LONGEST_COMPOUND = 200, SMALL_ALPHABET = 8 };

typedef enum { LABEL_KEPT, LABEL_UNION, LABEL_COMPLEMENT } Meaning;

typedef struct {
    Meaning meaning;
    size_t line;
    Strings parts;
    Numbers symbols; /* in the new alphabet */
} Compound;

static const char *inside(Arena *arena, const char *text, const char *brackets) {
    const size_t size = strlen(text);
    const bool wrapped = size > 2 && text[0] == brackets[0] && text[size - 1] == brackets[1];
    return wrapped ? trimmed(arena, text + 1, size - 2) : NULL;
}

/* What follows the sign of ~a, ~[ab] or ~{a,b}. Before a word it more likely negates a signal. */
static Strings negated_symbols(Arena *arena, const char *operand) {
    const char *members = inside(arena, operand, "[]");
    const char *list = inside(arena, operand, *operand == '(' ? "()" : "{}");
    if (members) {
        return symbols_of_class(arena, members);
    }
    const uint32_t first = utf8_next(&(const char *){unquoted(arena, operand)});
    const bool is_one = utf8_is_one_character(unquoted(arena, operand)) &&
                        (is_letter(first) || is_digit(first) || is_quoted(operand));
    return list || is_one ? listed_symbols(arena, list ? list : operand) : (Strings){0};
}

/* What [^a], ~a, Σ-{a} or Σ∖a leaves out; nothing if the label is none of them. DOT drops the
 * backslash of Σ\{a}. */
static Strings excluded_symbols(const Reading *reading, const char *label) {
    static const char *const minus_signs[] = {"-", "−", "–", "∖", "\\"};
    Arena *arena = reading->scratch;
    const char *members = inside(arena, label, "[]");
    if (*label == '~') {
        return negated_symbols(arena, label + 1 + strspn(label + 1, " "));
    }
    if (members && members[0] == '^' && members[1] != '\0') {
        const bool is_word = names_find(&reading->automaton->symbols, members + 1) != NONE;
        return is_word ? listed_symbols(arena, members + 1) : symbols_of_class(arena, members + 1);
    }
    const char *rest = label;
    const uint32_t first = utf8_next(&rest);
    const char *sigma = text_slice(arena, label, (size_t)(rest - label));
    bool has_minus = false;
    rest += strspn(rest, " ");
    for (size_t i = 0; i < COUNT_OF(minus_signs) && !has_minus; i++) {
        has_minus = text_starts_with(rest, minus_signs[i]);
        rest += has_minus ? strlen(minus_signs[i]) : 0;
    }
    rest += strspn(rest, " ");
    members = inside(arena, rest, "{}");
    if (first == 0 || !spells_every_symbol(sigma) || (!members && !has_minus)) {
        return (Strings){0};
    }
    return listed_symbols(arena, members ? members : rest);
}

static bool is_known(const Reading *reading, const char *part) {
    return names_find(&reading->automaton->symbols, part) != NONE || spells_epsilon(part);
}

static bool is_letter_or_digit(const char *part) {
    const uint32_t point = utf8_next(&part);
    return *part == '\0' && (is_letter(point) || is_digit(point));
}

typedef struct {
    size_t known, characters, either;
} PartCount;

static PartCount count_parts(const Reading *reading, Strings parts) {
    PartCount count = {0};
    for (size_t i = 0; i < parts.count; i++) {
        const bool known = is_known(reading, parts.items[i]);
        count.known += known;
        count.characters += utf8_is_one_character(parts.items[i]);
        count.either += known || is_letter_or_digit(parts.items[i]);
    }
    return count;
}

static Strings split_at_word(Arena *arena, const char *text, const char *word) {
    Strings parts = {0};
    for (const char *end = strstr(text, word); end; end = strstr(text, word)) {
        PUSH(arena, parts, trimmed(arena, text, (size_t)(end - text)));
        text = end + strlen(word);
    }
    PUSH(arena, parts, trimmed(arena, text, strlen(text)));
    for (size_t i = 0; i < parts.count; i++) {
        if (*parts.items[i] == '\0') {
            return (Strings){0};
        }
    }
    return parts;
}

/* The parts of a+b, a or b, a ∪ b, {a,b} or [ab]; nothing if the label is no such union. */
static Strings united_symbols(const Reading *reading, const char *label) {
    static const char *const joiners[] = {"+", " or ", " OR ", "∪", "|"};
    Arena *arena = reading->scratch;
    const char *set = inside(arena, label, "{}");
    const char *members = inside(arena, label, "[]");
    if (set || members) {
        const Strings parts = set ? listed_symbols(arena, set) : symbols_of_class(arena, members);
        const PartCount count = count_parts(reading, parts);
        const bool fits = set ? count.known > 0 && count.either == parts.count
                              : count.known == parts.count && parts.count <= SMALL_ALPHABET / 2;
        return fits ? parts : (Strings){0};
    }
    const char *bare = inside(arena, label, "()") ? inside(arena, label, "()") : label;
    for (size_t i = 0; i < COUNT_OF(joiners); i++) {
        const Strings parts = split_at_word(arena, bare, joiners[i]);
        const PartCount count = count_parts(reading, parts);
        /* SYN+ACK is one packet, though SYN and ACK are packets too. */
        const bool joins_words = *joiners[i] == '+' && count.characters < parts.count;
        if (parts.count > 1 && count.either == parts.count && !joins_words) {
            return parts;
        }
    }
    return (Strings){0};
}

static bool is_list_of_symbols(const Reading *reading, const char *label) {
    /* Capitals joined by + are the flags of one packet, as in SYN+ACK. */
    const bool has_small_letters = strpbrk(label, "abcdefghijklmnopqrstuvwxyz") != NULL;
    const Strings parts = split_list(reading->scratch, label, has_small_letters ? "; +" : "; ");
    return parts.count > 1 && count_parts(reading, parts).known == parts.count;
}

/* Letters and digits with a star, a plus or a question mark after one, or a word of symbols. */
static bool is_expression(const Reading *reading, const char *label) {
    const Names *symbols = &reading->automaton->symbols;
    bool repeats = false;
    bool all_known = true;
    size_t run = 0;
    size_t longest_run = 0;
    for (const char *at = label; *at;) {
        const char *start = at;
        const uint32_t point = utf8_next(&at);
        const bool is_operand = is_letter(point) || is_digit(point);
        if (!is_operand && point <= '~' && !strchr("()[]*+?|.- ", (int)point)) {
            return false;
        }
        const bool closes = start > label && strchr(")]", start[-1]);
        repeats |= (point == '*' && (run > 0 || closes)) || (closes && strchr("+?", *start));
        all_known &= !is_operand || names_find_bytes(symbols, start, (size_t)(at - start)) != NONE;
        run = is_operand ? run + 1 : 0;
        longest_run = run > longest_run ? run : longest_run;
    }
    return (repeats && (all_known || longest_run <= 2)) ||
           (all_known && longest_run > 1 && symbols->count <= SMALL_ALPHABET);
}

/* What is doubtful about a label that stays one symbol, or NULL. */
static const char *doubt_about(const Reading *reading, const char *label) {
    if (is_too_wide_range(label)) {
        return "is too wide a range to be listed, and is taken as one symbol; confirm that with "
               "--alphabet";
    }
    if (is_ellipsis(label)) {
        return "is taken as one symbol, since the list around it gives no range; write the "
               "symbols out, or confirm it with --alphabet";
    }
    if (is_list_of_symbols(reading, label)) {
        return "is taken as one symbol; part a list with commas, or confirm it with --alphabet";
    }
    if (is_expression(reading, label)) {
        return "looks like a word or a regular expression, but is taken as one symbol; give each "
               "of its symbols a move, or confirm it with --alphabet";
    }
    return NULL;
}

/* Returns whether any label stands for other symbols. */
static bool find_meanings(const Reading *reading, Compound *compounds) {
    bool any = false;
    bool warned[LABEL_UNION + 1] = {false};
    for (size_t i = 0; i < reading->bare_labels.count; i++) {
        const BareLabel bare = reading->bare_labels.items[i];
        const char *label = symbol_name(reading->automaton, bare.symbol);
        if (strlen(label) > LONGEST_COMPOUND || text_equal(label, "*")) {
            continue;
        }
        Compound found = {LABEL_COMPLEMENT, bare.line, excluded_symbols(reading, label), {0}};
        const char *doubt = NULL;
        if (is_bit_pattern(label)) {
            found.meaning = expand_label_range(reading->scratch, label, &found.parts) ? LABEL_UNION
                                                                                      : LABEL_KEPT;
            doubt = found.meaning == LABEL_KEPT && !has_free_bits(label)
                        ? doubt_about(reading, label)
                        : NULL;
        } else if (found.parts.count == 0) {
            found.parts = united_symbols(reading, label);
            found.meaning = found.parts.count > 0 ? LABEL_UNION : LABEL_KEPT;
            doubt = found.parts.count > 0
                        ? "is taken as a choice of symbols; part them with commas, "
                          "or make it one symbol with --alphabet or --no-split"
                        : doubt_about(reading, label);
        }
        if (doubt && !warned[found.meaning]) {
            warned[found.meaning] = true;
            WARN(reading, bare.line, "%s %s", quoted(reading->scratch, label), doubt);
        }
        compounds[bare.symbol] = found;
        any |= found.meaning != LABEL_KEPT;
    }
    return any;
}

/* Keeps the order: the parts of a label take its place. */
static Names alphabet_of_parts(const Reading *reading, Compound *compounds) {
    const Names *old = &reading->automaton->symbols;
    Names alphabet = {.arena = old->arena};
    for (Symbol symbol = 0; symbol < old->count; symbol++) {
        Compound *compound = &compounds[symbol];
        if (compound->meaning == LABEL_KEPT) {
            PUSH(reading->scratch, compound->symbols, names_add(&alphabet, names_at(old, symbol)));
        }
        for (size_t i = 0; i < compound->parts.count; i++) {
            const char *part = compound->parts.items[i];
            PUSH(reading->scratch, compound->symbols,
                 take_epsilon(reading, part) ? EPSILON : names_add(&alphabet, part));
        }
    }
    return alphabet;
}

static Numbers all_but(Arena *arena, uint32_t count, Numbers excluded) {
    Numbers rest = {0};
    const size_t distinct = numbers_make_set(excluded.items, excluded.count);
    for (uint32_t symbol = 0, next = 0; symbol < count; symbol++) {
        if (next < distinct && excluded.items[next] == symbol) {
            next++;
        } else {
            PUSH(arena, rest, symbol);
        }
    }
    return rest;
}

static void take_complements(const Reading *reading, Compound *compounds, Names *alphabet) {
    Automaton *automaton = reading->automaton;
    const uint32_t count = alphabet->count;
    size_t steps = 0;
    bool warned_of_tilde = false;
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        Compound *compound = &compounds[symbol];
        if (compound->meaning != LABEL_COMPLEMENT) {
            continue;
        }
        if ((steps += count) > LIMIT_TRANSITIONS) {
            fail_at(reading->scratch, NERODE_ERROR_LIMIT, location_at(reading, compound->line),
                    "labels such as [^a] make more than the limit of %d transitions; --no-split "
                    "keeps each as one symbol",
                    LIMIT_TRANSITIONS);
        }
        compound->symbols = all_but(reading->scratch, count, compound->symbols);
        const char *label = symbol_name(automaton, symbol);
        if (compound->symbols.count == 0 && !reading->options.alphabet) {
            WARN(reading, compound->line,
                 "%s is taken as one symbol, since no other is named; --alphabet settles it",
                 quoted(reading->scratch, label));
            PUSH(reading->scratch, compound->symbols, names_add(alphabet, label));
        } else if (*label == '~' && !warned_of_tilde && !reading->options.alphabet) {
            warned_of_tilde = true;
            WARN(reading, compound->line,
                 "%s is taken for every other symbol; write that as in [^a], or make it one symbol "
                 "with --alphabet",
                 quoted(reading->scratch, label));
        }
    }
}

static void replace_symbols(const Reading *reading, const Compound *compounds) {
    Automaton *automaton = reading->automaton;
    const size_t count = automaton->transitions.count;
    const Transition *old = automaton->transitions.items;
    memset(&automaton->transitions, 0, sizeof automaton->transitions);
    for (size_t i = 0; i < count; i++) {
        Transition move = old[i];
        if (move.symbol == EPSILON || move.symbol == EVERY_SYMBOL) {
            automaton_add(automaton, move);
            continue;
        }
        const Numbers *symbols = &compounds[move.symbol].symbols;
        for (size_t j = 0; j < symbols->count; j++) {
            move.symbol = symbols->items[j];
            automaton_add(automaton, move);
        }
        check_transitions(automaton);
    }
    arena_release((void *)old);
}

/* Among the states that have a move on the symbol. */
static size_t most_moves_beside(const Reading *reading, Symbol symbol) {
    const Automaton *automaton = reading->automaton;
    const Transition *moves = automaton->transitions.items;
    size_t *others = NEW(reading->scratch, size_t, state_count(automaton));
    size_t most = 0;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        others[moves[i].from] += moves[i].symbol != symbol;
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        most = moves[i].symbol == symbol && others[moves[i].from] > most ? others[moves[i].from]
                                                                         : most;
    }
    return most;
}

/* A * among letters and digits may be any input. Among other signs it is an operator, and so it is
 * where a state has it beside a move on every other symbol. Returns whether it is any input. */
static bool find_wildcard(const Reading *reading, BareLabel star, Compound *compounds) {
    const Automaton *automaton = reading->automaton;
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        const uint32_t first = utf8_next(&(const char *){symbol_name(automaton, symbol)});
        if (symbol != star.symbol && !is_letter(first) && !is_digit(first)) {
            return false;
        }
    }
    const size_t most_others = most_moves_beside(reading, star.symbol);
    if (most_others + 1 >= automaton->symbols.count) {
        return false;
    }
    WARN(reading, star.line, "%s",
         most_others == 0
             ? "'*' is taken for any input; write Σ for that, or make it a symbol with --alphabet"
             : "'*' is taken as one symbol; for the other inputs write as in [^a], or confirm it "
               "with --alphabet");
    if (most_others == 0) {
        compounds[star.symbol] = (Compound){.meaning = LABEL_COMPLEMENT, .line = star.line};
    }
    return most_others == 0;
}

/* A symbol that is no such pattern may have been added to a file of ours, and stays what it is. */
static void expand_patterns(const Reading *reading, Compound *compounds, uint32_t bits) {
    Automaton *automaton = reading->automaton;
    Names alphabet = alphabet_of_bits(automaton->symbols.arena, bits);
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        const char *name = symbol_name(automaton, symbol);
        if (strlen(name) == bits && is_bit_pattern(name)) {
            compounds[symbol].symbols = members_of_pattern(reading->scratch, name);
        } else {
            PUSH(reading->scratch, compounds[symbol].symbols, names_add(&alphabet, name));
        }
    }
    replace_symbols(reading, compounds);
    automaton->symbols = alphabet;
    automaton->bits = bits;
    understood(reading, (Evidence){.clue = CLUE_PATTERNS,
                                   .subject = text_format(reading->scratch, "%u", bits)});
}

void resolve_compound_labels(const Reading *reading) {
    Automaton *automaton = reading->automaton;
    Compound *compounds = NEW(reading->scratch, Compound, automaton->symbols.count);
    const uint32_t bits = width_of_patterns(reading);
    if (bits > 0) {
        expand_patterns(reading, compounds, bits);
        return;
    }
    bool any = find_meanings(reading, compounds);
    for (size_t i = 0; i < reading->bare_labels.count; i++) {
        const BareLabel bare = reading->bare_labels.items[i];
        any |= text_equal(symbol_name(automaton, bare.symbol), "*") &&
               find_wildcard(reading, bare, compounds);
    }
    if (!any) {
        return;
    }
    Names alphabet = alphabet_of_parts(reading, compounds);
    take_complements(reading, compounds, &alphabet);
    replace_symbols(reading, compounds);
    automaton->symbols = alphabet;
    automaton->guard = NULL;
    for (Symbol symbol = 0; symbol < alphabet.count; symbol++) {
        note_guard(reading, names_at(&alphabet, symbol));
    }
}
