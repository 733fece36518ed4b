// Runs a built program, named by the first argument. npm starts every script in the project's root, but the paths that
// someone types are meant from the folder in which they typed them.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const program = resolve(process.argv[2]);
process.argv.splice(1, 2, program);
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(program).href);
