import type { Progress } from '@shopcrew/planner';
import type { TimeFormat } from '@shopcrew/report';

export interface ProgressLine {
  update: (progress: Progress) => void;
  clear: () => void;
}

/** One line on standard error that rewrites itself. Anywhere but on a terminal, it prints nothing. */
export function progressLine(time: TimeFormat): ProgressLine {
  const { stderr } = process;
  if (!stderr.isTTY) return { update: () => undefined, clear: () => undefined };
  const show = (text: string): void => void stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\u001b[K`);
  let shownAt = -Infinity;
  return {
    update({ lmax, lowerBound, seconds }) {
      if (seconds - shownAt < 0.05) return;
      shownAt = seconds;
      show(
        `best ${time.span(lmax)}  bound ${time.span(lowerBound)}  gap ${time.span(lmax - lowerBound)}  ${seconds.toFixed(1)} s  (Ctrl-C keeps the best)`,
      );
    },
    clear: () => show(''),
  };
}
