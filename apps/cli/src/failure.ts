import { UnstaffableError } from '@shopcrew/core-model';
import { asFlag } from '@shopcrew/node-api';
import { InputError, printable, reword, rewordProblem } from '@shopcrew/primitives';
import { formatJson } from '@shopcrew/shop-io';
import { OutOfReachError } from '@shopcrew/workforce-advice';
import { CommanderError } from 'commander';
import { wrap } from './display/layout.ts';
import { EXIT } from './exit-status.ts';
import { UnstaffableWithoutAdvice } from './for-shop.ts';

interface Failure {
  status: number;
  error: { code: string; message: string } & Record<string, unknown>;
  /** For a person. */
  text: string;
}

const ABOUT_QUESTIONS = '`shopcrew read` shows how the tables are read, and --save-mapping FILE keeps your answers.';

function classify(error: unknown): Failure {
  if (error instanceof InputError) {
    const problems = error.problems.map((problem) => rewordProblem(problem, asFlag));
    const { code, message, truncated, questions } = new InputError(problems, error.truncated, error.questions);
    const more = questions.length > 0 ? `\n${ABOUT_QUESTIONS}` : '';
    return { status: EXIT.badInput, error: { code, message, problems, truncated, questions }, text: message + more };
  }
  if (error instanceof UnstaffableError) {
    const { code, shortage } = error;
    const message = reword(error.message, asFlag);
    const mayFloat = shortage.available > 0 ? ' `shopcrew plan --float auto` lets people change group.' : '';
    const remedy =
      error instanceof UnstaffableWithoutAdvice
        ? mayFloat && `\nTrain or add someone for that work.${mayFloat}`
        : `\n\`shopcrew advise\` says whom to train or hire.${mayFloat}`;
    return {
      status: EXIT.answerIsNo,
      error: { code, message, shortage },
      text: message + remedy,
    };
  }
  if (error instanceof OutOfReachError) {
    const { code, leastBound, machines, jobs } = error;
    const message = reword(error.message, asFlag);
    return { status: EXIT.answerIsNo, error: { code, message, leastBound, machines, jobs }, text: wrap(message) };
  }
  if (error instanceof CommanderError) {
    const message =
      error.code === 'commander.help'
        ? 'Name a command.'
        : error.message
            .replace(/^error: /, '')
            .split('\n')
            .map(printable)
            .join(' ');
    return {
      status: EXIT.badInput,
      error: { code: 'usage', message },
      text: `${message}\nAdd --help to see the usage.`,
    };
  }
  const message = printable(error instanceof Error ? error.message : String(error));
  const detail =
    process.env.SHOPCREW_DEBUG && error instanceof Error ? String(error.stack) : 'SHOPCREW_DEBUG=1 shows where.';
  const text = `Shopcrew has a fault: ${message}\nPlease report it, with the input. ${detail}`;
  return { status: EXIT.ourFault, error: { code: 'internal', message }, text };
}

/** Tells the user, and returns the exit status. */
export function reportFailure(thrown: unknown, json: boolean): number {
  if (thrown instanceof CommanderError && thrown.exitCode === 0) return EXIT.done;
  const { status, error, text } = classify(thrown);
  if (json) process.stdout.write(formatJson({ error }));
  else process.stderr.write(`${text}\n`);
  return status;
}
