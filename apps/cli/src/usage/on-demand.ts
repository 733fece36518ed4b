/** A command's action, whose code is loaded only when it runs. Nothing else in this folder may import that code. */
export function onDemand<Given extends unknown[]>(
  load: () => Promise<{ run: (...given: Given) => Promise<void> }>,
): (...given: Given) => Promise<void> {
  return async (...given) => (await load()).run(...given);
}
