#include "explain/commands/transducer.h"

#include "explain/commands.h"

bool needs_conversion(Story *story, nerode_kind wanted) {
    const Automaton *input = story->inputs[0].automaton;
    const char *other = wanted == NERODE_MEALY ? "moore" : "mealy";
    if (!is_transducer(input)) {
        fail_at(story->arena, NERODE_ERROR_OPERATION, place_of(input),
                "`%s` needs a %s machine, and this automaton has no outputs; if it was misread, "
                "use --kind %s",
                story->command, wanted == NERODE_MEALY ? "Moore" : "Mealy", other);
    }
    if (input->kind == wanted) {
        note_at(story->arena, place_of(input), "this is a %s machine already",
                wanted == NERODE_MEALY ? "Mealy" : "Moore");
        tell_draw(story);
    }
    return input->kind != wanted;
}
