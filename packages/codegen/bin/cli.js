#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';

// A run is short, and spread over many functions. Node 20 optimises them so eagerly that this takes as long as the run
// itself, so it is told to wait until a function is truly hot. Later versions do not have the flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');

const { runCommand } = await import('../dist/commands/command-line.js');
process.exitCode = await runCommand(process.argv.slice(2));
