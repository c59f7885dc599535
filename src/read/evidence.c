/* The record of how a file was understood, which `info` tells. */
#include "read/reading.h"

void understood(const Reading *reading, Evidence evidence) {
    evidence.subject = text_copy(reading->arena, evidence.subject ? evidence.subject : "");
    evidence.source = text_copy(reading->arena, evidence.source ? evidence.source : "");
    PUSH(reading->arena, reading->automaton->understood, evidence);
}
