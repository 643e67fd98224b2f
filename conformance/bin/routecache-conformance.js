#!/usr/bin/env node
// Committed, unlike dist/, so that a package manager can link the command before the first build.
import '../dist/cli.js';
