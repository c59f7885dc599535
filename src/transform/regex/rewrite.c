/* Equal expressions are equal numbers, since terms are sorted and operators associate to the left.
 * An operand with more than MOST_PARTS parts is left as it is. */
#include "transform/regex/rewrite.h"

#include <string.h>

enum { MOST_PARTS = 24, DEEPEST = 6 };

typedef struct {
    Regex items[2 * MOST_PARTS + 2];
    size_t count;
} Parts;

static Regex sum(RegexPool *pool, Regex left, Regex right, int depth);
static Regex star(RegexPool *pool, Regex operand, int depth);

static bool is_small(const RegexPool *pool, Regex regex) {
    return regex_node(pool, regex).parts <= MOST_PARTS;
}

static void add_parts(const RegexPool *pool, Regex regex, Operator op, Parts *parts) {
    const RegexNode *node = &pool->nodes.items[regex];
    if (node->op == op && node->parts <= MOST_PARTS) {
        add_parts(pool, node->left, op, parts);
        add_parts(pool, node->right, op, parts);
    } else if (regex != (op == OP_UNION ? REGEX_NOTHING : REGEX_EMPTY_WORD)) {
        parts->items[parts->count++] = regex;
    }
}

static void take_apart(const RegexPool *pool, Regex regex, Operator op, Parts *parts) {
    parts->count = 0;
    add_parts(pool, regex, op, parts);
}

static Regex sequence(RegexPool *pool, const Regex *factors, size_t count) {
    Regex regex = REGEX_EMPTY_WORD;
    for (size_t i = 0; i < count; i++) {
        regex = regex_concat(pool, regex, factors[i]);
    }
    return regex;
}

static void remove_parts(Parts *parts, size_t at, size_t count) {
    parts->count -= count;
    memmove(parts->items + at, parts->items + at + count, (parts->count - at) * sizeof(Regex));
}

/* The r of r*, or NONE. */
static Regex under_star(const RegexPool *pool, Regex regex) {
    return pool->nodes.items[regex].op == OP_STAR ? pool->nodes.items[regex].left : NONE;
}

/* Whether each term of `part` is plainly in the language of `starred`, which is a star. */
static bool is_within(const RegexPool *pool, Regex part, Regex starred) {
    if (under_star(pool, starred) == NONE) {
        return false;
    }
    Parts terms;
    Parts allowed;
    take_apart(pool, under_star(pool, part) == NONE ? part : under_star(pool, part), OP_UNION,
               &terms);
    take_apart(pool, under_star(pool, starred), OP_UNION, &allowed);
    for (size_t i = 0; i < terms.count; i++) {
        bool found = terms.items[i] == REGEX_EMPTY_WORD;
        for (size_t j = 0; j < allowed.count; j++) {
            found |= terms.items[i] == allowed.items[j];
        }
        if (!found) {
            return false;
        }
    }
    return true;
}

/* r*(s r*)* and (r* s)* r* are (r+s)*; a nullable part of r* beside it adds nothing. Else NONE. */
static Regex fuse(RegexPool *pool, Regex a, Regex b, int depth) {
    if (!regex_node(pool, a).nullable || !regex_node(pool, b).nullable) {
        return NONE;
    }
    if (is_within(pool, a, b) || is_within(pool, b, a)) {
        return is_within(pool, a, b) ? b : a;
    }
    if (under_star(pool, a) == NONE || under_star(pool, b) == NONE || depth > DEEPEST) {
        return NONE;
    }
    Parts inner;
    take_apart(pool, under_star(pool, b), OP_CONCAT, &inner);
    if (inner.count > 1 && inner.items[inner.count - 1] == a) {
        return star(
            pool,
            sum(pool, under_star(pool, a), sequence(pool, inner.items, inner.count - 1), depth + 1),
            depth + 1);
    }
    take_apart(pool, under_star(pool, a), OP_CONCAT, &inner);
    if (inner.count > 1 && inner.items[0] == b) {
        return star(pool,
                    sum(pool, under_star(pool, b), sequence(pool, inner.items + 1, inner.count - 1),
                        depth + 1),
                    depth + 1);
    }
    return NONE;
}

static Regex product(RegexPool *pool, Regex left, Regex right, int depth) {
    if (left <= REGEX_EMPTY_WORD || right <= REGEX_EMPTY_WORD || !is_small(pool, left) ||
        !is_small(pool, right)) {
        return regex_concat(pool, left, right);
    }
    Parts factors;
    take_apart(pool, right, OP_CONCAT, &factors);
    for (size_t i = 0; i < factors.count; i++) {
        const RegexNode so_far = regex_node(pool, left);
        const Regex fused = i > 0 ? NONE
                                  : fuse(pool, so_far.op == OP_CONCAT ? so_far.right : left,
                                         factors.items[0], depth);
        if (fused == NONE) {
            left = regex_concat(pool, left, factors.items[i]);
        } else {
            left = product(pool, so_far.op == OP_CONCAT ? so_far.left : REGEX_EMPTY_WORD, fused,
                           depth + 1);
        }
    }
    return left;
}

/* ε + x(yx)*y is (xy)*, which covers ε + rr* and ε + r*r. Else NONE. */
static Regex with_empty_word(RegexPool *pool, Regex term, int depth) {
    Parts factors;
    Parts inner;
    take_apart(pool, term, OP_CONCAT, &factors);
    for (size_t at = 0; at < factors.count && factors.count > 1; at++) {
        const Regex looped = under_star(pool, factors.items[at]);
        if (looped == NONE ||
            regex_node(pool, term).width != 2 * (size_t)regex_node(pool, looped).width) {
            continue;
        }
        take_apart(pool, looped, OP_CONCAT, &inner);
        bool same = inner.count == factors.count - 1;
        for (size_t i = 0; same && i < inner.count; i++) {
            same = inner.items[i] == factors.items[(at + 1 + i) % factors.count];
        }
        if (same) {
            remove_parts(&factors, at, 1);
            return star(pool, sequence(pool, factors.items, factors.count), depth + 1);
        }
    }
    return NONE;
}

/* How many factors two terms share at each end, and how wide those are. */
typedef struct {
    size_t prefix, suffix, width;
} Overlap;

static Overlap overlap_of(const RegexPool *pool, const Parts *a, const Parts *b) {
    const size_t shorter = a->count < b->count ? a->count : b->count;
    Overlap overlap = {0};
    while (overlap.prefix < shorter && a->items[overlap.prefix] == b->items[overlap.prefix]) {
        overlap.width += pool->nodes.items[a->items[overlap.prefix++]].width;
    }
    while (overlap.prefix + overlap.suffix < shorter &&
           a->items[a->count - 1 - overlap.suffix] == b->items[b->count - 1 - overlap.suffix]) {
        overlap.width += pool->nodes.items[a->items[a->count - ++overlap.suffix]].width;
    }
    return overlap;
}

/* xay + xby is x(a+b)y. */
static Regex factored(RegexPool *pool, const Parts *a, const Parts *b, int depth) {
    const Overlap shared = overlap_of(pool, a, b);
    const size_t ends = shared.prefix + shared.suffix;
    const Regex middle = sum(pool, sequence(pool, a->items + shared.prefix, a->count - ends),
                             sequence(pool, b->items + shared.prefix, b->count - ends), depth + 1);
    const Regex head = product(pool, sequence(pool, a->items, shared.prefix), middle, depth + 1);
    return product(pool, head, sequence(pool, a->items + a->count - shared.suffix, shared.suffix),
                   depth + 1);
}

/* Adds a term, joining it with the one it shares most with for as long as there is one. */
static void add_term(RegexPool *pool, Parts *terms, Regex term, int depth) {
    for (;;) {
        Parts mine;
        Parts theirs;
        take_apart(pool, term, OP_CONCAT, &mine);
        size_t best = 0;
        size_t best_width = 0;
        for (size_t i = 0; i < terms->count; i++) {
            take_apart(pool, terms->items[i], OP_CONCAT, &theirs);
            const size_t width = overlap_of(pool, &mine, &theirs).width;
            best = width > best_width ? i : best;
            best_width = width > best_width ? width : best_width;
        }
        if (best_width == 0) {
            terms->items[terms->count++] = term;
            return;
        }
        take_apart(pool, terms->items[best], OP_CONCAT, &theirs);
        remove_parts(terms, best, 1);
        term = factored(pool, &theirs, &mine, depth);
    }
}

/* (r+s)x + r + s is (r+s)(x+ε): the terms of a sum can together be a factor of another term. The
 * terms are distinct. */
static void regroup(RegexPool *pool, Parts *terms, int depth) {
    for (size_t i = 0; i < 2 * terms->count && terms->count > 2; i++) {
        Parts factors;
        Parts group;
        take_apart(pool, terms->items[i / 2], OP_CONCAT, &factors);
        if (factors.count < 2) {
            continue;
        }
        const Regex end = factors.items[i % 2 == 0 ? 0 : factors.count - 1];
        take_apart(pool, end, OP_UNION, &group);
        Parts others = {.count = 0};
        for (size_t j = 0; j < terms->count && group.count > 1; j++) {
            bool in_group = false;
            for (size_t k = 0; k < group.count; k++) {
                in_group |= terms->items[j] == group.items[k];
            }
            others.items[others.count] = terms->items[j];
            others.count += !in_group;
        }
        if (group.count > 1 && others.count + group.count == terms->count) {
            *terms = others;
            add_term(pool, terms, end, depth);
            return;
        }
    }
}

/* Drops the terms that a starred one includes. */
static void absorb(const RegexPool *pool, Parts *terms) {
    for (size_t i = terms->count; i-- > 0;) {
        bool included = false;
        for (size_t j = 0; j < terms->count && !included; j++) {
            included = j != i && (terms->items[i] == REGEX_EMPTY_WORD
                                      ? regex_node(pool, terms->items[j]).nullable
                                      : is_within(pool, terms->items[i], terms->items[j]));
        }
        if (included) {
            remove_parts(terms, i, 1);
        }
    }
}

static Regex sum(RegexPool *pool, Regex left, Regex right, int depth) {
    if (left == right || left == REGEX_NOTHING || right == REGEX_NOTHING) {
        return left == REGEX_NOTHING ? right : left;
    }
    if (depth > DEEPEST) {
        return regex_union(pool, left, right);
    }
    Parts terms;
    Parts added;
    take_apart(pool, left, OP_UNION, &terms);
    take_apart(pool, right, OP_UNION, &added);
    pool->work += terms.count * added.count;
    for (size_t i = 0; i < added.count; i++) {
        add_term(pool, &terms, added.items[i], depth);
    }
    terms.count = numbers_make_set(terms.items, terms.count);
    regroup(pool, &terms, depth);
    terms.count = numbers_make_set(terms.items, terms.count);
    for (size_t i = 1; i < terms.count && terms.items[0] == REGEX_EMPTY_WORD; i++) {
        const Regex starred = with_empty_word(pool, terms.items[i], depth);
        terms.items[i] = starred == NONE ? terms.items[i] : starred;
    }
    absorb(pool, &terms);
    Regex regex = REGEX_NOTHING;
    for (size_t i = 0; i < terms.count; i++) {
        regex = regex_union(pool, regex, terms.items[i]);
    }
    return regex;
}

/* An expression with the same star: inside one, stars and products of nullables are just sums. */
static Regex loosened(RegexPool *pool, Regex regex, int depth) {
    const RegexNode node = regex_node(pool, regex);
    if (!node.nullable || depth > DEEPEST || !is_small(pool, regex)) {
        return regex;
    }
    if (node.op == OP_EMPTY_WORD || node.op == OP_STAR) {
        return node.op == OP_STAR ? node.left : REGEX_NOTHING;
    }
    return sum(pool, loosened(pool, node.left, depth + 1), loosened(pool, node.right, depth + 1),
               depth + 1);
}

static Regex star(RegexPool *pool, Regex operand, int depth) {
    return regex_star(pool, loosened(pool, operand, depth));
}

Regex short_union(RegexPool *pool, Regex left, Regex right) {
    return sum(pool, left, right, 0);
}

Regex short_concat(RegexPool *pool, Regex left, Regex right) {
    return product(pool, left, right, 0);
}

Regex short_star(RegexPool *pool, Regex operand) {
    return star(pool, operand, 0);
}
