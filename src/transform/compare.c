#include "transform/compare.h"

#include "model/limits.h"

typedef struct {
    Arena *arena, *scratch;
    const Automaton *left, *right;
    const State *twins;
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

/* Two states of one automaton are the same pair either way round. */
static bool is_unseen(Walk *walk, StatePair pair) {
    const uint32_t known = walk->seen.count;
    const State twin = walk->twins && pair.left != NONE ? walk->twins[pair.left] : NONE;
    const bool turns = walk->twins && (twin != NONE || pair.left == NONE);
    const uint32_t ordered[] = {pair.left, pair.right, false};
    const uint32_t unordered[] = {twin < pair.right ? twin : pair.right,
                                  twin < pair.right ? pair.right : twin, true};
    check_state_budget(walk->arena, &walk->seen, DEFAULT_MAX_STATES);
    return tuples_add(&walk->seen, turns ? unordered : ordered, COUNT_OF(ordered)) == known;
}

static bool is_new(Walk *walk, StatePair pair) {
    if (!walk->leader) {
        return is_unseen(walk, pair);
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

static Numbers word_to(Arena *arena, const StatePair *pairs, StatePair pair) {
    Numbers word = {0};
    for (; pair.parent != NONE; pair = pairs[pair.parent]) {
        PUSH(arena, word, pair.symbol);
    }
    numbers_reverse(&word);
    return word;
}

static void report(Walk *walk, StatePair pair) {
    walk->found.differ = true;
    walk->found.word = word_to(walk->arena, walk->found.pairs.items, pair);
}

static bool is_one_state(const Walk *walk, StatePair pair) {
    return walk->twins && pair.left != NONE && pair.right != NONE &&
           walk->twins[pair.left] == pair.right;
}

static void visit(Walk *walk, StatePair pair) {
    if ((pair.parent == NONE || !is_one_state(walk, pair)) && is_new(walk, pair)) {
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

static Comparison walk_from(Walk walk, State p, State q, bool every_pair) {
    walk.scratch = walk.seen.arena = arena_child(walk.arena);
    if (!every_pair) {
        const size_t states = (size_t)state_count(walk.left) + state_count(walk.right) + 1;
        walk.leader = numbers_filled(walk.scratch, states, NONE);
    }
    visit(&walk, (StatePair){p, q, NONE, NONE});
    while (!walk.found.differ && walk.found.expanded < walk.found.pairs.count) {
        expand(&walk, (uint32_t)walk.found.expanded++);
    }
    arena_free(walk.scratch);
    return walk.found;
}

Comparison compare_states(Arena *arena, const Automaton *left, State p, const Automaton *right,
                          State q, bool every_pair) {
    return walk_from((Walk){.arena = arena, .left = left, .right = right}, p, q, every_pair);
}

Comparison compare_starts(Arena *arena, const Automaton *left, const Automaton *right,
                          const State *twins, bool every_pair) {
    return walk_from((Walk){.arena = arena, .left = left, .right = right, .twins = twins},
                     left->start, right->start, every_pair);
}

/* Inclusion is not symmetric, so no union-find can spare it any pair. */
Inclusion decide_inclusion(Arena *arena, const Automaton *left, const Automaton *right,
                           size_t max_pairs) {
    Names seen = {.arena = arena_child(arena)};
    LIST(StatePair) pairs = {0};
    PUSH(seen.arena, pairs, (StatePair){left->start, right->start, NONE, NONE});
    tuples_add(&seen, (const uint32_t[]){left->start, right->start}, 2);
    Inclusion found = {.verdict = INCLUSION_HOLDS};
    size_t followed = 0;
    for (uint32_t i = 0; i < pairs.count; i++) {
        stop_if_cancelled(arena);
        const StatePair pair = pairs.items[i];
        if (is_accepting(left, pair.left) &&
            (pair.right == NONE || !is_accepting(right, pair.right))) {
            found = (Inclusion){INCLUSION_FAILS, word_to(arena, pairs.items, pair)};
            break;
        }
        if (pairs.count > max_pairs || followed > LIMIT_TRANSITIONS) {
            found.verdict = INCLUSION_UNDECIDED;
            continue;
        }
        const Moves moves = moves_from(left, pair.left);
        for (const Transition *move = moves.begin; move < moves.end; move++, followed++) {
            const State next = next_state(right, pair.right, move->symbol);
            if (tuples_add(&seen, (const uint32_t[]){move->to, next}, 2) == pairs.count) {
                PUSH(seen.arena, pairs, (StatePair){move->to, next, i, move->symbol});
            }
        }
    }
    arena_free(seen.arena);
    return found;
}
