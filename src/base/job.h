/* Errors, warnings and notes of one call of the library. See arena.h for how failure unwinds. */
#ifndef NERODE_BASE_JOB_H
#define NERODE_BASE_JOB_H

#include "base/handles.h"
#include "nerode.h"

#include <setjmp.h>
#include <stdatomic.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

enum { MESSAGE_SIZE = 2048 };

struct Job {
    jmp_buf *escape;
    nerode_status status;
    char error[MESSAGE_SIZE]; /* fixed, so that running out of memory can be reported */
    nerode_message_handler *handler;
    void *handler_data;
    bool quiet;            /* no notes or warnings */
    bool strict;           /* a warning is an error */
    atomic_bool cancelled; /* set from another thread or a signal handler */
};

/* Where a message points. The file may be NULL and the line 0. */
typedef struct {
    const char *file;
    size_t line;
} Location;

/* Runs `work(data)`. If it fails, the message is in the job and the status is returned. */
nerode_status attempt(Job *job, void (*work)(void *), void *data);

/* Passes on the failure that attempt() just caught. */
_Noreturn void fail_again(Arena *arena);

/* Messages say what is wrong and then what to do, in lower case and without a full stop. Control
 * characters other than line breaks are replaced, so a user's text cannot drive the terminal. */
_Noreturn void fail(Arena *arena, nerode_status status, const char *format, ...) PRINTF_LIKE(3, 4);
_Noreturn void fail_at(Arena *arena, nerode_status status, Location location, const char *format,
                       ...) PRINTF_LIKE(4, 5);
void warn_at(Arena *arena, Location location, const char *format, ...) PRINTF_LIKE(3, 4);
void note_at(Arena *arena, Location location, const char *format, ...) PRINTF_LIKE(3, 4);

/* Fails if the host has cancelled the work. Every allocation does this, so only a long loop that
 * allocates nothing needs to. It costs a few nanoseconds. */
void stop_if_cancelled(Arena *arena);

/* The same question, for code that another library calls back and that must not fail. */
bool is_cancelled(const Arena *arena);

/* Tells a progress display what comes next. */
void announce_stage(Arena *arena, const char *stage);

#endif
