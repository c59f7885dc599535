/* The steps of Hopcroft's method: a frame for each splitter and symbol. */
#include "explain/commands/refinement.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"

Numbers class_members(const Refinement *refinement, uint32_t id) {
    Numbers members = {0};
    for (State q = 0; q < state_count(refinement->total); q++) {
        if (refinement->class_of[q] == id) {
            PUSH(refinement->explanation->arena, members, q);
        }
    }
    return members;
}

void replay_hopcroft_step(HopcroftReplay *replay, const HopcroftStep *step) {
    Refinement *refinement = replay->refinement;
    if (step->taken) {
        arena_release(replay->splitter.items);
        replay->splitter = class_members(refinement, step->splitter);
        replay->waiting[step->splitter] = false;
    }
    for (size_t i = 0; i < step->splits.count; i++) {
        const Split *split = &step->splits.items[i];
        for (size_t j = 0; j < split->moved.count; j++) {
            refinement->class_of[split->moved.items[j]] = split->fresh;
        }
        replay->waiting[split->fresh] = true;
        refinement->class_count++;
    }
}

/* The partition with its work list. Classes from `fresh` on are new. */
static Table *work_list_table(const HopcroftReplay *replay, const Groups *classes, uint32_t fresh) {
    const Refinement *refinement = replay->refinement;
    const Explanation *explanation = refinement->explanation;
    const uint32_t *groups = current_groups(refinement);
    Table *table = list_table(
        explanation, (const Rich[]){SAY(explanation, HEAD_CLASS), SAY(explanation, HEAD_WORK_LIST)},
        2, classes->count);
    table->header_columns = 0;
    for (uint32_t id = 0; id < classes->count; id++) {
        const Numbers members = members_of(classes, id);
        const uint32_t group = groups[members.items[0]];
        const Rich set = state_set(explanation, refinement->total, &members);
        *table_cell(table, id + 1, 0) =
            (Cell){tagged_text(refinement, set, group), .role = {.group = group}};
        if (replay->waiting[id] && id >= fresh) {
            *table_cell(table, id + 1, 1) =
                (Cell){SAY(explanation, QUEUED), .role = {.emphasis = EMPHASIS_NEW}};
        } else {
            table_cell(table, id + 1, 1)->text =
                replay->waiting[id] ? SAY(explanation, WAITING) : "–";
        }
    }
    return table;
}

static void add_work_list(const HopcroftReplay *replay, Frame *frame, uint32_t fresh) {
    const Refinement *refinement = replay->refinement;
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const Groups classes = groups_by_key(explanation->arena, refinement->class_of,
                                         state_count(total), refinement->class_count);
    Value waiting = value_list();
    for (uint32_t id = 0; id < classes.count; id++) {
        if (replay->waiting[id]) {
            const Numbers members = members_of(&classes, id);
            value_append(explanation->arena, &waiting,
                         names_value(explanation, &total->states, &members));
        }
    }
    if (wants_panels(explanation)) {
        add_table(explanation, frame, work_list_table(replay, &classes, fresh));
    }
    record_partition(refinement, frame);
    value_set(explanation->arena, &frame->data, "waiting", waiting);
}

static void add_start(const HopcroftReplay *replay) {
    const Refinement *refinement = replay->refinement;
    Explanation *explanation = refinement->explanation;
    const Numbers *first = &refinement->trace->hopcroft.first_waiting;
    Frame *frame = new_frame(explanation, SAY(explanation, FIRST_PARTITION_TITLE));
    add_diagram(explanation, frame, coloured_input(refinement));
    add_work_list(replay, frame, 0);
    describe_start(refinement, frame);
    if (refinement->total->kind == NERODE_MEALY) {
        add_sentence(explanation, frame, SAY(explanation, BY_ROWS));
    }
    if (first->count == 0) {
        add_sentence(explanation, frame, SAY(explanation, NOTHING_WAITS));
    } else {
        add_sentence(
            explanation, frame,
            say(explanation,
                first->count == refinement->class_count ? SAY_ALL_WAIT : SAY_LARGEST_STAYS_OUT,
                NULL));
    }
    explain_tags(explanation, frame, refinement->trace->classes.count);
}

static void describe_step(const HopcroftReplay *replay, Frame *frame, const HopcroftStep *step) {
    const Refinement *refinement = replay->refinement;
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const Rich splitter = state_set(explanation, total, &replay->splitter);
    if (step->taken) {
        add_sentence(explanation, frame, SAY(explanation, SPLITTER_TAKEN, splitter));
    }
    add_sentence(explanation, frame,
                 step->symbol == NONE
                     ? SAY(explanation, NOTHING_ENTERS)
                     : SAY(explanation, SOURCES, symbol_text(explanation, total, step->symbol),
                           state_list(explanation, total, &step->sources),
                           number(explanation, step->sources.count)));
    if (step->splits.count == 0 && step->symbol != NONE) {
        add_sentence(explanation, frame, SAY(explanation, NOTHING_SPLITS));
    }
    const size_t most = most_examples(explanation);
    for (size_t i = 0; i < step->splits.count && i < most; i++) {
        const Split *split = &step->splits.items[i];
        const Numbers rest = class_members(refinement, split->old);
        add_paragraph(explanation, frame,
                      say(explanation,
                          replay->waiting[split->old] ? SAY_CUT_BOTH_WAIT : SAY_CUT_SMALLER_WAITS,
                          (const Rich[]){state_set(explanation, total, &split->moved),
                                         state_set(explanation, total, &rest),
                                         number(explanation, split->moved.count < rest.count)}));
    }
    if (step->splits.count > most) {
        add_sentence(explanation, frame,
                     SAY(explanation, MORE_SPLITS, number(explanation, step->splits.count - most)));
    }
}

/* A symbol on which nothing enters the splitter has no step, so its last step accounts for it. */
static void mention_idle_symbols(const Refinement *refinement, Frame *frame, size_t index) {
    const HopcroftTrace *trace = &refinement->trace->hopcroft;
    const HopcroftStep *steps = trace->steps.items;
    size_t tried = 1;
    while (!steps[index + 1 - tried].taken) {
        tried++;
    }
    const bool is_last = index + 1 == trace->steps.count || steps[index + 1].taken;
    if (is_last && steps[index].symbol != NONE && tried < refinement->total->symbols.count) {
        add_sentence(refinement->explanation, frame,
                     SAY(refinement->explanation, NO_OTHER_SYMBOL_ENTERS));
    }
}

static Diagram *splitter_diagram(const HopcroftReplay *replay, const HopcroftStep *step) {
    const Refinement *refinement = replay->refinement;
    Diagram *diagram = coloured_input(refinement);
    for (size_t i = 0; i < replay->splitter.count; i++) {
        const State drawn = drawn_state(refinement, replay->splitter.items[i]);
        if (drawn != NONE) {
            diagram->nodes.items[drawn].role.emphasis = EMPHASIS_FOCUS;
        }
    }
    MoveList moves = {0};
    for (size_t i = 0; i < step->sources.count; i++) {
        gather_drawn_move(refinement, &moves, step->sources.items[i], step->symbol);
    }
    focus_moves(refinement->explanation, diagram, &moves);
    return diagram;
}

static void add_step(const HopcroftReplay *replay, StepGroups grouping, size_t index) {
    const Refinement *refinement = replay->refinement;
    Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const HopcroftStep *step = &refinement->trace->hopcroft.steps.items[index];
    const Rich splitter = state_set(explanation, total, &replay->splitter);
    Frame *frame =
        new_step(explanation, grouping, index,
                 step->symbol == NONE ? SAY(explanation, SPLITTER_TITLE, splitter)
                                      : SAY(explanation, SPLITTER_ON_TITLE, splitter,
                                            symbol_text(explanation, total, step->symbol)));
    if (wants_panels(explanation)) {
        add_diagram(explanation, frame, splitter_diagram(replay, step));
    }
    add_work_list(replay, frame, refinement->class_count - (uint32_t)step->splits.count);
    describe_step(replay, frame, step);
    mention_idle_symbols(refinement, frame, index);
    if (index + 1 == grouping.count) {
        add_sentence(explanation, frame, SAY(explanation, WORK_LIST_EMPTY));
    }
    value_set(explanation->arena, &frame->data, "splitter",
              names_value(explanation, &total->states, &replay->splitter));
    value_set(explanation->arena, &frame->data, "symbol",
              value_text(step->symbol == NONE ? NULL : symbol_name(total, step->symbol)));
}

HopcroftReplay start_hopcroft_replay(Refinement *refinement) {
    const HopcroftTrace *trace = &refinement->trace->hopcroft;
    Arena *arena = refinement->explanation->arena;
    const uint32_t count = state_count(refinement->total);
    refinement->class_of = arena_copy(arena, trace->first.class_of, count, sizeof(uint32_t));
    refinement->class_count = trace->first.count;
    const HopcroftReplay replay = {.refinement = refinement, .waiting = NEW(arena, bool, count)};
    for (size_t i = 0; i < trace->first_waiting.count; i++) {
        replay.waiting[trace->first_waiting.items[i]] = true;
    }
    return replay;
}

void add_hopcroft_steps(Refinement *refinement) {
    const HopcroftTrace *trace = &refinement->trace->hopcroft;
    choose_class_groups(refinement, refinement->trace->classes.class_of);
    HopcroftReplay replay = start_hopcroft_replay(refinement);
    add_start(&replay);
    const StepGroups grouping = group_steps(refinement->explanation, trace->steps.count,
                                            2 * diagram_weight(refinement->input));
    for (size_t i = 0; i < trace->steps.count; i++) {
        replay_hopcroft_step(&replay, &trace->steps.items[i]);
        if (is_shown(grouping, i)) {
            add_step(&replay, grouping, i);
        }
    }
}
