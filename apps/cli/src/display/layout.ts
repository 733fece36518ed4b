export const WIDTH = 80;

/** A number stays with its unit of time. */
export function wrap(text: string, width = WIDTH): string {
  return text.replace(new RegExp(`(.{1,${width}})(?: +(?!(?:d|h|min)\\b)|$)`, 'gu'), '$1\n').trimEnd();
}
