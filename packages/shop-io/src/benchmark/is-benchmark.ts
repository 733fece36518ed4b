/** Every benchmark format opens, after any comments, with a line of two or three numbers. */
export function isBenchmark(text: string): boolean {
  const first = text
    .slice(0, 10_000)
    .split(/[\r\n]/)
    .map((line) => line.replace(/#.*/, '').trim())
    .find(Boolean);
  return /^[-+\d.e]+(\s+[-+\d.e]+){1,2}$/.test(first ?? '');
}
