/* Arenas and jobs by name alone, for what allocation itself depends on. */
#ifndef NERODE_BASE_HANDLES_H
#define NERODE_BASE_HANDLES_H

typedef struct Arena Arena;
typedef struct Job Job;

/* Inline, so that job.c, through which allocation fails, needs nothing of arena.c. */
static inline Job *arena_job(const Arena *arena) {
    return *(Job *const *)(const void *)arena;
}

#endif
