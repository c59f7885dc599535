#include "explain/table_wording.h"

static const struct {
    Phrase of_diagram, of_table;
} VARIANTS[] = {
    {SAY_WAVE_ACCEPTING, SAY_TABLE_WAVE_ACCEPTING},
    {SAY_MISSING_MOVES, SAY_TABLE_MISSING_MOVES},
    {SAY_BRZ_REVERSED, SAY_TABLE_BRZ_REVERSED},
    {SAY_BRZ_NO_START, SAY_TABLE_BRZ_NO_START},
    {SAY_FLIP_TITLE, SAY_TABLE_FLIP_TITLE},
    {SAY_FLIPPED, SAY_TABLE_FLIPPED},
    {SAY_NOTHING_TO_FLIP, SAY_TABLE_NOTHING_TO_FLIP},
    {SAY_TO_MEALY_TITLE, SAY_TABLE_TO_MEALY_TITLE},
    {SAY_OUTPUT_LOST, SAY_TABLE_OUTPUT_LOST},
};

Phrase phrase_for_form(Phrase phrase, AutomatonForm form) {
    for (size_t i = 0; form == AS_TABLE && i < COUNT_OF(VARIANTS); i++) {
        if (VARIANTS[i].of_diagram == phrase) {
            return VARIANTS[i].of_table;
        }
    }
    return phrase;
}
