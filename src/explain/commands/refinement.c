#include "explain/commands/refinement.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/exercises/exercises.h"
#include "explain/words.h"

enum { MOST_CLASSES_WRITTEN = 48 };

static Algorithm named_algorithm(const Explanation *explanation) {
    const CommandOptions *options = &explanation->options->command;
    if (options->cells == CELLS_DEFAULT) {
        return options->algorithm;
    }
    if (options->algorithm != ALGORITHM_DEFAULT && options->algorithm != ALGORITHM_TABLE) {
        fail(
            explanation->arena, NERODE_ERROR_USAGE,
            "--cells is about the table of pairs, which this method does not have; drop it, or use "
            "--algorithm table");
    }
    return ALGORITHM_TABLE;
}

Algorithm chosen_algorithm(const Explanation *explanation, const Automaton *dfa) {
    const Algorithm algorithm = named_algorithm(explanation);
    if (algorithm == ALGORITHM_BRZOZOWSKI && is_transducer(dfa)) {
        fail_at(
            explanation->arena, NERODE_ERROR_OPERATION, location_of(dfa),
            "Brzozowski's method reverses the automaton, which a Mealy or Moore machine does not "
            "allow; use --algorithm moore, table or hopcroft");
    }
    if (algorithm == ALGORITHM_BRZOZOWSKI && explanation->options->command.keep_inaccessible) {
        fail(explanation->arena, NERODE_ERROR_USAGE,
             "Brzozowski's method never meets the inaccessible states, so it cannot classify them; "
             "drop --keep-inaccessible, or use --algorithm moore, table or hopcroft");
    }
    if (algorithm != ALGORITHM_DEFAULT) {
        return algorithm;
    }
    const bool shows_working = wants_view(explanation, NERODE_VIEW_STEPS) ||
                               (explanation->wants_frames && is_for_teaching(explanation->view));
    return shows_working ? ALGORITHM_MOORE : ALGORITHM_HOPCROFT;
}

void choose_class_groups(Refinement *refinement, const uint32_t *last_class_of) {
    const Partition *classes = &refinement->trace->classes;
    uint32_t *group_of_class = NEW(refinement->explanation->arena, uint32_t, classes->count);
    for (State q = 0; q < state_count(refinement->total); q++) {
        group_of_class[last_class_of[q]] = refinement->final_group[classes->class_of[q]];
    }
    refinement->group_of_class = group_of_class;
}

const uint32_t *current_groups(const Refinement *refinement) {
    Arena *arena = refinement->explanation->arena;
    const uint32_t count = state_count(refinement->total);
    uint32_t *sizes = NEW(arena, uint32_t, refinement->class_count);
    for (State q = 0; q < count; q++) {
        sizes[refinement->class_of[q]]++;
    }
    uint32_t *groups = NEW(arena, uint32_t, count);
    for (State q = 0; q < count; q++) {
        const uint32_t group = refinement->group_of_class[refinement->class_of[q]];
        const bool plain = !refinement->colours_single_states &&
                           sizes[refinement->class_of[q]] == 1 && group > refinement->result_groups;
        groups[q] = plain ? 0 : group;
    }
    return groups;
}

State drawn_state(const Refinement *refinement, State state) {
    const Groups *origin = &refinement->trace->total.origin;
    return group_size(origin, state) > 0 ? *group_members(origin, state) : NONE;
}

Diagram *coloured_input(const Refinement *refinement) {
    Diagram *diagram = variant_of(refinement->explanation, refinement->input);
    const uint32_t *groups = current_groups(refinement);
    for (State q = 0; q < state_count(refinement->total); q++) {
        if (drawn_state(refinement, q) != NONE) {
            mark_class(refinement->explanation, &diagram->nodes.items[drawn_state(refinement, q)],
                       groups[q], refinement->trace->classes.count);
        }
    }
    return diagram;
}

Rich tagged_text(const Refinement *refinement, Rich text, uint32_t group) {
    const Explanation *explanation = refinement->explanation;
    if (group == 0 || !numbers_classes(explanation, refinement->trace->classes.count)) {
        return text;
    }
    return text_format(explanation->arena, "%s (%s)", text, class_tag(explanation, group));
}

void explain_tags(const Explanation *explanation, Frame *frame, uint32_t class_count) {
    if (class_count > 0 && numbers_classes(explanation, class_count) && wants_panels(explanation)) {
        add_sentence(explanation, frame, SAY(explanation, TAGS_NAME_CLASSES));
    }
}

void gather_drawn_move(const Refinement *refinement, MoveList *moves, State from, Symbol symbol) {
    const State to = next_state(refinement->total, from, symbol);
    if (to != NONE && drawn_state(refinement, from) != NONE &&
        drawn_state(refinement, to) != NONE) {
        PUSH(refinement->explanation->arena, *moves,
             (Transition){.from = drawn_state(refinement, from),
                          .symbol = symbol,
                          .to = drawn_state(refinement, to)});
    }
}

Groups current_classes(const Refinement *refinement) {
    Arena *arena = refinement->explanation->arena;
    const uint32_t count = state_count(refinement->total);
    uint32_t *place = numbers_filled(arena, refinement->class_count, NONE);
    uint32_t *keys = NEW(arena, uint32_t, count);
    uint32_t classes = 0;
    for (State q = 0; q < count; q++) {
        uint32_t *own = &place[refinement->class_of[q]];
        *own = *own == NONE ? classes++ : *own;
        keys[q] = *own;
    }
    return groups_by_key(arena, keys, count, classes);
}

Rich record_partition(const Refinement *refinement, Frame *frame) {
    const Explanation *explanation = refinement->explanation;
    const Groups classes = current_classes(refinement);
    Strings sets = {0};
    Value partition = value_list();
    for (uint32_t i = 0; i < classes.count; i++) {
        Numbers members = members_of(&classes, i);
        if (i < MOST_CLASSES_WRITTEN) {
            PUSH(explanation->arena, sets, state_set(explanation, refinement->total, &members));
        }
        members.count -= drawn_state(refinement, members.items[members.count - 1]) == NONE;
        if (members.count > 0) {
            value_append(explanation->arena, &partition,
                         names_value(explanation, &refinement->total->states, &members));
        }
    }
    value_set(explanation->arena, &frame->data, "partition", partition);
    return joined_up_to(explanation, &sets, classes.count, " ");
}

Value separation_value(const Refinement *refinement, State p, State q, const Numbers *word) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    Value record = value_record();
    value_set(
        explanation->arena, &record, "states",
        names_value(explanation, &total->states, &(Numbers){.items = (State[]){p, q}, .count = 2}));
    value_set(explanation->arena, &record, "word", names_value(explanation, &total->symbols, word));
    return record;
}

void describe_start(const Refinement *refinement, Frame *frame) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const State last = state_count(total) - 1;
    if (drawn_state(refinement, last) == NONE) {
        add_sentence(explanation, frame,
                     SAY(explanation, MISSING_MOVES, state_text(explanation, total, last)));
    }
    if (total->kind == NERODE_MOORE) {
        add_sentence(explanation, frame, SAY(explanation, BY_OUTPUT));
    }
    const Numbers accepting = accepting_states(explanation, total);
    if (accepting.count > 0 && accepting.count <= last) {
        add_sentence(explanation, frame,
                     SAY(explanation, BY_ACCEPTANCE, state_list(explanation, total, &accepting),
                         number(explanation, accepting.count),
                         symbol_text(explanation, total, EPSILON)));
    } else if (is_acceptor(total)) {
        add_sentence(
            explanation, frame,
            say(explanation, accepting.count > 0 ? SAY_ALL_ACCEPTING : SAY_ALL_REJECTING, NULL));
    }
}
