// One piece of a search. A task holds all that it needs but the shop, and its result depends on nothing else. So any
// thread can run it, and it can be run again if that thread dies.
import { Budget } from '@shopcrew/primitives';

/** What a task does. `Form` is the shop as `run` takes it, which a thread makes from what it is sent by `open`. */
export interface TaskKind<Form, Input, Output> {
  name: string;
  open: (sent: never) => Form;
  run: (form: Form, input: Input, budget: Budget) => Output;
}

export interface AnyTaskKind extends Omit<TaskKind<never, never, TaskResult>, 'open'> {
  open: (sent: never) => unknown;
}

export interface Task<Input = unknown> {
  kind: string;
  effort: number;
  /** The task may end once its figure is this small. */
  target: number;
  input: Input;
}

export type TaskResult = object;

/** A task, and what to do with its result. `absorb` returns how well the task paid, from 0 to 1. */
export interface PendingTask {
  task: Task;
  runHere: (shouldStop: () => boolean) => TaskResult;
  absorb: (result: TaskResult) => number;
}

/** For a shop that is sent to the threads in the form that its tasks take. */
export function asSent<Form>(form: Form): Form {
  return form;
}

export function pendingTask<Form, Input, Output extends TaskResult>(
  kind: TaskKind<Form, Input, Output>,
  form: Form,
  { effort, target, input }: Omit<Task<Input>, 'kind'>,
  absorb: (result: Output) => number,
): PendingTask {
  return {
    task: { kind: kind.name, effort, target, input },
    runHere: (shouldStop) => kind.run(form, input, new Budget(effort, target, shouldStop)),
    absorb: (result) => absorb(result as Output),
  };
}

/** The same task, whose reward is also told to `credit`. */
export function credited(pending: PendingTask, credit: (reward: number) => void): PendingTask {
  return {
    ...pending,
    absorb: (result) => {
      const reward = pending.absorb(result);
      credit(reward);
      return reward;
    },
  };
}
