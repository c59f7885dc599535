#!/bin/sh
# commands.sh FILE.md: prints the commands in its blocks of `sh` that start with nerode.
awk '/^```/ { shell = $0 == "```sh" } shell && /^nerode /' "$1"
