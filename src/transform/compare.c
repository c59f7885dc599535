#include "transform/compare.h"

#include "model/limits.h"

typedef struct {
    Arena *arena, *scratch;
    const Automaton *left, *right;
    Comparison found;
    Names seen;       /* for `every_pair` */
    uint32_t *leader; /* otherwise: a union-find over both automata and the dead state */
} Walk;

static uint32_t find_leader(uint32_t *leader, uint32_t item) {
    while (leader[item] != NONE) {
        const uint32_t above = leader[item];
        leader[item] = leader[above] == NONE ? above : leader[above];
        item = above;
    }
    return item;
}

static bool is_new(Walk *walk, StatePair pair) {
    if (!walk->leader) {
        const uint32_t known = walk->seen.count;
        check_state_budget(walk->arena, &walk->seen, DEFAULT_MAX_STATES);
        return tuples_add(&walk->seen, (const uint32_t[]){pair.left, pair.right}, 2) == known;
    }
    const uint32_t a = find_leader(walk->leader, pair.left == NONE ? 0 : 1 + pair.left);
    const uint32_t b = find_leader(
        walk->leader, pair.right == NONE ? 0 : 1 + state_count(walk->left) + pair.right);
    if (a != b) {
        walk->leader[a] = b;
    }
    return a != b;
}

static bool same_output(const Walk *walk, uint32_t left, uint32_t right) {
    return text_equal(output_name(walk->left, left), output_name(walk->right, right));
}

static bool states_agree(const Walk *walk, StatePair pair) {
    const StateInfo left = pair.left == NONE ? (StateInfo){0} : walk->left->info.items[pair.left];
    const StateInfo right =
        pair.right == NONE ? (StateInfo){0} : walk->right->info.items[pair.right];
    return left.accepting == right.accepting &&
           (walk->left->kind != NERODE_MOORE || same_output(walk, left.output, right.output));
}

static bool moves_agree(const Walk *walk, const Transition *left, const Transition *right) {
    if (is_acceptor(walk->left)) {
        return true;
    }
    return left && right &&
           (walk->left->kind != NERODE_MEALY || same_output(walk, left->output, right->output));
}

static void report(Walk *walk, StatePair pair) {
    walk->found.differ = true;
    for (; pair.parent != NONE; pair = walk->found.pairs.items[pair.parent]) {
        PUSH(walk->arena, walk->found.word, pair.symbol);
    }
    numbers_reverse(&walk->found.word);
}

static void visit(Walk *walk, StatePair pair) {
    if (is_new(walk, pair)) {
        PUSH(walk->arena, walk->found.pairs, pair);
        if (!states_agree(walk, pair)) {
            report(walk, pair);
        }
    }
}

static Moves moves_or_none(const Automaton *automaton, State state) {
    return state == NONE ? (Moves){0} : moves_from(automaton, state);
}

static Symbol first_symbol(Moves moves) {
    return moves.begin && moves.begin != moves.end ? moves.begin->symbol : NONE;
}

static void expand(Walk *walk, uint32_t index) {
    Moves left = moves_or_none(walk->left, walk->found.pairs.items[index].left);
    Moves right = moves_or_none(walk->right, walk->found.pairs.items[index].right);
    while (!walk->found.differ && (left.begin != left.end || right.begin != right.end)) {
        const Symbol on_left = first_symbol(left);
        const Symbol on_right = first_symbol(right);
        const Transition *a = on_left <= on_right ? left.begin++ : NULL;
        const Transition *b = on_right <= on_left ? right.begin++ : NULL;
        const StatePair next = {a ? a->to : NONE, b ? b->to : NONE, index, a ? on_left : on_right};
        if (moves_agree(walk, a, b)) {
            visit(walk, next);
        } else {
            report(walk, next);
        }
    }
}

Comparison compare_states(Arena *arena, const Automaton *left, State p, const Automaton *right,
                          State q, bool every_pair) {
    Walk walk = {.arena = arena, .scratch = arena_child(arena), .left = left, .right = right};
    walk.seen.arena = walk.scratch;
    if (!every_pair) {
        walk.leader =
            numbers_filled(walk.scratch, (size_t)state_count(left) + state_count(right) + 1, NONE);
    }
    visit(&walk, (StatePair){p, q, NONE, NONE});
    while (!walk.found.differ && walk.found.expanded < walk.found.pairs.count) {
        expand(&walk, (uint32_t)walk.found.expanded++);
    }
    arena_free(walk.scratch);
    return walk.found;
}
