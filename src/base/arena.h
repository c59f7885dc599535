/* Memory and failure.
 *
 * Everything a call of the library allocates belongs to an arena, and goes when the arena does.
 * That lets failure be a jump: fail() returns to the nearest attempt(), whose caller frees the
 * arena. So allocation never returns NULL, and no function in between checks or cleans up.
 * An object of another library is handed to arena_defer(), and code that another library calls
 * back runs under attempt(), so that no jump crosses foreign frames.
 * Allocation also fails once the work is cancelled. Never allocate in the arena of a command's
 * input: its job may be gone. */
#ifndef NERODE_BASE_ARENA_H
#define NERODE_BASE_ARENA_H

#include "base/handles.h"

#include <stddef.h>

/* A root arena that reports to `job`, or NULL when there is no memory. */
Arena *arena_new(Job *job);

/* An arena for scratch work, which goes with its parent unless it is freed earlier. */
Arena *arena_child(Arena *parent);
void arena_free(Arena *arena);

/* Makes a root arena that outlived its call report to the current one. */
void arena_attach(Arena *arena, Job *job);

/* Zeroed room for `count` items. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

/* Makes room for `needed` items in an array (NULL at first), doubling. New room is not zeroed. */
void *arena_reserve(Arena *arena, void *items, size_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));

/* Gives one allocation back early. */
void arena_release(void *items);

/* Calls `release(object)` when the arena goes, latest first; at once if this call fails. */
void arena_defer(Arena *arena, void (*release)(void *), void *object);

#define NEW(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* A growing array. Zero is the empty list. PUSH evaluates `list` more than once. */
#define LIST(Type)                                                                            \
    struct {                                                                                  \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be parenthesized */ \
        size_t count, capacity;                                                               \
    }
#define PUSH(arena, list, ...)                                                    \
    do {                                                                          \
        if ((list).count == (list).capacity) {                                    \
            (list).items = arena_reserve((arena), (list).items, &(list).capacity, \
                                         (list).count + 1, sizeof *(list).items); \
        }                                                                         \
        (list).items[(list).count] = (__VA_ARGS__);                               \
        (list).count++;                                                           \
    } while (0)

#endif
