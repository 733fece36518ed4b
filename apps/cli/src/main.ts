#!/usr/bin/env node
import { buildProgram } from './usage/program.ts';

// A reader that has seen enough, such as `head`, closes the pipe. The command still finishes and writes its files.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') return;
    if (stream === process.stdout) {
      process.stderr.write(`The output cannot be written (${String(error.code)}). Check the disk.\n`);
    }
    process.exitCode = 2;
  });
}

try {
  await buildProgram(process.argv.at(2)).parseAsync();
} catch (error) {
  const { reportFailure } = await import('./failure.ts');
  process.exitCode = reportFailure(error, process.argv.includes('--json'));
}
