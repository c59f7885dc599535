/* regex: an expression by state elimination. */
#include "explain/commands.h"

#include "explain/commands/arden.h"
#include "explain/commands/elimination.h"
#include "explain/commands/elimination_stages.h"
#include "explain/commands/regex_answer.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/exercises/tasks.h"
#include "explain/hinting.h"
#include "explain/result.h"
#include "explain/words.h"

static void note_kept_states(const Explanation *explanation, const Conversion *conversion,
                             const Numbers *order) {
    for (size_t i = 0; i < order->count; i++) {
        const State q = order->items[i];
        if (q == conversion->framed.start || q == conversion->framed.final) {
            note_at(explanation->arena, location_of(conversion->eliminated),
                    "%s is not eliminated, as it serves as the %s state",
                    quoted(explanation->arena, state_name(conversion->eliminated, q)),
                    q == conversion->framed.start ? "start" : "final");
        }
    }
}

static Solution solution_of(const Conversion *conversion) {
    return (Solution){conversion->pool, conversion->regex, NULL};
}

static Rich choice_sentence(const Explanation *explanation, const Conversion *conversion) {
    static const Phrase phrases[] = {[SOURCE_GIVEN] = SAY_CHOSE_GIVEN,
                                     [SOURCE_MINIMAL] = SAY_CHOSE_MINIMAL,
                                     [SOURCE_REVERSED] = SAY_CHOSE_REVERSED};
    return say(explanation, phrases[conversion->source],
               (const Rich[]){number(explanation, state_count(conversion->eliminated))});
}

static void add_order(const Explanation *explanation, Frame *frame, const Conversion *conversion,
                      bool is_shown) {
    if (conversion->order.count > 0 && !is_shown) {
        add_sentence(explanation, frame,
                     say(explanation,
                         conversion->order.count == 1 ? SAY_ONE_ELIMINATED : SAY_ORDER_WAS,
                         (const Rich[]){state_sequence(explanation, conversion->framed.automaton,
                                                       &conversion->order)}));
    }
    if (conversion->regex == REGEX_NOTHING) {
        add_sentence(explanation, frame, SAY(explanation, NO_PATH_LEFT));
    } else if (explanation->options->command.simplify) {
        add_sentence(
            explanation, frame,
            SAY(explanation, WIDTH_IS,
                number(explanation, regex_node(conversion->pool, conversion->regex).width)));
    }
}

static void add_headed(const Explanation *explanation, Frame *frame, const Diagram *diagram,
                       Phrase heading) {
    add_automaton(explanation, frame, diagram, diagram->subject);
    frame->panels.items[frame->panels.count - 1].heading = say(explanation, heading, NULL);
}

static void add_explanation(Explanation *explanation, const Operand *input,
                            const Conversion *conversion, const EliminationTrace *trace,
                            bool chose) {
    Frame *frame = new_frame(explanation, SAY(explanation, REGEX_TITLE));
    const Diagram *diagram = diagram_of(explanation, input->automaton);
    const bool is_given = conversion->source == SOURCE_GIVEN;
    if (!is_given || (adds_states(conversion) && has_room_for_input(explanation))) {
        add_headed(explanation, frame, diagram, SAY_STAGE_GIVEN);
    }
    mention_preparation(explanation, frame, input);
    if (chose) {
        add_sentence(explanation, frame, choice_sentence(explanation, conversion));
    }
    PartNames names = names_for_stages(explanation, conversion);
    EliminationView view = {explanation, conversion, conversion->framed.automaton,
                            .part_names = &names};
    set_first_labels(&view, trace);
    Stages stages = begin_stages(
        &view, frame, trace, is_given ? diagram : diagram_of(explanation, conversion->eliminated));
    for (size_t i = 0; i < trace->removals.count; i++) {
        apply_removal(&view, &trace->removals.items[i]);
        add_stage_after(&stages, i);
    }
    end_stages(&stages, true);
    add_order(explanation, frame, conversion, stages.stride == 1);
    if (!end_on_last_stage(&stages)) {
        add_solution(explanation, frame, &names, solution_of(conversion));
        frame->panels.items[frame->panels.count - 1].heading = heading_of_answer(&stages);
    }
}

/* The slide that stays up sets question and answer side by side. */
static void add_closing(Explanation *explanation, const Diagram *input,
                        const Conversion *conversion, PartNames *names) {
    Frame *frame = new_frame(explanation, SAY(explanation, EXPRESSION_TITLE));
    if (conversion->regex != REGEX_NOTHING) {
        add_sentence(explanation, frame, SAY(explanation, DESCRIBES));
    }
    add_result(explanation, frame, input, input->subject);
    add_order(explanation, frame, conversion, false);
    add_solution(explanation, frame, names, solution_of(conversion));
}

static void add_steps(Explanation *explanation, const Operand *input, const Conversion *conversion,
                      const EliminationTrace *trace, bool chose) {
    enum { MOST_STATES_IN_FULL = 8 };
    const Diagram *given = diagram_of(explanation, input->automaton);
    const Diagram *chosen = conversion->source == SOURCE_GIVEN
                                ? given
                                : diagram_of(explanation, conversion->eliminated);
    if (chosen != given) {
        Frame *frame = new_comparison(explanation, SAY(explanation, CHOICE_TITLE), given,
                                      input->automaton, chosen, conversion->eliminated);
        add_sentence(explanation, frame, choice_sentence(explanation, conversion));
    }
    explanation->brevity += trace->removals.count > MOST_STATES_IN_FULL;
    PartNames names = {.automaton = conversion->framed.automaton,
                       .reluctant = explanation->brevity == 0};
    add_elimination_steps(explanation, conversion, trace, chosen, &names);
    mention_preparation(explanation, &explanation->report.frames.items[0], input);
    if (chose && chosen == given) {
        add_paragraph(explanation, &explanation->report.frames.items[0],
                      choice_sentence(explanation, conversion));
    }
    explanation->report.has_briefer = names.spared;
    add_closing(explanation, given, conversion, &names);
}

static void add_working(Explanation *explanation, const Operand *input,
                        const Conversion *conversion, const EliminationTrace *trace) {
    Frame *frame = new_frame(explanation, SAY(explanation, REGEX_TITLE));
    PartNames names = names_for_stages(explanation, conversion);
    mention_preparation(explanation, frame, input);
    add_elimination_working(explanation, frame, conversion, trace, &names);
    const Rich answer = add_solution(explanation, frame, &names, solution_of(conversion));
    frame->panels.items[frame->panels.count - 1].heading = SAY(explanation, STAGE_EXPRESSION);
    frame->summary = text_format(explanation->arena, "%s %s.", frame->sentence, answer);
}

/* A solution works on the automaton that its exercise shows, though another may do better. */
static Conversion convert(const Explanation *explanation, const Automaton *automaton,
                          const Numbers *order, EliminationTrace *trace) {
    const CommandOptions *options = &explanation->options->command;
    const bool solves = wants_view(explanation, NERODE_VIEW_SOLUTION);
    const bool traced = explanation->wants_frames && explanation->view != NERODE_VIEW_RESULT;
    const Conversion best = to_regex(explanation->arena, automaton, options->order ? order : NULL,
                                     options->simplify, traced ? trace : NULL);
    if (!solves || best.source == SOURCE_GIVEN) {
        return best;
    }
    *trace = (EliminationTrace){0};
    return to_regex(explanation->arena, automaton, order, options->simplify, trace);
}

void explain_regex(Explanation *explanation) {
    if (explanation->options->command.algorithm == ALGORITHM_ARDEN) {
        explain_arden(explanation);
        return;
    }
    const CommandOptions *options = &explanation->options->command;
    const Operand input = acceptor_operand(explanation, 0);
    const bool steps = wants_view(explanation, NERODE_VIEW_STEPS);
    const Numbers order = requested_order(explanation, input.automaton);
    EliminationTrace trace = {0};
    note_if_none_accepts(explanation, input.given);
    Conversion conversion = convert(explanation, input.automaton, &order, &trace);
    conversion.framed.automaton = hinted_result(explanation, conversion.framed.automaton);
    note_kept_states(explanation, &conversion, &order);

    give_solution(explanation, solution_of(&conversion),
                  names_value(explanation, &conversion.framed.automaton->states, &conversion.order),
                  (const char *const[]){"given", "minimal", "reversed"}[conversion.source]);

    const bool chose = options->simplify && !options->order;
    if (steps) {
        add_steps(explanation, &input, &conversion, &trace, chose);
    } else if (wants_view(explanation, NERODE_VIEW_SOLUTION)) {
        add_working(explanation, &input, &conversion, &trace);
    } else if (wants_view(explanation, NERODE_VIEW_EXPLAIN)) {
        add_explanation(explanation, &input, &conversion, &trace, chose);
    } else if (explanation->wants_frames) {
        Frame *frame = new_frame(explanation, NULL);
        frame->summary =
            add_solution(explanation, frame, &(PartNames){.automaton = input.automaton},
                         solution_of(&conversion));
    }
}
