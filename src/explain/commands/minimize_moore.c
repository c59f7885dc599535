/* The steps of Moore's method: a frame for each partition. */
#include "explain/commands/refinement.h"

#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/compare.h"

enum { MOST_SPLITS_TOLD = 6 };

/* A part that left its class, and a state that stayed. */
typedef struct {
    State left, stayed;
} Departure;

typedef LIST(Departure) Departures;

/* The largest part of a class keeps its colour. */
static Departures recolour(Refinement *refinement, Arena *arena, const Partition *now) {
    const Groups parts =
        groups_by_key(arena, now->class_of, state_count(refinement->total), now->count);
    uint32_t *heir = numbers_filled(arena, refinement->colour_count, NONE);
    for (uint32_t part = 0; part < parts.count; part++) {
        uint32_t *best = &heir[refinement->colour[*group_members(&parts, part)]];
        *best =
            *best == NONE || group_size(&parts, part) > group_size(&parts, *best) ? part : *best;
    }
    Departures departures = {0};
    for (uint32_t part = 0; part < parts.count; part++) {
        const Numbers members = members_of(&parts, part);
        const uint32_t kept = heir[refinement->colour[members.items[0]]];
        if (kept != part) {
            PUSH(arena, departures, (Departure){members.items[0], *group_members(&parts, kept)});
            for (size_t i = 0; i < members.count; i++) {
                refinement->colour[members.items[i]] = refinement->colour_count;
            }
            refinement->colour_count++;
        }
    }
    return departures;
}

/* Rows are grouped by class, and a cell wears the colour of the state it names. */
static Table *class_table(const Refinement *refinement, uint32_t *row_of) {
    const Story *story = refinement->story;
    const Automaton *total = refinement->total;
    const bool numbered = numbers_classes(story, refinement->trace->classes.count);
    const Groups classes = current_classes(refinement);
    Table *table = transition_table(story, total, classes.members);
    for (uint32_t row = 1; row < table->rows; row++) {
        const State q = classes.members[row - 1];
        row_of[q] = row;
        for (Symbol column = 0; column <= total->symbols.count; column++) {
            const State named = column == 0 ? q : next_state(total, q, column - 1);
            Cell *cell = table_cell(table, row, column);
            cell->role.group = named == NONE ? 0 : refinement->colour[named] + 1;
            if (numbered && named != NONE) {
                cell->text = text_format(story->arena, "%s (%u)", cell->text, cell->role.group);
            }
        }
    }
    return table;
}

static Rich class_text(const Refinement *refinement, const Partition *partition, State member) {
    Numbers members = {0};
    for (State q = 0; q < state_count(refinement->total); q++) {
        if (partition->class_of[q] == partition->class_of[member]) {
            PUSH(refinement->story->arena, members, q);
        }
    }
    return state_set(refinement->story, refinement->total, &members);
}

static Rich split_sentence(const Refinement *refinement, const Partition *before, Departure split,
                           const Numbers *word) {
    const Story *story = refinement->story;
    const Automaton *total = refinement->total;
    const Rich symbol = symbol_text(story, total, word->items[0]);
    const Rich left = state_text(story, total, split.left);
    const Rich stayed = state_text(story, total, split.stayed);
    const State p = next_state(total, split.left, word->items[0]);
    const State q = next_state(total, split.stayed, word->items[0]);
    if (p == NONE || q == NONE) {
        return SAY(story, SPLIT_BY_MISSING, symbol, p == NONE ? stayed : left,
                   p == NONE ? left : stayed);
    }
    return SAY(story, SPLIT_BY_TARGET, symbol, left, class_text(refinement, before, p), stayed,
               class_text(refinement, before, q), word_text(story, total, word));
}

static Rich round_name(const Story *story, size_t round) {
    return styled(story->arena, STYLE_NAME, text_format(story->arena, "π%zu", round));
}

/* The first symbol of a shortest witness leads into different classes of the round before. */
static void explain_splits(const Refinement *refinement, Frame *frame, size_t round,
                           const Departures *splits) {
    const Story *story = refinement->story;
    const Automaton *total = refinement->total;
    uint32_t *row_of = NEW(story->arena, uint32_t, state_count(total));
    Diagram *diagram = coloured_input(refinement);
    Table *table = class_table(refinement, row_of);
    Value data = value_list();
    for (size_t i = 0; i < splits->count && i < MOST_SPLITS_TOLD; i++) {
        const Departure split = splits->items[i];
        const Numbers word =
            compare_states(story->arena, total, split.left, total, split.stayed, false).word;
        light_move(refinement, diagram, split.left, word.items[0]);
        table_cell(table, row_of[split.left], word.items[0] + 1)->role.emphasis = EMPHASIS_FOCUS;
        (i == 0 ? add_sentence : add_paragraph)(
            story, frame,
            split_sentence(refinement, &refinement->trace->moore.items[round - 1], split, &word));
        Value record = value_record();
        value_set(
            story->arena, &record, "states",
            names_value(story, &total->states,
                        &(Numbers){.items = (State[]){split.left, split.stayed}, .count = 2}));
        value_set(story->arena, &record, "word", names_value(story, &total->symbols, &word));
        value_append(story->arena, &data, record);
    }
    if (splits->count > MOST_SPLITS_TOLD) {
        add_paragraph(story, frame,
                      SAY(story, MORE_SPLITS, number(story, splits->count - MOST_SPLITS_TOLD)));
    }
    add_diagram(story, frame, diagram);
    add_table(story, frame, table);
    value_set(story->arena, &frame->data, "splits", data);
}

static void add_round(const Refinement *refinement, Pace pace, size_t round,
                      const Departures *splits) {
    Story *story = refinement->story;
    const Rich name = round_name(story, round);
    /* A Mealy machine's first partition has already looked at one symbol. */
    const Rich length = number(story, round + (refinement->total->kind == NERODE_MEALY));
    const Rich title = round == 0 ? SAY(story, FIRST_PARTITION_TITLE)
                       : splits->count == 0
                           ? SAY(story, STABLE_TITLE)
                           : SAY(story, ROUND_TITLE, length, number(story, splits->count));
    Frame *frame = new_step(story, pace, round, title);
    if (round == 0) {
        describe_start(refinement, frame, true);
    } else if (splits->count == 0) {
        add_sentence(story, frame, SAY(story, STABLE, name, round_name(story, round - 1)));
    }
    explain_splits(refinement, frame, round, splits);
    add_paragraph(story, frame,
                  text_format(story->arena, "%s%s%s", name, maths(story, " = "),
                              record_partition(refinement, frame)));
}

void add_moore_steps(Refinement *refinement) {
    const MooreTrace *rounds = &refinement->trace->moore;
    const Automaton *total = refinement->total;
    const Pace pace =
        pace_of(rounds->count, diagram_weight(refinement->input) + total->transitions.count);
    refinement->colour = arena_copy(refinement->story->arena, rounds->items[0].class_of,
                                    state_count(total), sizeof(uint32_t));
    refinement->colour_count = rounds->items[0].count;
    for (size_t round = 0; round < rounds->count; round++) {
        Arena *scratch = arena_child(refinement->story->arena);
        const Departures splits = recolour(refinement, scratch, &rounds->items[round]);
        if (is_shown(pace, round)) {
            add_round(refinement, pace, round, &splits);
        }
        arena_free(scratch);
    }
}
