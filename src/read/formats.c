#include "read/formats.h"

#include "syntax/table_marks.h"

#include <string.h>

#define INPUT_FORMAT(name, ...) "|" name
const char INPUT_FORMAT_LIST[] =
#include "read/formats.def"
    ;
#undef INPUT_FORMAT

#define INPUT_FORMAT(...) {__VA_ARGS__},
static const InputFormat FORMATS[] = {
#include "read/formats.def"
};

static const InputFormat *const END = FORMATS + COUNT_OF(FORMATS);

const InputFormat *input_format_named(const char *name) {
    for (const InputFormat *format = FORMATS; format < END; format++) {
        if (text_equal(name, format->name)) {
            return format;
        }
    }
    return NULL;
}

const InputFormat *input_format_of_fence(const char *language) {
    for (const InputFormat *format = FORMATS; format < END; format++) {
        if (format->fences && is_one_of(language, format->fences)) {
            return format;
        }
    }
    return NULL;
}

static const InputFormat *format_by_extension(const char *path) {
    const char *dot = strrchr(path, '.');
    for (const InputFormat *format = FORMATS; dot && format < END; format++) {
        if (format->extensions && is_one_of(dot + 1, format->extensions)) {
            return format;
        }
    }
    return NULL;
}

static const InputFormat *first_with_signs(const Reading *reading, const char *text, Signs least,
                                           bool binary) {
    for (const InputFormat *format = FORMATS; format < END; format++) {
        if (format->binary == binary && format->signs(reading, text) >= least) {
            return format;
        }
    }
    return NULL;
}

const InputFormat *certain_input_format(const Reading *reading, const char *text) {
    return first_with_signs(reading, text, SIGNS_CERTAIN, false);
}

const InputFormat *binary_input_format(const Reading *reading, const char *bytes) {
    const char *from = reading->flags->from;
    const InputFormat *named = from ? input_format_named(from) : NULL;
    return named && named->binary ? named : first_with_signs(reading, bytes, SIGNS_CERTAIN, true);
}

const InputFormat *choose_input_format(const Reading *reading, const char *text) {
    if (reading->flags->from) {
        return input_format_named(reading->flags->from);
    }
    const InputFormat *best = certain_input_format(reading, text);
    best = best ? best : format_by_extension(reading->name);
    best = best ? best : first_with_signs(reading, text, SIGNS_LIKELY, false);
    if (!best || (!best->lines_begin_with_names && !begins_as_stored_table(text))) {
        refuse_foreign_format(reading, text);
    }
    if (!best) {
        REFUSE(reading, 0, "this is not an automaton in any format that nerode reads; %s",
               READABLE_FORMATS);
    }
    return best;
}
