#include "write/markup.h"

#include <string.h>

void put_xml(Buffer *out, const char *text) {
    static const char special[] = "&<>\"'\n\r\t";
    static const char *const entities[] = {"&amp;", "&lt;",  "&gt;",  "&quot;",
                                           "&#39;", "&#10;", "&#13;", "&#9;"};
    while (*text) {
        const size_t size = strcspn(text, special);
        put_bytes(out, text, size);
        text += size;
        if (*text) {
            put_text(out, entities[strchr(special, *text++) - special]);
        }
    }
}
