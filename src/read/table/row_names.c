#include "read/table/row_names.h"

#include "read/table/marks.h"
#include "syntax/lists.h"
#include "syntax/name_key.h"

#include <stdlib.h>
#include <string.h>

State add_row_name(RowNames *names, const char *name) {
    if ((*name == '\'' || *name == '"') && is_quoted(name)) {
        names->quoted.arena = names->scratch;
        name = unquoted(names->scratch, name);
        names_add(&names->quoted, name);
    }
    names->has_sets = names->has_sets || strchr(name, ',');
    return names_add(&names->names, name);
}

State find_row_name(const RowNames *names, const char *cell) {
    const char *name = unquoted(names->scratch, cell);
    if (names->quoted.count > 0 && name == cell && names_find(&names->quoted, name) != NONE) {
        return NONE;
    }
    return names_find(&names->names, name);
}

static int compare_texts(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* The same for q_0, q₀ and q0, and for {p, q}, [q,p] and p,q. A pair in parentheses keeps its
 * order. */
static const char *alias_key(Arena *arena, const char *name) {
    Buffer key = {.arena = arena};
    for (const char *at = name_key(arena, name); *at; at++) {
        put_bytes(&key, at, !strchr(" _{}[]()$", *at));
    }
    if (strchr(name, '(') || !strchr(name, ',')) {
        return buffer_text(&key);
    }
    const Strings members = split_list(arena, key.data, ",");
    if (members.count > 1) {
        qsort(members.items, members.count, sizeof *members.items, compare_texts);
    }
    buffer_truncate(&key, 0);
    for (size_t i = 0; i < members.count; i++) {
        put_format(&key, "%s,", members.items[i]);
    }
    return key.data;
}

/* Each side of "A = {p,q}", or the first word of "Idle (00)". */
static Strings parts_of_name(Arena *arena, const char *name) {
    Strings parts = {0};
    const char *sign = find_outside(arena, name, "=");
    const char *note = text_ends_with(name, ")") ? strstr(name, " (") : NULL;
    if (sign || note) {
        PUSH(arena, parts, trimmed(arena, name, (size_t)((sign ? sign : note) - name)));
    }
    if (sign) {
        PUSH(arena, parts, trimmed(arena, sign + 1, strlen(sign + 1)));
    }
    return parts;
}

static void add_alias(RowNames *names, const char *text, Alias alias) {
    const uint32_t id = names_add(&names->alias_keys, alias_key(names->scratch, text));
    if (id == names->aliases.count) {
        PUSH(names->scratch, names->aliases, alias);
    } else if (names->aliases.items[id].state != alias.state) {
        names->aliases.items[id].state = NONE;
    }
}

static Alias alias_for(RowNames *names, const char *text) {
    names->alias_keys.arena = names->scratch;
    for (; names->aliased < names->names.count; names->aliased++) {
        const char *name = names_at(&names->names, names->aliased);
        const Strings parts = parts_of_name(names->scratch, name);
        add_alias(names, name, (Alias){names->aliased, false});
        for (size_t i = 0; i < parts.count; i++) {
            add_alias(names, parts.items[i], (Alias){names->aliased, true});
        }
    }
    const char *key = alias_key(names->scratch, text);
    const uint32_t id = *key ? names_find(&names->alias_keys, key) : NONE;
    return id == NONE ? (Alias){NONE, false} : names->aliases.items[id];
}

/* "Wait (A)" and "Wait (B)" share a part, but are two states. */
static State find_by_alias(RowNames *names, const char *text) {
    State state = alias_for(names, text).state;
    const Strings parts = parts_of_name(names->scratch, text);
    for (size_t i = 0; i < parts.count && state == NONE; i++) {
        const Alias alias = alias_for(names, parts.items[i]);
        state = alias.partial && parts.count == 1 ? NONE : alias.state;
    }
    return state;
}

static State find_target(RowNames *names, const char *name) {
    Arena *scratch = names->scratch;
    State state = names_find(&names->names, unquoted(scratch, name));
    if (state != NONE) {
        return state;
    }
    name = without_marks(scratch, name, &(Marks){0});
    state = names_find(&names->names, name);
    return state != NONE ? state : find_by_alias(names, name);
}

const char *inside_brackets(Arena *arena, const char *cell, const char *brackets) {
    const size_t size = *cell == brackets[0] ? strlen(cell) : 0;
    return size >= 2 && cell[size - 1] == brackets[1] ? trimmed(arena, cell + 1, size - 2) : cell;
}

bool all_have_rows(const Targets *targets) {
    for (size_t i = 0; i < targets->count; i++) {
        if (targets->items[i].state == NONE) {
            return false;
        }
    }
    return true;
}

static void take_members(RowNames *names, const char *list, const char *separators,
                         Targets *targets) {
    const Strings items = split_list(names->scratch, list, separators);
    targets->count = 0;
    for (size_t i = 0; i < items.count; i++) {
        const Target target = {find_target(names, items.items[i]), items.items[i], NULL};
        if (target.state != NONE || !is_one_of(target.name, "or|and|∪")) {
            PUSH(names->scratch, *targets, target);
        }
    }
}

/* "p q", "p or q" and "[p,q]". */
static bool take_loose_set(RowNames *names, const char *cell, Targets *targets) {
    Arena *scratch = names->scratch;
    const char *list = inside_brackets(scratch, inside_brackets(scratch, cell, "{}"), "[]");
    take_members(names, list, ",; ", targets);
    return targets->count > 0 && all_have_rows(targets);
}

void parse_targets(RowNames *names, const char *cell, Targets *targets) {
    State whole = *cell ? find_row_name(names, cell) : NONE;
    targets->count = 0;
    if (whole == NONE && means_no_move(cell)) {
        return;
    }
    if (whole == NONE && names->has_sets) {
        whole = alias_for(names, without_marks(names->scratch, cell, &(Marks){0})).state;
    }
    if (whole != NONE) {
        PUSH(names->scratch, *targets, (Target){whole, cell, NULL});
    } else if (!strpbrk(cell, "[ ") || !take_loose_set(names, cell, targets)) {
        take_members(names, inside_brackets(names->scratch, cell, "{}"), ",;", targets);
    }
}

static void take_pair(RowNames *names, const char *pair, Targets *targets) {
    Arena *scratch = names->scratch;
    const char *mark = find_outside(scratch, pair, "/");
    const char *bare = pair;
    if (!mark) {
        bare = inside_brackets(scratch, inside_brackets(scratch, pair, "()"), "[]");
        mark = find_outside(scratch, bare, "/,");
    }
    Target target = {.name = mark ? trimmed(scratch, bare, (size_t)(mark - bare)) : pair};
    target.state = find_target(names, target.name);
    if (mark) {
        target.output = unquoted(scratch, trimmed(scratch, mark + 1, strlen(mark + 1)));
    }
    if (target.state != NONE || !means_no_move(target.name)) {
        PUSH(scratch, *targets, target);
    }
}

void parse_pairs(RowNames *names, const char *cell, Targets *targets) {
    Arena *scratch = names->scratch;
    targets->count = 0;
    if (means_no_move(cell)) {
        return;
    }
    const bool bare = find_outside(scratch, cell, "/") != NULL;
    const char *list = bare ? cell : inside_brackets(scratch, cell, "{}");
    if (list == cell && strchr(cell, '/') == strrchr(cell, '/')) {
        take_pair(names, cell, targets);
        return;
    }
    const Strings items = split_list(scratch, list, ",;");
    for (size_t i = 0; i < items.count; i++) {
        take_pair(names, items.items[i], targets);
    }
}
