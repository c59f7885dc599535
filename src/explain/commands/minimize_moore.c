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

/* A round argues from the classes of the one before, and so has their colours and their rows. */
typedef struct {
    size_t number;
    Refinement before;
    const Refinement *after;
    const State *rows; /* each class of `before` is a run of them */
    Departures splits;
} Round;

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

/* Its tag, or else "[p]" for the class whose first row is that of p. */
static void write_new_classes(const Round *round, Table *table) {
    const Refinement *after = round->after;
    const Explanation *explanation = after->explanation;
    const bool tagged = numbers_classes(explanation, after->trace->classes.count);
    const uint32_t *groups = current_groups(after);
    Rich *names = NEW(explanation->arena, Rich, after->class_count);
    table_cell(table, 0, table->columns - 1)->text = round_name(explanation, round->number);
    for (size_t row = 1; row < table->rows; row++) {
        const State q = round->rows[row - 1];
        Rich *name = &names[after->class_of[q]];
        if (!*name) {
            *name = tagged && groups[q] > 0
                        ? class_tag(explanation, groups[q])
                        : text_format(explanation->arena, "%s%s%s", maths(explanation, "["),
                                      state_text(explanation, after->total, q),
                                      maths(explanation, "]"));
        }
        *table_cell(table, row, table->columns - 1) = (Cell){*name, .role = {.group = groups[q]}};
    }
}

/* A cell wears the colour of the state it names. The last column has what the round finds. */
static Table *class_table(const Round *round, uint32_t *row_of) {
    const Refinement *before = &round->before;
    const Explanation *explanation = before->explanation;
    const Automaton *total = before->total;
    const uint32_t *groups = current_groups(before);
    Table *table = table_copy(explanation, transition_table(explanation, total, round->rows), 1);
    for (uint32_t row = 1; row < table->rows; row++) {
        const State q = round->rows[row - 1];
        row_of[q] = row;
        for (Symbol column = 0; column <= total->symbols.count; column++) {
            const State named = column == 0 ? q : next_state(total, q, column - 1);
            Cell *cell = table_cell(table, row, column);
            cell->role.group = named == NONE ? 0 : groups[named];
            cell->text = tagged_text(before, cell->text, cell->role.group);
        }
    }
    write_new_classes(round, table);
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
static void add_panels(const Round *round, Frame *frame, const Numbers *symbols) {
    const Refinement *refinement = &round->before;
    const Departures *splits = &round->splits;
    const Explanation *explanation = refinement->explanation;
    uint32_t *row_of = NEW(explanation->arena, uint32_t, state_count(refinement->total));
    Diagram *diagram = coloured_input(refinement);
    Table *table = class_table(round, row_of);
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

static void explain_splits(const Round *round, Frame *frame) {
    const Refinement *refinement = round->after;
    const Departures *splits = &round->splits;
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
            const Rich sentence = split_sentence(refinement, round->number, split, &word);
            (i == 0 ? add_sentence : add_paragraph)(explanation, frame, sentence);
        }
    }
    if (splits->count > told) {
        add_sentence(explanation, frame,
                     SAY(explanation, MORE_SPLITS, number(explanation, splits->count - told)));
    }
    if (wants_panels(explanation)) {
        add_panels(round, frame, &symbols);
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

static void explain_colours(const Round *round, Frame *frame) {
    const Explanation *explanation = round->after->explanation;
    const uint32_t classes = round->after->trace->classes.count;
    if (round->number == 0) {
        explain_tags(explanation, frame, classes);
    } else if (wants_panels(explanation)) {
        const Phrase key =
            numbers_classes(explanation, classes) ? SAY_ROUND_TAGS : SAY_ROUND_COLOURS;
        const Rich before = round_name(explanation, round->number - 1);
        add_sentence(explanation, frame, say(explanation, key, &before));
    }
}

static void add_round(const Round *round, StepGroups grouping) {
    const Refinement *refinement = round->after;
    Explanation *explanation = refinement->explanation;
    const Rich name = round_name(explanation, round->number);
    Frame *frame = new_step(explanation, grouping, round->number,
                            round_title(explanation, round->number, round->splits.count));
    if (round->number == 0) {
        describe_start(refinement, frame);
        if (refinement->total->kind == NERODE_MEALY && refinement->class_count == 1) {
            add_sentence(explanation, frame, SAY(explanation, NO_OUTPUT_YET));
        }
    }
    explain_colours(round, frame);
    if (round->number > 0 && round->splits.count == 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, STABLE, name, round_name(explanation, round->number - 1)));
    }
    explain_splits(round, frame);
    add_paragraph(explanation, frame,
                  equation(explanation, name, record_partition(refinement, frame)));
}

/* Goes through all rounds from the first. It adds their frames, unless `grouping` is NULL. */
static void replay_rounds(Refinement *refinement, const StepGroups *grouping) {
    const MooreTrace *rounds = &refinement->trace->moore;
    Arena *arena = refinement->explanation->arena;
    const uint32_t count = state_count(refinement->total);
    State *rows = arena_copy(arena, row_order(arena, refinement->total), count, sizeof *rows);
    refinement->class_of = arena_copy(arena, rounds->items[0].class_of, count, sizeof(uint32_t));
    refinement->class_count = rounds->items[0].count;
    for (size_t i = 0; i < rounds->count; i++) {
        Arena *scratch = arena_child(arena);
        Round round = {.number = i, .before = *refinement, .after = refinement, .rows = rows};
        round.before.class_of = arena_copy(scratch, refinement->class_of, count, sizeof(uint32_t));
        round.splits = apply_round(refinement, scratch, &rounds->items[i]);
        if (grouping && wants_panels(refinement->explanation)) {
            group_rows(&round.before, scratch, rows);
        }
        if (grouping && is_shown(*grouping, i)) {
            add_round(&round, *grouping);
        }
        arena_free(scratch);
    }
}

void add_moore_steps(Refinement *refinement) {
    const StepGroups grouping =
        group_steps(refinement->explanation, refinement->trace->moore.count,
                    diagram_weight(refinement->input) + refinement->total->transitions.count);
    replay_rounds(refinement, NULL);
    choose_class_groups(refinement, refinement->class_of);
    replay_rounds(refinement, &grouping);
}
