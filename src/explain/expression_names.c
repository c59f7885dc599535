#include "explain/expression_names.h"

#include "base/utf8.h"
#include "explain/words.h"
#include "syntax/name_key.h"
#include "syntax/regex_text.h"

#include <ctype.h>

/* In nodes of an expression's tree, which are about its characters. */
enum { LONGEST_WITHOUT_NAMES = 120, SHORTEST_NAMED = 16, SIZE_OF_NAME = 3 };

bool needs_name(PartNames *names, size_t size, size_t longest) {
    enum { TIMES_AS_LONG = 3 };
    const bool is_spared = names->reluctant && size > longest && size <= TIMES_AS_LONG * longest;
    names->spared |= is_spared;
    return size > longest && !is_spared;
}

/* As r, R1 and r_2 are like R. */
static bool has_name_like(Arena *arena, const Names *names, char letter) {
    for (uint32_t id = 0; id < names->count; id++) {
        const char *key = name_key(arena, names_at(names, id));
        if (toupper((unsigned char)*key) == letter && !is_letter((unsigned char)key[1])) {
            return true;
        }
    }
    return false;
}

static char letter_of_parts(Arena *arena, const Automaton *automaton) {
    const char *letter = "REXYZWUV";
    while (letter[1] && (has_name_like(arena, &automaton->states, *letter) ||
                         has_name_like(arena, &automaton->symbols, *letter))) {
        letter++;
    }
    return *letter;
}

Rich next_part_name(const Explanation *explanation, PartNames *names) {
    if (!names->letter) {
        names->letter = letter_of_parts(explanation->arena, names->automaton);
    }
    for (;;) {
        const char *name =
            text_format(explanation->arena, "%c%zu", names->letter, ++names->last_number);
        if (names_find(&names->automaton->states, name) == NONE &&
            names_find(&names->automaton->symbols, name) == NONE) {
            return styled(explanation->arena, STYLE_NAME, name);
        }
    }
}

/* For each node up to `root`, how many nodes of its expression have it as an operand. */
static const uint32_t *count_uses(Arena *arena, const RegexPool *pool, Regex root) {
    uint32_t *uses = NEW(arena, uint32_t, (size_t)root + 1);
    uses[root] = 1;
    for (Regex regex = root + 1; regex-- > 0;) {
        const RegexNode node = regex_node(pool, regex);
        if (uses[regex] > 0 && node.op >= OP_UNION) {
            uses[node.left]++;
            uses[node.right] += node.op != OP_STAR;
        }
    }
    return uses;
}

Rich shown_expression(const Explanation *explanation, PartNames *names, const RegexPool *pool,
                      Regex regex) {
    Arena *arena = explanation->arena;
    const Syntax syntax = explanation->options->command.syntax;
    if (explanation->detail == DETAIL_FULL ||
        !needs_name(names, regex_node(pool, regex).size, LONGEST_WITHOUT_NAMES)) {
        return regex_rich(pool, regex, syntax, NULL);
    }
    const uint32_t *uses = count_uses(arena, pool, regex);
    size_t *written_size = NEW(arena, size_t, (size_t)regex + 1);
    Rich *name_of = NEW(arena, Rich, (size_t)regex + 1);
    Buffer definitions = {.arena = arena};
    for (Regex part = 0; part < regex; part++) {
        const RegexNode node = regex_node(pool, part);
        written_size[part] = 1;
        if (uses[part] > 0 && node.op >= OP_UNION) {
            written_size[part] +=
                written_size[node.left] + (node.op == OP_STAR ? 0 : written_size[node.right]);
        }
        if (uses[part] > 1 && written_size[part] >= SHORTEST_NAMED) {
            name_of[part] = next_part_name(explanation, names);
            written_size[part] = SIZE_OF_NAME;
            put_format(
                &definitions, "%s%s", definitions.size > 0 ? "; " : "",
                equation(explanation, name_of[part], regex_rich(pool, part, syntax, name_of)));
        }
    }
    const Rich whole = regex_rich(pool, regex, syntax, name_of);
    return definitions.size > 0 ? SAY(explanation, WHERE, whole, definitions.data) : whole;
}
