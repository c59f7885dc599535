#include "explain/commands/framing.h"

#include "explain/words.h"

static Phrase start_phrase(const Automaton *input, const Framed *framed) {
    if (framed->start < state_count(input)) {
        return SAY_START_SERVES;
    }
    if (input->initial_count > 1) {
        return SAY_NEW_START_SEVERAL;
    }
    return is_entered(input, input->start) ? SAY_NEW_START_ENTERED : SAY_NEW_START_ACCEPTS;
}

static Phrase final_phrase(const Automaton *input, const Framed *framed) {
    if (framed->final < state_count(input)) {
        return SAY_FINAL_SERVES;
    }
    if (input->accepting_count == 0) {
        return SAY_NEW_FINAL_NONE;
    }
    return input->accepting_count > 1 ? SAY_NEW_FINAL_SEVERAL : SAY_NEW_FINAL_LEFT;
}

Rich framing_text(const Explanation *explanation, const Automaton *input, const Framed *framed) {
    const Numbers accepting = accepting_states(explanation, input);
    const Rich start[] = {state_text(explanation, framed->automaton, framed->start),
                          state_text(explanation, input, input->start)};
    const Rich final[] = {state_text(explanation, framed->automaton, framed->final),
                          state_list(explanation, input, &accepting)};
    return text_format(explanation->arena, "%s %s",
                       say(explanation, start_phrase(input, framed), start),
                       say(explanation, final_phrase(input, framed), final));
}
