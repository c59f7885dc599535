/* minimize: the list of partitions, the triangle, the splitters, or two subset tables. */
#include "explain/commands/minimize_cells.h"
#include "explain/commands/subset_table.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/exercises/sheet.h"
#include "explain/exercises/subsets.h"
#include "explain/exercises/tasks.h"
#include "explain/names/letters.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/compare.h"
#include "transform/complete.h"

static Table *partition_table(const Explanation *explanation, size_t rows) {
    Columns columns = {0};
    add_column(explanation, &columns, NULL, ROOM_FOR_SYMBOL);
    add_column(explanation, &columns, SAY(explanation, HEAD_CLASSES), ROOM_FOR_LINE);
    add_column(explanation, &columns, SAY(explanation, HEAD_TOLD_APART), ROOM_FOR_LIST);
    Table *table = ruled_table(explanation, &columns, rows);
    table->flush_left = true;
    for (size_t round = 0; round < rows; round++) {
        table_cell(table, round + 1, 0)->text = round_name(explanation, round);
    }
    return table;
}

static Table *splitter_table(const Explanation *explanation, size_t rows) {
    Columns columns = {0};
    add_column(explanation, &columns, SAY(explanation, HEAD_SPLITTER), ROOM_FOR_WORD);
    add_column(explanation, &columns, SAY(explanation, HEAD_ON), ROOM_FOR_SYMBOL);
    add_column(explanation, &columns, SAY(explanation, HEAD_ENTERED_FROM), ROOM_FOR_WORD);
    add_column(explanation, &columns, SAY(explanation, HEAD_NEW_CLASSES), ROOM_FOR_LIST);
    add_column(explanation, &columns, SAY(explanation, HEAD_WORK_LIST), ROOM_FOR_LIST);
    Table *table = ruled_table(explanation, &columns, rows);
    table->header_columns = 0;
    /* The first row holds the first partition, which no splitter made. */
    set_row(table, 1, (const Rich[]){"–", "–", "–", "", ""});
    return table;
}

static Table *empty_triangle(const Explanation *explanation, const Automaton *total) {
    Table *table = triangle_of_states(explanation, total);
    size_t *room = NEW(explanation->arena, size_t, table->columns);
    for (size_t column = 1; column < table->columns; column++) {
        room[column] = explanation->options->command.cells == CELLS_PAIRS
                           ? room_for_states(total, 2)
                           : ROOM_FOR_SYMBOL;
    }
    table->room = room;
    return table;
}

/* The tables have every state of the input, since which ones are inaccessible is to be found. */
static void pose_refinement(const Explanation *explanation, Frame *frame, const Automaton *dfa,
                            Algorithm algorithm) {
    Arena *arena = explanation->arena;
    const Automaton *total = dfa;
    if (is_acceptor(dfa) && !is_complete(dfa)) {
        total = complete_with(arena, dfa, dead_state_name(arena, dfa)).automaton;
        add_sentence(
            explanation, frame,
            SAY(explanation, MISSING_MOVES, state_text(explanation, total, state_count(dfa))));
    }
    const size_t count = state_count(total);
    add_answer_box(explanation, frame, SAY(explanation, HEAD_INACCESSIBLE), ROOM_FOR_LIST);
    if (algorithm == ALGORITHM_MOORE) {
        add_open_table(explanation, frame,
                       partition_table(explanation, rows_to_rule(count, count)));
        return;
    }
    if (algorithm == ALGORITHM_HOPCROFT) {
        const size_t rows = rows_to_rule(count * total->symbols.count + 1, count);
        add_open_table(explanation, frame, splitter_table(explanation, rows));
    } else if (count > 1) {
        add_table(explanation, frame, empty_triangle(explanation, total));
    }
    add_answer_box(explanation, frame, SAY(explanation, HEAD_CLASSES), ROOM_FOR_LINE);
}

static void pose_reversals(const Explanation *explanation, Frame *frame, const Automaton *dfa) {
    const size_t count = state_count(dfa);
    add_open_table(explanation, frame,
                   empty_subset_table(explanation, dfa, rows_to_rule(most_subsets(count), count)));
    frame->panels.items[frame->panels.count - 1].heading = SAY(explanation, FIRST_REVERSAL);
    add_table(explanation, frame, empty_subset_table(explanation, dfa, rows_to_rule(count, count)));
    frame->panels.items[frame->panels.count - 1].heading = SAY(explanation, SECOND_REVERSAL);
}

void pose_minimize(Explanation *explanation) {
    const Phrase wording[][2] = {
        [ALGORITHM_HOPCROFT] = {SAY_HOPCROFT_TASK, SAY_HOW_HOPCROFT},
        [ALGORITHM_MOORE] = {SAY_PARTITIONS_TASK, SAY_HOW_PARTITIONS},
        [ALGORITHM_TABLE] = {SAY_TRIANGLE_TASK, cell_wording(explanation).task},
        [ALGORITHM_BRZOZOWSKI] = {SAY_BRZOZOWSKI_TASK, SAY_HOW_BRZOZOWSKI}};
    const Operand input = determinized(explanation, one_way_operand(explanation, 0));
    const Algorithm algorithm = chosen_algorithm(explanation, input.automaton);
    const Phrase inaccessible = explanation->options->command.keep_inaccessible
                                    ? SAY_INACCESSIBLE_LAST
                                    : SAY_INACCESSIBLE_FIRST;
    Frame *frame = new_task_on(explanation, &input, say(explanation, wording[algorithm][0], NULL),
                               say(explanation, inaccessible, NULL));
    add_sentence(explanation, frame, say(explanation, wording[algorithm][1], NULL));
    add_sentence(explanation, frame, SAY(explanation, DRAW_MINIMAL));
    if (algorithm == ALGORITHM_BRZOZOWSKI) {
        pose_reversals(explanation, frame, input.automaton);
    } else {
        pose_refinement(explanation, frame, input.automaton, algorithm);
    }
}

static void adopt_partition(Refinement *refinement, const Partition *partition) {
    refinement->class_of = arena_copy(refinement->explanation->arena, partition->class_of,
                                      state_count(refinement->total), sizeof(uint32_t));
    refinement->class_count = partition->count;
}

static Rich sets_or_dash(const Explanation *explanation, const Strings *sets, const char *between) {
    return sets->count > 0 ? joined(explanation, sets, between) : "–";
}

static Rich classes_text(const Refinement *refinement) {
    const Groups classes = current_classes(refinement);
    Strings sets = {0};
    for (uint32_t i = 0; i < classes.count; i++) {
        const Numbers members = members_of(&classes, i);
        PUSH(refinement->explanation->arena, sets,
             compact_set(refinement->explanation, refinement->total, &members));
    }
    return joined(refinement->explanation, &sets, " ");
}

/* For each class that has split off, a word that tells it from the first part of its old class.
 * Before the first round, all states are in one class. */
static Rich reasons_text(const Refinement *refinement, const Partition *before) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const Groups classes = current_classes(refinement);
    State *first_part = numbers_filled(explanation->arena, state_count(total), NONE);
    Strings reasons = {0};
    for (uint32_t i = 0; i < classes.count; i++) {
        const State q = *group_members(&classes, i);
        State *p = &first_part[before ? before->class_of[q] : 0];
        if (*p == NONE) {
            *p = q;
            continue;
        }
        const Numbers word = compare_states(explanation->arena, total, *p, total, q, false).word;
        PUSH(explanation->arena, reasons,
             SAY(explanation, TOLD_APART_BY, state_text(explanation, total, *p),
                 state_text(explanation, total, q), word_text(explanation, total, &word)));
    }
    return sets_or_dash(explanation, &reasons, "\n");
}

static Table *filled_partitions(Refinement *refinement) {
    const MooreTrace *rounds = &refinement->trace->moore;
    Table *table = partition_table(refinement->explanation, rounds->count);
    for (size_t round = 0; round < rounds->count; round++) {
        adopt_partition(refinement, &rounds->items[round]);
        table_cell(table, round + 1, 1)->text = classes_text(refinement);
        table_cell(table, round + 1, 2)->text =
            reasons_text(refinement, round > 0 ? &rounds->items[round - 1] : NULL);
    }
    return table;
}

static Rich class_text(const Refinement *refinement, uint32_t id) {
    const Numbers members = class_members(refinement, id);
    return compact_set(refinement->explanation, refinement->total, &members);
}

static Rich work_list_text(const HopcroftReplay *replay) {
    const Refinement *refinement = replay->refinement;
    Strings sets = {0};
    for (uint32_t id = 0; id < refinement->class_count; id++) {
        if (replay->waiting[id]) {
            PUSH(refinement->explanation->arena, sets, class_text(refinement, id));
        }
    }
    return sets_or_dash(refinement->explanation, &sets, " ");
}

static Rich splits_text(const Refinement *refinement, const HopcroftStep *step) {
    const Explanation *explanation = refinement->explanation;
    Strings sets = {0};
    for (size_t i = 0; i < step->splits.count; i++) {
        PUSH(explanation->arena, sets, class_text(refinement, step->splits.items[i].old));
        PUSH(explanation->arena, sets, class_text(refinement, step->splits.items[i].fresh));
    }
    return sets_or_dash(explanation, &sets, " ");
}

static Table *filled_splitters(Refinement *refinement) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const HopcroftTrace *trace = &refinement->trace->hopcroft;
    HopcroftReplay replay = start_hopcroft_replay(refinement);
    Table *table = splitter_table(explanation, trace->steps.count + 1);
    set_row(table, 1,
            (const Rich[]){"–", "–", "–", classes_text(refinement), work_list_text(&replay)});
    for (size_t i = 0; i < trace->steps.count; i++) {
        const HopcroftStep *step = &trace->steps.items[i];
        replay_hopcroft_step(&replay, step);
        set_row(table, i + 2,
                (const Rich[]){compact_set(explanation, total, &replay.splitter),
                               step->symbol == NONE ? "–"
                                                    : symbol_text(explanation, total, step->symbol),
                               compact_set(explanation, total, &step->sources),
                               splits_text(refinement, step), work_list_text(&replay)});
    }
    return table;
}

/* Tags each state of the result with its letter in the second table. */
static void tag_result(const MinimizeView *view, const Automaton *lettered) {
    Explanation *explanation = view->explanation;
    const Frame *frame = explanation->report.frames.items;
    Panel *result = &frame->panels.items[frame->panels.count - 1];
    Diagram *diagram = variant_of(explanation, result->diagram);
    const State *results = results_of_classes(view);
    for (State q = 0; q < state_count(lettered); q++) {
        if (results[q] != NONE) {
            diagram->nodes.items[results[q]].note = state_text(explanation, lettered, q);
        }
    }
    result->diagram = diagram;
}

static void insert_reversals(const MinimizeView *view) {
    Explanation *explanation = view->explanation;
    Arena *arena = explanation->arena;
    const BrzozowskiTrace *stages = &view->trace.brzozowski;
    const Subsets first = {
        stages->reversed.automaton,
        {stages->short_names.automaton,
         compose_origins(arena, &stages->subsets.origin, &stages->short_names.origin)},
        .named = true};
    const Subsets second = {
        stages->reversed_again.automaton,
        {with_letter_names(arena, stages->minimal.automaton, view->input.automaton),
         stages->minimal.origin},
        .named = true};
    insert_working(explanation, subset_table(explanation, &first),
                   SAY(explanation, FIRST_REVERSAL));
    insert_working(explanation, subset_table(explanation, &second),
                   SAY(explanation, SECOND_REVERSAL));
    tag_result(view, second.dfa.automaton);
}

void add_minimize_working(const MinimizeView *view, Refinement *refinement, Algorithm algorithm) {
    Explanation *explanation = view->explanation;
    const State last = state_count(refinement->total) - 1;
    if (drawn_state(refinement, last) == NONE) {
        add_sentence(
            explanation, explanation->report.frames.items,
            SAY(explanation, MISSING_MOVES, state_text(explanation, refinement->total, last)));
    }
    if (algorithm == ALGORITHM_MOORE) {
        insert_working(explanation, filled_partitions(refinement), NULL);
    } else if (algorithm == ALGORITHM_HOPCROFT) {
        insert_working(explanation, filled_splitters(refinement), NULL);
    } else if (algorithm == ALGORITHM_BRZOZOWSKI) {
        insert_reversals(view);
    } else if (last > 0) {
        insert_working(explanation, finished_triangle(refinement), NULL);
        if (explanation->options->command.cells != CELLS_DEFAULT) {
            add_sentence(explanation, explanation->report.frames.items,
                         say(explanation, cell_wording(explanation).rule, NULL));
            add_sentence(explanation, explanation->report.frames.items,
                         SAY(explanation, EQUIVALENT_CELLS));
        }
    }
}
