/** The writers of workbooks and CSV files. They are loaded on demand, so that a command that needs none starts at once. */
export function loadWriters(): Promise<typeof import('./writers.ts')> {
  return import('./writers.ts');
}
