#include "explain/commands/transducer.h"

#include "explain/commands.h"

bool needs_conversion(Explanation *explanation, nerode_kind wanted) {
    const Automaton *input = explanation->inputs[0].automaton;
    const char *other = wanted == NERODE_MEALY ? "moore" : "mealy";
    if (!is_transducer(input)) {
        fail_at(explanation->arena, NERODE_ERROR_OPERATION, location_of(input),
                "`%s` needs a %s machine, and this automaton has no outputs; if it was misread, "
                "use --kind %s",
                explanation->command->info.name, wanted == NERODE_MEALY ? "Moore" : "Mealy", other);
    }
    if (input->kind == wanted) {
        note_at(explanation->arena, location_of(input), "this is a %s machine already",
                wanted == NERODE_MEALY ? "Mealy" : "Moore");
        explain_draw(explanation);
    }
    return input->kind != wanted;
}
