#!/usr/bin/env node
// Starts the program, and mends what emscripten's files get wrong for a command.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const tty = require("node:tty");

/**
 * @typedef {{ nfd: number, tty: boolean, seekable: boolean, path: string | number }} Stream
 * @typedef {(stream: Stream, ...rest: unknown[]) => number} Transfer
 * @typedef {{ streams: Stream[], open: (...all: unknown[]) => Stream, stat: (path: string | number) => fs.Stats, read: Transfer, write: Transfer }} Files
 * @typedef {{ FS: Files, callMain: (words: string[]) => void }} Program
 */

const TROUBLE = 2;

// As emscripten numbers them.
const TRY_AGAIN = 6;

/**
 * A pipe or a terminal may be set not to wait.
 * @param {Transfer} transfer
 * @returns {Transfer}
 */
function patiently(transfer) {
  return (stream, ...rest) => {
    for (;;) {
      try {
        return transfer(stream, ...rest);
      } catch (error) {
        if (/** @type {{ errno?: number }} */ (error).errno !== TRY_AGAIN) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      }
    }
  };
}

/** @param {Files} files */
function mend(files) {
  const { open, stat, read, write } = files;
  // No line of progress can be drawn while the program runs, so standard error is never a terminal.
  for (const stream of files.streams) Object.assign(stream, { tty: stream.nfd < 2 && tty.isatty(stream.nfd), path: stream.nfd });
  // It asks about an open file by its path, and those three have none.
  files.stat = (path) => (typeof path === "number" ? fs.fstatSync(path) : stat(path));
  files.open = (...all) => {
    const stream = open(...all);
    stream.seekable = fs.fstatSync(stream.nfd).isFile();
    return stream;
  };
  files.read = patiently(read);
  files.write = patiently(write);
}

/** @type {(settings: object) => Promise<Program>} */
const load = require(path.join(__dirname, "program.js"));

load({
  thisProgram: "nerode",
  wasmBinary: fs.readFileSync(path.join(__dirname, "program.wasm")),
  preRun: [(/** @type {{ ENV: object }} */ program) => Object.assign(program.ENV, process.env)],
  onExit: (/** @type {number} */ status) => process.exit(status),
  quit: (/** @type {number} */ _status, /** @type {unknown} */ cause) => {
    throw cause;
  },
})
  .then((program) => {
    mend(program.FS);
    program.callMain(process.argv.slice(2));
  })
  .catch((error) => {
    fs.writeSync(2, `nerode: error: this WebAssembly build failed (${error}); try the native program nerode\n`);
    process.exit(TROUBLE);
  });
