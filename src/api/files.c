#include "api/files.h"

#include "base/interrupts.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, MOST_CLASHES = 100, PIECE_BYTES = 1 << 20 };

typedef struct {
    const char *target;
    char *temporary;
    bool exists; /* the temporary does, and must go unless it is renamed */
} Replacement;

/* Through /dev/stdout even a regular file belongs to the shell, which may be appending to it. */
static bool is_standard_output(const char *path) {
    return is_one_of(path, "-|/dev/stdout|/dev/fd/1|/proc/self/fd/1");
}

bool is_stream(const char *path) {
    struct stat status;
    return is_standard_output(path) || text_starts_with(path, "/dev/fd/") ||
           text_equal(path, "/dev/stderr") ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode));
}

bool is_terminal(const char *path) {
    return is_standard_output(path) ? isatty(STDOUT_FILENO) : text_equal(path, "/dev/tty");
}

bool is_colour_terminal(const char *path) {
    const char *no_colour = getenv("NO_COLOR");
    const char *term = getenv("TERM");
    return path && is_terminal(path) && !(no_colour && *no_colour) &&
           !(term && text_equal(term, "dumb"));
}

static _Noreturn void fail_to_write(Arena *arena, const char *path, int error) {
    const char *advice = "";
    if (error == ENOENT) {
        advice = "; make its folder first";
    } else if (error == EISDIR) {
        advice = "; name a file in it";
    }
    fail_at(arena, NERODE_ERROR_IO, (Location){.file = text_equal(path, "-") ? "<stdout>" : path},
            "cannot write it: %s%s", strerror(error), advice);
}

/* What stops the writing between two pieces. */
typedef struct {
    Arena *arena;
    const HeldInterrupts *held; /* or NULL */
} Watch;

static bool must_stop(Watch watch) {
    return is_cancelled(watch.arena) || (watch.held && interrupt_is_waiting(watch.held));
}

/* These return 0 or an error number, which is EINTR if they were stopped. */
static int write_all(Watch watch, int descriptor, const Buffer *bytes) {
    for (size_t done = 0; done < bytes->size;) {
        if (must_stop(watch)) {
            return EINTR;
        }
        const size_t left = bytes->size - done;
        const ssize_t size =
            write(descriptor, bytes->data + done, left < PIECE_BYTES ? left : PIECE_BYTES);
        if (size < 0 && errno != EINTR) {
            return errno;
        }
        done += size > 0 ? (size_t)size : 0;
    }
    return 0;
}

static int write_and_close(Watch watch, int descriptor, const Buffer *bytes) {
    if (descriptor < 0) {
        return errno;
    }
    const int error = write_all(watch, descriptor, bytes);
    return close(descriptor) != 0 && error == 0 ? errno : error;
}

static void write_stream(Arena *arena, const OutputFile *file) {
    const Watch watch = {.arena = arena};
    int error = 0;
    if (!is_standard_output(file->path)) {
        const int descriptor = open(file->path, O_WRONLY | O_APPEND | O_CLOEXEC);
        error = write_and_close(watch, descriptor, &file->bytes);
    } else if (fflush(stdout) != 0) {
        error = errno;
    } else {
        error = write_all(watch, STDOUT_FILENO, &file->bytes);
    }
    if (error != 0) {
        stop_if_cancelled(arena);
        fail_to_write(arena, file->path, error);
    }
}

static size_t folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

/* A link stays a link, even one whose target does not exist yet. */
static const char *link_target(Arena *arena, const char *path) {
    const char *target = path;
    for (int links = 0; links < MOST_LINKS; links++) {
        char text[PATH_MAX];
        const ssize_t size = readlink(target, text, sizeof text - 1);
        if (size < 0) {
            return target;
        }
        text[size] = '\0';
        target = text_format(arena, "%.*s%s", *text == '/' ? 0 : (int)folder_length(target), target,
                             text);
    }
    fail_to_write(arena, path, ELOOP);
}

static void remove_temporary(void *data) {
    const Replacement *replacement = data;
    if (replacement->exists) {
        unlink(replacement->temporary);
    }
}

/* Returns false if it was stopped. */
static bool write_temporary(Watch watch, Replacement *replacement, const OutputFile *file,
                            size_t serial) {
    Arena *arena = watch.arena;
    replacement->target = link_target(arena, file->path);
    arena_defer(arena, remove_temporary, replacement);
    struct stat old;
    const bool replaces = stat(replacement->target, &old) == 0;
    if (replaces && access(replacement->target, W_OK) != 0) {
        fail_to_write(arena, file->path, errno);
    }
    int descriptor = -1;
    errno = EEXIST;
    for (int clash = 0; descriptor < 0 && errno == EEXIST && clash < MOST_CLASHES; clash++) {
        replacement->temporary =
            text_format(arena, "%.*s.nerode-%ld-%zu-%d", (int)folder_length(replacement->target),
                        replacement->target, (long)getpid(), serial, clash);
        descriptor = open(replacement->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    replacement->exists = descriptor >= 0;
    if (replacement->exists && replaces) {
        (void)fchmod(descriptor, old.st_mode & 0777); /* some file systems have no modes */
    }
    const int error = write_and_close(watch, descriptor, &file->bytes);
    if (error != 0 && error != EINTR) {
        fail_to_write(arena, file->path, error);
    }
    return error == 0 && !must_stop(watch);
}

/* An interrupt is held back only until the temporary files are removed, or, once the renaming has
 * begun, until all are renamed. Returns false if nothing was replaced for that reason. */
static bool replace_files(Arena *arena, const OutputFile *files, size_t count) {
    Arena *scratch = arena_child(arena);
    const Watch watch = {scratch, hold_interrupts(scratch)};
    Replacement *replacements = NEW(scratch, Replacement, count);
    bool whole = true;
    for (size_t i = 0; i < count && whole; i++) {
        whole = write_temporary(watch, &replacements[i], &files[i], i);
    }
    for (size_t i = 0; i < count && whole; i++) {
        if (rename(replacements[i].temporary, replacements[i].target) != 0) {
            fail_to_write(arena, files[i].path, errno);
        }
        replacements[i].exists = false;
    }
    arena_free(scratch);
    return whole;
}

void write_files(Arena *arena, const OutputFile *files, size_t count) {
    LIST(OutputFile) regular = {0};
    for (size_t i = 0; i < count; i++) {
        if (is_stream(files[i].path)) {
            write_stream(arena, &files[i]);
        } else {
            PUSH(arena, regular, files[i]);
        }
    }
    /* A host that outlives the signal, and does not cancel, still wants its files. */
    while (!replace_files(arena, regular.items, regular.count)) {
        stop_if_cancelled(arena);
    }
}
