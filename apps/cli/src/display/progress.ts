import type { Shop } from '@shopcrew/core-model';
import type { Progress } from '@shopcrew/engine-core';
import { progressWords, timeFormat } from '@shopcrew/report';

export interface ProgressLine {
  update: (progress: Progress) => void;
  clear: () => void;
}

/** One line on standard error that rewrites itself. Anywhere but on a terminal, it prints nothing. */
export function progressLine(shop: Shop): ProgressLine {
  const { stderr } = process;
  if (!stderr.isTTY) return { update: () => undefined, clear: () => undefined };
  const width = (): number => stderr.columns || 80;
  const show = (text: string): void => void stderr.write(`\r${text.slice(0, width() - 1)}\u001b[K`);
  const describe = progressWords(shop, timeFormat(shop));
  let shownAt = -Infinity;
  return {
    update(progress) {
      const { seconds } = progress;
      if (seconds - shownAt < 0.05) return;
      shownAt = seconds;
      const text = `${seconds.toFixed(1)} s  ${describe(progress)}`;
      const hinted = `${text} Ctrl-C keeps the best.`;
      show(hinted.length < width() ? hinted : text);
    },
    clear: () => show(''),
  };
}
