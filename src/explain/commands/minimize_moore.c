/* The steps of Moore's method: a frame for each partition. */
#include "explain/commands/refinement.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/table_order.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/compare.h"

/* A part that left its class, and a state that stayed. */
typedef struct {
    State left, stayed;
} Departure;

typedef LIST(Departure) Departures;

/* The largest part of a class keeps its number, and so its colour. */
static Departures apply_round(Refinement *refinement, Arena *arena, const Partition *now) {
    const Groups parts =
        groups_by_key(arena, now->class_of, state_count(refinement->total), now->count);
    uint32_t *largest_part = numbers_filled(arena, refinement->class_count, NONE);
    for (uint32_t part = 0; part < parts.count; part++) {
        uint32_t *best = &largest_part[refinement->class_of[*group_members(&parts, part)]];
        *best =
            *best == NONE || group_size(&parts, part) > group_size(&parts, *best) ? part : *best;
    }
    Departures departures = {0};
    for (uint32_t part = 0; part < parts.count; part++) {
        const Numbers members = members_of(&parts, part);
        const uint32_t kept = largest_part[refinement->class_of[members.items[0]]];
        if (kept != part) {
            PUSH(arena, departures, (Departure){members.items[0], *group_members(&parts, kept)});
            for (size_t i = 0; i < members.count; i++) {
                refinement->class_of[members.items[i]] = refinement->class_count;
            }
            refinement->class_count++;
        }
    }
    return departures;
}

/* Keeps the order as far as it can while it brings the members of each class together. */
static void group_rows(const Refinement *refinement, Arena *arena, State *rows) {
    const uint32_t count = state_count(refinement->total);
    uint32_t *first_row = numbers_filled(arena, refinement->class_count, NONE);
    uint32_t *keys = NEW(arena, uint32_t, count);
    for (uint32_t row = 0; row < count; row++) {
        uint32_t *first = &first_row[refinement->class_of[rows[row]]];
        *first = *first == NONE ? row : *first;
        keys[row] = *first;
    }
    const Groups grouped = groups_by_key(arena, keys, count, count);
    const State *before = arena_copy(arena, rows, count, sizeof *rows);
    for (uint32_t row = 0; row < count; row++) {
        rows[row] = before[grouped.members[row]];
    }
}

/* A cell wears the colour of the state it names. */
static Table *class_table(const Refinement *refinement, uint32_t *row_of) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const bool numbered = numbers_classes(explanation, refinement->trace->classes.count);
    const uint32_t *groups = current_groups(refinement);
    Table *table = transition_table(explanation, total, refinement->rows);
    for (uint32_t row = 1; row < table->rows; row++) {
        const State q = refinement->rows[row - 1];
        row_of[q] = row;
        for (Symbol column = 0; column <= total->symbols.count; column++) {
            const State named = column == 0 ? q : next_state(total, q, column - 1);
            Cell *cell = table_cell(table, row, column);
            cell->role.group = named == NONE ? 0 : groups[named];
            if (numbered && cell->role.group > 0) {
                cell->text =
                    text_format(explanation->arena, "%s (%u)", cell->text, cell->role.group);
            }
        }
    }
    return table;
}

Rich round_name(const Explanation *explanation, size_t round) {
    return styled(explanation->arena, STYLE_NAME, text_format(explanation->arena, "π%zu", round));
}

/* Unless the moves differ outright, the first symbol of a shortest word that tells the states apart
 * leads into different classes of the round before. */
static Rich split_sentence(const Refinement *refinement, size_t round, Departure split,
                           const Numbers *word) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const Rich symbol = symbol_text(explanation, total, word->items[0]);
    const Rich left = state_text(explanation, total, split.left);
    const Rich stayed = state_text(explanation, total, split.stayed);
    const Transition *a = move_on(total, split.left, word->items[0]);
    const Transition *b = move_on(total, split.stayed, word->items[0]);
    if (!a || !b) {
        return SAY(explanation, SPLIT_BY_MISSING, symbol, a ? left : stayed, a ? stayed : left);
    }
    if (a->output != b->output) {
        return SAY(explanation, SPLIT_BY_OUTPUT, symbol, left,
                   output_text(explanation, total, a->output), stayed,
                   output_text(explanation, total, b->output));
    }
    return SAY(explanation, SPLIT_BY_TARGET, symbol, left, state_text(explanation, total, a->to),
               stayed, state_text(explanation, total, b->to), word_text(explanation, total, word),
               round_name(explanation, round - 1));
}

/* Highlights the first few splits, each at the two moves that its sentence compares. */
static void add_panels(const Refinement *refinement, Frame *frame, const Departures *splits,
                       const Numbers *symbols) {
    const Explanation *explanation = refinement->explanation;
    uint32_t *row_of = NEW(explanation->arena, uint32_t, state_count(refinement->total));
    Diagram *diagram = coloured_input(refinement);
    Table *table = class_table(refinement, row_of);
    MoveList moves = {0};
    for (size_t i = 0; i < symbols->count; i++) {
        const State compared[] = {splits->items[i].left, splits->items[i].stayed};
        for (size_t j = 0; j < COUNT_OF(compared); j++) {
            gather_drawn_move(refinement, &moves, compared[j], symbols->items[i]);
            table_cell(table, row_of[compared[j]], symbols->items[i] + 1)->role.emphasis =
                EMPHASIS_FOCUS;
        }
    }
    focus_moves(explanation, diagram, &moves);
    add_diagram(explanation, frame, diagram);
    add_table(explanation, frame, table);
}

static void explain_splits(const Refinement *refinement, Frame *frame, size_t round,
                           const Departures *splits) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const size_t told =
        splits->count < most_examples(explanation) ? splits->count : most_examples(explanation);
    Numbers symbols = {0};
    Value data = value_list();
    for (size_t i = 0; i < splits->count && (i < told || explanation->data_only); i++) {
        const Departure split = splits->items[i];
        const Numbers word =
            compare_states(explanation->arena, total, split.left, total, split.stayed, false).word;
        value_append(explanation->arena, &data,
                     separation_value(refinement, split.left, split.stayed, &word));
        if (i < told) {
            PUSH(explanation->arena, symbols, word.items[0]);
            add_paragraph(explanation, frame, split_sentence(refinement, round, split, &word));
        }
    }
    if (splits->count > told) {
        add_sentence(explanation, frame,
                     SAY(explanation, MORE_SPLITS, number(explanation, splits->count - told)));
    }
    if (wants_panels(explanation)) {
        add_panels(refinement, frame, splits, &symbols);
    }
    value_set(explanation->arena, &frame->data, "splits", data);
}

static Rich round_title(const Explanation *explanation, size_t round, size_t splits) {
    if (round == 0) {
        return SAY(explanation, FIRST_PARTITION_TITLE);
    }
    if (splits == 0) {
        return SAY(explanation, STABLE_TITLE);
    }
    return SAY(explanation, ROUND_TITLE, number(explanation, round), number(explanation, splits));
}

static void add_round(const Refinement *refinement, StepGroups grouping, size_t round,
                      const Departures *splits) {
    Explanation *explanation = refinement->explanation;
    const Rich name = round_name(explanation, round);
    Frame *frame =
        new_step(explanation, grouping, round, round_title(explanation, round, splits->count));
    if (round == 0) {
        describe_start(refinement, frame);
        if (refinement->total->kind == NERODE_MEALY && refinement->class_count == 1) {
            add_sentence(explanation, frame, SAY(explanation, NO_OUTPUT_YET));
        }
    } else if (splits->count == 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, STABLE, name, round_name(explanation, round - 1)));
    }
    explain_splits(refinement, frame, round, splits);
    add_paragraph(explanation, frame,
                  equation(explanation, name, record_partition(refinement, frame)));
}

/* Goes through all rounds from the first. It adds their frames, or if `grouping` is NULL finds
 * the order of the rows. */
static void replay_rounds(Refinement *refinement, const StepGroups *grouping) {
    const MooreTrace *rounds = &refinement->trace->moore;
    Arena *arena = refinement->explanation->arena;
    refinement->class_of = arena_copy(arena, rounds->items[0].class_of,
                                      state_count(refinement->total), sizeof(uint32_t));
    refinement->class_count = rounds->items[0].count;
    for (size_t round = 0; round < rounds->count; round++) {
        Arena *scratch = arena_child(arena);
        const Departures splits = apply_round(refinement, scratch, &rounds->items[round]);
        if (!grouping && wants_panels(refinement->explanation)) {
            group_rows(refinement, scratch, refinement->rows);
        }
        if (grouping && is_shown(*grouping, round)) {
            add_round(refinement, *grouping, round, &splits);
        }
        arena_free(scratch);
    }
}

void add_moore_steps(Refinement *refinement) {
    const StepGroups grouping =
        group_steps(refinement->explanation, refinement->trace->moore.count,
                    diagram_weight(refinement->input) + refinement->total->transitions.count);
    Arena *arena = refinement->explanation->arena;
    refinement->rows = arena_copy(arena, row_order(arena, refinement->total),
                                  state_count(refinement->total), sizeof(State));
    replay_rounds(refinement, NULL);
    choose_class_groups(refinement, refinement->class_of);
    replay_rounds(refinement, &grouping);
}
